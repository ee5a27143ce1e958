import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { json, serve, signedFetch, tarifbuch } from '../support/cli';
import { readPdf } from '../support/pdf';
import { EXAMPLES, ROOT, scratchFile, scratchFolder, scratchStore } from '../support/scratch';

const store = scratchStore();
const out = (name) => join(scratchFolder(), name);
let url;

const post = (path, body) => signedFetch(url + path, { method: 'POST', body: JSON.stringify(body) });
const pdfAt = async (path) => readPdf(Buffer.from(await (await signedFetch(url + path)).arrayBuffer()));
const KIEL = { from: '2025-01-01', to: '2025-12-31', with: 'kw=75', kwh: '0' };

beforeAll(async () => {
  await json(store, 'record', ...EXAMPLES);
  ({ url } = await serve(['serve', '--store', store]));
});

test('a bill is the same by command and by route, and each line leads to its explanation', async () => {
  const answer = await json(
    store,
    'bill',
    'kiel',
    ...Object.entries(KIEL).flatMap(([name, value]) => [`--${name}`, value]),
  );
  expect(answer).toMatchObject({ net: '7260.75', vat: '1379.54', gross: '8640.29' });
  expect(await (await signedFetch(`${url}/v1/tariffs/kiel/bill?${new URLSearchParams(KIEL)}`)).json()).toEqual(answer);
  for (const { explanation, price, rate } of answer.lines)
    expect((await (await signedFetch(url + explanation)).json()).prices[price].net).toBe(rate);
});

test("the examples of the dispute's commands run in their order, and end in a dossier whose evidence verifies", async () => {
  for (const name of ['open', 'bill', 'object', 'reaffirm', 'note', 'pin', 'settle', 'show', 'list']) {
    const [, example] = /^ {2}tarifbuch (.+)$/m.exec((await tarifbuch(['dispute', name, '--help'])).stdout);
    await json(store, ...example.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')));
  }
  const { file } = await json(store, 'dossier', '--dispute', 'FW-4711', '--lang', 'de', '--out', out('dossier.pdf'));
  const { text, attachment } = readPdf(readFileSync(file));
  // (7260.75 + 120,000 × (6.131 + 0.377) ct) × 1.19 = 17,933.72
  for (const part of [
    'Die Frage',
    'um 166,28 EUR zu hoch',
    '17.933,72',
    'Verjährung',
    'Preisverlauf',
    'Quellen',
    'Prüfpunkt',
  ])
    expect(text).toContain(part);
  const { key } = await json(store, 'key');
  expect((await json(store, 'verify-evidence', scratchFile('evidence.json', attachment), '--key', key)).ok).toBe(true);
});

test('over HTTP too; markup and unknown letters stay text in the PDF', async () => {
  const question = '<b>fett</b> {"image":"/etc/hostname"} 熱';
  expect((await (await post('/v1/disputes', { contract: 'A/1', tariff: 'kiel', question })).json()).dispute).toBe(
    'A-1',
  );
  expect((await signedFetch(`${url}/v1/disputes/A-1/dossier`)).status).toBe(400);
  expect((await post('/v1/disputes/A-1/bills', { ...KIEL, received: '2026-02-01', amount: '8700' })).status).toBe(200);
  expect((await (await signedFetch(`${url}/v1/disputes/A-1`)).json()).bills[0].applied.difference).toBe('59.71');
  expect((await pdfAt('/v1/disputes/A-1/dossier?lang=en')).text).toContain(
    '<b>fett</b> {"image":"/etc/hostname"} [U+71B1]',
  );
});

test('a dossier needs no dispute, and a notice states the fuel-cost share', async () => {
  expect((await pdfAt('/v1/tariffs/kehl-kreuzmatt/dossier?from=2025-01-01&to=2025-12-31&lang=en')).text).toMatch(
    /tier-overlap.*194\.12/,
  );
  // Gas: 9.80 × 0.70 × (212.25 ÷ 176.23 − 1) = 1.4021; market: 9.80 × 0.30 × (153.30 ÷ 114.80 − 1) = 0.9860.
  expect((await pdfAt('/v1/tariffs/beispielstadt/notice?on=2024-02-01&lang=de')).text).toMatch(
    /Preise ab 01\.01\.2024.*Satz 3 AVBFernwärmeV\): 58,71 %/,
  );
});

test('tables are written by command and by route', async () => {
  const contracts = join(ROOT, 'examples/contracts.csv');
  const { file, rows } = await json(store, 'bills', contracts, '--out', out('bills.csv'));
  const sent = await signedFetch(`${url}/v1/bills?format=csv&lang=en`, {
    method: 'POST',
    body: readFileSync(contracts),
  });
  expect([rows, Buffer.from(await sent.arrayBuffer())]).toEqual([3, readFileSync(file)]);
  const history = await json(store, 'history', 'kiel', 'AP', '--out', out('history.csv'));
  expect(readFileSync(history.file, 'utf8')).toContain('01.01.2025;31.12.2025;6,131;7,296;19');
  expect(await (await signedFetch(`${url}/v1/audit/table?tariff=eew&format=csv`)).text()).toContain('"gross-mismatch"');
  expect((await signedFetch(`${url}/v1/tariffs/kiel/history/table`)).headers.get('content-disposition')).toContain(
    'history-kiel.xlsx',
  );
  const bad = await tarifbuch([
    'bills',
    scratchFile('bad.csv', 'contract;tariff;from;to\n1;none;1.1.2025;2.1.2025\n'),
    '--out',
    out('bad.xlsx'),
    '--store',
    store,
  ]);
  expect(bad).toMatchObject({ status: 1, stdout: expect.stringContaining('Line 2: There is no tariff "none"') });
});

import { createHash, createPublicKey, verify } from 'node:crypto';
import { inclusionProof, evidence, readEvidence, retract, verifyEvidence } from '@tarifbuch/use-cases';
import fc from 'fast-check';
import { naivePrice } from '../properties/naive-model';
import { DEFINITIONS, fileFor, scenario, SEED } from '../properties/scenario';
import { faultOf, ledgerWith, TESTER } from '../support/ledger';
import { exported, filledLedger, linesOf, newKeyring } from '../support/proof';

const keyring = newKeyring();
const YEAR = { tariff: 'beispielstadt', from: '2024-01-01', to: '2024-12-31' };
let ledger;
let file;

const check = (changed, fullExport?) =>
  verifyEvidence(
    readEvidence({ name: 'e.json', bytes: Buffer.from(JSON.stringify(changed)) }),
    keyring.verifiers(),
    fullExport,
  );
const eventsOf = (bundle) => bundle.events.map(({ json }) => JSON.parse(json));

beforeAll(async () => {
  ({ ledger } = await filledLedger());
  file = await evidence(ledger, keyring, YEAR);
});

test('it verifies, and says what it cannot prove', async () => {
  const verdict = await check(file);
  expect(verdict).toMatchObject({ ok: true, complete: false, documents: 1 });
  expect(
    verdict.answers.filter(({ component }) => component === 'AP').map(({ to, net, gross }) => [to, net, gross]),
  ).toEqual([
    ['2024-03-31', '12.19', '13.04'],
    ['2024-09-30', '12.19', '14.51'],
    ['2024-12-31', '11.50', '13.69'],
  ]);
  expect(verdict.cannotProve[0].en).toMatch(/no other event exists.*--export/);
});

test('it holds just the events behind the answers', () => {
  const described = eventsOf(file).map(({ type, subject, data }) =>
    [type, subject, data.published ?? data.from].filter(Boolean).join(' '),
  );
  expect(described.sort()).toEqual([
    'ClauseRecorded tariff/beispielstadt 2023-01-01',
    'DocumentAttached tariff/beispielstadt',
    'IndexPublished series/DEMO-GAS 2023-10-20',
    'IndexPublished series/DEMO-LOHN 2023-03-15',
    'IndexPublished series/DEMO-MARKT 2023-10-20',
    'SeriesDefined series/DEMO-GAS',
    'SeriesDefined series/DEMO-LOHN',
    'SeriesDefined series/DEMO-MARKT',
    'SheetRecorded tariff/beispielstadt 2023-12-12',
    'TariffDefined tariff/beispielstadt',
    'VatRateRecorded vat 2007-01-01',
    'VatRateRecorded vat 2022-10-01',
    'WaiverRecorded tariff/beispielstadt 2024-10-01',
  ]);
});

test("a stranger's verifier, written from the manual alone, accepts the signature and the proofs", () => {
  const sha = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();
  const [, name, id, encoded] = /^(.+?)\+(.{8})\+(.+)$/.exec(String(keyring.verifiers()[0]))!;
  const keyBytes = Buffer.from(encoded, 'base64');
  expect(sha(Buffer.from(`${name}\n`), keyBytes).toString('hex', 0, 4)).toBe(id);

  const [origin, size, root, , signatureLine] = file.checkpoint.split('\n');
  const signature = Buffer.from(signatureLine.split(' ')[2], 'base64');
  const key = createPublicKey({
    format: 'jwk',
    key: { kty: 'OKP', crv: 'Ed25519', x: keyBytes.toString('base64url', 1) },
  });
  expect([
    signature.toString('hex', 0, 4),
    verify(null, Buffer.from(`${origin}\n${size}\n${root}\n`), key, signature.subarray(4)),
  ]).toEqual([id, true]);

  for (const { position, json, proof } of file.events) {
    let [hash, index, last] = [sha(Buffer.of(0), Buffer.from(json)), position - 1, Number(size) - 1];
    for (const sibling of proof.map((hex) => Buffer.from(hex, 'hex'))) {
      while (index === last && index % 2 === 0 && index > 0) [index, last] = [index >> 1, last >> 1];
      hash = index % 2 === 1 ? sha(Buffer.of(1), sibling, hash) : sha(Buffer.of(1), hash, sibling);
      [index, last] = [index >> 1, last >> 1];
    }
    expect([last, hash.toString('base64')]).toEqual([0, root]);
  }
});

const without = (bundle, type) => bundle.events.filter(({ json }) => JSON.parse(json).type !== type);

test.each([
  ['an answer', (copy) => (copy.answers[0].net = '12.18'), 'wrong-answer'],
  ['an answer left out', (copy) => copy.answers.pop(), 'wrong-answer'],
  [
    'all answers and events left out',
    (copy) => Object.assign(copy, { answers: [], events: [], documents: {} }),
    'wrong-answer',
  ],
  ['the days', (copy) => (copy.to = '2025-06-30'), 'wrong-answer'],
  ['an event', (copy) => (copy.events[0].json = copy.events[0].json.replace('"19"', '"16"')), 'inclusion'],
  ['an event given twice', (copy) => copy.events.push(copy.events.at(-1)), 'inclusion'],
  ['a proof', (copy) => copy.events[3].proof.reverse(), 'inclusion'],
  ['an event left out', (copy) => (copy.events = without(copy, 'WaiverRecorded')), 'wrong-answer'],
  ['a document', (copy) => (copy.documents[Object.keys(copy.documents)[0]] = 'AAAA'), 'damaged-document'],
  ['a document slipped in', (copy) => (copy.documents.other = 'AAAA'), 'damaged-document'],
  ['the checkpoint', (copy) => (copy.checkpoint = copy.checkpoint.replace(/\n\d+\n/, '\n99\n')), 'signature'],
])('a change to %s is caught', async (_name, change, code) => {
  const copy = structuredClone(file);
  change(copy);
  const { ok, answers, defects } = await check(copy);
  expect([ok, answers, defects[0].code]).toEqual([false, [], code]);
});

test('nothing unchecked can stand in the file', async () => {
  expect(await faultOf(() => check({ ...file, remark: 'Approved' }))).toMatchObject({ code: 'syntax', file: 'e.json' });
});

test('a retraction that was left out passes alone, and is caught by the full export', async () => {
  const { ledger: own } = await filledLedger();
  const before = await evidence(own, keyring, YEAR);
  await retract(
    own,
    { position: eventsOf(before).find(({ type }) => type === 'WaiverRecorded').position, reason: 'Never granted' },
    TESTER,
  );
  const honest = await evidence(own, keyring, YEAR);
  const events = await Promise.all(
    before.events.map(async (event) => ({ ...event, proof: (await inclusionProof(own, event)).proof })),
  );
  const selective = { ...before, events, checkpoint: honest.checkpoint };
  const fullExport = linesOf(await exported(own));

  expect((await check(selective)).ok).toBe(true);
  expect(await check(selective, fullExport)).toMatchObject({ ok: false, defects: [{ code: 'incomplete' }] });
  for (const bundle of [honest, before])
    expect(await check(bundle, fullExport)).toMatchObject({ ok: true, complete: true });
  expect(await check(honest, linesOf(await exported(ledger)))).toMatchObject({
    ok: false,
    defects: [{ code: 'checkpoint' }],
  });
});

test("for any ledger and any days, the file verifies and gives the naive model's prices", () =>
  fc.assert(
    fc.asyncProperty(scenario, async ({ facts, order, days }) => {
      const [from, to] = days.slice(0, 2).sort();
      const own = await ledgerWith(DEFINITIONS, ...order.map(fileFor));
      const { ok, answers } = await check(
        await evidence(own, keyring, { tariff: 't', from, to }),
        linesOf(await exported(own)),
      );
      expect([ok, answers[0].from, answers.at(-1)?.to]).toEqual([true, from, to]);
      for (const answer of answers)
        for (const on of [answer.from, answer.to]) expect(answer).toMatchObject(naivePrice(facts, on));
    }),
    { seed: SEED, numRuns: 25, endOnFailure: true },
  ));

import { createHash, randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { json, serve, signedFetch, tarifbuch } from '../support/cli';
import { example, EXAMPLES, ROOT, scratchFile, scratchFolder, scratchStore } from '../support/scratch';

const store = scratchStore();
const run = (...args) => tarifbuch([...args, '--store', store]);

beforeAll(() => json(store, 'record', ...EXAMPLES));

describe('help', () => {
  const commands = 'record bill mixed-price price explain history change audit finding tariffs series log retract';

  const needOwnFilesOrStay =
    'token import fetch bills dispute dossier notice attach document schema serve demo acknowledge resolve checkpoint key verify evidence verify-evidence export restore'.split(
      ' ',
    );

  test.each([...commands.split(' '), ...needOwnFilesOrStay])('%s has examples, which work', async (command) => {
    const { status, stdout } = await tarifbuch([command, '--help']);
    expect(status).toBe(0);
    expect(stdout).toContain('--store <address>');
    const examples = [...stdout.matchAll(/^ {2}tarifbuch (.+)$/gm)].map(([, line]) => line.match(/"[^"]+"|\S+/g)!);
    expect(examples.length).toBeGreaterThan(0);
    for (const args of needOwnFilesOrStay.includes(command) ? [] : examples) {
      expect(await tarifbuch([...args, '--store', store], { cwd: ROOT })).toMatchObject({ status: 0, stderr: '' });
    }
  });

  test('is German on a German system', async () => {
    const { stdout } = await tarifbuch(['price', '--help'], { env: { LANG: 'de_DE.UTF-8' } });
    expect(stdout).toMatch(/^Aufruf: .*Allgemeine Optionen:.*Beispiele:/s);
  });
});

test.each([
  [[], 'Name a command'],
  [['prize'], 'Did you mean price?'],
  [['price', 'kiel'], '--on <date> is required'],
  [['price', 'kiel', '--on', '2025-01-01', '--on', '2025-01-02'], '--on: This option is given twice'],
  [['price', 'kiel', 'AP', '--on', '2025-01-01'], 'too many arguments'],
  [['price', 'kil', '--on', '2025-01-01'], 'Did you mean "kiel"?'],
  [
    ['price', 'kiel', '--on', '2025-01-01', '--known-on', '01/02/2025'],
    '--known-on: The date "01/02/2025" is ambiguous',
  ],
  [['price', 'kiel', '--on', '2025-01-01', '--with', 'kwh=20.000'], 'Write 20000 or 20'],
  [['price', 'kiel', '--on', '2025-01-01', '--lang', 'fr'], 'Choose de or en'],
  [['price', 'kiel', '--on', '30.02.2025', '--lang', 'de'], 'Fehler: --on: "30.02.2025" gibt es im Kalender nicht.'],
  [['record', 'absent.yaml'], 'absent.yaml: The file or its folder does not exist'],
  [['retract', '99999', '--reason', 'x'], 'There is no event #99999'],
  [['demo'], 'no example gets into a real ledger'],
])('%j exits 2: %s', async (args, message) => {
  expect(await run(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('with --json, an error is one JSON object too', async () => {
  const { status, stdout } = await run('series', 'NONE', '--json');
  expect([status, JSON.parse(stdout).code]).toEqual([2, 'unknown-series']);
});

describe('the store', () => {
  test('is taken from TARIFBUCH_STORE, and a question never creates one', async () => {
    const cwd = scratchFolder();
    expect((await tarifbuch(['tariffs'], { cwd, env: { TARIFBUCH_STORE: store } })).stdout).toContain(
      'Stadtwerke Kiel',
    );
    expect((await tarifbuch(['price', 'kiel', '--on', '2025-01-01'], { cwd })).stderr).toContain('The ledger is empty');
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('gives exit 3 when it is another kind of file, which is left alone', async () => {
    const letter = scratchFile('letter.txt', 'Dear customer, '.repeat(100));
    expect(await tarifbuch(['record', example('kiel'), '--store', letter])).toMatchObject({ status: 3 });
    expect(readFileSync(letter, 'utf8')).toBe('Dear customer, '.repeat(100));
  });

  test('gives exit 3 for a server address, without repeating its password', async () => {
    const { status, stderr } = await tarifbuch(['log', '--store', 'postgres://me:secret@127.0.0.1:1/db']);
    expect(status).toBe(3);
    expect(stderr).not.toContain('secret');
  });
});

test('German text has decimal commas and German dates', async () => {
  const { stdout } = await run('price', 'kehl-kreuzmatt', '--on', '1.3.2025', '--lang', 'de');
  expect(stdout).toMatch(/^AP +14,8732 +17,70 +ct\/kWh +Preisblatt +14,8732 +01\.01\.2025 bis 31\.12\.2025/m);
});

test('history shows what changed in the clause, and why', async () => {
  const { stdout } = await run('history', 'beispielstadt');
  for (const line of [
    'changed by agreement',
    'Announced: 2024-11-15',
    'Reason: Ein Holzkessel',
    'Legal basis: § 24',
    'gas 60 %, wood 40 %',
    '~ components.AP.formula: 9.80',
  ]) {
    expect(stdout).toContain(line);
  }
});

test('retract withdraws an event, and --ledger-at still sees it', async () => {
  const own = scratchStore();
  const { ledger } = await json(own, 'record', example('eew'));
  const [waiver] = (await json(own, 'log', '--type', 'WaiverRecorded')).events;
  await json(own, 'retract', `${waiver.position}`, '--reason', 'Not granted', '--actor', 'audit desk');
  const ask = async (...more) => (await json(own, 'price', 'eew', '--on', '2024-01-01', ...more)).prices.AP;
  expect(await ask()).toMatchObject({ basis: 'sheet', net: '11.35', gross: '12.14' });
  expect(await ask('--ledger-at', `${ledger.size}`)).toMatchObject({ basis: 'waiver', net: '8.88' });
  expect((await json(own, 'log', `${ledger.size + 1}`)).event).toMatchObject({
    actor: 'audit desk',
    data: { reason: 'Not granted' },
  });
});

describe('documents', () => {
  test('come back byte for byte, and never overwrite a file', async () => {
    const [own, bytes, out] = [scratchStore(), randomBytes(3_000_000), join(scratchFolder(), 'copy.pdf')];
    const hash = createHash('sha256').update(bytes).digest('hex');
    expect((await json(own, 'attach', scratchFile('Preisblatt März.pdf', bytes))).document).toEqual({
      sha256: hash,
      name: 'Preisblatt März.pdf',
      size: 3_000_000,
    });
    await json(own, 'document', hash, '--out', out);
    expect(readFileSync(out).equals(bytes)).toBe(true);
    await expect(json(own, 'document', hash, '--out', out)).rejects.toThrow('exists already');
  });

  test('that a ledger file names are among the sources of a price', async () => {
    expect((await run('explain', 'beispielstadt', 'AP', '--on', '2024-01-01')).stdout).toContain(
      'Document: beispielstadt-2024.txt',
    );
  });

  test.each(['../private.txt', 'link.txt'])("cannot be taken from outside the file's folder: %s", async (name) => {
    const folder = join(scratchFolder(), 'received');
    mkdirSync(folder);
    symlinkSync(scratchFile('../private.txt', 'private', folder), join(folder, 'link.txt'));
    const file = scratchFile('a.yaml', `tariffs: { t: { document: ${name} } }`, folder);
    await expect(json(scratchStore(), 'record', file)).rejects.toThrow('outside the folder');
  });
});

test('demo explains a price and serves its own ledger, never the configured one', async () => {
  const [cwd, real] = [scratchFolder(), scratchStore()];
  const { url, output, stop } = await serve(['demo'], { cwd, env: { TARIFBUCH_STORE: real } });
  expect(output).toContain('14.87319225… rounded to 4 places = 14.8732 ct/kWh');
  expect(await (await signedFetch(`${url}/v1/tariffs`)).json()).toMatchObject({ page: { total: 6 } });
  expect(await stop()).toBe(0);
  expect([existsSync(real), existsSync(join(cwd, '.demo/demo.sqlite'))]).toEqual([false, true]);
});

test('serve names a port that is taken', async () => {
  const { url } = await serve(['serve', '--store', store]);
  expect(await run('serve', '--port', new URL(url).port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is taken'),
  });
});

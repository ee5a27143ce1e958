import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import SQLite from 'better-sqlite3';
import iconv from 'iconv-lite';
import { json, tarifbuch } from '../support/cli';
import { EXAMPLES, scratchFile, scratchFolder, scratchStore } from '../support/scratch';

const store = scratchStore();

beforeAll(() => json(store, 'record', ...EXAMPLES));

test('audit exits 1 on an error until it is resolved', async () => {
  const run = () => tarifbuch(['audit', 'kehl-kreuzmatt', '--store', store]);
  const { status, stdout } = await run();
  expect([status, stdout]).toEqual([1, expect.stringContaining('Not checked')]);
  for (const [, id] of stdout.matchAll(/ERROR .*\[(.+)\]/g))
    await json(store, 'resolve', id, '--reason', 'A misprint that moves no price');
  expect(await run()).toMatchObject({ status: 0, stdout: expect.stringContaining('Status: resolved') });
});

test('the key is made once, outside the store and for its owner alone, and old checkpoints outlive its rotation', async () => {
  const keys = join(scratchFolder(), 'keys');
  const [first, ...others] = await Promise.all([1, 2, 3].map(() => json(store, 'checkpoint', '--keys', keys)));
  expect(others).toEqual([first, first]);
  expect(statSync(join(keys, '1.key')).mode & 0o077).toBe(0);

  const { key, earlier } = await json(store, 'key', '--rotate', '--keys', keys);
  expect([earlier, readFileSync(join(keys, '1.key'), 'utf8'), readdirSync(keys)]).toEqual([
    [first.key],
    `${first.key}\n`,
    ['1.key', '2.key'],
  ]);
  const checkpoints = [first, await json(store, 'checkpoint', '--keys', keys)].flatMap(({ checkpoint }) => [
    '--checkpoint',
    scratchFile('c.txt', checkpoint),
  ]);
  expect(await json(store, 'verify', ...checkpoints, '--keys', keys)).toMatchObject({
    ok: true,
    checkpoints: [{ key: first.key }, { key }],
  });
});

test('a checkpoint reads alike however it was saved', async () => {
  const answer = await json(store, 'checkpoint');
  const note = answer.checkpoint;
  const forms = [
    iconv.encode(note.replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true }),
    iconv.encode(`\n${note.trim()} `, 'windows-1252'),
    JSON.stringify(answer),
  ];
  const { ok, checkpoints } = await json(
    store,
    'verify',
    ...forms.flatMap((form) => ['--checkpoint', scratchFile('c.txt', form)]),
    '--key',
    answer.key,
  );
  expect([ok, checkpoints.length]).toEqual([true, 3]);
});

test('the other side verifies evidence with no store, and with the wrong key gets exit 1', async () => {
  const cwd = scratchFolder();
  await tarifbuch(['evidence', 'kehl-kreuzmatt', '--from', '1.1.2025', '--to', '31.12.2025', '--store', store], {
    cwd,
  });
  const name = 'evidence-kehl-kreuzmatt-2025-01-01-2025-12-31.json';
  const keyFile = scratchFile('key.txt', (await tarifbuch(['key'])).stdout);
  const check = (key) => tarifbuch(['verify-evidence', name, '--key', key], { cwd, env: { XDG_CONFIG_HOME: cwd } });
  expect(await check(keyFile)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/14\.8732 +17\.70.*What this cannot prove/s),
  });
  expect(await check((await json(store, 'key', '--keys', scratchFolder())).key)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('FAILED'),
  });
  expect(await check('tarifbuch+00000000+AAAA')).toMatchObject({ status: 2 });
  expect(readdirSync(cwd)).toEqual([name]);
});

test('export and restore keep the root, also through Windows; a change to the copy then gives exit 1', async () => {
  const [file, copy] = [join(scratchFolder(), 'ledger.jsonl'), scratchStore()];
  const { ledger } = await json(store, 'export', file);
  await expect(json(store, 'export', file)).rejects.toThrow('exists already');
  const resaved = scratchFile(
    'w.jsonl',
    iconv.encode(readFileSync(file, 'utf8').replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true }),
  );
  expect((await json(copy, 'restore', resaved)).ledger).toEqual(ledger);
  expect(await json(copy, 'verify')).toMatchObject({ ok: true, documents: 1, ...ledger });

  new SQLite(copy).exec('DROP TRIGGER events_no_delete; DELETE FROM events WHERE position = 30').close();
  expect(await tarifbuch(['verify', '--store', copy])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('First bad position: #30'),
  });
});

test.each(['verify', 'audit'])('an absent ledger does not pass %s', async (command) => {
  expect(await tarifbuch([command])).toMatchObject({ status: 2, stderr: expect.stringContaining('right store') });
});

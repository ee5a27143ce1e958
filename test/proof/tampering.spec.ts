import { parseCheckpoint } from '@tarifbuch/proof';
import { checkpoint, evidence, retract, verify } from '@tarifbuch/use-cases';
import SQLite from 'better-sqlite3';
import { add, faultOf, openLedger, TESTER } from '../support/ledger';
import { exported, filledLedger, newKeyring } from '../support/proof';

const keyring = newKeyring();
const REHASH = 'DROP TABLE topics; DROP TABLE tree_nodes;';

/** Changes a ledger as someone with access to the file could, and verifies it without and with the checkpoint from before. */
async function tamper(statements) {
  const { file, ledger } = await filledLedger();
  const signed = await checkpoint(ledger, keyring, {});
  await ledger.close();
  const database = new SQLite(file);
  for (const name of database.prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger'").pluck().all())
    database.exec(`DROP TRIGGER ${name}`);
  const at = (part) => database.prepare('SELECT min(position) FROM events WHERE instr(body, ?)').pluck().get(part);
  const places = {
    size: signed.size,
    sheet: at('"net":"14.8732"'),
    value: at('"2022-Q3":"201.3"'),
    price: at('"net":"9.80"'),
    document: at('"type":"DocumentAttached"'),
    lastCommand: at(`"last":${signed.size}}`),
  };
  database.exec(statements(places)).close();
  const changed = openLedger(file);
  return {
    places,
    changed,
    alone: await verify(changed),
    against: await verify(changed, [parseCheckpoint(signed.checkpoint)], keyring.verifiers()),
  };
}

const replace = (position, old, now) =>
  `UPDATE events SET body = replace(body, '${old}', '${now}') WHERE position = ${position};`;

test('an untouched ledger verifies, also after it has grown past its checkpoint', async () => {
  const { ledger } = await filledLedger();
  const signed = await checkpoint(ledger, keyring, {});
  await retract(ledger, { position: 10, reason: 'A mistake' }, TESTER);
  await add(ledger, 'tariffs: { later: {} }');
  const verdict = await verify(ledger, [parseCheckpoint(signed.checkpoint)], keyring.verifiers());
  expect(verdict).toMatchObject({
    ok: true,
    documents: 1,
    firstBadPosition: null,
    checkpoints: [{ size: signed.size, key: signed.key, ok: true }],
  });
  expect(verdict.prices).toBeGreaterThan(20);
});

test.each([
  ['a changed price', ({ sheet }) => replace(sheet, '14.8732', '14.9732'), 'changed-event', ({ sheet }) => sheet],
  ['a space added', ({ sheet }) => replace(sheet, '{"actor"', '{ "actor"'), 'damaged-event', ({ sheet }) => sheet],
  ['garbage', () => "UPDATE events SET body = 'null' WHERE position = 7", 'damaged-event', () => 7],
  ['a removed event', () => 'DELETE FROM events WHERE position = 20', 'missing-event', () => 20],
  ['a removed first event', () => 'DELETE FROM events WHERE position = 1', 'missing-event', () => 1],
  [
    'two events swapped',
    () =>
      'UPDATE events SET position = 9999 WHERE position = 11; UPDATE events SET position = 11 WHERE position = 12; UPDATE events SET position = 12 WHERE position = 9999',
    'damaged-event',
    () => 11,
  ],
  [
    'the last event cut off',
    ({ size }) => `DELETE FROM events WHERE position = ${size}`,
    'missing-event',
    ({ size }) => size,
  ],
  [
    'the last command cut off',
    ({ lastCommand }) => `DELETE FROM events WHERE position >= ${lastCommand}`,
    'missing-event',
    ({ lastCommand }) => lastCommand,
  ],
  ['everything cut off', () => 'DELETE FROM events', 'missing-event', () => 1],
  ['a changed document', () => "UPDATE documents SET content = x'00'", 'damaged-document', ({ document }) => document],
  [
    'a sheet hidden from the index',
    ({ sheet }) => `DELETE FROM topics WHERE position = ${sheet}`,
    'projection',
    ({ sheet }) => sheet,
  ],
  ['an entry added to the index', () => "INSERT INTO topics VALUES ('tariff/other', 5)", 'projection', () => null],
  [
    'a changed tree node',
    () => 'UPDATE tree_nodes SET hash = zeroblob(32) WHERE level = 3 AND number = 1',
    'projection',
    () => null,
  ],
  [
    'a changed index value, with fresh hashes',
    ({ value }) => replace(value, '201.3', '210.3') + REHASH,
    'wrong-price',
    ({ price }) => price,
  ],
  [
    'a changed computed price, with fresh hashes',
    ({ price }) => replace(price, '"net":"9.80"', '"net":"9.90"') + REHASH,
    'wrong-price',
    ({ price }) => price,
  ],
  [
    'a backdated event, with fresh hashes',
    ({ lastCommand }) => replace(lastCommand, '2026-12-21T', '2025-12-21T') + REHASH,
    'time-order',
    ({ lastCommand }) => lastCommand,
  ],
])('%s is caught without a checkpoint', async (_name, statements, code, firstBad) => {
  const { places, alone, against } = await tamper(statements);
  expect([alone.ok, against.ok, alone.defects[0].code, alone.firstBadPosition]).toEqual([
    false,
    false,
    code,
    firstBad(places),
  ]);
});

test.each([
  ['a changed sheet', ({ sheet }) => replace(sheet, '"gross":"17.70"', '"gross":"17.80"') + REHASH, 'was rewritten'],
  [
    'a cut-off command',
    ({ lastCommand }) => `DELETE FROM events WHERE position >= ${lastCommand}; ${REHASH}`,
    'removed or cut off',
  ],
  [
    'a whole log under another name',
    () => `UPDATE events SET body = replace(body, '"actor":"test"', '"actor":"other"'); ${REHASH}`,
    'from its first event',
  ],
])('%s with fresh hashes is caught by the checkpoint alone', async (_name, statements, cause) => {
  const { alone, against } = await tamper(statements);
  expect([alone.ok, against.ok]).toEqual([true, false]);
  expect(against.defects).toMatchObject([{ code: 'checkpoint', text: { en: expect.stringContaining(cause) } }]);
});

test('a damaged ledger gives neither evidence nor an export', async () => {
  const { changed } = await tamper(({ sheet }) => replace(sheet, '14.8732', '14.9732'));
  const attempts = [
    () => evidence(changed, keyring, { tariff: 'kehl-kreuzmatt', from: '2025-01-01', to: '2025-01-01' }),
    () => exported(changed),
  ];
  expect((await Promise.all(attempts.map(faultOf))).map(({ code }) => code)).toEqual([
    'store-unavailable',
    'store-unavailable',
  ]);
});

test("a forger's own checkpoint, or an edited one, is refused", async () => {
  const { ledger } = await filledLedger();
  const notes = [
    (await checkpoint(ledger, newKeyring(), {})).checkpoint,
    (await checkpoint(ledger, keyring, {})).checkpoint.replace(/\n\d+\n/, '\n5\n'),
  ];
  const { defects } = await verify(ledger, notes.map(parseCheckpoint), keyring.verifiers());
  expect(defects.filter(({ code }) => code === 'signature').map(({ text }) => text.en)).toEqual([
    expect.stringContaining('no key that you trust'),
    expect.stringContaining('changed after it was signed'),
  ]);
});

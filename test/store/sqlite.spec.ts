import { SqliteStore } from '@tarifbuch/sqlite-store';
import SQLite from 'better-sqlite3';
import { faultOf } from '../support/ledger';
import { afterTests, scratchStore } from '../support/scratch';
import { commitOf, storeContract } from './contract';

function open(file, lockWaitMs?) {
  const store = new SqliteStore(file, lockWaitMs);
  afterTests(() => store.close());
  return store;
}

function openRaw(file) {
  const database = new SQLite(file);
  afterTests(() => database.close());
  return database;
}

async function filled() {
  const file = scratchStore();
  await open(file).append(commitOf(0, ['A', 'B'], [Buffer.from('a document')]));
  return file;
}

describe('the store contract', () =>
  storeContract(() => {
    const file = scratchStore();
    return () => open(file);
  }));

test.each([
  "UPDATE events SET body = '{}' WHERE position = 1",
  'DELETE FROM events WHERE position = 2',
  'DELETE FROM events',
  "INSERT OR REPLACE INTO events VALUES (1, '{}')",
  "INSERT INTO events VALUES (1, '{}') ON CONFLICT DO UPDATE SET body = '{}'",
  "INSERT INTO events VALUES (9, '{}')",
  "UPDATE documents SET content = x'00'",
  'DELETE FROM documents',
  "REPLACE INTO documents SELECT sha256, x'00' FROM documents",
])('SQLite itself refuses: %s', async (statement) => {
  const database = openRaw(await filled());
  expect(() => database.exec(statement)).toThrow('append-only');
});

test('a reopened file still syncs every commit to disk', async () => {
  const file = await filled();
  const pragma = jest.spyOn(SQLite.prototype, 'pragma');
  await open(file).append(commitOf(2, ['C']));
  const [connection] = pragma.mock.contexts as SQLite.Database[];
  pragma.mockRestore();
  const FULL = 2;
  expect(connection.pragma('synchronous', { simple: true })).toBe(FULL);
});

test('a writer waits for a lock, and gives up with a clear message', async () => {
  const file = await filled();
  const holder = openRaw(file).exec('BEGIN IMMEDIATE');
  expect(await faultOf(open(file, 0).append(commitOf(2, ['C'])))).toMatchObject({
    code: 'store-unavailable',
    message: expect.stringContaining('locked'),
  });
  const waiting = open(file).append(commitOf(2, ['C']));
  holder.exec('ROLLBACK');
  expect(await waiting).toBe('appended');
});

test("another program's database is not written to", async () => {
  const file = scratchStore();
  const database = openRaw(file).exec('CREATE TABLE customers (name)');
  expect(await faultOf(open(file).append(commitOf(0, ['A'])))).toMatchObject({
    message: expect.stringContaining('not a Tarifbuch ledger'),
  });
  expect(database.prepare('SELECT name FROM sqlite_schema').pluck().all()).toEqual(['customers']);
});

test('a file from a newer release is refused', async () => {
  const file = await filled();
  openRaw(file).pragma('user_version = 99');
  expect(await faultOf(open(file).size())).toMatchObject({ message: expect.stringContaining('newer release') });
});

import { PostgresStore } from '@tarifbuch/postgres-store';
import { Client } from 'pg';
import { commitOf, storeContract } from '../store/contract';
import { json, tarifbuch } from '../support/cli';
import { EsdbServer } from '../support/esdb-server';
import { faultOf } from '../support/ledger';
import { PASSWORD, startPostgres } from '../support/postgres';
import { afterTests, EXAMPLES, scratchFolder, scratchStore } from '../support/scratch';

let postgres;
beforeAll(async () => (postgres = await startPostgres()));

const opened = [];
function open(address) {
  opened.push(new PostgresStore(address));
  return opened.at(-1);
}
afterEach(() => Promise.all(opened.splice(0).map((store) => store.close())));

async function sqlIn(address) {
  const client = new Client(postgres.url);
  await client.connect();
  afterTests(() => client.end());
  await client.query(`SET search_path = ${new URL(address).searchParams.get('schema')}`);
  return (query) => client.query(query);
}

describe('the store contract', () =>
  storeContract(() => {
    const address = postgres.newAddress();
    return () => open(address);
  }));

test.each([
  'UPDATE events SET body = body',
  'DELETE FROM events',
  'TRUNCATE events',
  'DELETE FROM documents',
  'SET session_replication_role = replica; DELETE FROM events',
])('the database refuses %s, even from a superuser', async (query) => {
  const address = postgres.newAddress();
  await open(address).append(commitOf(0, ['A']));
  await expect((await sqlIn(address))(query)).rejects.toThrow('append-only');
});

test('a dropped projection is rebuilt; a newer format and foreign tables are left alone', async () => {
  const address = postgres.newAddress();
  const [store, sql] = [open(address), await sqlIn(address)];
  await store.append(commitOf(0, ['A', 'B']));
  await sql('DROP TABLE topics');
  expect(await store.read({ after: 0, upTo: 2, topics: [['series/B']] })).toMatchObject([{ position: 2 }]);
  await sql('UPDATE tarifbuch_format SET version = 2');
  expect((await faultOf(open(address).size())).message).toMatch(/newer release/);
  await sql('DROP TABLE tarifbuch_format');
  expect((await faultOf(open(address).append(commitOf(0, ['A'])))).message).toMatch(/something else/);
});

test('the password may come from the environment, and a wrong one is not shown', async () => {
  const address = postgres.newAddress().replace(/:[^:/]+@/, '@');
  const run = (password) => tarifbuch(['tariffs', '--store', address], { env: { TARIFBUCH_STORE_PASSWORD: password } });
  expect((await run(PASSWORD)).status).toBe(0);
  expect(await run('wrong-secret')).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/^(?!.*wrong-secret).*refuses this login/),
  });
});

test('a ledger moves through all three stores, and keeps its root, prices and documents', async () => {
  const stores = [scratchStore(), postgres.newAddress(), (await EsdbServer.start()).address(), scratchStore()];
  const { ledger } = await json(stores[0], 'record', ...EXAMPLES);
  for (const [index, store] of stores.slice(1).entries()) {
    const { file } = await json(stores[index], 'export', `${scratchFolder()}/ledger.jsonl`);
    await json(store, 'restore', file);
    expect(await json(store, 'verify')).toMatchObject({ ok: true, ...ledger, documents: 1 });
    expect((await json(store, 'price', 'kehl-kreuzmatt', '--on', '2025-03-01')).prices.AP.computed).toBe('14.8732');
  }
});

import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EsdbStore } from '@tarifbuch/esdb-store';
import { tarifbuch } from '../support/cli';
import { EsdbServer } from '../support/esdb-server';
import { faultOf } from '../support/ledger';
import { afterTests, scratchFolder } from '../support/scratch';
import { commitOf, storeContract } from './contract';

const REAL = process.env.TARIFBUCH_TEST_ESDB_URL;

function open(address, silenceMs?) {
  const store = new EsdbStore(address, undefined, silenceMs);
  afterTests(() => store.close());
  return store;
}

describe(`the store contract, on ${REAL ? 'a real server' : 'the test server'}`, () => {
  let server;
  beforeAll(async () => (server = REAL ?? (await EsdbServer.start())));
  storeContract(() => {
    const stream = `test-${randomUUID()}`;
    return () => open(REAL ? `${REAL}${REAL.includes('?') ? '&' : '?'}stream=${stream}` : server.address(stream));
  });
});

async function filled(size = 1) {
  const server = await EsdbServer.start(size);
  const store = open(server.address(), 1000);
  for (const [index, code] of [...'ABCD'].entries()) await store.append(commitOf(index, [code]));
  await store.size();
  return { server, store };
}

/** The next calls of one kind misbehave. */
const next =
  (wanted, fault, count = 1) =>
  (call) =>
    call === wanted && count-- > 0 ? fault : undefined;

test("a write whose reply is lost is not doubled, and the client's batch path is never used", async () => {
  const { server, store } = await filled();
  server.fault = next('append', 'lost-reply', 2);
  expect([await store.append(commitOf(4, ['E'])), await store.size(), server.batchAppends]).toEqual(['appended', 5, 0]);
});

test('a big command that breaks off leaves nothing, and can be repeated', async () => {
  const { server, store } = await filled();
  const commit = commitOf(
    4,
    Array.from({ length: 6000 }, (_, index) => `S${index}`),
  );
  let chunks = 0;
  server.fault = (call) => (call === 'append' && (chunks += 1) > 2 ? 'unavailable' : undefined);
  expect((await faultOf(store.append(commit))).message).toMatch(/whole or not at all/);
  expect(await open(server.address()).size()).toBe(4);
  server.fault = () => undefined;
  await store.append(commit);
  expect(await open(server.address()).size()).toBe(6004);
});

test('reads that end early do not shorten the ledger', async () => {
  const { server } = await filled();
  let calls = 0;
  server.fault = () => ((calls += 1) % 3 ? 'short' : undefined);
  expect(await open(server.address()).size()).toBe(4);
});

test.each(['read', 'append'])('a silent %s times out, and the store recovers', async (silent) => {
  const { server, store } = await filled();
  server.fault = next(silent, 'silent', 99);
  expect(await faultOf(silent === 'read' ? store.size() : store.append(commitOf(4, ['E'])))).toMatchObject({
    code: 'store-unavailable',
  });
  server.fault = () => undefined;
  expect([await store.append(commitOf(4, ['E'])), await store.size()]).toEqual(['appended', 5]);
});

test.each([
  ['soft-deleted', (server) => server.hideBefore('tarifbuch', 4)],
  ['truncated', (server) => server.hideBefore('tarifbuch', 2)],
  ['tombstoned', (server) => server.tombstones.add('tarifbuch')],
  ['changed', (server) => (server.streams.get('tarifbuch')[1].data[60] ^= 1)],
  ['missing a commit', (server) => server.streams.get('tarifbuch').splice(1, 1)],
])('a stream that is %s is noticed, by a new process and by a running one', async (_name, tamper) => {
  const { server, store } = await filled();
  tamper(server);
  for (const ask of [() => open(server.address()).size(), () => store.census()])
    expect((await faultOf(ask)).message).toMatch(/deleted, cut short or changed/);
});

test('it follows the leader of a cluster, also after all nodes were down', async () => {
  const { server, store } = await filled(3);
  server.leader = 1;
  expect(await store.append(commitOf(4, ['E']))).toBe('appended');
  for (const node of [0, 1, 2]) server.stopNode(node);
  expect((await faultOf(store.size())).code).toBe('store-unavailable');
  server.leader = 2;
  await server.startNode(2);
  expect([await store.append(commitOf(5, ['F'])), await store.size()]).toEqual(['appended', 6]);
});

test('it logs in over TLS, and no message shows a password', async () => {
  const folder = scratchFolder();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));
  const { nodes } = await EsdbServer.start(1, { key, cert, login: 'app:s3cr@t' });
  const host = `localhost:${nodes[0].port}?tlsCAFile=${join(folder, 'cert')}`;
  expect(await open(`esdb://app:s3cr%40t@${host}`).append(commitOf(0, ['A']))).toBe('appended');
  for (const [address, status] of [
    [`app:s3cr-wrong@${host}`, 3],
    [`app:s3cr@t@${host}`, 2],
    [`app:s3cr%40t@${host}&tlsVerifyCert=false`, 2],
  ]) {
    const run = await tarifbuch(['log', '--json', '--store', `esdb://${address}`], { env: { TARIFBUCH_DEBUG: '1' } });
    expect([run.status, (run.stdout + run.stderr).includes('s3cr')]).toEqual([status, false]);
  }
});

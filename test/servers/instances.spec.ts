import { json, serve } from '../support/cli';
import { EsdbServer } from '../support/esdb-server';
import { startPostgres } from '../support/postgres';
import { scratchStore } from '../support/scratch';

describe.each([
  ['SQLite', async () => scratchStore()],
  ['PostgreSQL', async () => (await startPostgres()).newAddress()],
  ['EventStoreDB', async () => (await EsdbServer.start()).address()],
])('two instances on %s', (_store, newAddress) => {
  let address, token, urls;
  const call = async (instance, path, body?, headers = {}) => {
    const response = await fetch(urls[instance % 2] + path, {
      method: body ? 'POST' : 'GET',
      body,
      headers: { authorization: `Bearer ${token.token}`, ...headers },
    });
    return { status: response.status, body: await response.json() };
  };

  beforeAll(async () => {
    address = await newAddress();
    token = await json(address, 'token', 'create', 'desk', '--role', 'recorder');
    urls = await Promise.all([0, 1].map(async () => (await serve(['serve', '--store', address])).url));
  });

  test('write at once, and each reads what the other has just acknowledged', async () => {
    const writeAndRead = async (number) => {
      const written = await call(number, '/v1/records', `series: { S${number}: { frequency: yearly } }`);
      return [written.body.appended, (await call(number + 1, `/v1/series/S${number}`)).status];
    };
    expect(await Promise.all(Array.from({ length: 16 }, (_, number) => writeAndRead(number)))).toEqual(
      Array(16).fill([1, 200]),
    );
  });

  test('of two writes that contradict each other, one gets a 409', async () => {
    const answers = await Promise.all(
      ['yearly', 'monthly'].map((frequency, instance) =>
        call(instance, '/v1/records', `series: { RACE: { frequency: ${frequency} } }`),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  test('a POST that is repeated with its Idempotency-Key is written once and answered alike', async () => {
    const { position } = (await call(0, '/v1/records', 'series: { ONCE: { frequency: yearly } }')).body.events[0];
    const retract = (instance, reason) =>
      call(instance, `/v1/events/${position}/retraction`, JSON.stringify({ reason }), { 'idempotency-key': 'k-1' });
    const [first, second] = await Promise.all([retract(0, 'typo'), retract(1, 'typo')]);
    await call(0, '/v1/records', 'series: { LATER: { frequency: yearly } }');
    expect(first).toMatchObject({ status: 200, body: { appended: 1 } });
    expect([second, await retract(1, 'typo')]).toEqual([first, first]);
    expect(await retract(0, 'another')).toMatchObject({ status: 422, body: { code: 'key-reused' } });
    expect((await json(address, 'verify')).ok).toBe(true);
  });

  test('a revoked token is refused by both at once', async () => {
    await json(address, 'token', 'revoke', token.id);
    expect([(await call(0, '/v1/me')).status, (await call(1, '/v1/me')).status]).toEqual([401, 401]);
  });
});

// A short run by default. FAULT_RUN=full is the one whose figures are in the docs.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { json, serve, signedFetch, tarifbuch } from '../support/cli';
import { EsdbServer } from '../support/esdb-server';
import { startPostgres } from '../support/postgres';
import { afterTests, ROOT, scratchFolder, scratchStore } from '../support/scratch';

const IS_FULL = process.env.FAULT_RUN === 'full';
const [KILLS, OUTAGES, WRITERS] = IS_FULL ? [100, 5, 8] : [4, 1, 3];
jest.setTimeout(IS_FULL ? 600_000 : 120_000);

let postgres;
beforeAll(async () => (postgres = await startPostgres()));

const until = async (holds) => {
  while (!(await holds())) await sleep(10);
};

class Writers {
  readonly acknowledged = [];
  refusals = 0;
  private started = 0;

  constructor(private readonly address) {}

  start(limits = '') {
    const args = [process.execPath, join(ROOT, 'test/support/writer.js'), this.address, `w${(this.started += 1)}`];
    const child = spawn('sh', ['-c', `${limits} exec "$@"`, 'sh', ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
    afterTests(() => child.kill('SIGKILL'));
    const closed = once(child, 'close');
    let count = 0;
    child.stdout.setEncoding('utf8').on('data', (lines) => {
      for (const line of lines.split('\n').slice(0, -1)) {
        if (line === '!') this.refusals += 1;
        else count = this.acknowledged.push(line) && count + 1;
      }
    });
    const end = async (signal) => (child.kill(signal), await closed);
    return {
      end,
      writes: (more = 1) => ((before) => until(() => count >= before + more || child.exitCode !== null))(count),
    };
  }

  /** Runs `disturb` while several write, and waits until each has written again. */
  async during(disturb) {
    const all = Array.from({ length: WRITERS }, () => this.start());
    const allWrite = () => Promise.all(all.map((writer) => writer.writes()));
    await allWrite();
    for (let round = 0; round < OUTAGES; round += 1) {
      await disturb();
      await allWrite();
    }
    expect(await Promise.all(all.map((writer) => writer.end('SIGTERM')))).toEqual(all.map(() => [0, null]));
  }

  /** Nothing that was acknowledged is lost, nothing is doubled, each command is whole, and `verify` passes. */
  async check(title, more = '') {
    const events = [];
    for (let after = 0; after !== null;) {
      const page = await json(this.address, 'log', '--after', `${after}`, '--limit', '10000');
      events.push(...page.events.filter(({ subject }) => subject !== 'vat'));
      after = page.next;
    }
    const codes = events.filter(({ type }) => type === 'SeriesDefined').map(({ data }) => data.code);
    const whole = codes.flatMap((code) =>
      ['SeriesDefined', 'IndexPublished', 'DocumentAttached'].map((type) => `${type} series/${code}`),
    );
    expect(events.map(({ type, subject }) => `${type} ${subject}`)).toEqual(whole);
    const present = new Set(codes);
    expect([present.size, this.acknowledged.filter((code) => !present.has(code))]).toEqual([codes.length, []]);
    expect(await json(this.address, 'verify')).toMatchObject({ ok: true, documents: codes.length });
    if (IS_FULL)
      process.stdout.write(
        `${title}: ${this.acknowledged.length} acknowledged, ${codes.length} stored, ${this.refusals} refusals. ${more}\n`,
      );
  }
}

test.each([
  ['SQLite', async () => scratchStore()],
  ['PostgreSQL', async () => postgres.newAddress()],
  ['EventStoreDB', async () => (await EsdbServer.start()).address()],
])(`%s: ${WRITERS} writers at once, killed ${KILLS} times`, async (store, newAddress) => {
  const writers = new Writers(await newAddress());
  let kills = 0;
  const lane = async () => {
    while (kills < KILLS) {
      const [writer, pause] = [writers.start(), ((kills += 1) * 7) % 40];
      await writer.writes();
      await sleep(pause);
      expect(await writer.end('SIGKILL')).toEqual([null, 'SIGKILL']);
    }
  };
  await Promise.all(Array.from({ length: WRITERS }, lane));
  await writers.check(`${store}, ${KILLS} kills`);
});

/** While the store is down, the API gives 503 and a command exit 3. Afterwards the same process answers again. */
async function outageOf(address, begin, end) {
  const { url } = await serve(['serve', '--store', address]);
  const slowest = { refusal: 0, recovery: 0 };
  const timed = async (figure, work) => {
    const begun = performance.now();
    const result = await work();
    slowest[figure] = Math.max(slowest[figure], Math.round(performance.now() - begun));
    return result;
  };
  const statusOf = async (path) => (await signedFetch(url + path)).status;
  const disturb = async () => {
    await begin();
    const answers = [
      timed('refusal', () => statusOf('/v1/tariffs')),
      statusOf('/health/ready'),
      statusOf('/health/live'),
      tarifbuch(['tariffs', '--store', address]).then(({ status }) => status),
    ];
    expect(await Promise.all(answers)).toEqual([503, 503, 200, 3]);
    await end();
    await timed('recovery', () => until(async () => (await statusOf('/v1/tariffs')) === 200));
  };
  return { disturb, figures: () => `503 within ${slowest.refusal} ms, answering again within ${slowest.recovery} ms.` };
}

test('PostgreSQL crashes and restarts under load', async () => {
  const address = postgres.newAddress();
  const [writers, outage] = [new Writers(address), await outageOf(address, postgres.crash, postgres.start)];
  await writers.during(outage.disturb);
  await writers.check(`PostgreSQL, ${OUTAGES} restarts`, outage.figures());
});

test.each(['dropped', 'silent'])('gRPC connections that are %s', async (kind) => {
  const server = await EsdbServer.start();
  const [begin, end] =
    kind === 'dropped'
      ? [() => server.stopNode(0), () => server.startNode(0)]
      : [() => (server.fault = () => 'silent'), () => (server.fault = () => undefined)];
  const [writers, outage] = [new Writers(server.address()), await outageOf(server.address(), begin, end)];
  await writers.during(outage.disturb);
  await writers.check(`EventStoreDB, ${OUTAGES} times ${kind}`, outage.figures());
});

test('gRPC calls that are slow, cut short, refused, or lose their reply', async () => {
  const server = await EsdbServer.start();
  let calls = 0;
  server.fault = () => (['slow', 'short', 'lost-reply', 'unavailable'] as const)[(calls += 1) % 23];
  const writers = new Writers(server.address());
  await writers.during(() => sleep(500));
  server.fault = () => undefined;
  await writers.check(`EventStoreDB, 4 in 23 of ${calls} calls disturbed`);
});

test('a full disk', async () => {
  // Mounting needs root, so the short run caps the size of the writer's files instead.
  const folder = scratchFolder();
  if (IS_FULL) {
    execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=8m', 'tmpfs', folder]);
    afterTests(() => execFileSync('umount', ['-l', folder]));
  }
  const writers = new Writers(join(folder, 'ledger.sqlite'));
  const cramped = writers.start(IS_FULL ? '' : 'ulimit -f 2000;');
  await until(() => writers.refusals >= 3);
  if (IS_FULL) {
    execFileSync('mount', ['-o', 'remount,size=200m', folder]);
    await cramped.writes(3);
  }
  expect(await cramped.end('SIGTERM')).toEqual([0, null]);
  const roomy = writers.start();
  await roomy.writes(3);
  await roomy.end('SIGTERM');
  await writers.check('SQLite, full disk');
});

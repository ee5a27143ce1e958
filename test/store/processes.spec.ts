import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { readDocument, readLog } from '@tarifbuch/use-cases';
import { openLedger } from '../support/ledger';
import { naiveRoot } from '../support/naive-root';
import { scratchStore } from '../support/scratch';

async function runWriter(file, name, count, killAfter = Infinity) {
  const child = spawn(process.execPath, [join(__dirname, 'writer.js'), file, name, `${count}`], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    if (output.split('\n').length > killAfter) child.kill('SIGKILL');
  });
  const [status] = await once(child, 'close');
  return { status, acknowledged: output.split('\n').slice(0, -1) };
}

/** The commands in the file, after checking that each is whole and that the tree fits. */
async function wholeCommands(file) {
  const ledger = openLedger(file);
  const { events, ledger: head } = await readLog(ledger, { limit: 10_000 });
  const stored = await ledger.store.read({ after: 0, upTo: head.size });
  expect(head.root).toBe(naiveRoot(stored.map(({ bytes }) => bytes)));
  expect(events.map(({ recordedAt }) => recordedAt)).toEqual(events.map(({ recordedAt }) => recordedAt).sort());
  expect(events.filter(({ type }) => type === 'VatRateRecorded')).toHaveLength(3);

  const codes = events.flatMap((event) => (event.type === 'SeriesDefined' ? [event.data.code] : []));
  for (const code of codes) {
    const own = events.filter(({ subject }) => subject === `series/${code}`);
    expect(own.map(({ type, position }) => [type, position - own[0].position])).toEqual([
      ['SeriesDefined', 0],
      ['IndexPublished', 1],
      ['DocumentAttached', 2],
    ]);
    const { bytes } = await readDocument(ledger, own[2].data['sha256']);
    expect(Buffer.alloc(50_000, code).equals(bytes)).toBe(true);
  }
  return codes;
}

test('processes that create and write one file at once lose nothing', async () => {
  const file = scratchStore();
  const writers = await Promise.all(['a', 'b', 'c'].map((name) => runWriter(file, name, 60)));
  expect(writers.map(({ status, acknowledged }) => [status, acknowledged.length])).toEqual([
    [0, 60],
    [0, 60],
    [0, 60],
  ]);
  expect((await wholeCommands(file)).sort()).toEqual(writers.flatMap(({ acknowledged }) => acknowledged).sort());
});

test('a killed writer leaves every acknowledged command, and no part of another', async () => {
  const file = scratchStore();
  const acknowledged: string[] = [];
  for (const killAfter of [1, 4, 9, 17]) {
    const writer = await runWriter(file, `killed${killAfter}`, 100_000, killAfter);
    expect(writer.status).toBeNull();
    acknowledged.push(...writer.acknowledged);
  }
  expect(await wholeCommands(file)).toEqual(expect.arrayContaining(acknowledged));
});

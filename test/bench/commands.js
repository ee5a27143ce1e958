const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { copyFileSync, readdirSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { record } = require('./made-up-ledger');
const { MAIN, mediansOf, openLedger, report, runPart, secondsOf, shown } = require('./support');

const EXAMPLES = join(__dirname, '../../examples');

function secondsOfCommand(args, folder) {
  return secondsOf(() => {
    const env = { ...process.env, TARIFBUCH_KEYS: join(folder, 'keys') };
    const { status, stderr } = spawnSync(process.execPath, [MAIN, ...args], {
      cwd: folder,
      env,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    // The made-up sheets have mistakes.
    assert.equal(status, args[0] === 'audit' ? 1 : 0, stderr.toString());
    rmSync(join(folder, 'export.jsonl'), { force: true });
  });
}

async function coldPrice(large, folder) {
  const examples = readdirSync(EXAMPLES).filter((name) => name.endsWith('.yaml'));
  await secondsOfCommand(['record', ...examples.map((name) => join(EXAMPLES, name))], folder);
  const [onDemo, onLarge] = await mediansOf(7, [
    () => secondsOfCommand(['price', 'kehl-kreuzmatt', '--on', '2025-03-01'], folder),
    (round) => secondsOfCommand(['price', `town-${100 * round}`, '--on', '2025-03-01', '--store', large], folder),
  ]);
  report(
    'A cold `price`, large ledger',
    `${shown(onLarge)} s, ${shown(onLarge / onDemo)} × the demo ledger`,
    'at most 2 ×',
    onLarge <= 2 * onDemo,
  );
}

/** December completes the window of 1 April. Each is recorded by a ledger that was just opened. */
async function publish(file, codes) {
  const ledger = openLedger(file);
  let answer;
  const publications = codes.map((series) => ({ series, published: '2026-01-20', values: { '2025-12': '150.0' } }));
  const seconds = await secondsOf(async () => (answer = await record(ledger, { publications })));
  await ledger.close();
  return { seconds, prices: answer.events.filter(({ type }) => type === 'PriceComputed').length };
}

async function publications({ small, large }, folder) {
  const copies = [small, large].map(
    (file, index) => (copyFileSync(file, join(folder, `${index}.sqlite`)), join(folder, `${index}.sqlite`)),
  );
  for (const copy of copies) await publish(copy, ['HEAT', 'WAGES']);
  const regional = (copy) => async (round) => {
    const { seconds, prices } = await publish(copy, [`FUEL-${round}`]);
    assert.equal(prices, 10);
    return seconds * 1000;
  };
  const [onSmall, onLarge] = await mediansOf(7, copies.map(regional));
  report(
    'A publication that sets 10 prices',
    `${shown(onSmall)} ms on the small ledger, ${shown(onLarge)} ms on the large`,
    'follows the prices',
    onLarge <= 1.5 * onSmall,
  );
  const [few, many] = [await publish(copies[0], ['GOODS']), await publish(copies[1], ['GOODS'])];
  const cost = ({ seconds, prices }) => `${shown(seconds)} s for ${shown(prices)} prices`;
  report(
    'One that every tariff reads',
    `${cost(few)}, ${cost(many)}`,
    'follows the prices',
    many.seconds / many.prices <= (1.5 * few.seconds) / few.prices,
  );
}

runPart(async (ledgers, folder) => {
  await coldPrice(ledgers.large, folder);
  await publications(ledgers, folder);
  for (const args of [['verify'], ['audit'], ['export', 'export.jsonl']]) {
    const [onSmall] = await mediansOf(3, [() => secondsOfCommand([...args, '--store', ledgers.small], folder)]);
    const onLarge = await secondsOfCommand([...args, '--store', ledgers.large], folder);
    report(
      `Full \`${args[0]}\``,
      `${shown(onSmall)} s and ${shown(onLarge)} s, ${shown(onLarge / onSmall)} ×`,
      'at most 12 ×',
      onLarge <= 12 * onSmall,
    );
  }
});

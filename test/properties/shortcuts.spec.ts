import { readFileSync } from 'node:fs';
import { decodeEvent, isEncodingOf } from '@tarifbuch/ledger';
import { KeptPrices, listTariffs, price, readLog, record, retract } from '@tarifbuch/use-cases';
import fc from 'fast-check';
import { add, fileOf, ledgerWith, openLedger, TESTER, tariffFile, yearly } from '../support/ledger';
import { EXAMPLES } from '../support/scratch';
import { shift } from './naive-model';
import { DEFINITIONS, fileFor, scenario, SEED } from './scenario';

// What is quick must answer as what is plain does. The plain ways are compared with the naive model elsewhere.

async function expectSame(kept, ledger, tariff, on) {
  expect(await kept.json(tariff, on)).toBe(JSON.stringify(await price(ledger, { tariff, on })));
}

test('kept answers are those of `price`, after every write and every retraction', () =>
  fc.assert(
    fc.asyncProperty(scenario, async ({ order, days }) => {
      const ledger = await ledgerWith(DEFINITIONS);
      const kept = new KeptPrices(ledger);
      for (const [index, entry] of order.entries()) {
        const { events } = await add(ledger, fileFor(entry));
        for (const on of days) await expectSame(kept, ledger, 't', on);
        if (index % 4 === 3) await retract(ledger, { position: events[0].position, reason: 'A mistake' }, TESTER);
        await expectSame(kept, ledger, 't', days[0]);
      }
    }),
    { seed: SEED, numRuns: 15 },
  ));

test('kept answers are those of `price` for the examples, also where something is missing', async () => {
  const ledger = openLedger();
  await record(
    ledger,
    EXAMPLES.map((path) => fileOf(readFileSync(path))),
    TESTER,
  );
  const kept = new KeptPrices(ledger);
  for (const { id } of (await listTariffs(ledger, {})).tariffs)
    for (const days of fc.sample(fc.nat(1900), { seed: SEED, numRuns: 120 }))
      await expectSame(kept, ledger, id, shift('2022-01-01', days));
});

describe('a publication reprices every day that reads it', () => {
  const publication = (published, values, more = {}) => ({
    publications: [{ series: 'A', published, values, ...more }],
  });
  const recorded = async (ledger, written) =>
    (await readLog(ledger, { type: 'PriceComputed', after: written.events[0].position, limit: 100 })).events.map(
      ({ data }) => [data['from'], data['net'], data['supersedes']?.from],
    );
  const withInput = (A, more = {}) =>
    ledgerWith(
      tariffFile({
        series: { A: { frequency: 'yearly', base: 2015 } },
        from: '2018-01-01',
        inputs: { A: { series: 'A', ...A } },
        components: { AP: yearly('A') },
        ...more,
      }),
    );

  test('through a window that lies ahead of its adjustment', async () => {
    const ledger = await withInput({ months: '24..35' });
    expect(await recorded(ledger, await add(ledger, publication('2025-03-01', { 2024: 7 })))).toEqual([
      ['2022-01-01', '7.00', undefined],
    ]);
  });

  test('through a fixed period', async () => {
    const ledger = await withInput({ period: '2024' });
    expect(await recorded(ledger, await add(ledger, publication('2025-03-01', { 2024: 7 })))).toEqual([
      ['2018-01-01', '7.00', undefined],
    ]);
  });

  test('through the overlap of a link', async () => {
    const link = { series: 'A', newBase: 2021, from: '2021-01-01', overlap: '2024', reason: 'New base' };
    const ledger = await withInput(
      { months: '-12..-1' },
      { links: [link], ...publication('2025-01-20', { 2020: 5, 2024: 10 }, { base: 2021 }) },
    );
    // The factor is 20 ÷ 10.
    expect(
      (await recorded(ledger, await add(ledger, publication('2025-03-01', { 2024: 20 })))).map(([from, net]) => [
        from,
        net,
      ]),
    ).toEqual([
      ['2021-01-01', '10.00'],
      ['2025-01-01', '20.00'],
    ]);
  });

  test('and names the price before it, however long ago that was', async () => {
    const ledger = await withInput({ months: '-12..-1' }, publication('2018-01-01', { 2017: 5 }));
    expect(await recorded(ledger, await add(ledger, publication('2025-03-01', { 2024: 7 })))).toEqual([
      ['2025-01-01', '7.00', '2018-01-01'],
    ]);
  });
});

test.each([
  ['{"a":{"10":1,"9":2},"position":1,"type":"DisputeNoted","version":1}', true],
  ['{"a":{"9":2,"10":1},"position":1,"type":"DisputeNoted","version":1}', false],
  ['{"a":[{"c":1,"b":2}],"position":1,"type":"DisputeNoted","version":1}', false],
  ['{"a":1.0,"position":1,"type":"DisputeNoted","version":1}', false],
  ['{"a":1,"a":2,"position":1,"type":"DisputeNoted","version":1}', false],
])('%s is canonical: %s', (json, isCanonical) => {
  expect(isEncodingOf(decodeEvent(Buffer.from(json), 1), Buffer.from(json))).toBe(isCanonical);
});

import { price } from '@tarifbuch/use-cases';
import { add, ledgerWith, pricesOf, tariffFile, yearly } from '../support/ledger';

// All values here are made up.
const INDEX = {
  series: { I: { frequency: 'yearly' }, U: { frequency: 'step' } },
  publications: [
    { series: 'I', published: '2024-01-01', values: { 2023: 95, 2024: 100, 2025: 110, 2026: 112.2 } },
    { series: 'U', published: '2024-01-01', values: { '2024-01-01': 0, '2026-07-01': 1 } },
  ],
};
const LAST_YEARS = { I: { series: 'I', months: '-12..-1' }, I0: { series: 'I', months: '-24..-13' } };

async function netsOf(file, days) {
  const ledger = await ledgerWith(INDEX, tariffFile(file));
  return Promise.all(days.map(async (on) => (await pricesOf(ledger, on)).AP.net));
}

test('a name stands for the rounded price, and exact() for the unrounded one', async () => {
  const components = {
    Part: yearly('1/3', { billed: false }),
    Rounded: yearly('3 * Part'),
    Exact: yearly('3 * exact(Part)'),
  };
  expect(await pricesOf(await ledgerWith(tariffFile({ components })), '2025-01-01')).toMatchObject({
    Part: { billed: false },
    Rounded: { net: '0.99' },
    Exact: { net: '1.00' },
  });
});

test.each([
  ['chained', 'previous(AP) * I / I0', ['10.00', '11.00', '11.22', null]],
  ['capped at 5 % a year', 'min(10 * I / 100; previous(AP) * 105%)', ['10.00', '10.50', '11.03', null]],
])('a price that is %s', async (_name, formula, nets) => {
  const days = ['2025-12-31', '2026-01-01', '2027-01-01', '2028-01-01'];
  expect(await netsOf({ inputs: LAST_YEARS, components: { AP: yearly(formula, { start: '10.00' }) } }, days)).toEqual(
    nets,
  );
});

test("a levy's step does not apply the year's ratio again", async () => {
  const inputs = { ...LAST_YEARS, U: { series: 'U', at: 'delivery' } };
  expect(
    await netsOf({ inputs, components: { AP: yearly('previous(AP) * I / I0 + U', { start: '10.00' }) } }, [
      '2026-06-30',
      '2026-07-01',
    ]),
  ).toEqual(['11.00', '12.00']);
});

test('a chain of 600 adjustments is worked out', async () => {
  const AP = yearly('previous(AP) + 0.01', { start: '1.00', adjusts: ['01-01', '04-01', '07-01', '10-01'] });
  expect(await netsOf({ from: '2000-01-01', components: { AP } }, ['2150-01-01'])).toEqual(['7.00']);
});

test('VAT is that of the delivery day, and a later rate can be recorded', async () => {
  const ledger = await ledgerWith(tariffFile({ from: '2006-01-01', components: { AP: yearly('100') } }));
  await add(ledger, { vat: [{ from: '2030-01-01', rate: 21, source: 'Made up' }] });
  const gross = {
    '2006-12-31': null,
    '2020-06-30': '119.00',
    '2020-07-01': '116.00',
    '2020-12-31': '116.00',
    '2021-01-01': '119.00',
    '2022-09-30': '119.00',
    '2022-10-01': '107.00',
    '2024-03-31': '107.00',
    '2024-04-01': '119.00',
    '2030-01-01': '121.00',
  };
  for (const [on, expected] of Object.entries(gross))
    expect([on, (await pricesOf(ledger, on)).AP.gross]).toEqual([on, expected]);
});

describe('tiers', () => {
  const row = (id, bounds, P) => ({ id, ...bounds, values: { P } });
  const steps = [row('a', { upTo: 50 }, 100), row('b', { over: 50 }, 60)];
  const overlapping = [row('a', { upTo: 50 }, 100), row('b', { from: 51, upTo: 200 }, 60), row('c', { from: 200 }, 40)];
  const classes = [row('p', { when: { customer: 'private' } }, 100), row('b', { when: { customer: 'business' } }, 150)];
  const returnTemperatures = [
    row('cool', { upTo: 45 }, 70),
    row('warm', { over: 45, upTo: 50 }, 80),
    row('hot', { over: 80 }, 160),
  ];

  test.each([
    ['zones', { by: 'kw', mode: 'zones', rows: steps }, 'kw=75', { net: '6500.00' }],
    ['bands', { by: 'kw', mode: 'bands', rows: steps }, 'kw=75', { net: '4500.00' }],
    ['a minimum', { by: 'kw', mode: 'zones', minimum: 5, rows: steps }, 'kw=2', { net: '500.00' }],
    ['started kW', { by: 'kw', mode: 'zones', perStarted: 1, rows: steps }, 'kW=50,1', { net: '5060.00' }],
    ['customer classes', { rows: classes }, 'kw=2 customer=Business', { net: '300.00' }],
    [
      'return temperature',
      { by: 'return', mode: 'bands', rows: returnTemperatures },
      'kw=10 return=48',
      { net: '800.00' },
    ],
    [
      'an overlap',
      { by: 'kw', mode: 'bands', rows: overlapping },
      'kw=200',
      { net: null, obstacle: { reason: 'several-rows', names: ['LP.b', 'LP.c'] } },
    ],
    ['a gap', { by: 'kw', mode: 'bands', rows: overlapping }, 'kw=50.5', { net: null, obstacle: { reason: 'no-row' } }],
    [
      'an unknown class',
      { rows: classes },
      'kw=2',
      { net: null, obstacle: { reason: 'needs-attribute', names: ['customer'] } },
    ],
  ])('%s', async (_name, tiers, customer, expected) => {
    const ledger = await ledgerWith(tariffFile({ components: { LP: yearly('P', { unit: 'EUR/kW/a', tiers }) } }));
    expect(
      (await price(ledger, { tariff: 't', on: '2025-01-01', with: customer.split(' ') })).amounts?.LP,
    ).toMatchObject(expected);
  });

  test('consumption zones', async () => {
    const tiers = { by: 'kwh', mode: 'zones', rows: [row('a', { upTo: 10_000 }, 12), row('b', { over: 10_000 }, 9.5)] };
    const ledger = await ledgerWith(tariffFile({ components: { AP: yearly('P', { tiers }) } }));
    expect((await price(ledger, { tariff: 't', on: '2025-01-01', with: ['kwh=14000'] })).amounts?.AP).toMatchObject({
      unit: 'EUR',
      net: '1580.00',
      gross: '1880.20',
    });
  });
});

test('names that JavaScript objects have too are ordinary names', async () => {
  const file = tariffFile({
    inputs: { toString: 2 },
    components: { constructor: yearly('toString * 3') },
    sheets: [{ from: '2025-01-01', prices: {} }],
  });
  expect((await pricesOf(await ledgerWith(file), '2025-01-01')).constructor).toMatchObject({
    basis: 'clause',
    net: '6.00',
  });
});

import { add, faultOf, ledgerWith, pricesOf, tariffFile, yearly } from '../support/ledger';

// All values here are made up.
function withInput(input, frequency, values, more = {}) {
  return tariffFile({
    series: { S: { frequency, base: 2021 } },
    publications: [{ series: 'S', published: '2024-12-01', values }],
    inputs: { X: { series: 'S', ...input } },
    components: { AP: yearly('X') },
    ...more,
  });
}

const priceWith = async (...args: Parameters<typeof withInput>) =>
  (await pricesOf(await ledgerWith(withInput(...args)), '2025-06-01')).AP;

const AUTUMN = { '2024-09': 100, '2024-10': 110, '2024-11': 150 };

test.each([
  ['a mean', { months: '-4..-2' }, 'monthly', AUTUMN, '120.00'],
  ['one month', { months: -3 }, 'monthly', AUTUMN, '110.00'],
  ['a fixed window', { period: '2024-09..2024-10' }, 'monthly', AUTUMN, '105.00'],
  ['a weighted mean', { months: '-4..-2', weights: [1, 1, 2] }, 'monthly', AUTUMN, '127.50'],
  [
    'weights by month',
    {
      months: '-4..-2',
      weights: Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((month) => [month, month])),
    },
    'monthly',
    AUTUMN,
    '121.67',
  ],
  [
    'a rounded mean',
    { months: '-2..-1', round: { places: 0, mode: 'down' } },
    'monthly',
    { '2024-11': 1, '2024-12': 2 },
    '1.00',
  ],
  ['quarters', { months: '-9..-4' }, 'quarterly', { '2024-Q1': 1, '2024-Q2': 10, '2024-Q3': 20 }, '15.00'],
  ['a year', { months: '-12..-1' }, 'yearly', { 2023: 1, 2024: 7 }, '7.00'],
  [
    'first trading days',
    { months: '-8..-7', days: 'first-trading-day' },
    'daily',
    { '2024-05-02': 30, '2024-05-03': 99, '2024-06-03': 35 },
    '32.50',
  ],
  [
    'all days',
    { period: '2024-05-02..2024-05-06' },
    'daily',
    { '2024-05-02': 1, '2024-05-03': 2, '2024-05-06': 6 },
    '3.00',
  ],
  ['a step on the adjustment day', { at: 'adjustment' }, 'step', { '2024-07-01': 2, '2025-03-01': 5 }, '2.00'],
  ['a step on the delivery day', { at: 'delivery' }, 'step', { '2024-07-01': 2, '2025-03-01': 5 }, '5.00'],
  ['a window after the delivery day', { months: '0..11' }, 'yearly', { 2025: 9 }, '9.00'],
])('%s', async (_name, input, frequency, values, net) => {
  expect(await priceWith(input, frequency, values)).toMatchObject({ basis: 'clause', net });
});

test('a mean weighted by another series, such as degree days', async () => {
  const degreeDays = {
    series: { D: { frequency: 'monthly' } },
    publications: [{ series: 'D', published: '2024-12-01', values: { '2024-10': 100, '2024-11': 300 } }],
  };
  const ledger = await ledgerWith(degreeDays, withInput({ months: '-3..-2', weightedBy: 'D' }, 'monthly', AUTUMN));
  expect((await pricesOf(ledger, '2025-01-01')).AP.net).toBe('140.00');
});

test.each([
  ['no mean of fewer months', { months: '-5..-2' }, 'monthly', AUTUMN, { periods: ['2024-08'] }],
  [
    'no second trading day for the first',
    { months: -8, days: 'first-trading-day' },
    'daily',
    { '2024-05-03': 99 },
    { periods: ['2024-05-02'] },
  ],
  ['no step before the first', { at: 'adjustment' }, 'step', { '2025-03-01': 5 }, { periods: ['2025-01-01'] }],
  ['no values on another base', { months: -3, base: 2015 }, 'monthly', AUTUMN, { base: '2015', otherBases: ['2021'] }],
])('%s', async (_name, input, frequency, values, missing) => {
  expect(await priceWith(input, frequency, values)).toMatchObject({
    basis: 'none',
    net: null,
    gross: null,
    computed: null,
    missing: [{ input: 'X', ...missing }],
  });
});

test('an index is not divided by a base value of another base year', async () => {
  const inputs = { X: { series: 'S', months: -3, baseValue: 'X0' }, X0: { value: 100, base: 2015 } };
  expect(await priceWith({}, 'monthly', AUTUMN, { inputs, components: { AP: yearly('X / X0') } })).toMatchObject({
    net: null,
    missing: [{ reason: 'base-mismatch' }],
  });
});

test('a stated value stands in for its own window only, until the whole window is published', async () => {
  const ledger = await ledgerWith(
    withInput({ months: '-5..-2' }, 'monthly', AUTUMN, { sheets: [{ from: '2025-01-01', inputs: { X: 77 } }] }),
  );
  expect([(await pricesOf(ledger, '2025-12-31')).AP.net, (await pricesOf(ledger, '2026-01-01')).AP.net]).toEqual([
    '77.00',
    null,
  ]);
  await add(ledger, { publications: [{ series: 'S', published: '2025-05-01', values: { '2024-08': 40 } }] });
  expect((await pricesOf(ledger, '2025-01-01')).AP.net).toBe('100.00');
});

test.each([
  [undefined, '110.00'],
  ['follow', '111.00'],
])('with revisions: %s, a later revision gives %s', async (revisions, net) => {
  const revision = { publications: [{ series: 'S', published: '2025-01-02', values: { '2024-10': 111 } }] };
  expect(
    (await pricesOf(await ledgerWith(withInput({ months: -3, revisions }, 'monthly', AUTUMN), revision), '2025-06-01'))
      .AP.net,
  ).toBe(net);
});

test.each([
  [{ months: '-14..-3' }, 'quarterly', 'whole periods'],
  [{ months: -3 }, 'step', 'has no mean'],
  [{ at: 'delivery' }, 'monthly', 'reads a step series'],
  [{ months: '-4..-2', weights: [1, 2] }, 'monthly', '3 periods, but there are 2 weights'],
  [{ months: '-2..-4' }, 'monthly', 'ends before it begins'],
])('%j on a %s series is refused', async (input, frequency, cause) => {
  expect(await faultOf(priceWith(input, frequency, {}, { publications: [] }))).toMatchObject({
    code: 'invalid-window',
    message: expect.stringContaining(cause),
  });
});

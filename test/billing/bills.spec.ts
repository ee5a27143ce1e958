import { readFileSync } from 'node:fs';
import { bill, mixedPrice } from '@tarifbuch/use-cases';
import { auditOf, faultOf, ledgerWith, tariffFile } from '../support/ledger';
import { example } from '../support/scratch';

const real = (name) => ledgerWith(readFileSync(example(name)));
const year = (number) => ({ from: `${number}-01-01`, to: `${number}-12-31` });
const fixed = (unit, price, more = {}) => ({ unit, formula: price, round: 2, ...more });
const priced = (components, more = {}) => ledgerWith(tariffFile({ from: '2019-01-01', components, ...more }));
const billOf = async (ledger, question) => bill(await ledger, { tariff: 't', ...question });
const figures = ({ lines }) => lines.map(({ price, quantity, net }) => [price, quantity, net].join(' '));

const EEW = {
  tariff: 'eew',
  from: '2023-10-01',
  to: '2024-09-30',
  kwh: '20000',
  with: ['flow=1,5', 'customer=private'],
  price: ['GP=480'],
};

describe('published cases', () => {
  test('Kiel at 75 kW, and 3 kW billed as 5', async () => {
    const kiel = { tariff: 'kiel', ...year(2025), kwh: '0' };
    expect(await billOf(real('kiel'), { ...kiel, with: ['kw=75'] })).toMatchObject({
      net: '7260.75',
      gross: '8640.29',
    });
    expect((await billOf(real('kiel'), { ...kiel, with: ['kw=3'] })).lines[0]).toMatchObject({
      price: 'LP.z1',
      quantity: '5',
    });
  });

  test("eew's year is cut where VAT changes, and its meter still costs exactly its price", async () => {
    const answer = await billOf(real('eew'), EEW);
    expect(figures(answer)).toEqual([
      'AP 16200 1438.56',
      'AP 3800 337.44',
      'MP.p1 1 38.35',
      'MP.p1 1 38.34',
      'GP 1 240.00',
      'GP 1 240.00',
    ]);
    expect(answer).toMatchObject({
      vatRates: [
        { rate: '7', net: '1716.91', vat: '120.18' },
        { rate: '19', net: '615.78', vat: '117.00' },
      ],
      gross: '2569.87',
    });
    expect(answer.lines[1]).toMatchObject({
      basis: 'waiver',
      split: true,
      explanation: `/v1/tariffs/eew/explain?component=AP&on=2024-04-01&ledgerAt=${answer.ledger.size}`,
    });
    // 2332.69 × 0.19 = 443.21
    expect(await billOf(real('eew'), { ...EEW, vatMethod: 'end' })).toMatchObject({ net: '2332.69', vat: '443.21' });
  });

  test.each([
    [2021, ['6.75', '0.52', '119.39'], '1606.62'],
    [2022, ['7.88', '0.86', '120.52'], '1901.75'],
  ])('Neubrandenburg in %d', async (number, [working, emission, base], net) => {
    const ledger = priced({
      AP: fixed('ct/kWh', working),
      EP: fixed('ct/kWh', emission),
      GP: fixed('EUR/a', base),
      MP: fixed('EUR/a', '33.23'),
    });
    expect((await billOf(ledger, { ...year(number), kwh: '20000' })).net).toBe(net);
  });

  test('Fürth: VAT is added to the sum, not to each price', async () => {
    const ledger = priced({
      GP: fixed('EUR/kW/a', '38.18'),
      AP: fixed('EUR/MWh', '90.70'),
      EP: fixed('EUR/MWh', '3.67'),
    });
    expect((await billOf(ledger, { ...year(2021), kwh: '6000', with: ['kw=10'] })).gross).toBe('1128.14');
  });

  test('Leipzig: a gross price that is too low, and a capacity price by return temperature', async () => {
    const bands = [
      [undefined, 45, 70],
      [45, 50, 80],
      [50, 55, 100],
      [55, 80, 140],
      [80, undefined, 160],
    ];
    const rows = bands.map(([over, upTo, F]) => ({ id: `t${F}`, over, upTo, values: { F } }));
    const ledger = await priced(
      { LP: fixed('EUR/kW/a', '96.72 * F / 100', { tiers: { by: 'temperature', mode: 'bands', rows } }) },
      { sheets: [{ from: '2024-04-01', vat: 19, prices: { 'LP.t100': { net: '96.72', gross: '110.00' } } }] },
    );
    // 96.72 × 1.4 = 135.408
    expect((await billOf(ledger, { ...year(2025), with: ['kw=10', 'temperature=60'] })).net).toBe('1354.10');
    expect((await auditOf(ledger)).findings).toContainEqual(
      expect.objectContaining({ code: 'gross-mismatch', expected: '115.10' }),
    );
  });

  test("Neckarsulm's price brake and Bamberg's December aid", async () => {
    // 19.63 × 1.07 = 21.00
    const ledger = await priced({ AP: fixed('ct/kWh', '19.63') });
    expect(await billOf(ledger, { ...year(2023), kwh: '10000', priceBrake: '12000' })).toMatchObject({
      gross: '2100.41',
      reliefs: [{ amount: '1104.00' }],
      due: '996.41',
    });
    const aid = async (more) =>
      (await billOf(ledger, { ...year(2022), kwh: '1', decemberAid: '200', ...more })).reliefs[0].amount;
    expect([await aid({ instalments: '11' }), await aid({})]).toEqual(['220.00', '240.00']);
    // (19.63 − 7.5) ct × 70 % × 2,000,000 kWh × 3 ÷ 12
    const large = { from: '2023-10-01', to: '2024-09-30', kwh: '1', priceBrake: '2000000', brakeGroup: 'large' };
    expect((await billOf(ledger, large)).reliefs).toMatchObject([{ to: '2023-12-31', amount: '42455.00' }]);
  });
});

test.each([
  ['a leap year', '2020-01-01', '2020-12-31', undefined, '732.00'],
  ['a year from 29 February', '2020-02-29', '2021-02-28', 'months', '732.00'],
  ['two years across three', '2019-07-01', '2021-06-30', undefined, '1464.00'],
  ['February of a leap year, by days', '2020-02-01', '2020-02-29', undefined, '58.00'],
  ['a month and a half, by months', '2021-03-01', '2021-04-15', 'months', '91.50'],
  // 732 × (31 ÷ 365 + 31 ÷ 366) = 124.169…
  ['two months in two years', '2019-12-01', '2020-01-31', undefined, '124.17'],
])('732 EUR a year: %s', async (_name, from, to, prorate, net) => {
  expect((await billOf(priced({ GP: fixed('EUR/a', '732') }), { from, to, prorate })).net).toBe(net);
});

test('a monthly price costs that for a month; a capacity may change; a fee has its own day', async () => {
  const ledger = await priced({ GP: fixed('EUR/kW/month', '2'), Mahnung: fixed('EUR', '5') });
  const answer = await billOf(ledger, {
    from: '2024-02-01',
    to: '2024-04-30',
    with: ['kw=10', 'kw=15@01.03.2024'],
    fee: ['Mahnung=2@2024-03-05', 'Mahnung'],
  });
  expect(answer.lines.map(({ net, vat }) => `${net} ${vat}`)).toEqual([
    '20.00 7',
    '30.00 7',
    '30.00 19',
    '10.00 7',
    '5.00 19',
  ]);
});

test('readings take the place of the split, and so does another seasonal table', async () => {
  const read = await billOf(real('eew'), {
    ...EEW,
    kwh: undefined,
    usage: ['01.04.2024..30.09.2024=5000', '2023-10-01..2024-03-31=15000'],
  });
  expect(read.lines.slice(0, 2)).toMatchObject([
    { quantity: '15000', split: false },
    { quantity: '5000', split: false },
  ]);
  expect((await billOf(real('eew'), { ...EEW, season: '1;1;1;1;1;1;1;1;1;1;1;1' })).lines[0].quantity).toBe('10000');
});

test("consumption zones divide a year's consumption, whatever cuts the year", async () => {
  const rows = [
    { id: 'a', upTo: 10000, values: { P: 10 } },
    { id: 'b', over: 10000, values: { P: 5 } },
  ];
  const ledger = await priced({ AP: fixed('ct/kWh', 'P', { tiers: { by: 'kwh', mode: 'zones', rows } }) });
  // January to March weigh 450 of 1000.
  expect(figures(await billOf(ledger, { ...year(2024), kwh: '40000' }))).toEqual([
    'AP.a 4500 450.00',
    'AP.b 13500 675.00',
    'AP.a 5500 550.00',
    'AP.b 16500 825.00',
  ]);
  const half = { from: '2025-01-01', to: '2025-06-30', kwh: '8000' };
  expect((await faultOf(billOf(ledger, half))).message).toMatch(/--with kwh=N/);
  expect(figures(await billOf(ledger, { ...half, with: ['kwh=20000'] }))).toEqual([
    'AP.a 4000 400.00',
    'AP.b 4000 200.00',
  ]);
});

test('computed and frozen prices are compared with the applied ones, by year and component', async () => {
  const sheets = [
    { from: '2021-01-01', prices: { AP: { net: 12 }, GP: { net: 100 } } },
    { from: '2025-01-01', prices: { AP: { net: 15 }, GP: { net: 365 } } },
  ];
  const ledger = await priced({ AP: fixed('ct/kWh', '10'), GP: { unit: 'EUR/a' } }, { sheets });
  // October to December weigh 360 of 1000, and have 92 of 365 days.
  const question = { from: '2024-10-01', to: '2025-09-30', kwh: '10000' };
  const partsOf = async (more) =>
    (await billOf(ledger, { ...question, ...more })).comparison.parts.map(
      ({ year, component, difference }) => `${year} ${component} ${difference}`,
    );
  expect(await partsOf({ prices: 'computed' })).toEqual([
    '2024 AP 72.00',
    '2024 GP 0.00',
    '2025 AP 320.00',
    '2025 GP 0.00',
  ]);
  expect(await partsOf({ prices: '01.01.2021' })).toEqual([
    '2024 AP 0.00',
    '2024 GP 0.00',
    '2025 AP 192.00',
    '2025 GP 198.21',
  ]);
  expect(await partsOf({ prices: '01.01.2021', only: ['AP'] })).toContain('2025 GP 0.00');
});

test('the mixed price of the standard cases', async () => {
  const ledger = await priced({ AP: fixed('ct/kWh', '10'), LP: fixed('EUR/kW/a', '36'), MP: fixed('EUR/a', '270') });
  // 10 + 36 ÷ 18 + 27000 ÷ kWh; at 7 % on that day, although the year ahead is at 19 %.
  const { cases } = await mixedPrice(ledger, { tariff: 't', on: '2024-03-01' });
  expect(cases.map(({ net, gross }) => [net, gross])).toEqual([
    ['13.00', '13.91'],
    ['12.09', '12.94'],
    ['12.03', '12.87'],
  ]);
  expect((await mixedPrice(await real('eew'), { tariff: 'eew', on: '2024-01-01' })).cases[0]).toMatchObject({
    net: null,
    obstacle: { en: expect.stringContaining('flow') },
  });
});

const KREUZMATT = { tariff: 'kehl-kreuzmatt', from: '2025-01-01', to: '2025-03-31', kwh: '9000' };

test.each([
  [{ ...KREUZMATT, with: ['kw=200'] }, 'ambiguous-value', /More than one row of GP fits kw=200.*GP\.b2, GP\.b3/],
  [{ ...KREUZMATT, with: ['kw=50,5'] }, 'missing-key', /No band or zone of GP fits kw=50,5/],
  [
    { ...KREUZMATT, to: '2026-01-01', with: ['kw=20'] },
    'missing-price',
    /price \S+ of 202\S+ is unknown.*needs the series/,
  ],
  [{ ...KREUZMATT, from: '2024-12-31', with: ['kw=20'] }, 'missing-price', /No clause is recorded for 2024-12-31/],
  [{ ...KREUZMATT, with: ['kw=20@2025-02-01'] }, 'missing-key', /GP needs kw for 2025-01-01/],
  [{ ...EEW, with: ['flow=1'] }, 'missing-key', /--with customer=private\|business/],
  [{ ...EEW, price: [] }, 'missing-key', /--price GP=AMOUNT/],
  [{ ...EEW, prices: 'computed' }, 'missing-price', /HL needs the series HEL-DE/],
  [{ ...EEW, kwh: undefined }, 'missing-key', /--kwh or --usage/],
  [{ ...EEW, kwh: '20.000' }, 'ambiguous-value', /Write 20000 or 20/],
  [
    { ...EEW, kwh: undefined, usage: ['2023-10-01..2024-08-31=1'] },
    'invalid-value',
    /No consumption is given for 2024-09-01 to 2024-09-30/,
  ],
  [
    { ...EEW, kwh: undefined, usage: ['2023-10-01..2024-04-01=1', '2024-04-01..2024-09-30=1'] },
    'invalid-value',
    /2024-04-01 is counted twice/,
  ],
  [{ ...EEW, fee: ['Abrechung'] }, 'unknown-key', /Did you mean "Abrechnung"/],
  [{ ...EEW, decemberAid: '200' }, 'invalid-value', /no day in December 2022/],
  [{ ...EEW, season: '1;2' }, 'invalid-value', /twelve weights/],
])('a bill is refused, never zero (%#)', async (question, code, message) => {
  expect(await faultOf(billOf(real(question.tariff), question))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

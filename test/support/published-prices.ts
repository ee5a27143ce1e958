// The figures of five suppliers' price sheets. Where a sheet errs, the right figure was worked out in exact fractions.

const rows = (component, ids, nets, grosses, figures) =>
  Object.fromEntries(
    ids
      .split(' ')
      .map((id, index) => [`${component}.${id}`, figures(nets.split(' ')[index], grosses?.split(' ')[index])]),
  );

const verified = (net, gross) => ({ basis: 'sheet', net, gross, computed: net, missing: [] });
const printedOnly = (net, gross?) => ({ basis: 'sheet', net, computed: null, ...(gross && { gross }) });
const fromOwnValues = (net) => ({ basis: 'sheet', net, computedFromSheet: net });

const EEW_PRIVATE = '76.69 76.76 128.85 141.12 153.38 168.73 178.95';
const EEW_BUSINESS = '184.07 245.42 245.42 245.42 368.13 429.49 490.84';
const ZONES = 'z1 z2 z3 z4';

export const PUBLISHED_PRICES = [
  {
    tariff: 'kehl-kreuzmatt',
    on: '2025-01-01',
    expected: {
      vat: '19',
      prices: {
        ...rows('GP', 'b1 b2 b3', '59.63 51.62 42.44', '70.96 61.43 50.50', verified),
        AP: verified('14.8732', '17.70'),
        US: verified('0.364', '0.43'),
        ...rows('MP', 'b1 b2', '62.00 184.00', '73.78 218.96', verified),
      },
    },
  },
  { tariff: 'kehl-kreuzmatt', on: '2025-06-30', expected: { prices: { US: verified('0.364', '0.43') } } },
  { tariff: 'kehl-kreuzmatt', on: '2025-07-01', expected: { prices: { US: { basis: 'clause', net: '0.352' } } } },
  {
    tariff: 'kehl-huehnerbund',
    on: '2026-01-01',
    expected: {
      prices: {
        GP: verified('121.92', '145.08'),
        AP: verified('10.30', '12.26'),
        ...rows(
          'MP',
          'm1 m2 m3 m4 m5 m6',
          '172.58 282.41 376.55 423.61 533.44 800.16',
          '205.37 336.07 448.09 504.10 634.79 952.19',
          verified,
        ),
      },
    },
  },
  {
    tariff: 'eew',
    on: '2024-03-31',
    expected: {
      vat: '7',
      prices: {
        AP: {
          basis: 'waiver',
          net: '8.88',
          gross: '9.50',
          printed: '11.35',
          computed: null,
          missing: [{ input: 'S0', series: 'KWK', periods: ['2008-Q3', '2008-Q4', '2009-Q1', '2009-Q2'] }],
        },
        'MP.p1': printedOnly('76.69', '82.06'),
        GP: { basis: 'none', net: null, missing: [{ reason: 'individual' }] },
        Abrechnung: printedOnly('10.35'),
      },
    },
  },
  {
    tariff: 'eew',
    on: '2024-04-01',
    expected: {
      vat: '19',
      prices: {
        AP: { basis: 'waiver', net: '8.88', gross: '10.57' },
        ...rows(
          'MP',
          'p1 p2 p3 p4 p5 p6 p7',
          EEW_PRIVATE,
          '91.26 91.34 153.33 167.93 182.52 200.79 212.95',
          printedOnly,
        ),
        ...rows(
          'MP',
          'b1 b2 b3 b4 b5 b6 b7',
          EEW_BUSINESS,
          '219.04 292.05 292.05 292.05 438.07 511.09 584.10',
          printedOnly,
        ),
      },
    },
  },
  {
    tariff: 'gvg-rhein-erft',
    on: '2025-01-01',
    with: 'kw=15',
    expected: {
      prices: {
        AP_Kessel: fromOwnValues('15.14'),
        AP_BHKW: fromOwnValues('19.78'),
        AP: { ...fromOwnValues('17.92'), gross: '21.32' },
        GP: { basis: 'clause', net: '89.32' },
      },
      amounts: { GP: { net: '1339.80' } },
    },
  },
  {
    tariff: 'kiel',
    on: '2025-01-01',
    with: 'kw=75',
    expected: {
      prices: {
        ...rows('LP', ZONES, '110.87 68.69 55.75 41.94', '131.94 81.74 66.34 49.91', printedOnly),
        AP: { ...printedOnly('6.131', '7.296'), missing: [{ input: 'G' }, { input: 'WPI', series: 'CC13-77' }] },
        GUP: printedOnly('0.377', '0.449'),
      },
      amounts: { LP: { net: '7260.75', gross: '8640.29' } },
    },
  },
  {
    tariff: 'kiel',
    on: '2023-01-01',
    expected: {
      prices: {
        ...rows('LP', ZONES, '102.11 63.26 51.35 38.62', undefined, printedOnly),
        AP: printedOnly('9.360', '10.015'),
      },
    },
  },
  {
    tariff: 'kiel',
    on: '2024-01-01',
    expected: {
      prices: { ...rows('LP', ZONES, '106.51 65.98 53.56 40.29', undefined, printedOnly), AP: printedOnly('8.796') },
    },
  },
];

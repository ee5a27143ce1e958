import { readdirSync, readFileSync } from 'node:fs';
import { readSeries, explain } from '@tarifbuch/use-cases';
import { imported, importInto } from '../support/index-files';
import { auditOf, faultOf, ledgerWith, openLedger } from '../support/ledger';
import { example } from '../support/scratch';
import { readShared, sharedPath } from './shared';

const download = (name) => readFileSync(sharedPath(`genesis/${name}`));
const REPORT = 'report_energiepreisentwicklung_2025-04_CUT.xlsx';

/** The spot values of genesis/SOURCES.md. Null stands for "...", which must give no value. */
const SPOTS = [
  ['ffnew_61111-0001_de_flat.zip', {}, '2020', { 1994: 69.7, 2016: 95.0 }],
  ['ffnew_61111-0002_de_flat.csv', {}, '2020', { '2003-11': 78.8, '2024-10': 120.2 }],
  ['ffnew_61111-0002_de_flat.zip', { select: ['PREIS1'] }, '2020', { '2003-11': 78.8, '2024-10': 120.2 }],
  ['ffnew_61111-0006_en_flat_CUT.csv', { select: ['CC13-04'] }, '2020', { '2024-01': 115.2, '2025-01': 116.7 }],
  ['ffnew_61111-0006_en_flat_CUT.csv', { select: ['CC13-11'] }, '2020', { '2026-08': null }],
  ['ffold_61111-0001_de_flat.csv', {}, '2020', { 1991: 61.9, 2023: 116.7 }],
  ['ffold_61111-0001_en_dupcols_a.csv', {}, '2020', { 2019: 99.5, 2023: 116.7 }],
  ['ffold_61111-0003_de_flat.csv', { select: ['CC13-04550'] }, '2020', { 2022: 125.8, 2023: 138.5 }],
  [
    'ffold_61111-0004_de_latin1_CUT.csv',
    { select: ['CC13-04550'] },
    '2020',
    { '2022-11': 144.8, '2022-12': 87.3, '2023-01': 143.1 },
  ],
  ['opendata_preise_ueberblick.csv', { select: ['Verbraucherpreisindex'] }, '2020', { '2026-07': 125.6 }],
  ['opendata_preise_ueberblick.csv', { select: ['Erzeugerpreise'] }, '2021', { '2026-07': 129.8 }],
  [REPORT, { select: ['GP19-352222'] }, '2021', { '2023-10': 205.6 }],
  [REPORT, { select: ['GP19-351113'] }, '2021', { '2024-10': 128.9 }],
  [REPORT, { select: ['Rheinschiene', 'Verbraucher'], as: 'HEL' }, null, { '2022-03': 127.03 }],
  ['table_61111-0002_de_2024-11.csv', {}, '2020', { '1991-01': 60.5, '2024-10': 120.2, '2024-11': null }],
  ['table_61111-0002_de_2024-11.zip', {}, '2020', { '1991-01': 60.5, '2024-10': 120.2, '2024-11': null }],
  ['table_61111-0002_en_2021_base2015.csv', {}, '2015', { '1991-01': 64.0, '2021-06': 109.1, '2021-07': null }],
  ['table_61111-0004_en_wide_2026.zip', { select: ['CC13-04550'] }, '2020', { '2025-01': 178.1, '2025-07': 179.3 }],
  ['table_61111-0004_en_wide_2026.zip', { select: ['CC13-01'] }, '2020', { '2026-03': 138.0 }],
  ['usermade_61111-0002_comma.csv', { base: '2020' }, '2020', { '2020-01': 99.8, '2025-04': 121.7 }],
  ['xlsx_61111-0001_en_useredited.xlsx', { base: '2015' }, '2015', { 2019: 105.3, 2020: 105.8 }],
  ['xlsx_61241-0004_en_GP09_2023.xlsx', { select: ['GP09-35'] }, '2015', { '2018-01': 97.5, '2019-01': 106 }],
  ['xlsx_61241-0004_en_GP09_2023.xlsx', { select: ['GP09-06'] }, '2015', { '2018-10': 126.9 }],
  [
    'xlsx_61311-0004_de_quarters_useredited.xlsx',
    { select: ['WZ08-H'] },
    '2015',
    { '2018-Q1': 100.9, '2021-Q1': 115.6 },
  ],
  ['api/tablefile_61111-0001_en_flat_2026.zip', {}, '2020', { 2025: 121.9 }],
  ['api/tablefile_61111-0021_de_flat_2025.zip', { select: ['PRE034', 'Saarland'] }, '2020', { '2021-11': 101.6 }],
  ['api/tablefile_61111-0021_de_flat_2025.zip', { select: ['Hamburg'] }, '2020', { '2024-02': 104.4 }],
] as const;

test.each(SPOTS)('%s %j', async (name, flags, base, spots) => {
  const series = await imported(download(name), { name, ...flags });
  const found = Object.keys(spots).map((period) => [
    period,
    series.values[period] ? Number(series.values[period]) : null,
  ]);
  expect({ base: series.base, spots: Object.fromEntries(found) }).toEqual({ base, spots });
  // Every rate of change in these files is below 20, and every index and price above.
  expect(Object.values(series.values).filter((value) => Number(value) < 20)).toEqual([]);
});

test('every table of the folder has its spot values here', () => {
  const tables = readdirSync(sharedPath('genesis'), { recursive: true }).filter((name) =>
    /\.(?:csv|zip|xlsx)$/.test(String(name)),
  );
  expect(new Set(SPOTS.map(([name]) => name))).toEqual(new Set(tables));
});

test.each(['usermade_61111-0002_comma.csv', 'xlsx_61111-0001_en_useredited.xlsx'])(
  '%s has lost its base year, which is asked for',
  async (name) => {
    expect((await faultOf(imported(download(name)))).message).toMatch(/--base/);
  },
);

test("the report workbook gives Kreuzmatt's 194.12 and 92.65", async () => {
  const ledger = await ledgerWith(readFileSync(example('kehl-kreuzmatt')));
  await importInto(ledger, download(REPORT), { name: REPORT, select: ['GP19-352222'], published: '2025-05-28' });
  const { prices } = await explain(ledger, { tariff: 'kehl-kreuzmatt', component: 'AP', on: '2025-01-01' });
  expect(JSON.stringify(prices.AP.calculation)).toMatch(
    /"symbol":"EG",[^{]*\{[^}]*\},"window":\{[^}]*\},"origin":"published","value":"194.12"/,
  );
  const { findings, checks } = await auditOf(ledger, 'kehl-kreuzmatt');
  // Both the stated 194.12 and the base value 92.65 agree with the workbook.
  expect(checks.find(({ code }) => code === 'input-mismatch')).toMatchObject({ passed: 2, found: 0 });
  expect(findings.filter(({ input }) => input === 'EG' || input === 'EG0')).toEqual([]);
});

test.each([
  ['gas-levies.csv', { frequency: 'step', unit: 'EUR/MWh' }],
  ['heating-oil.csv', {}],
  ['kwk.csv', {}],
  ['producer-prices.csv', { base: '2021' }],
  ['wages.csv', { base: '2020' }],
])('every value of %s', async (name, flags) => {
  const csv = readShared(`index-values/${name}`);
  const ledger = openLedger();
  const { series } = await importInto(ledger, csv, flags);
  const rows = [];
  for (const { code } of series)
    rows.push(...Object.entries((await readSeries(ledger, { code })).values).map((pair) => [code, ...pair].join(';')));
  expect(rows.sort()).toEqual(csv.trim().split('\n').slice(1).sort());
});

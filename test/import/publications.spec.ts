import { readDocument, readSeries } from '@tarifbuch/use-cases';
import { importInto, LAYOUTS, VALUES } from '../support/index-files';
import { faultOf, ledgerWith, openLedger, pricesOf, tariffFile, yearly } from '../support/ledger';

const [TABLE] = LAYOUTS['table, months down'];
const [FLAT] = LAYOUTS['new flat file'];
const REVISED = TABLE.replace('150,7;e', '151,0;r');

const withTariff = () =>
  ledgerWith(
    tariffFile({
      series: { W: { frequency: 'monthly', base: 2020, source: 'Destatis 61111-0002' } },
      from: '2024-04-01',
      inputs: { W: { series: 'W', months: '-5..-2' } },
      components: { AP: yearly('W / 10', { adjusts: '04-01', round: 4 }) },
    }),
  );

test('the file is the source of its publication, and a second import adds nothing', async () => {
  const ledger = openLedger();
  await importInto(ledger, TABLE, { as: 'W', published: '2024-03-20' });
  const { sources, source } = await readSeries(ledger, { code: 'W' });
  expect(source).toBe('Destatis 61111-0002');
  expect(Buffer.from((await readDocument(ledger, sources[0].documents[0].sha256)).bytes).toString()).toBe(TABLE);
  for (const [file, published] of [
    [TABLE, '2024-03-20'],
    [TABLE, '2024-06-01'],
    [FLAT, '2024-06-01'],
  ])
    expect((await importInto(ledger, file, { as: 'W', published })).appended).toBe(0);
});

test('changed values are a new publication; a dry run shows them, and the prices that would move', async () => {
  const ledger = await withTariff();
  await importInto(ledger, TABLE, { as: 'W', published: '2024-03-20' });
  const flags = { as: 'W', published: '2024-03-28' };
  const preview = await importInto(ledger, REVISED, { ...flags, dryRun: true });
  // (140.5 + 141.2 + 150.7 + 149.9) ÷ 40 = 14.5575, and with 151.0 it is 14.565.
  expect(preview).toMatchObject({
    appended: 0,
    rates: 1,
    series: [{ news: { added: 0, revised: [{ period: '2024-01', before: '150.7', after: '151.0' }] } }],
    moves: [{ component: 'AP', before: { net: '14.5575' }, after: { net: '14.5650' } }],
  });
  expect((await pricesOf(ledger, '2024-04-01')).AP.net).toBe('14.5575');
  await importInto(ledger, REVISED, flags);
  expect((await pricesOf(ledger, '2024-04-01')).AP.net).toBe('14.5650');
  expect((await readSeries(ledger, { code: 'W' })).revisions['2024-01'].map(({ value }) => value)).toEqual([
    '150.7',
    '151.0',
  ]);
  expect(await faultOf(importInto(ledger, TABLE, flags))).toMatchObject({ code: 'contradiction', line: 8 });
});

test('a provisional value that becomes final is news', async () => {
  const ledger = openLedger();
  await importInto(ledger, TABLE, { as: 'W', published: '2024-03-20' });
  await importInto(ledger, TABLE.replace('149,9;p', '149,9;e'), { as: 'W' });
  expect((await readSeries(ledger, { code: 'W' })).readings.at(-1).provisional).toBe(false);
});

test('values of another base year are kept apart', async () => {
  const ledger = await withTariff();
  const { notices } = await importInto(ledger, TABLE.replaceAll('2020=100', '2025=100'), { as: 'W' });
  expect(notices.map(({ code }) => code)).toEqual(['new-base']);
  expect((await readSeries(ledger, { code: 'W', base: '2025' })).values).toEqual(VALUES);
  expect((await pricesOf(ledger, '2024-04-01')).AP).toMatchObject({ net: null, missing: [{ otherBases: ['2025'] }] });
});

test('a file without a base year is on the recorded one only if its values show that', async () => {
  const ledger = await withTariff();
  await importInto(ledger, TABLE, { as: 'W', published: '2024-03-20' });
  expect((await faultOf(importInto(ledger, 'Monat;W\n2024-02;101,0\n2024-03;102,0\n'))).message).toMatch(/--base/);
  const { series, notices } = await importInto(ledger, 'Monat;W\n2024-01;150,7\n2024-03;152,0\n');
  expect(series).toMatchObject([{ base: '2020', news: { added: 1 } }]);
  expect(notices).toMatchObject([{ code: 'gaps', text: { en: 'W has no value for 2024-02.' } }]);
});

test('the same code from another statistic is no revision', async () => {
  const ledger = openLedger();
  await importInto(ledger, FLAT, { published: '2024-03-20' });
  expect(
    (await faultOf(importInto(ledger, FLAT.replaceAll('61111', '61411').replace('150,7', '99,0')))).message,
  ).toMatch(/61111.*61411.*--as/);
});

test('a dry run lists the series and its questions; a region narrows a code', async () => {
  const csv = 'Reihe;Land;Monat;Wert\nMIETE;Saarland;2024-01;1\nMIETE;Hamburg;2024-01;2\nSTROM;Hamburg;2024-01;3\n';
  const ledger = openLedger();
  const { series, questions } = await importInto(ledger, csv, { dryRun: true, published: undefined });
  expect(series.map(({ code, name }) => `${code} ${name}`)).toEqual([
    'MIETE Hamburg',
    'MIETE Saarland',
    'STROM Hamburg',
  ]);
  expect(questions.map(({ text }) => /--\w+/.exec(text.en)[0])).toEqual(['--select', '--published']);
  await importInto(ledger, csv, { select: ['miete', 'Saar', '#3'] });
  expect((await readSeries(ledger, { code: 'MIETE' })).values).toEqual({ '2024-01': '1' });
  expect((await readSeries(ledger, { code: 'STROM' })).values).toEqual({ '2024-01': '3' });
});

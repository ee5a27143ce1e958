import iconv from 'iconv-lite';
import { imported, LAYOUTS, VALUES, workbookOf, zipOf } from '../support/index-files';

const FOOTNOTE = /"Eine Fußnote; über\nzwei Zeilen"\n/;
const rowsOf = (csv) =>
  csv
    .replace(FOOTNOTE, '')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(';'));
const joined = (csv, separator, write = (cell) => cell) =>
  `${rowsOf(csv)
    .map((cells) => cells.map(write).join(separator))
    .join('\n')}\n`;
const isNumber = (cell) => /^\d+[.,]\d$/.test(cell);

const RESAVED = {
  'as it is': (csv) => csv,
  'with a byte order mark and CRLF': (csv) => `\ufeff${csv.replaceAll('\n', '\r\n')}`,
  'with CR and no last line end': (csv) => csv.trimEnd().replaceAll('\n', '\r'),
  'in Windows-1252': (csv) => iconv.encode(csv, 'windows-1252'),
  'in UTF-16 with tabs': (csv) => iconv.encode(joined(csv, '\t'), 'utf-16le', { addBOM: true }),
  'with commas, all in quotes': (csv) => joined(csv, ',', (cell) => `"${cell}"`),
  'with the other decimal sign': (csv) =>
    joined(csv, ';', (cell) => (isNumber(cell) ? cell.replace(/[.,]/, (sign) => (sign === '.' ? ',' : '.')) : cell)),
  'with a title and empty rows': (csv) =>
    `sep=;\nMeine Kopie, Stand heute\n\n${joined(csv, ';').replaceAll('\n', '\n;;\n')}`,
  'with spaces and in capitals': (csv) => joined(csv, ';', (cell) => ` ${cell.toUpperCase()} `),
  'as a workbook': (csv) =>
    workbookOf({
      Blatt: rowsOf(csv).map((cells) =>
        cells.map((cell) => (isNumber(cell) ? { stored: Number(cell.replace(',', '.')).toPrecision(17) } : cell)),
      ),
    }),
  zipped: (csv) => zipOf({ 'liesmich.txt': 'Hallo', 'download/table.csv': csv }),
};

describe.each(Object.entries(LAYOUTS))('%s', (_layout, [csv, flags]) => {
  test.each(Object.entries(RESAVED))('%s', async (_form, resave) => {
    const { values, base, frequency } = await imported(resave(csv), flags);
    expect({ values, base, frequency }).toEqual({ values: VALUES, base: '2020', frequency: 'monthly' });
  });
});

test.each(['table, months down', 'table, months across, English', 'new flat file', 'old flat file'])(
  '%s keeps the signs of quality',
  async (layout) => {
    const { readings } = await imported(...LAYOUTS[layout]);
    expect(readings.map(({ provisional, mark }) => [provisional, mark])).toEqual([
      [false, undefined],
      [false, 'revised'],
      [false, undefined],
      [true, undefined],
    ]);
  },
);

test.each([
  ['Nov 23', 'Dez 23', 'Jan 24', 'Feb 24'],
  ['Nov-23', 'Dec-23', 'Jan-24', 'Feb-24'],
  ['11/2023', '12/2023', '01/2024', '2/2024'],
  ['11.2023', '12.2023', '01.2024', '02.2024'],
  ['2023M11', '2023M12', '2024M01', '2024M02'],
  ['202311', '202312', '202401', '202402'],
  ['2023 November', '2023 Dezember', '2024 Januar', '2024 Februar'],
  ['01.11.23', '01.12.23', '01.01.24', '01.02.24'],
  ['11/1/2023', '12/1/2023', '1/1/2024', '2/1/2024'],
  ['2023-11-30', '2023-12-31', '2024-01-31', '2024-02-29'],
])('months spelled like %s', async (...periods) => {
  const rows = Object.values(VALUES).map((value, index) => `${periods[index]};${value}\n`);
  expect((await imported(`Zeitraum;Wert\n${rows.join('')}`, { as: 'W' })).values).toEqual(VALUES);
});

test('dates and percentages of a workbook are read by their format', async () => {
  // 45231 is 1 November 2023.
  const rows = [45231, 45261, 45292, 45323].map((stored, index) => [
    { stored, style: 1 },
    Number(Object.values(VALUES)[index]),
    { stored: 0.02, style: 2 },
  ]);
  expect(
    (await imported(workbookOf({ Werte: [['Monat', 'Wärme', 'Vergleich'], ...rows], Notizen: [['nur Text']] }))).values,
  ).toEqual(VALUES);
});

test.each([
  [
    'quarters down',
    'Jahr;Quartal;Wert\n2024;3. Quartal;101,5\n;4. Quartal;102\n',
    { '2024-Q3': '101.5', '2024-Q4': '102' },
  ],
  [
    'quarters across',
    ';2024;;2025\n;3rd quarter;4th quarter;1st quarter\nLohn;1;2;x\n',
    { '2024-Q3': '1', '2024-Q4': '2' },
  ],
  ['years across', 'Reihe;2023;2024\nCO2;30;45\n', { 2023: '30', 2024: '45' }],
  ['months down, years across', 'Monat;2023;2024\nJanuar;1,5;2,5\n', { '2023-01': '1.5', '2024-01': '2.5' }],
  [
    'month numbers, and values that look like years',
    'Jahr;Monat;Lohn\n2024;1;2010\n2024;2;2020\n',
    { '2024-01': '2010', '2024-02': '2020' },
  ],
  ['a year over its months', 'Monat;Wert\n2023\nDezember;1\n2024\nJanuar;2\n', { '2023-12': '1', '2024-01': '2' }],
  [
    'a mean below, and remarks',
    'Wert;Monat;Bemerkung\n1;2024-01;neu\n3;2024-02;\n2;Mittelwert;\n',
    { '2024-01': '1', '2024-02': '3' },
  ],
  [
    'a gap in the first row, and a code in two spellings',
    'series;period;value\nKWK;2021;n/a\nKWK;2022;1\nkwk;2023;2\n',
    { 2022: '1', 2023: '2' },
  ],
  ['a price left of the periods', 'Preis;Jahr;Veränderung\n7;2023;2\n', { 2023: '7' }],
  ['every sign for a gap', 'Jahr;Wert\n2018;...\n2019;.\n2020;-\n2021;/\n2022;x\n2023;\n2024;0\n', { 2024: '0' }],
  [
    'rates in a section below',
    ';2023;2024\nIndex 2020=100\nGas;110;120\nVeränderung zum Vorjahr\nGas;5;9\n',
    { 2023: '110', 2024: '120' },
  ],
])('%s', async (_name, csv, values) => {
  expect((await imported(csv, { as: 'X' })).values).toEqual(values);
});

test('daily exchange prices keep their unit, and may be negative', async () => {
  const csv = 'Handelstag;Settlement (€/MWh)\n27.03.2024;31,25\n28.03.2024;-0,50\n02.04.2024;1.030,10\n';
  expect(await imported(csv, { as: 'EEX' })).toMatchObject({
    frequency: 'daily',
    unit: 'EUR/MWh',
    values: { '2024-03-27': '31.25', '2024-03-28': '-0.50', '2024-04-02': '1030.10' },
  });
});

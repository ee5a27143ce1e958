import { importIndex, readSeries } from '@tarifbuch/use-cases';
import { strToU8, zipSync } from 'fflate';
import { openLedger, TESTER } from './ledger';

const PUBLISHED = '2026-12-01';

export function importInto(
  ledger,
  content,
  { name = 'test.csv', dryRun = false, ...options } = {} as Record<string, never>,
) {
  const files = [{ name, bytes: Buffer.from(content) }] as const;
  return importIndex(ledger, { files, published: PUBLISHED, ...options }, { ...TESTER, dryRun });
}

/** Imports one series into a new ledger, and reads it back. */
export async function imported(content, options = {}) {
  const ledger = openLedger();
  const { series } = await importInto(ledger, content, options);
  return readSeries(ledger, { code: series[0].code });
}

export const zipOf = (members) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(members).map(([name, content]) => [name, Buffer.from(content as string)])),
    ),
  );

/** A small xlsx file. A cell is a text, a number, or { stored, style } with style 1 for a date and 2 for a percentage. */
export function workbookOf(sheets) {
  const cell = (content, column, line) => {
    const reference = `r="${String.fromCharCode(65 + column)}${line}"`;
    if (typeof content === 'string')
      return content && `<c ${reference} t="inlineStr"><is><t>${content.replaceAll('&', '&amp;')}</t></is></c>`;
    return `<c ${reference} s="${content.style ?? 0}"><v>${content.stored ?? content}</v></c>`;
  };
  const names = Object.keys(sheets);
  const members = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="s${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, index) => `<Relationship Id="s${index}" Target="worksheets/${index}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/></cellXfs></styleSheet>',
  };
  names.forEach((name, index) => {
    const rows = sheets[name].map(
      (cells, row) => `<row r="${row + 1}">${cells.map((each, column) => cell(each, column, row + 1)).join('')}</row>`,
    );
    members[`xl/worksheets/${index}.xml`] = `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
  });
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(members).map(([name, xml]) => [name, strToU8(xml)]))));
}

/** Made-up values, which each layout below holds for the series WÄRME. */
export const VALUES = { '2023-11': '140.5', '2023-12': '141.2', '2024-01': '150.7', '2024-02': '149.9' };

const MONTHS = [
  ['2023', '11', 'November', 'November', '140,5', 'e'],
  ['2023', '12', 'Dezember', 'December', '141,2', 'r'],
  ['2024', '01', 'Januar', 'January', '150,7', 'e'],
  ['2024', '02', 'Februar', 'February', '149,9', 'p'],
  ['2024', '03', 'März', 'March', '...', ''],
];
const point = (value) => value.replace(',', '.');
const lines = (...rows) => `${rows.flat().join('\n')}\n`;
const VARIABLE = (number) =>
  ['code', 'label', 'attribute_code', 'attribute_label'].map((part) => `${number}_variable_${part}`).join(';');
const MERKMAL = (number) =>
  ['Merkmal_Code', 'Merkmal_Label', 'Auspraegung_Code', 'Auspraegung_Label']
    .map((part) => `${number}_${part}`)
    .join(';');

/** By name: the file, and the flags that it needs. */
export const LAYOUTS = {
  'table, months down': [
    lines(
      [
        'Tabelle: 61111-0002',
        'Erfundener Index: Deutschland, Monate;;;;',
        'Deutschland;;;;;',
        ';;Wärme;;Veränderung zum Vormonat;',
        ';;2020=100;2020=100;in (%);in (%)',
      ],
      MONTHS.map(
        ([year, month, name, , value, flag]) =>
          `${['11', '01'].includes(month) ? year : ''};${name};${value};${flag};-;`,
      ),
      ['__________', '"Eine Fußnote; über', 'zwei Zeilen"', 'Stand: 20.03.2024 / 08:00:00'],
    ),
    {},
  ],
  'table, months across, English': [
    lines(
      ['GENESIS-Tabelle: 61111-0004', 'Made-up index (2020=100);;;', ';;2023;;;;2024;;;;;'],
      `;;${MONTHS.map(([, , , name]) => `${name};`).join(';')}`,
      `CC13-01;Food;${MONTHS.map(() => '99.0;e').join(';')}`,
      `CC13-77;  Wärme;${MONTHS.map(([, , , , value, flag]) => `${point(value)};${flag}`).join(';')}`,
      ['__________', 'created: 2024-03-20 / 08:00:00'],
    ),
    { select: ['CC13-77'] },
  ],
  'new flat file': [
    lines(
      `statistics_code;statistics_label;time_code;time_label;time;${VARIABLE(1)};${VARIABLE(2)};value;value_unit;value_variable_code;value_variable_label;value_q`,
      MONTHS.toReversed().flatMap(([year, month, name, , value, flag]) =>
        ['0,4;%;PREIS1;in;e', `${value};2020=100;PREIS1;Wärme;${flag}`, '2,0;%;PREIS1;in;e'].map(
          (end) =>
            `61111;Erfunden;JAHR;Jahr;${year};MONAT;Monate;MONAT${month};${name};DINSG;Deutschland insgesamt;DG;Deutschland;${end}`,
        ),
      ),
    ),
    {},
  ],
  'old flat file': [
    lines(
      `Statistik_Code;Statistik_Label;Zeit_Code;Zeit_Label;Zeit;${MERKMAL(1)};${MERKMAL(2)};Wärme__CH0004;Wärme__CH0004__q;PREIS1__Wärme__2020=100;PREIS1__Wärme__q`,
      MONTHS.map(
        ([year, month, name, , value, flag]) =>
          `61111;Erfunden;JAHR;Jahr;${year};DINSG;Deutschland insgesamt;DG;Deutschland;MONAT;Monate;MONAT${month};${name};+1,4;e;${value};${flag}`,
      ),
    ),
    {},
  ],
  'old flat file, English': [
    lines(
      'statistics_code;statistics_label;time_code;time_label;time;1_variable_code;1_variable_label;1_variable_code;1_variable_code;PREIS1__Wärme__2020=100;PREIS1__CH0004',
      MONTHS.map(
        ([year, month, , name, value]) =>
          `61111;Made up;JAHR;Year;${year};MONAT;Months;MONAT${month};${name};${point(value)};+1.4`,
      ),
    ),
    {},
  ],
  'open data': [
    lines(
      ['Erfundene Indizes', 'Datum;Strom, 2021=100;Wärme, 2020=100'],
      MONTHS.map(([year, month, , , value]) => `01/${month}/${year};99,0;${value}`),
    ),
    { select: ['Wärme'] },
  ],
  'long sheet of the report': [
    lines(
      'Statistik;Systematik;Erzeugnis;Masseinheit;Monat;Jahr;Indexwert',
      MONTHS.map(
        ([year, , name, , value]) =>
          `Erzeugerpreise;GP09-3530 10;Wärme;2020=100;${name};${year};${value.replace('...', '-')}`,
      ),
      'Ende der Tabelle.',
    ),
    {},
  ],
  'plain, long': [
    lines(
      'series;period;value',
      MONTHS.map(([year, month, , , value]) => `WÄRME;${year}-${month};${point(value)}`),
    ),
    { base: '2020' },
  ],
  'plain, wide': [
    lines(
      'Monat;Strom;Wärme',
      MONTHS.map(([year, month, , , value]) => `${year}-${month};99,0;${value}`),
    ),
    { base: '2020', select: ['wärme'] },
  ],
  'plain, periods across': [
    lines(
      `Reihe;${MONTHS.map(([year, month]) => `${year}-${month}`).join(';')}`,
      `WÄRME;${MONTHS.map(([, , , , value]) => value).join(';')}`,
    ),
    { base: '2020' },
  ],
  'plain, years down and months across': [
    lines('Wärme (2020 = 100)', 'Jahr;Jan;Feb;Nov;Dez', '2023;;;140,5;141,2', '2024;150,7;149,9;...;...'),
    { as: 'W' },
  ],
  'plain, without headings': [
    lines(MONTHS.map(([year, , name, , value]) => `${name} ${year};${value}`)),
    { as: 'W', base: '2020' },
  ],
} as const;

import { parseFormula, printFormula } from '@tarifbuch/formula';
import { Problem } from '@tarifbuch/common';
import { readIndexFiles } from '@tarifbuch/index-file';
import fc from 'fast-check';
import { importInto, LAYOUTS, VALUES, workbookOf, zipOf } from '../support/index-files';
import { faultOf, openLedger } from '../support/ledger';

const [TABLE] = LAYOUTS['table, months down'];
const [FLAT] = LAYOUTS['new flat file'];
const BOMB = zipOf({ 'a.csv': Buffer.alloc(20 * 2 ** 20, '\n') });

/** The same archive, claiming that its member is small. */
function understated(zip) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(1000, copy.lastIndexOf('PK\x01\x02') + 24);
  return copy;
}

function withWrongChecksum(zip) {
  const copy = Buffer.from(zip);
  copy[copy.lastIndexOf('PK\x01\x02') + 16] ^= 1;
  return copy;
}

test.each([
  ['a short row', 'Monat;A;B\n2024-01;1;2\n2024-02;4\n', { select: ['A'] }, 'syntax', /short/, 3],
  ['a short row of a flat file', FLAT.replace(';DG;', ';'), {}, 'syntax', /short|slipped/, 2],
  ['a slipped cell', TABLE.replace('141,2;r', 'r'), {}, 'invalid-number', /"r" is not a number/, 7],
  ['a decimal comma between commas', 'Monat,Wert\n2024-01,100,5\n', { as: 'X' }, 'syntax', /decimal comma/, 2],
  ['a cut-off table', TABLE.slice(0, TABLE.indexOf(';März')), {}, 'unreadable-file', /cut off/, 9],
  ['a cut-off flat file', FLAT.slice(0, -30), {}, 'syntax', /cut off/, 16],
  [
    'a cut-off number',
    'Monat;Wert\n2024-01;100,5\n2024-02;101,5\n2024-03;10',
    { as: 'X' },
    'unreadable-file',
    /cut off/,
    4,
  ],
  ['a cut-off zip', zipOf({ 'a.csv': FLAT }).subarray(0, 200), {}, 'unreadable-file', /cut off/],
  ['a damaged zip', withWrongChecksum(zipOf({ 'a.csv': FLAT })), {}, 'unreadable-file', /damaged/],
  ['a zip bomb', BOMB, {}, 'limit-exceeded', /unpacks to 20 MB/],
  ['a zip bomb that lies about its size', understated(BOMB), {}, 'unreadable-file', /damaged/],
  ['an endless row', ';'.repeat(2 ** 21), {}, 'limit-exceeded', /characters in a row/],
  ['a web page', '<!DOCTYPE html><title>Wartung</title>', {}, 'unreadable-file', /web page/],
  ['a reply of the API', '{"Status":{"Code":98}}', {}, 'unreadable-file', /message from a server/],
  ['an empty file', '', {}, 'unreadable-file', /empty/],
  ['a letter', 'Sehr geehrte Damen und Herren,\nanbei.\n', {}, 'unreadable-file', /No table/],
  ['rates alone', 'Monat;Veränderung zum Vorjahr\n2024-01;2,9\n', {}, 'unreadable-file', /only rates of change/],
  [
    'an index of zero',
    'Monat;Index\n2024-01;100\n2024-02;0\n',
    { base: '2020' },
    'invalid-number',
    /no index can be/,
    3,
  ],
  [
    'a word for a value',
    'Monat;Wert\n2024-01;1\n2024-02;folgt\n2024-03;2\n',
    { as: 'X' },
    'invalid-number',
    /"folgt"/,
    3,
  ],
  [
    'a day that does not exist, in the first row',
    'Tag;Wert\n31.02.2024;1\n01.03.2024;2\n',
    { as: 'X' },
    'invalid-date',
    /calendar/,
    2,
  ],
  ['a word for the first value', 'Monat;Wert\n2024-01;#DIV/0!\n2024-02;2\n', { as: 'X' }, 'invalid-number', /DIV/, 2],
  [
    'a mistyped first month',
    'Jahr;Monat;Wert\n2024;Jnuar;1\n2024;Februar;2\n',
    { as: 'X' },
    'invalid-date',
    /Jnuar/,
    2,
  ],
  ['two values for a month', 'Monat;Wert\n2024-01;1\n2024-01;2\n', { as: 'X' }, 'duplicate-key', /line 2/, 3],
  [
    'a point that may separate thousands',
    'Monat;Wert\n2024-01;999,5\n2024-02;1.002\n',
    { as: 'X' },
    'ambiguous-value',
    /thousands/,
    3,
  ],
  ['a lost January', TABLE.replace(/2024;Januar.*\n/, ''), {}, 'ambiguous-value', /no new year/, 8],
  ['day or month first', 'Tag;Wert\n02/01/2024;1\n03/01/2024;2\n', { as: 'X' }, 'ambiguous-value', /--date-order/, 2],
  ['no date of publication', TABLE, { published: undefined }, 'missing-key', /--published/],
  ['no base year', 'Monat;Verbraucherpreisindex\n2024-01;117,6\n', {}, 'missing-key', /--base/],
  ['another base year than the file', TABLE, { base: '2015' }, 'contradiction', /2020 against 2015/],
  ['no name', 'Monat;Wert\n2024-01;1\n', {}, 'missing-key', /--as/],
  ['days far apart', 'Reihe;Datum;Wert\nU;2022-10-01;1\nU;2023-07-01;2\n', {}, 'missing-key', /--frequency/],
  ['several series', LAYOUTS['open data'][0], {}, 'ambiguous-value', /--select.*#1 Strom.*#2 Wärme/],
  ['an absent series', FLAT, { select: ['CC13-77'] }, 'unknown-series', /It has: #1 PREIS1 Wärme.*61111-0006.*CC13B1/],
])('%s is refused, and nothing is written', async (_name, content, flags, code, message, ...[line]) => {
  const ledger = openLedger();
  const fault = await faultOf(importInto(ledger, content, flags));
  expect(fault).toMatchObject({
    code,
    message: expect.stringMatching(message),
    file: expect.stringMatching(/^test\.csv/),
  });
  expect(fault.line).toBe(line);
  expect(await ledger.store.size()).toBe(0);
});

const RUNS = { seed: 4, numRuns: 300 * Number(process.env.PROPERTY_FACTOR ?? 1) };

async function readOrRefuse(bytes) {
  try {
    return (await readIndexFiles([{ name: 'fuzz', bytes }])).series;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    expect(error.faults[0].place?.file).toMatch(/^fuzz/);
    return [];
  }
}

test('a mangled file is read or refused, and never crashes the reader', async () => {
  const texts = Object.values(LAYOUTS).map(([csv]) => csv);
  const files = [
    ...texts,
    zipOf({ 'a.csv': FLAT }),
    workbookOf({
      A: [
        ['Monat', 'Wert'],
        ['2024-01', 1],
      ],
    }),
  ].map((each) => Buffer.from(each));
  const piece = fc.oneof(
    fc.constantFrom(';', '\n', '"', ',', '2024', 'Januar', '-', '%', '__proto__', '1e99', ''),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), piece), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), edits, async (file, changes) => {
      const mangle = (bytes, [at, length, text]) =>
        Buffer.concat([
          bytes.subarray(0, at % bytes.length),
          Buffer.from(text),
          bytes.subarray((at % bytes.length) + length),
        ]);
      await readOrRefuse(changes.reduce(mangle, file));
    }),
    RUNS,
  );
});

test.each(Object.entries(LAYOUTS).filter(([name]) => /table|flat/.test(name)))(
  '%s, cut off at any byte, gives no wrong value',
  async (_name, [csv]) => {
    const bytes = Buffer.from(csv);
    for (let length = 1; length < bytes.length; length += 1) {
      const sound = (await readOrRefuse(bytes.subarray(0, length))).filter(
        ({ fault, labels }) => !fault && !labels.includes('Food'),
      );
      for (const [period, { value }] of sound.flatMap(({ values }) => [...values]))
        expect([period, value]).toEqual([period, VALUES[period]]);
    }
  },
);

test('any text is a formula that prints back to itself, or is refused', () => {
  const token = fc.constantFrom(
    ...'G G0 AP.z1 1 0,5 1.339,88 40% + - − * × · / ( ) ; min max round trunc exact previous 2 , . e ^ 𝔾'.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
      let printed;
      try {
        printed = printFormula(parseFormula(tokens.join('')));
      } catch (error) {
        return error instanceof Problem;
      }
      return printFormula(parseFormula(printed)) === printed;
    }),
    { ...RUNS, numRuns: 10 * RUNS.numRuns },
  );
});

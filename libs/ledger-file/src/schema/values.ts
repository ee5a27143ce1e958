import {
  monthNumberOf,
  pad,
  parseDay,
  parseDayOrMonth,
  parseMonthDay,
  parsePeriod,
  endOf,
  startOf,
  type Day,
} from '@tarifbuch/calendar';
import { parseText, problem, quote, text, type Problem } from '@tarifbuch/common';
import {
  amount,
  halfUp,
  MAX_PLACES,
  normaliseUnit,
  parseDecimal,
  parsePriceUnit,
  parseQuantity,
  PRICE_UNITS,
  ROUNDING_MODES,
  type DecimalText,
} from '@tarifbuch/exact';
import { isSymbol, parseFormula, printFormula } from '@tarifbuch/formula';
import type { Window } from '@tarifbuch/series';
import { z } from 'zod';
import { choice, fields, listOf, scalar } from './shapes';

export const MAX_WINDOW_MONTHS = 240;

const NUMERIC = { type: ['number', 'string'] };

function invalid(written: string, en: string, de: string): Problem {
  return problem('invalid-value', text(`${quote(written)} ${en}`, `${quote(written)} ${de}`));
}

export function parseSymbol(written: string): string {
  const symbol = written.normalize('NFKC');
  if (isSymbol(symbol)) return symbol;
  throw invalid(
    written,
    'cannot be a name in a formula. Use up to 40 letters, digits and _, beginning with a letter.',
    'kann kein Name in einer Formel sein. Erlaubt sind bis zu 40 Buchstaben, Ziffern und _, mit einem Buchstaben am Anfang.',
  );
}

export function parseId(written: string): string {
  if (/^[\p{L}\d][\p{L}\d_.-]{0,79}$/u.test(written)) return written;
  throw invalid(
    written,
    'cannot be an id. Use up to 80 letters, digits, "-", "_" and ".", without spaces.',
    'kann keine Kennung sein. Erlaubt sind bis zu 80 Buchstaben, Ziffern, "-", "_" und ".", ohne Leerzeichen.',
  );
}

/** Names that users type again elsewhere, such as kW or Gas, are the same in any letter case. */
export function parseLowerCaseId(written: string): string {
  return parseId(written).toLowerCase();
}

export function parseLabel(written: string): string {
  return parseText(written).toLowerCase();
}

export function parsePriceKey(written: string): string {
  return parseId(written.normalize('NFKC'));
}

export function parseCalendarMonth(written: string): string {
  const month = monthNumberOf(written);
  if (!month) throw invalid(written, 'is not a month from 01 to 12.', 'ist kein Monat von 01 bis 12.');
  return pad(month);
}

function bounded(value: DecimalText, written: string, most?: number): DecimalText {
  if (amount(value).isNegative()) throw invalid(written, 'must not be negative.', 'darf nicht negativ sein.');
  if (most !== undefined && amount(value).gt(most))
    throw invalid(written, `is more than ${most}.`, `ist größer als ${most}.`);
  return value;
}

function ends(written: string): [string, string] {
  const [from = '', to = from, ...rest] = written.split(/\.\.|…| bis | to /).map((end) => end.trim());
  if (rest.length > 0) throw invalid(written, 'has more than two ends.', 'hat mehr als zwei Enden.');
  return [from, to];
}

function backwards(written: string): Problem {
  return problem(
    'invalid-window',
    text(
      `The window ${quote(written)} ends before it begins.`,
      `Das Fenster ${quote(written)} endet, bevor es beginnt.`,
    ),
  );
}

function parseMonths(written: string): { from: number; to: number } {
  const offsets = ends(written.replace(/[−–]/g, '-'));
  if (!offsets.every((offset) => /^[+-]?\d{1,3}$/.test(offset) && Math.abs(Number(offset)) <= MAX_WINDOW_MONTHS)) {
    throw problem(
      'invalid-window',
      text(
        `${quote(written)} is not a window. Count months from the adjustment month, at most ${MAX_WINDOW_MONTHS} each way: -15..-4, or -3 for one month.`,
        `${quote(written)} ist kein Fenster. Zählen Sie Monate ab dem Anpassungsmonat, höchstens ${MAX_WINDOW_MONTHS} je Richtung: -15..-4, oder -3 für einen Monat.`,
      ),
    );
  }
  const [from, to] = [Number(offsets[0]) || 0, Number(offsets[1]) || 0];
  if (from > to) throw backwards(written);
  return { from, to };
}

function parseWindow(written: string): Window {
  const [first, last] = ends(written);
  const window = { from: parsePeriod(first), to: parsePeriod(last) };
  if (startOf(window.from) > endOf(window.to)) throw backwards(written);
  return window;
}

export function checkRange({ from, to }: { from: Day; to?: Day }): void {
  if (to === undefined || from <= to) return;
  throw problem(
    'invalid-date',
    text(`"to" (${to}) lies before "from" (${from}).`, `"to" (${to}) liegt vor "from" (${from}).`),
  );
}

const places = scalar(
  (written) => {
    if (/^\d+$/.test(written) && Number(written) <= MAX_PLACES) return Number(written);
    throw invalid(
      written,
      `is not a number of places from 0 to ${MAX_PLACES}.`,
      `ist keine Stellenzahl von 0 bis ${MAX_PLACES}.`,
    );
  },
  { type: ['integer', 'string'], minimum: 0, maximum: MAX_PLACES },
);

export const value = {
  text: scalar(parseText, NUMERIC),
  id: scalar(parseId, NUMERIC),
  lowerCaseId: scalar(parseLowerCaseId),
  label: scalar(parseLabel),
  symbol: scalar(parseSymbol),
  priceKey: scalar(parsePriceKey),
  rowId: scalar((written) => {
    if (/^[\p{L}\d_]{1,40}$/u.test(written)) return written.normalize('NFKC');
    throw invalid(
      written,
      "cannot be a row's id. Use up to 40 letters, digits and _.",
      'kann keine Zeilenkennung sein. Erlaubt sind bis zu 40 Buchstaben, Ziffern und _.',
    );
  }, NUMERIC),
  decimal: scalar(parseDecimal, NUMERIC),
  quantity: scalar(parseQuantity, NUMERIC),
  attribute: scalar((written) => (/^[\d.,]+$/.test(written) ? parseQuantity(written) : parseText(written)), NUMERIC),
  step: scalar((written) => {
    const size = parseQuantity(written);
    if (amount(size).isZero()) throw invalid(written, 'must be more than 0.', 'muss größer als 0 sein.');
    return size;
  }, NUMERIC),
  weight: scalar((written) => bounded(parseDecimal(written), written), NUMERIC),
  percent: scalar((written) => bounded(parseDecimal(written.replace(/%$/, '')), written, 100), NUMERIC),
  share: scalar((written) => {
    const number = parseDecimal(written.replace(/%$/, ''));
    return bounded(written.endsWith('%') ? amount(number).div(100).toFixed() : number, written, 1);
  }, NUMERIC),
  flag: scalar(
    (written) => {
      if (/^(?:true|yes|ja|wahr|false|no|nein|falsch)$/i.test(written)) return /^[tyjw]/i.test(written);
      throw invalid(written, 'is neither true nor false.', 'ist weder true noch false.');
    },
    { type: ['boolean', 'string'] },
  ),
  day: scalar(parseDay),
  dayOrMonth: scalar(parseDayOrMonth),
  monthDay: scalar(parseMonthDay),
  period: scalar(parsePeriod, NUMERIC),
  baseYear: scalar((written) => {
    const year = /^(\d{4})(?:\s*=\s*100)?$/.exec(written)?.[1];
    if (year === undefined) throw invalid(written, 'is not a base year such as 2021.', 'ist kein Basisjahr wie 2021.');
    return year;
  }, NUMERIC),
  months: scalar(parseMonths, NUMERIC),
  window: scalar(parseWindow, NUMERIC),
  unit: scalar((written) => normaliseUnit(parseText(written))),
  priceUnit: scalar(parsePriceUnit, { type: 'string', examples: PRICE_UNITS }),
  formula: scalar((written) => printFormula(parseFormula(written)), NUMERIC),
  rounding: z.union([
    places.transform(halfUp),
    fields({ places, mode: choice(ROUNDING_MODES).optional() }).transform((given) => ({
      places: given.places,
      mode: given.mode ?? 'half-up',
    })),
  ]),
};

export const remarks = {
  source: value.text.optional().describe('Where this comes from.'),
  note: value.text.optional().describe('A remark, such as an assumption made where the source is silent.'),
};

export const bookkeeping = {
  document: listOf(value.text)
    .optional()
    .describe(
      'Source documents to attach: files in or below the folder of this file, or sha256:HASH of one in the ledger.',
    ),
  retracted: value.text
    .optional()
    .describe('Marks this entry as a mistake, with the reason. It is withdrawn and stays visible in the log.'),
};

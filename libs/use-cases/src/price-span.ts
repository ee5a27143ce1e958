import type { Day } from '@tarifbuch/calendar';
import { pricesOn, type PriceBook } from '@tarifbuch/pricing';

/** The end of a price answer, which holds on each of some days. Bytes lie outside the heap, and cost the collector nothing. */
export interface PriceSpan {
  from: Day;
  to: Day;
  json: Buffer;
  /** Where it names the day that was asked for, as a missing sheet or VAT rate does. */
  dayOffsets: number[];
}

export function spanAround(book: PriceBook, on: Day): PriceSpan {
  const { from, to } = book.calmDaysAround(on);
  const first = jsonOn(book, from);
  const last = first.includes('"missing":[{') ? jsonOn(book, to) : first;
  const dayOffsets: number[] = [];
  for (let at = first.indexOf(from); at >= 0 && last !== first; at = first.indexOf(from, at + 1))
    if (last.toString('latin1', at, at + to.length) === to) dayOffsets.push(at);
  const span = { from, to, json: first, dayOffsets };
  return writeSpan('', span, to).equals(last) ? span : { from: on, to: on, json: jsonOn(book, on), dayOffsets: [] };
}

export function writeSpan(opening: string, { json, dayOffsets }: PriceSpan, on: Day): Buffer {
  const start = Buffer.byteLength(opening);
  const written = Buffer.allocUnsafe(start + json.length);
  written.write(opening);
  written.set(json, start);
  for (const offset of dayOffsets) written.write(on, start + offset);
  return written;
}

function jsonOn(book: PriceBook, day: Day): Buffer {
  const json = JSON.stringify({ vat: book.vatOn(day)?.rate ?? null, prices: pricesOn(book, day) }).slice(1);
  // Not from Node's pool, where one kept answer would hold on to the memory of many that were sent.
  return Buffer.alloc(Buffer.byteLength(json), json);
}

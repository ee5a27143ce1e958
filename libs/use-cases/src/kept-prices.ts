import { covers, type Day } from '@tarifbuch/calendar';
import type { Position } from '@tarifbuch/common';
import { PriceBook, pricesOn } from '@tarifbuch/pricing';
import { LRUCache } from 'lru-cache';
import { loadNamed } from './arguments';
import type { Ledger } from './ledger';
import type { Snapshot } from './snapshot';

/** The end of the answer for each of these days. Bytes lie outside the heap, where they cost the collector nothing. */
interface Span {
  from: Day;
  to: Day;
  json: Buffer;
}

interface Kept {
  /** The size of the ledger at which this was last found to hold, and the newest event that it rests on. */
  size: number;
  newest: Position;
  opening: string;
  spans: Span[];
}

const KEPT_BYTES = 256 * 2 ** 20;
const BYTES_PER_SPAN = 300;

/**
 * The answers of `price` as JSON, for a server that is asked the same tariffs again and again.
 * Each is checked against the store's newest event before it is given, so none is ever out of date.
 */
export class KeptPrices {
  private readonly tariffs = new LRUCache<string, Kept>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ spans }) => spans.reduce((sum, { json }) => sum + json.length + BYTES_PER_SPAN, BYTES_PER_SPAN),
  });
  private head = { size: -1, json: '' };

  constructor(private readonly ledger: Ledger) {}

  async json(tariff: string, on: Day): Promise<Buffer> {
    const snapshot = await this.ledger.snapshot();
    const { size } = snapshot;
    const head =
      this.head.size === size ? this.head : (this.head = { size, json: JSON.stringify(await snapshot.head()) });
    const known = this.tariffs.get(tariff);
    const found = known?.size === size ? known.spans.find((span) => covers(span, on)) : undefined;
    const [{ opening }, { json }] = known && found ? [known, found] : await this.work(snapshot, tariff, on);
    return Buffer.concat([Buffer.from(`${opening},"ledger":${head.json},"on":"${on}",`), json]);
  }

  private async work(snapshot: Snapshot, tariff: string, on: Day): Promise<[Kept, Span]> {
    const state = await loadNamed(snapshot, 'tariff', tariff);
    const [facts, { newest }] = [state.tariff(tariff), state];
    const { name = null, supplier = null } = facts.definition;
    const known = this.tariffs.get(tariff);
    const spans = known?.newest === newest ? known.spans : [];
    const found = spans.find((span) => covers(span, on));
    const span = found ?? spanOf(new PriceBook(facts), on);
    const opening = JSON.stringify({ tariff, name, supplier, knownOn: null }).slice(0, -1);
    // A single day is not worth its place in the list.
    const kept = {
      size: snapshot.size,
      newest,
      opening,
      spans: found || span.from === span.to ? spans : [...spans, span],
    };
    this.tariffs.set(tariff, kept);
    return [kept, span];
  }
}

function spanOf(book: PriceBook, on: Day): Span {
  const prices = pricesOn(book, on);
  const rest = JSON.stringify({ vat: book.vatOn(on)?.rate ?? null, prices }).slice(1);
  // Not from Node's pool, where one kept answer would hold on to the memory of many that were sent.
  const json = Buffer.alloc(Buffer.byteLength(rest), rest);
  // What is missing may name the very day.
  const namesNoDay = book.calculatorOn(on) && Object.values(prices).every(({ missing }) => missing.length === 0);
  return { ...(namesNoDay ? book.calmDaysAround(on) : { from: on, to: on }), json };
}

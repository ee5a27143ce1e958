import { later, latest, type Day } from '@tarifbuch/calendar';
import { at, cached, unique, type Recorded } from '@tarifbuch/common';
import { differences } from '@tarifbuch/exact';
import {
  computedOf,
  movesBetween,
  periodStarts,
  PriceBook,
  type Computed,
  type ComputedPrice,
  type Move,
} from '@tarifbuch/pricing';
import { arithmeticProblem } from '@tarifbuch/tariff';
import type { Entry } from './entries';
import { subjects } from './topics';
import type { Transaction } from './transaction';

/** Adds a PriceComputed event for each price of a tariff that the transaction's facts change. Returns what moved. */
export function decidePrices(
  transaction: Transaction,
  tariff: string,
  today: Day,
  entries: readonly Entry[] = [],
): Move[] {
  const before = new PriceBook(transaction.before.tariff(tariff));
  const after = new PriceBook(transaction.state.tariff(tariff));
  const subject = subjects.prices(tariff);
  const recorded = new Map<string, Map<Day, Recorded<ComputedPrice>>>();
  const recordedOf = (key: string): Map<Day, Recorded<ComputedPrice>> =>
    cached(recorded, key, () => new Map<Day, Recorded<ComputedPrice>>());
  for (const price of transaction.state.all(subject, 'PriceComputed'))
    recordedOf(price.component).set(price.from, price);
  const last = later(after.horizon(today), before.horizon(today));

  for (const component of unique([...after.keys, ...recorded.keys()])) {
    const onRecord = recordedOf(component);
    let inForce: Recorded<ComputedPrice> | undefined;
    const days = unique([
      ...periodStarts([before, after], component, later(last, latest([...onRecord.keys()]))),
      ...onRecord.keys(),
    ]).sort();
    for (const from of days) {
      const computed = computedOf(after.standing(component, from));
      const sameDay = onRecord.get(from);
      inForce = sameDay ?? inForce;
      // A price that was never known needs no event. One that is no longer known does.
      const neverKnown = computed.net === null && !sameDay && !before.standing(component, from)?.calculation.net;
      if (neverKnown || says(inForce, computed)) continue;
      const supersedes = inForce ? { event: inForce.event, from: inForce.from, net: inForce.net } : null;
      const data = { tariff, component, from, ...computed, supersedes };
      inForce = { ...data, event: transaction.add(subject, { type: 'PriceComputed', data }) };
    }
  }
  refuseBrokenClauses(after, last, transaction.sizeBefore, entries);
  return movesBetween(before, after, last);
}

function says(price: ComputedPrice | undefined, computed: Computed): boolean {
  if (!price) return computed.net === null;
  const { net, unit, clause, inputs } = price;
  return net === computed.net && differences({ net, unit, clause, inputs }, computed).length === 0;
}

/** A new clause that divides by zero is bad input. A true index value of zero is not: it leaves the price missing. */
function refuseBrokenClauses(book: PriceBook, last: Day, oldSize: number, entries: readonly Entry[]): void {
  for (const { standing } of book.keys.flatMap((key) => book.periods(key, last))) {
    const { clause } = standing.calculator;
    const broken = standing.calculation.missing.find(
      ({ reason }) => reason === 'division-by-zero' || reason === 'too-large',
    );
    if (!broken || clause.event <= oldSize) continue;
    const entry = entries.find(
      ({ type, data }) => type === 'ClauseRecorded' && data.tariff === clause.tariff && data.from === clause.from,
    );
    at(entry?.locate('components', standing.slot.component.id, 'formula') ?? {}, () => {
      throw arithmeticProblem(
        broken.input,
        broken.reason === 'too-large' ? 'too-large' : 'division-by-zero',
        broken.term ?? '',
      );
    });
  }
}

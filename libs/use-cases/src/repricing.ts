import type { Day } from '@tarifbuch/calendar';
import { unique } from '@tarifbuch/common';
import { decidePrices, nameIn, subjects, topics, type Entry, type Notice, type Transaction } from '@tarifbuch/ledger';
import type { Move } from '@tarifbuch/pricing';
import type { WriteAnswer } from './answers';
import type { Writing, Written } from './ledger';
import type { Snapshot } from './snapshot';

export interface Effects {
  moves: Move[];
  notices: Notice[];
}

/** The given subjects, and those of every tariff whose prices could depend on them. */
export async function withDependants(snapshot: Snapshot, touched: readonly string[]): Promise<string[]> {
  const reached = new Set(touched);
  // A series is read by tariffs, and by the series that it succeeds.
  for (let fresh = [...reached]; fresh.length > 0;) {
    const codes = fresh.flatMap((subject) => nameIn(subject, 'series') ?? []);
    const readers = await snapshot.events({ topics: [codes.map(topics.reading)] });
    fresh = unique(readers.map(({ subject }) => subject)).filter((subject) => !reached.has(subject));
    for (const subject of fresh) reached.add(subject);
  }
  const everyTariff = touched.includes(subjects.vat) ? await snapshot.namesOf('tariff') : [];
  const tariffs = [...reached].flatMap((subject) => nameIn(subject, 'tariff') ?? []);
  return unique([
    ...touched,
    ...[...tariffs, ...everyTariff].flatMap((id) => [subjects.tariff(id), subjects.prices(id)]),
  ]);
}

/** Records the computed prices that follow from the transaction's facts. */
export function reprice(transaction: Transaction, today: Day, entries: readonly Entry[] = []): Move[] {
  const { state, drafts } = transaction;
  const changed = new Set(drafts.filter(({ type }) => type !== 'DocumentAttached').map(({ subject }) => subject));
  const isAffected = (id: string): boolean =>
    [subjects.vat, subjects.tariff(id), ...state.seriesReadBy(id).map(subjects.series)].some((subject) =>
      changed.has(subject),
    );
  return state
    .tariffIds()
    .filter(isAffected)
    .sort()
    .flatMap((id) => decidePrices(transaction, id, today, entries));
}

export function writeAnswer({ outcome, events, head }: Written<Effects>, { dryRun = false }: Writing): WriteAnswer {
  return {
    appended: dryRun ? 0 : events.length,
    dryRun,
    events: events.map(({ position, type, subject }) => ({ position, type, subject })),
    ...outcome,
    ledger: head,
  };
}

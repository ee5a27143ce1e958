import {
  decodeEvent,
  LedgerState,
  seriesNamedBy,
  subjects,
  type EventStore,
  type LedgerEvent,
} from '@tarifbuch/ledger';

interface Followed {
  events: readonly LedgerEvent[];
  upTo: number;
}

const KEPT_SUBJECTS = 5000;

/** Keeps the events of recently used subjects in memory, and catches up on each when it is next asked for. */
export class Projection {
  private readonly followed = new Map<string, Followed>();

  constructor(private readonly store: EventStore) {}

  /** The given subjects, the VAT rates, and the series that the tariffs among them read. */
  async stateAt(size: number, wanted: Iterable<string>): Promise<LedgerState> {
    const bySubject = new Map<string, readonly LedgerEvent[]>();
    const pending = new Set([subjects.vat, ...wanted]);
    for (const subject of pending) {
      const events = await this.eventsOf(subject, size);
      bySubject.set(subject, events);
      for (const code of events.flatMap(seriesNamedBy)) pending.add(subjects.series(code));
    }
    return new LedgerState(bySubject);
  }

  private async eventsOf(subject: string, size: number): Promise<readonly LedgerEvent[]> {
    let { events, upTo } = this.followed.get(subject) ?? { events: [], upTo: 0 };
    if (upTo < size) {
      const stored = await this.store.read({ after: upTo, upTo: size, topics: [[subject]] });
      const fresh = stored.map(({ bytes, position }) => decodeEvent(bytes, position));
      // A document's topic also lists its attachments to other subjects.
      events = [...events, ...fresh.filter((event) => event.subject === subject)];
      upTo = size;
    }
    this.remember(subject, { events, upTo });
    return upTo === size ? events : events.filter(({ position }) => position <= size);
  }

  private remember(subject: string, followed: Followed): void {
    // A map keeps the order of insertion, so its first key is the one unused for longest.
    this.followed.delete(subject);
    this.followed.set(subject, followed);
    const [oldest] = this.followed.keys();
    if (this.followed.size > KEPT_SUBJECTS && oldest !== undefined) this.followed.delete(oldest);
  }
}

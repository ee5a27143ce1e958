import { required, unique, type Position, type Recorded } from '@tarifbuch/common';
import type { SeriesFacts } from '@tarifbuch/series';
import type { TariffFacts } from '@tarifbuch/tariff';
import type { DataOf, Draft, EventType } from './events';
import { nameIn, seriesReadBy, subjects } from './topics';

/**
 * The projection that prices are read from: the events of some subjects, up to one position.
 * Asking for a subject that was not loaded is a bug, and never passes for "no events".
 */
export class LedgerState {
  constructor(readonly bySubject: ReadonlyMap<string, readonly Draft[]>) {}

  eventsOf(subject: string): readonly Draft[] {
    return required(this.bySubject.get(subject), `the subject ${subject}`);
  }

  /** The defined series among the loaded subjects. */
  seriesCodes(): string[] {
    return [...this.bySubject.keys()]
      .flatMap((subject) => nameIn(subject, 'series') ?? [])
      .filter((code) => this.series(code));
  }

  /** The tariffs among the loaded subjects. */
  tariffIds(): string[] {
    return [...this.bySubject.keys()].flatMap((subject) => nameIn(subject, 'tariff') ?? []);
  }

  /** The position of the retraction, by the position of what it withdrew. */
  retractionsIn(subject: string): Map<Position, Position> {
    return new Map(
      this.eventsOf(subject).flatMap((event) =>
        event.type === 'EventRetracted' ? [[event.data.retracts, event.position]] : [],
      ),
    );
  }

  all<Type extends EventType>(subject: string, type: Type): Recorded<DataOf<Type>>[] {
    return this.eventsOf(subject)
      .filter((event) => event.type === type)
      .map(({ data, position }) => ({ ...data, event: position }) as unknown as Recorded<DataOf<Type>>);
  }

  live<Type extends EventType>(subject: string, type: Type): Recorded<DataOf<Type>>[] {
    const retracted = this.retractionsIn(subject);
    return this.all(subject, type).filter(({ event }) => !retracted.has(event));
  }

  series(code: string): SeriesFacts | undefined {
    const subject = subjects.series(code);
    const definition = merged(this.live(subject, 'SeriesDefined'));
    return definition && { definition, publications: this.live(subject, 'IndexPublished') };
  }

  /** The series that any version of a tariff's clause reads or has read. */
  seriesReadBy(tariff: string): string[] {
    return unique(this.all(subjects.tariff(tariff), 'ClauseRecorded').flatMap(seriesReadBy));
  }

  /** A tariff whose definition was retracted keeps its prices, and only loses its name. */
  tariff(id: string): TariffFacts {
    const subject = subjects.tariff(id);
    const series = this.seriesReadBy(id).flatMap((code) => this.series(code) ?? []);
    return {
      definition: merged(this.live(subject, 'TariffDefined')) ?? { id },
      clauses: this.live(subject, 'ClauseRecorded'),
      sheets: this.live(subject, 'SheetRecorded'),
      waivers: this.live(subject, 'WaiverRecorded'),
      vatRates: this.live(subjects.vat, 'VatRateRecorded'),
      series: new Map(series.map((facts) => [facts.definition.code, facts])),
    };
  }
}

/** A later definition can add keys to an earlier one, never change them. */
export function merged<Definition extends object>(parts: readonly Recorded<Definition>[]): Definition | undefined {
  if (parts.length === 0) return undefined;
  const entries = parts
    .flatMap((part) => Object.entries(part))
    .filter(([key, value]) => key !== 'event' && value !== undefined);
  return Object.fromEntries(entries) as Definition;
}

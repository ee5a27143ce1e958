import type { CheckCount, Confirmation, Finding } from '@tarifbuch/audit';
import type { Day, Period } from '@tarifbuch/calendar';
import type { Place, Position, Text } from '@tarifbuch/common';
import type { DecimalText } from '@tarifbuch/exact';
import type { EventType, LedgerEvent, SourceDocument } from '@tarifbuch/ledger';
import type { Hash } from '@tarifbuch/merkle';
import type {
  Amount,
  ClauseVersion,
  ComponentChange,
  ExplainedPrice,
  HistoryPeriod,
  Move,
  Price,
} from '@tarifbuch/pricing';
import type { Reading, SeriesDefinition } from '@tarifbuch/series';
import type { TariffDefinition } from '@tarifbuch/tariff';

// These types are the public JSON of the command line and the API. Add fields; never rename or remove one.

/** The state of the log that an answer was given from. Pass `size` as ledgerAt to get the same answer again. */
export interface LedgerHead {
  size: number;
  /** The RFC 6962 root over those events, in hex. */
  root: Hash;
}

export interface Page {
  total: number;
  /** The `offset` of the next page, or null on the last. */
  next: number | null;
}

export interface TariffAnswer {
  tariff: string;
  name: string | null;
  supplier: string | null;
  knownOn: Day | null;
  ledger: LedgerHead;
}

export interface PriceAnswer extends TariffAnswer {
  on: Day;
  /** The VAT rate of the delivery day, in percent. */
  vat: DecimalText | null;
  prices: Record<string, Price>;
  /** By component, when the question gave a customer's quantities. */
  amounts?: Record<string, Amount>;
}

/** An event that an explanation rests on. */
export interface Source {
  event: Position;
  type: EventType;
  subject: string;
  from?: Day;
  published?: Period;
  source?: string;
  note?: string;
  recordedAt: string;
  actor: string;
  documents: SourceDocument[];
}

export interface ExplainAnswer extends TariffAnswer {
  on: Day;
  vat: DecimalText | null;
  prices: Record<string, ExplainedPrice>;
  sources: Source[];
}

export interface HistoryAnswer extends TariffAnswer {
  /** The last day that was looked at. */
  until: Day;
  clauses: ClauseVersion[];
  periods: HistoryPeriod[];
  page: Page;
}

export interface ChangeAnswer extends TariffAnswer {
  from: Day;
  to: Day;
  components: Record<string, ComponentChange>;
}

export interface SeriesAnswer extends Omit<SeriesDefinition, 'base'> {
  base: string | null;
  otherBases: string[];
  knownOn: Day | null;
  ledger: LedgerHead;
  /** The newest value of each period. */
  values: Record<Period, DecimalText>;
  /** The publication behind each of `values`. */
  readings: Reading[];
  /** Every publication of the periods whose value has changed, oldest first. */
  revisions: Record<Period, Reading[]>;
  sources: Source[];
  page: Page;
}

export interface TariffsAnswer {
  ledger: LedgerHead;
  tariffs: TariffDefinition[];
  page: Page;
}

export interface SeriesListAnswer {
  ledger: LedgerHead;
  series: (SeriesDefinition & { first: Period | null; last: Period | null })[];
  page: Page;
}

export type LoggedEvent = LedgerEvent & {
  /** The event's leaf hash. Like `retractedBy`, it is not part of the stored event. */
  hash: Hash;
  retractedBy?: Position;
};

export interface LogAnswer {
  ledger: LedgerHead;
  events: LoggedEvent[];
  /** The `after` of the next page, or null on the last. */
  next: Position | null;
}

export interface EventAnswer {
  ledger: LedgerHead;
  event: LoggedEvent;
}

export interface WriteAnswer {
  /** The number of events written; 0 on a dry run. */
  appended: number;
  dryRun: boolean;
  /** The events that were written, or would be. */
  events: { position: Position; type: EventType; subject: string }[];
  moves: Move[];
  notices: { code: string; text: Text; place?: Place }[];
  ledger: LedgerHead;
}

export interface AttachAnswer extends WriteAnswer {
  document: SourceDocument;
}

export interface FindingAnswer extends WriteAnswer {
  /** The id of the finding. */
  finding: string;
}

export interface AuditAnswer {
  /** False while an error is not resolved. True does not mean that everything could be checked. */
  ok: boolean;
  tariffs: string[];
  /** The day up to which adjustments and levies were looked at. */
  asOf: Day;
  knownOn: Day | null;
  /** The day of the law that the rules cite. */
  rulesAsOf: Day;
  /** Errors, warnings and notes count until they are resolved. */
  summary: { error: number; warning: number; note: number; notChecked: number; resolved: number };
  findings: Finding[];
  page: Page;
  checks: CheckCount[];
  confirmations: Confirmation[];
  ledger: LedgerHead;
}

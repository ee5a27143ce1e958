import { required, type Position } from '@tarifbuch/common';
import type { Draft, EventBody } from './events';
import { LedgerState } from './state';

/** The events that a command has decided so far. `state` already shows them, so each decision sees the ones before. */
export class Transaction {
  readonly drafts: Draft[] = [];
  readonly state: LedgerState;
  private readonly bySubject: Map<string, Draft[]>;

  constructor(
    readonly before: LedgerState,
    readonly sizeBefore: number,
  ) {
    this.bySubject = new Map([...before.bySubject].map(([subject, events]) => [subject, [...events]]));
    this.state = new LedgerState(this.bySubject);
  }

  add(subject: string, body: EventBody, file?: string): Position {
    const draft = { ...body, subject, file, position: this.sizeBefore + this.drafts.length + 1 };
    this.drafts.push(draft);
    required(this.bySubject.get(subject), `the subject ${subject}`).push(draft);
    return draft.position;
  }
}

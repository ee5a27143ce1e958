import { text } from '@tarifbuch/common';
import { eventReport, logReport } from '@tarifbuch/report';
import { MAX_PAGE_SIZE, parseWholeNumber, readEvent, readLog, type LogQuestion } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { LEDGER_AT, numberOption } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

const DEFAULT_LIMIT = 1000;

@Command({ name: 'log' })
export class LogCommand extends TarifbuchCommand<Partial<Record<keyof LogQuestion, string>>> {
  protected readonly usage: Usage = {
    summary: text('Lists the events, or shows one in full.', 'Zeigt die Ereignisse, oder eines vollständig.'),
    arguments: { '[position]': text('the number of one event', 'die Nummer eines Ereignisses') },
    options: [
      { flags: '--tariff <id>', help: text("only this tariff's events", 'nur die Ereignisse dieses Tarifs') },
      { flags: '--series <code>', help: text("only this series' events", 'nur die Ereignisse dieser Reihe') },
      {
        flags: '--type <type>',
        help: text('only one type, such as PriceComputed', 'nur eine Art, etwa PriceComputed'),
      },
      { flags: '--after <position>', help: text('begin after this event', 'nach diesem Ereignis beginnen') },
      {
        flags: '--limit <count>',
        help: text(`at most this many (default: ${DEFAULT_LIMIT})`, `höchstens so viele (Vorgabe: ${DEFAULT_LIMIT})`),
      },
      LEDGER_AT,
    ],
    examples: ['log --tariff beispielstadt', 'log --type ClauseRecorded', 'log 12'],
  };

  run([position]: string[]): Promise<void> {
    const { options } = this;
    if (position !== undefined)
      return this.answer(eventReport, (ledger) =>
        readEvent(ledger, { ...options, position: parseWholeNumber(position, 1) }),
      );
    const paging = {
      after: numberOption(options.after, 'after', 0),
      limit: numberOption(options.limit, 'limit', 1, MAX_PAGE_SIZE) ?? DEFAULT_LIMIT,
    };
    return this.answer(logReport, (ledger) => readLog(ledger, { ...options, ...paging }));
  }
}

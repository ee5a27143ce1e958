import { at, text } from '@tarifbuch/common';
import { writeReport } from '@tarifbuch/report';
import { parseWholeNumber, recordFinding, type FindingRequest, type Writing } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { TARIFF, WRITING, writingOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'finding' })
export class FindingCommand extends TarifbuchCommand<
  Partial<Writing> & Omit<FindingRequest, 'tariff' | 'events'> & { event?: string[] }
> {
  protected readonly usage: Usage = {
    summary: text('Records a finding of your own.', 'Erfasst eine eigene Feststellung.'),
    arguments: { '<tariff>': TARIFF },
    options: [
      { flags: '--message <text>', help: text('what is wrong', 'was nicht stimmt'), required: true },
      {
        flags: '--severity <level>',
        help: text('error, warning (default) or note', 'error, warning (Vorgabe) oder note'),
      },
      { flags: '--component <price>', help: text('the price that it concerns', 'der betroffene Preis') },
      { flags: '--printed <number>', help: text('the figure as printed', 'die Zahl, wie sie gedruckt ist') },
      { flags: '--expected <number>', help: text('the figure as it should be', 'die Zahl, wie sie sein sollte') },
      {
        flags: '--rule <text>',
        help: text('the provision or term that it rests on', 'die Vorschrift oder Vertragsklausel dahinter'),
      },
      {
        flags: '--event <position>',
        help: text('an event behind it (repeatable)', 'ein Ereignis dahinter (mehrfach möglich)'),
        repeatable: true,
      },
      ...WRITING,
    ],
    examples: ['finding kiel --component GUP --message "The efficiencies behind it are not disclosed" --dry-run'],
  };

  run([tariff]: [string]): Promise<void> {
    const events = this.options.event?.map((written) => at({ path: 'event' }, () => parseWholeNumber(written, 1)));
    return this.answer(writeReport, (ledger) =>
      recordFinding(ledger, { ...this.options, tariff, events }, writingOf(this.options)),
    );
  }
}

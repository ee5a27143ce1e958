import { text } from '@tarifbuch/common';
import { writeReport } from '@tarifbuch/report';
import { parseWholeNumber, retract, type Writing } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { WRITING, writingOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'retract' })
export class RetractCommand extends TarifbuchCommand<Partial<Writing> & { reason: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Withdraws a mistaken event. It stays in the log.',
      'Nimmt ein irrtümliches Ereignis zurück. Es bleibt im Protokoll.',
    ),
    arguments: {
      '<position>': text(
        'the number of the event, as "log" shows it',
        'die Nummer des Ereignisses, wie "log" sie zeigt',
      ),
    },
    options: [
      { flags: '--reason <text>', help: text('why it was a mistake', 'warum es ein Irrtum war'), required: true },
      ...WRITING,
    ],
    examples: ['retract 12 --reason "Two digits were swapped" --dry-run'],
  };

  run([position]: [string]): Promise<void> {
    const request = { position: parseWholeNumber(position, 1), reason: this.options.reason };
    return this.answer(writeReport, (ledger) => retract(ledger, request, writingOf(this.options)));
  }
}

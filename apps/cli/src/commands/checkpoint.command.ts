import { text } from '@tarifbuch/common';
import { checkpointReport } from '@tarifbuch/report';
import { checkpoint } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { keyFolder } from '../proof-files';
import type { Usage } from '../usage';
import { KEYS, LEDGER_AT } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'checkpoint' })
export class CheckpointCommand extends TarifbuchCommand<{ keys?: string; ledgerAt?: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Prints a signed checkpoint, to keep elsewhere.',
      'Gibt einen signierten Prüfpunkt aus, der anderswo aufzubewahren ist.',
    ),
    options: [LEDGER_AT, KEYS],
    examples: ['checkpoint > checkpoint.txt'],
  };

  run(): Promise<void> {
    return this.answer(checkpointReport, (ledger) => checkpoint(ledger, keyFolder(this.options.keys), this.options));
  }
}

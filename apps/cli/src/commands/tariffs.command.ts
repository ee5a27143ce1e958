import { text } from '@tarifbuch/common';
import { tariffsReport } from '@tarifbuch/report';
import { listTariffs } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { LEDGER_AT } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'tariffs' })
export class TariffsCommand extends TarifbuchCommand<{ ledgerAt?: string }> {
  protected readonly usage: Usage = {
    summary: text('Lists the tariffs.', 'Zeigt die Tarife.'),
    options: [LEDGER_AT],
    examples: ['tariffs'],
  };

  run(): Promise<void> {
    return this.answer(tariffsReport, (ledger) => listTariffs(ledger, this.options));
  }
}

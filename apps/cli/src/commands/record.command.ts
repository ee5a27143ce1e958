import { text } from '@tarifbuch/common';
import { writeReport } from '@tarifbuch/report';
import { record, type Writing } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { ledgerFileAt } from '../files';
import type { Usage } from '../usage';
import { WRITING, writingOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'record' })
export class RecordCommand extends TarifbuchCommand<Partial<Writing>> {
  protected readonly usage: Usage = {
    summary: text('Records ledger files, all or nothing.', 'Erfasst Tarifbuch-Dateien, ganz oder gar nicht.'),
    arguments: {
      '<file...>': text('YAML or JSON; only what is new is added', 'YAML oder JSON; nur Neues kommt hinzu'),
    },
    options: WRITING,
    examples: ['record examples/indices.yaml examples/kiel.yaml', 'record examples/eew.yaml --dry-run'],
  };

  run(paths: string[]): Promise<void> {
    return this.answer(writeReport, (ledger) => record(ledger, paths.map(ledgerFileAt), writingOf(this.options)));
  }
}

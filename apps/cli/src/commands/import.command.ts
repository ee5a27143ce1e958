import { text } from '@tarifbuch/common';
import { importReport } from '@tarifbuch/report';
import { importIndex } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { documentAt } from '../files';
import { withProgress } from '../progress';
import type { Usage } from '../usage';
import { CHOOSING, WHERE_SILENT, type ImportOptions } from './import-options';
import { WRITING, writingOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'import' })
export class ImportCommand extends TarifbuchCommand<ImportOptions> {
  protected readonly usage: Usage = {
    summary: text(
      'Records index values from a download or a spreadsheet.',
      'Erfasst Indexwerte aus einem Download oder einer Tabelle.',
    ),
    arguments: {
      '<file>': text(
        'CSV, xlsx or zip, as it was downloaded or saved',
        'CSV, xlsx oder zip, wie heruntergeladen oder gespeichert',
      ),
    },
    options: [
      {
        flags: '--published <date>',
        help: text('the day on which the values were published', 'der Tag, an dem die Werte veröffentlicht wurden'),
      },
      ...CHOOSING,
      ...WHERE_SILENT,
      ...WRITING,
    ],
    examples: [
      'import 61111-0006_de_flat.zip --dry-run',
      'import 61111-0006_de_flat.zip --select CC13-77 --published 2024-10-11',
      'import gas.xlsx --as GAS --base 2021 --published 21.10.2024',
    ],
  };

  run([name]: [string]): Promise<void> {
    const files = [{ name, bytes: documentAt(name) }] as const;
    return this.answer(importReport, (ledger) =>
      withProgress(this.terminal, text('Reading', 'Lesen'), (onProgress) =>
        importIndex(ledger, { ...this.options, files, onProgress }, writingOf(this.options)),
      ),
    );
  }
}

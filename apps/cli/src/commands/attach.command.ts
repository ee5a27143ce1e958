import { text } from '@tarifbuch/common';
import { writeReport } from '@tarifbuch/report';
import { attachDocument, type Writing } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { documentAt } from '../files';
import type { Usage } from '../usage';
import { numberOption, WRITING, writingOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'attach' })
export class AttachCommand extends TarifbuchCommand<Partial<Writing> & { to?: string }> {
  protected readonly usage: Usage = {
    summary: text('Stores a source document by its hash.', 'Speichert ein Quelldokument unter seinem Hash.'),
    arguments: {
      '<file>': text(
        "a sheet's PDF, an index file, or any other",
        'das PDF eines Preisblatts, eine Indexdatei oder anderes',
      ),
    },
    options: [
      {
        flags: '--to <position>',
        help: text('the event that it is the source of', 'das Ereignis, dessen Quelle es ist'),
      },
      ...WRITING,
    ],
    examples: ['attach preisblatt-2025.pdf --to 12'],
  };

  run([name]: [string]): Promise<void> {
    const request = { name, bytes: documentAt(name), to: numberOption(this.options.to, 'to', 1) };
    return this.answer(writeReport, (ledger) => attachDocument(ledger, request, writingOf(this.options)));
  }
}

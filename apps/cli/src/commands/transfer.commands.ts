import { text } from '@tarifbuch/common';
import { exportReport, restoreReport } from '@tarifbuch/report';
import { exportLedger, restoreLedger } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { linesAt, writeLines } from '../lines';
import { withProgress } from '../progress';
import type { Usage } from '../usage';
import { LEDGER_AT } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'export' })
export class ExportCommand extends TarifbuchCommand<{ ledgerAt?: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Writes the whole ledger, with its documents, to one file.',
      'Schreibt das ganze Tarifbuch samt Dokumenten in eine Datei.',
    ),
    arguments: { '<file>': text('a new file to write', 'eine neue Datei als Ziel') },
    options: [LEDGER_AT],
    examples: ['export ledger.jsonl'],
  };

  run([file]: [string]): Promise<void> {
    return this.answer(exportReport, (ledger) =>
      withProgress(this.terminal, text('Exporting', 'Exportieren'), async (onProgress) => {
        const { lines, ledger: head } = await exportLedger(ledger, { ...this.options, onProgress });
        await writeLines(file, lines);
        return { file, ledger: head };
      }),
    );
  }
}

@Command({ name: 'restore' })
export class RestoreCommand extends TarifbuchCommand {
  protected readonly usage: Usage = {
    summary: text(
      'Reads an export into a new store. The root stays the same.',
      'Liest einen Export in einen neuen Speicher. Die Wurzel bleibt gleich.',
    ),
    arguments: { '<file>': text('the export', 'der Export') },
    examples: ['restore ledger.jsonl --store restored.sqlite'],
  };

  run([file]: [string]): Promise<void> {
    return this.answer(restoreReport, (ledger) => restoreLedger(ledger, linesAt(file)));
  }
}

import { text } from '@tarifbuch/common';
import { savedReport } from '@tarifbuch/report';
import { readDocument } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { writeNewFile } from '../files';
import type { Usage } from '../usage';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'document' })
export class DocumentCommand extends TarifbuchCommand<{ out: string }> {
  protected readonly usage: Usage = {
    summary: text('Saves a stored document, byte for byte.', 'Gibt ein gespeichertes Dokument Byte für Byte zurück.'),
    arguments: {
      '<sha256>': text('its hash, as "explain" and "log" show it', 'sein Hash, wie "explain" und "log" ihn zeigen'),
    },
    options: [{ flags: '--out <file>', help: text('a new file to write', 'eine neue Datei als Ziel'), required: true }],
    examples: ['document SHA256 --out preisblatt-2025.pdf'],
  };

  run([hash]: [string]): Promise<void> {
    const { out } = this.options;
    return this.answer(savedReport, async (ledger) => {
      const { document, bytes } = await readDocument(ledger, hash);
      writeNewFile(out, bytes);
      return { document, file: out };
    });
  }
}

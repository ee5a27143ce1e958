import { text } from '@tarifbuch/common';
import { ledgerFileJsonSchema } from '@tarifbuch/ledger-file';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'schema' })
export class SchemaCommand extends TarifbuchCommand {
  protected readonly usage: Usage = {
    summary: text(
      'Prints the JSON Schema of ledger files, for editors.',
      'Gibt das JSON Schema der Tarifbuch-Dateien aus, für Editoren.',
    ),
    examples: ['schema > ledger-file.schema.json'],
  };

  run(): Promise<void> {
    this.terminal.print(ledgerFileJsonSchema(), (schema) => `${JSON.stringify(schema, null, 2)}\n`);
    return Promise.resolve();
  }
}

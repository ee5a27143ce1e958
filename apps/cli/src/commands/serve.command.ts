import { text } from '@tarifbuch/common';
import { Command } from 'nest-commander';
import { withLedger } from '../open-ledger';
import { keyFolder } from '../proof-files';
import type { Usage } from '../usage';
import { KEYS, PORT, portOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'serve' })
export class ServeCommand extends TarifbuchCommand<{ port?: string; keys?: string }> {
  protected readonly usage: Usage = {
    summary: text('Serves the REST API, to this machine only.', 'Stellt die REST-API bereit, nur für diesen Rechner.'),
    options: [PORT, KEYS],
    examples: ['serve --port 3000'],
  };

  async run(): Promise<void> {
    const port = portOf(this.options);
    // Loaded late, so that other commands do not wait for the web server's code.
    const { serveUntilStopped } = await import('../serving.js');
    await withLedger(this.options.store, (ledger) =>
      serveUntilStopped(ledger, keyFolder(this.options.keys), port, this.terminal),
    );
  }
}

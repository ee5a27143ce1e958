import { text } from '@tarifbuch/common';
import { Command } from 'nest-commander';
import { withLedger } from '../open-ledger';
import { keyFolder } from '../proof-files';
import { SERVER_OPTIONS, serverSettingsOf, type WrittenSettings } from '../server-settings';
import type { Usage } from '../usage';
import { KEYS, PORT, portOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'serve' })
export class ServeCommand extends TarifbuchCommand<WrittenSettings & { port?: string; keys?: string }> {
  protected readonly usage: Usage = {
    summary: text('Serves the dashboard and the REST API.', 'Stellt das Dashboard und die REST-API bereit.'),
    options: [PORT, ...SERVER_OPTIONS, KEYS],
    examples: [
      'serve --port 3000',
      'serve --host 0.0.0.0 --public-url https://tarifbuch.example --checkpoints /mnt/checkpoints',
    ],
  };

  async run(): Promise<void> {
    const serving = {
      ...serverSettingsOf(this.options, process.env),
      port: portOf(this.options),
      keyring: keyFolder(this.options.keys),
    };
    // Loaded late, so that other commands do not wait for the web server's code.
    const { serveUntilStopped } = await import('../serving.js');
    await withLedger(this.options.store, (ledger) => serveUntilStopped(ledger, serving, this.terminal));
  }
}

import { text } from '@tarifbuch/common';
import { keysReport } from '@tarifbuch/report';
import { listKeys } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { keyFolder } from '../proof-files';
import type { Usage } from '../usage';
import { KEYS } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'key' })
export class KeyCommand extends TarifbuchCommand<{ keys?: string; rotate?: boolean }> {
  protected readonly usage: Usage = {
    summary: text(
      'Shows the public key, or makes a new one.',
      'Zeigt den öffentlichen Schlüssel oder erzeugt einen neuen.',
    ),
    options: [
      {
        flags: '--rotate',
        help: text(
          'sign with a new key from now on; old checkpoints still verify',
          'ab jetzt mit neuem Schlüssel signieren; alte Prüfpunkte bleiben prüfbar',
        ),
      },
      KEYS,
    ],
    examples: ['key', 'key --rotate'],
  };

  run(): Promise<void> {
    const keyring = keyFolder(this.options.keys);
    if (this.options.rotate) keyring.rotate();
    this.terminal.print(listKeys(keyring), keysReport);
    return Promise.resolve();
  }
}

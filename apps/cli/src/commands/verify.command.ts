import { problem, text } from '@tarifbuch/common';
import { verifyReport } from '@tarifbuch/report';
import { noted, verify } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { withProgress } from '../progress';
import { checkpointAt, keyFolder, keysFrom } from '../proof-files';
import type { Usage } from '../usage';
import { KEYS } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'verify' })
export class VerifyCommand extends TarifbuchCommand<{ checkpoint?: string[]; key?: string[]; keys?: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Checks that the ledger was not changed. Exits with 1 if it was.',
      'Prüft, ob das Tarifbuch unverändert ist. Endet sonst mit 1.',
    ),
    options: [
      {
        flags: '--checkpoint <file>',
        help: text(
          'a checkpoint that the log must extend (repeatable)',
          'ein Prüfpunkt, den das Protokoll fortsetzen muss (mehrfach möglich)',
        ),
        repeatable: true,
      },
      {
        flags: '--key <key|file>',
        help: text(
          "the signer's public key (repeatable; default: your own keys)",
          'der öffentliche Schlüssel des Unterzeichners (mehrfach möglich; Vorgabe: Ihre eigenen)',
        ),
        repeatable: true,
      },
      KEYS,
    ],
    examples: ['verify', 'verify --checkpoint checkpoint.txt'],
  };

  run(): Promise<void> {
    const { checkpoint = [], key, keys } = this.options;
    if (key && checkpoint.length === 0)
      throw problem(
        'usage',
        text('A key needs a --checkpoint to check.', 'Ein Schlüssel braucht einen --checkpoint zum Prüfen.'),
        { path: 'key' },
      );
    const trusted = key ? keysFrom(key) : checkpoint.length > 0 ? keyFolder(keys).verifiers() : [];
    return this.verdict(verifyReport, async (ledger) =>
      noted(
        ledger,
        keyFolder(keys),
        await withProgress(this.terminal, text('Verifying', 'Prüfen'), (onProgress) =>
          verify(ledger, checkpoint.map(checkpointAt), trusted, onProgress),
        ),
      ),
    );
  }
}

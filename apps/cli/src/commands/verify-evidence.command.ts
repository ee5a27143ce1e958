import { at, text } from '@tarifbuch/common';
import { evidenceVerdictReport } from '@tarifbuch/report';
import { MAX_EVIDENCE_BYTES, readEvidence, verifyEvidence } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { fileAt } from '../files';
import { linesAt } from '../lines';
import { keysFrom } from '../proof-files';
import type { Usage } from '../usage';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'verify-evidence' })
export class VerifyEvidenceCommand extends TarifbuchCommand<{ key: string[]; export?: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Checks an evidence file, with no ledger and no network.',
      'Prüft eine Nachweisdatei, ohne Tarifbuch und ohne Netz.',
    ),
    arguments: { '<file>': text('the evidence file', 'die Nachweisdatei') },
    options: [
      {
        flags: '--key <key|file>',
        help: text("the signer's public key", 'der öffentliche Schlüssel des Unterzeichners'),
        required: true,
        repeatable: true,
      },
      {
        flags: '--export <file>',
        help: text(
          'a full export, to show that no event was left out',
          'ein vollständiger Export; zeigt, dass kein Ereignis fehlt',
        ),
      },
    ],
    examples: [
      'verify-evidence evidence.json --key key.txt',
      'verify-evidence evidence.json --key key.txt --export ledger.jsonl',
    ],
  };

  async run([name]: [string]): Promise<void> {
    const { key, export: fullExport } = this.options;
    const file = at({ file: name }, () => readEvidence({ name, bytes: fileAt(name, MAX_EVIDENCE_BYTES) }));
    this.conclude(
      await verifyEvidence(file, keysFrom(key), fullExport === undefined ? undefined : linesAt(fullExport)),
      evidenceVerdictReport,
    );
  }
}

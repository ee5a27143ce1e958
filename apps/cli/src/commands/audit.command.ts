import { text } from '@tarifbuch/common';
import { auditReport, findingsTable } from '@tarifbuch/report';
import { audit, type PointInTime } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { withLedger } from '../open-ledger';
import { withProgress } from '../progress';
import { TABLE_OUT } from '../table-files';
import type { Usage } from '../usage';
import { POINT_IN_TIME } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'audit' })
export class AuditCommand extends TarifbuchCommand<PointInTime & { out?: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Checks sheets and clauses. Exits with 1 on an error.',
      'Prüft Preisblätter und Klauseln. Endet bei einem Fehler mit 1.',
    ),
    arguments: { '[tariff]': text('the id of one tariff (default: all)', 'die Kennung eines Tarifs (Vorgabe: alle)') },
    options: [TABLE_OUT, ...POINT_IN_TIME],
    examples: ['audit kiel', 'audit kehl-huehnerbund --lang de'],
  };

  async run([tariff]: string[]): Promise<void> {
    const answer = await withLedger(this.options.store, (ledger) =>
      withProgress(this.terminal, text('Auditing', 'Prüfen'), (onProgress) =>
        audit(ledger, { ...this.options, tariff, language: this.terminal.voice.language, onProgress }),
      ),
    );
    await this.reportOrTable(answer, auditReport, findingsTable, this.options.out);
  }
}

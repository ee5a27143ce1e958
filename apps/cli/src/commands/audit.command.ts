import { text } from '@tarifbuch/common';
import { auditReport } from '@tarifbuch/report';
import { audit, type PointInTime } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { POINT_IN_TIME } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'audit' })
export class AuditCommand extends TarifbuchCommand<PointInTime> {
  protected readonly usage: Usage = {
    summary: text(
      'Checks sheets and clauses. Exits with 1 on an error.',
      'Prüft Preisblätter und Klauseln. Endet bei einem Fehler mit 1.',
    ),
    arguments: { '[tariff]': text('the id of one tariff (default: all)', 'die Kennung eines Tarifs (Vorgabe: alle)') },
    options: POINT_IN_TIME,
    examples: ['audit kiel', 'audit kehl-huehnerbund --lang de'],
  };

  run([tariff]: string[]): Promise<void> {
    return this.verdict(auditReport, (ledger) =>
      audit(ledger, { ...this.options, tariff, language: this.terminal.voice.language }),
    );
  }
}

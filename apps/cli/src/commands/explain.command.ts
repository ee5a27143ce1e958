import { text } from '@tarifbuch/common';
import { explainReport } from '@tarifbuch/report';
import { explain, type PointInTime } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { COMPONENT, ON, POINT_IN_TIME, TARIFF } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'explain' })
export class ExplainCommand extends TarifbuchCommand<PointInTime & { on: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Works a price out step by step, with its sources.',
      'Rechnet einen Preis Schritt für Schritt vor, mit Quellen.',
    ),
    arguments: { '<tariff>': TARIFF, '[component]': COMPONENT },
    options: [ON, ...POINT_IN_TIME],
    examples: ['explain kehl-kreuzmatt AP --on 2025-03-01', 'explain eew --on 01.02.2024 --lang de'],
  };

  run([tariff, component]: [string, ...string[]]): Promise<void> {
    return this.answer(explainReport, (ledger) => explain(ledger, { ...this.options, tariff, component }));
  }
}

import { text } from '@tarifbuch/common';
import { changeReport } from '@tarifbuch/report';
import { change, type PointInTime } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { COMPONENT, POINT_IN_TIME, TARIFF } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'change' })
export class ChangeCommand extends TarifbuchCommand<PointInTime & { from: string; to: string }> {
  protected readonly usage: Usage = {
    summary: text('Splits a price change by cause.', 'Teilt eine Preisänderung nach Ursachen auf.'),
    arguments: { '<tariff>': TARIFF, '[component]': COMPONENT },
    options: [
      {
        flags: '--from <date>',
        help: text('a delivery day with the old price', 'ein Liefertag mit dem alten Preis'),
        required: true,
      },
      {
        flags: '--to <date>',
        help: text('a delivery day with the new price', 'ein Liefertag mit dem neuen Preis'),
        required: true,
      },
      ...POINT_IN_TIME,
    ],
    examples: [
      'change beispielstadt --from 2023-01-01 --to 2025-01-01',
      'change kehl-kreuzmatt US --from 2025-06-30 --to 2025-07-01',
    ],
  };

  run([tariff, component]: [string, ...string[]]): Promise<void> {
    return this.answer(changeReport, (ledger) => change(ledger, { ...this.options, tariff, component }));
  }
}

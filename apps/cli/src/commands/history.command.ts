import { text } from '@tarifbuch/common';
import { historyReport, historyTable } from '@tarifbuch/report';
import { history, type PointInTime } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { withLedger } from '../open-ledger';
import { TABLE_OUT } from '../table-files';
import type { Usage } from '../usage';
import { COMPONENT, POINT_IN_TIME, TARIFF } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'history' })
export class HistoryCommand extends TarifbuchCommand<PointInTime & { from?: string; to?: string; out?: string }> {
  protected readonly usage: Usage = {
    summary: text('Lists clause changes and price periods.', 'Zeigt Klauseländerungen und Preiszeiträume.'),
    arguments: { '<tariff>': TARIFF, '[component]': COMPONENT },
    options: [
      {
        flags: '--from <date>',
        help: text(
          'the first day (default: that of the first clause)',
          'der erste Tag (Vorgabe: der der ersten Klausel)',
        ),
      },
      {
        flags: '--to <date>',
        help: text(
          'the last day (default: as far as the ledger reaches)',
          'der letzte Tag (Vorgabe: so weit das Tarifbuch reicht)',
        ),
      },
      TABLE_OUT,
      ...POINT_IN_TIME,
    ],
    examples: ['history beispielstadt', 'history kiel AP --from 2023-01-01 --to 2025-12-31'],
  };

  async run([tariff, component]: [string, ...string[]]): Promise<void> {
    const answer = await withLedger(this.options.store, (ledger) =>
      history(ledger, { ...this.options, tariff, component }),
    );
    await this.reportOrTable(answer, historyReport, historyTable, this.options.out);
  }
}

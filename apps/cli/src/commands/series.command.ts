import { problem, text } from '@tarifbuch/common';
import { seriesListReport, seriesReport } from '@tarifbuch/report';
import { listSeries, readSeries, type PointInTime } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { POINT_IN_TIME } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'series' })
export class SeriesCommand extends TarifbuchCommand<PointInTime & { base?: string }> {
  protected readonly usage: Usage = {
    summary: text("Shows an index's values and revisions.", 'Zeigt Werte und Revisionen eines Index.'),
    arguments: {
      '[code]': text(
        'the code of the series; without it, all are listed',
        'der Code der Reihe; ohne ihn werden alle aufgezählt',
      ),
    },
    options: [
      {
        flags: '--base <year>',
        help: text('the base year (default: that of the series)', 'das Basisjahr (Vorgabe: das der Reihe)'),
      },
      ...POINT_IN_TIME,
    ],
    examples: ['series', 'series BEHG-CO2', 'series BEHG-CO2 --known-on 2023-06-01'],
  };

  run([code]: string[]): Promise<void> {
    const { options } = this;
    if (code !== undefined) return this.answer(seriesReport, (ledger) => readSeries(ledger, { ...options, code }));
    const path = (['base', 'knownOn'] as const).find((name) => options[name] !== undefined);
    if (path)
      throw problem(
        'usage',
        text('This option needs the code of a series.', 'Diese Option braucht den Code einer Reihe.'),
        { path },
      );
    return this.answer(seriesListReport, (ledger) => listSeries(ledger, options));
  }
}

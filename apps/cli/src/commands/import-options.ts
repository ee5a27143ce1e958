import { text } from '@tarifbuch/common';
import { DATE_ORDERS } from '@tarifbuch/index-file';
import { FREQUENCIES } from '@tarifbuch/series';
import type { ImportRequest, Writing } from '@tarifbuch/use-cases';
import type { OptionUsage } from '../usage';

export type ImportOptions = Omit<ImportRequest, 'files'> & Partial<Writing>;

export const CHOOSING: OptionUsage[] = [
  {
    flags: '--select <code|label>',
    help: text(
      'a series of the file; again for a region of it, or for another series',
      'eine Reihe der Datei; erneut für eine Region davon oder eine weitere Reihe',
    ),
    repeatable: true,
  },
  { flags: '--all', help: text('take every series', 'alle Reihen nehmen') },
  {
    flags: '--as <code>',
    help: text("the code in the ledger (default: the file's)", 'die Kennung im Tarifbuch (Vorgabe: die der Datei)'),
  },
];

export const WHERE_SILENT: OptionUsage[] = [
  {
    flags: '--base <year>',
    help: text('the base year, if the file names none', 'das Basisjahr, wenn die Datei keines nennt'),
  },
  {
    flags: '--unit <unit>',
    help: text('the unit of a price, such as EUR/MWh', 'die Einheit eines Preises, etwa EUR/MWh'),
  },
  {
    flags: '--frequency <name>',
    help: text('what the periods stand for', 'wofür die Zeiträume stehen'),
    choices: FREQUENCIES,
  },
  {
    flags: '--date-order <order>',
    help: text('day or month first, in 01/03/2024', 'Tag oder Monat zuerst, in 01/03/2024'),
    choices: DATE_ORDERS,
  },
  { flags: '--source <text>', help: text('where the values come from', 'woher die Werte stammen') },
  { flags: '--note <text>', help: text('a remark on the publication', 'eine Anmerkung zur Veröffentlichung') },
];

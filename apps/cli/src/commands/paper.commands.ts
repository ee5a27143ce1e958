import { problem, text } from '@tarifbuch/common';
import { renderPdf } from '@tarifbuch/pdf';
import { dossierFileName, dossierPaper, noticeFileName, noticePaper, writtenReport } from '@tarifbuch/report';
import {
  disputeDossier,
  priceNotice,
  tariffDossier,
  type BillQuestion,
  type Dossier,
  type Ledger,
  type PointInTime,
} from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { writeNewFile } from '../files';
import { keyFolder } from '../proof-files';
import type { OptionUsage, Usage } from '../usage';
import { PERIOD, PRICES, TERMS } from './bill-options';
import { KEYS, LEDGER_AT, ON, POINT_IN_TIME, TARIFF } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

const OUT: OptionUsage = {
  flags: '--out <file>',
  help: text(
    'a new PDF file (default: named after its subject)',
    'eine neue PDF-Datei (Vorgabe: nach ihrem Gegenstand benannt)',
  ),
};

@Command({ name: 'dossier' })
export class DossierCommand extends TarifbuchCommand<
  Partial<BillQuestion> & { dispute?: string; out?: string; keys?: string }
> {
  protected readonly usage: Usage = {
    summary: text(
      'Writes a PDF on a dispute, or on a tariff and a period.',
      'Schreibt ein PDF zu einem Streitfall, oder zu Tarif und Zeitraum.',
    ),
    arguments: { '[tariff]': TARIFF },
    options: [
      {
        flags: '--dispute <contract>',
        help: text('in place of a tariff and a period', 'anstelle von Tarif und Zeitraum'),
      },
      ...PERIOD.map((option) => ({ ...option, required: false })),
      OUT,
      ...TERMS,
      ...PRICES,
      LEDGER_AT,
      KEYS,
    ],
    examples: [
      'dossier --dispute FW-4711 --lang de',
      'dossier kehl-kreuzmatt --from 2025-01-01 --to 2025-12-31 --with kw=20 --kwh 27000',
    ],
  };

  run([tariff]: string[]): Promise<void> {
    const { voice } = this.terminal;
    return this.answer(writtenReport, async (ledger) => {
      const dossier = await this.gather(ledger, tariff);
      const file = this.options.out ?? dossierFileName(dossier);
      writeNewFile(file, await renderPdf(dossierPaper(dossier, voice), voice));
      return { file, ledger: dossier.ledger };
    });
  }

  private gather(ledger: Ledger, tariff: string | undefined): Promise<Dossier> {
    const { dispute, from, to, keys, ledgerAt } = this.options;
    const { language } = this.terminal.voice;
    const hasTerms = Object.keys(this.command.opts()).some(
      (name) => !['dispute', 'out', 'keys', 'ledgerAt'].includes(name),
    );
    if (dispute !== undefined && tariff === undefined && !hasTerms)
      return disputeDossier(ledger, keyFolder(keys), { dispute, ledgerAt, language });
    if (dispute === undefined && tariff && from && to)
      return tariffDossier(ledger, keyFolder(keys), { ...this.options, tariff, from, to, language });
    throw problem(
      'usage',
      text(
        'Give either --dispute alone, or a tariff with --from and --to.',
        'Geben Sie entweder nur --dispute an, oder einen Tarif mit --from und --to.',
      ),
    );
  }
}

@Command({ name: 'notice' })
export class NoticeCommand extends TarifbuchCommand<PointInTime & { on: string; out?: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Writes a price notice as PDF, with the fuel-cost share.',
      'Schreibt eine Preismitteilung als PDF, mit dem Anteil der Brennstoffkosten.',
    ),
    arguments: { '<tariff>': TARIFF },
    options: [ON, OUT, ...POINT_IN_TIME],
    examples: ['notice beispielstadt --on 2024-01-01 --lang de'],
  };

  run([tariff]: [string]): Promise<void> {
    const { voice } = this.terminal;
    return this.answer(writtenReport, async (ledger) => {
      const notice = await priceNotice(ledger, { ...this.options, tariff });
      const file = this.options.out ?? noticeFileName(notice);
      writeNewFile(file, await renderPdf(noticePaper(notice, voice), voice));
      return { file, ledger: notice.ledger };
    });
  }
}

import { text } from '@tarifbuch/common';
import { DECIMAL_SIGNS } from '@tarifbuch/contract-file';
import { billReport, bulkReport, bulkTable, mixedPriceReport } from '@tarifbuch/report';
import { bill, bulkBills, mixedPrice, type BillQuestion, type BulkRequest } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { documentAt } from '../files';
import { withProgress } from '../progress';
import { saveTable, tableFileAt } from '../table-files';
import type { Usage } from '../usage';
import { CONTRACT, METHOD, PERIOD, PRICES, TERMS, WITHOUT } from './bill-options';
import { ON, POINT_IN_TIME, TARIFF } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@Command({ name: 'bill' })
export class BillCommand extends TarifbuchCommand<BillQuestion> {
  protected readonly usage: Usage = {
    summary: text(
      "Works out a customer's bill for any period.",
      'Berechnet die Abrechnung eines Kunden für einen Zeitraum.',
    ),
    arguments: { '<tariff>': TARIFF },
    options: [
      ...PERIOD,
      ...TERMS,
      ...PRICES,
      {
        flags: '--billed <eur>',
        help: text('the gross amount that was billed, to compare with', 'der berechnete Bruttobetrag, zum Vergleich'),
      },
      {
        flags: '--billed-line <component=eur>',
        help: text('the net amount billed for one price', 'der berechnete Nettobetrag eines Preises'),
        repeatable: true,
      },
      ...POINT_IN_TIME,
    ],
    examples: [
      'bill kiel --from 2025-01-01 --to 2025-12-31 --with kw=75 --kwh 120000',
      'bill eew --from 01.10.2023 --to 30.09.2024 --kwh 20000 --with flow=1,5 --with customer=private --price GP=480',
      'bill beispielstadt --from 2024-01-01 --to 2024-12-31 --with kw=12 --kwh 18000 --prices 2023-01-01',
    ],
  };

  run([tariff]: [string]): Promise<void> {
    return this.answer(billReport, (ledger) => bill(ledger, { ...this.options, tariff }));
  }
}

@Command({ name: 'bills' })
export class BillsCommand extends TarifbuchCommand<Omit<BulkRequest, 'file'> & { out: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Checks a table of billed contracts. Exits with 1 on bad rows.',
      'Prüft eine Tabelle abgerechneter Verträge. Endet bei fehlerhaften Zeilen mit 1.',
    ),
    arguments: {
      '<file>': text(
        'CSV or xlsx, with columns such as contract, tariff, from, to, kwh, kw, billed',
        'CSV oder xlsx, mit Spalten wie Vertrag, Tarif, von, bis, kWh, kW, Betrag',
      ),
    },
    options: [
      {
        flags: '--out <file>',
        help: text('a new .csv or .xlsx file', 'eine neue .csv- oder .xlsx-Datei'),
        required: true,
      },
      { flags: '--tariff <id>', help: text('for rows that name none', 'für Zeilen, die keinen nennen') },
      {
        flags: '--decimal <sign>',
        help: text('settles numbers such as 20.000', 'klärt Zahlen wie 20.000'),
        choices: DECIMAL_SIGNS,
      },
      WITHOUT,
      ...METHOD,
      ...PRICES,
      ...POINT_IN_TIME,
    ],
    examples: ['bills examples/contracts.csv --out differences.xlsx'],
  };

  run([name]: [string]): Promise<void> {
    const [out, file] = [tableFileAt(this.options.out), { name, bytes: documentAt(name) }];
    return this.verdict(bulkReport, (ledger) =>
      withProgress(this.terminal, text('Billing', 'Abrechnen'), async (onProgress) => {
        const { rows, summary } = await bulkBills(ledger, { ...this.options, file, onProgress });
        await saveTable(out, bulkTable(rows, this.terminal.voice));
        return { ...summary, file: out.path };
      }),
    );
  }
}

@Command({ name: 'mixed-price' })
export class MixedPriceCommand extends TarifbuchCommand<Parameters<typeof mixedPrice>[1]> {
  protected readonly usage: Usage = {
    summary: text(
      'Shows the ct/kWh of the three standard cases.',
      'Zeigt den Mischpreis der drei Standardfälle in ct/kWh.',
    ),
    arguments: { '<tariff>': TARIFF },
    options: [ON, ...CONTRACT, ...POINT_IN_TIME],
    examples: ['mixed-price kiel --on 2025-01-01'],
  };

  run([tariff]: [string]): Promise<void> {
    return this.answer(mixedPriceReport, (ledger) => mixedPrice(ledger, { ...this.options, tariff }));
  }
}

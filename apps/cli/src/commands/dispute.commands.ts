import type { Type } from '@nestjs/common';
import { text, type Text } from '@tarifbuch/common';
import { disputeReport, disputesReport, writeReport } from '@tarifbuch/report';
import {
  listDisputes,
  openDispute,
  readDispute,
  receiveBill,
  recordStep,
  type StepRequest,
  type Writing,
} from '@tarifbuch/use-cases';
import { Command, SubCommand } from 'nest-commander';
import type { OptionUsage, Usage } from '../usage';
import { PERIOD, TERMS } from './bill-options';
import { LEDGER_AT, TARIFF, WRITING, writingOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

const REFERENCE = {
  '<contract>': text(
    "the contract's number; never a name or an address",
    'die Vertragsnummer; nie ein Name oder eine Anschrift',
  ),
};
const NOTE: OptionUsage = {
  flags: '--note <text>',
  help: text('a remark, without personal data', 'eine Anmerkung, ohne personenbezogene Daten'),
};
const day = (help: Text): OptionUsage => ({ flags: '--on <date>', help, required: true });
const REACHED = day(text('the day on which it reached the supplier', 'der Tag des Zugangs beim Versorger'));

@SubCommand({ name: 'open' })
class OpenCommand extends TarifbuchCommand<Parameters<typeof openDispute>[1] & Partial<Writing>> {
  protected readonly usage: Usage = {
    summary: text(
      'Opens a dispute, and pins the ledger as it is now.',
      'Eröffnet einen Streitfall und hält den jetzigen Stand des Tarifbuchs fest.',
    ),
    arguments: REFERENCE,
    options: [
      { flags: '--tariff <id>', help: TARIFF, required: true },
      {
        flags: '--contract-start <date>',
        help: text('the first day of supply, for the three-year rule', 'der erste Liefertag, für die Dreijahreslösung'),
      },
      { flags: '--question <text>', help: text('what is in dispute', 'worum gestritten wird') },
      ...WRITING,
    ],
    examples: ['dispute open FW-4711 --tariff kiel --contract-start 2023-01-01'],
  };

  run([contract]: [string]): Promise<void> {
    return this.answer(writeReport, (ledger) =>
      openDispute(ledger, { ...this.options, contract }, writingOf(this.options)),
    );
  }
}

@SubCommand({ name: 'bill' })
class BillReceivedCommand extends TarifbuchCommand<Parameters<typeof receiveBill>[1] & Partial<Writing>> {
  protected readonly usage: Usage = {
    summary: text('Records a bill that the customer received.', 'Erfasst eine Rechnung, die der Kunde erhalten hat.'),
    arguments: REFERENCE,
    options: [
      { flags: '--received <date>', help: text('the day on which it arrived', 'der Tag des Zugangs'), required: true },
      {
        flags: '--amount <eur>',
        help: text(
          'gross, after state relief and before instalments',
          'brutto, nach staatlicher Entlastung und vor Abschlägen',
        ),
        required: true,
      },
      ...PERIOD,
      ...TERMS,
      NOTE,
      ...WRITING,
    ],
    examples: [
      'dispute bill FW-4711 --received 2026-02-10 --amount 18100,00 --from 2025-01-01 --to 2025-12-31 --with kw=75 --kwh 120000',
    ],
  };

  run([dispute]: [string]): Promise<void> {
    return this.answer(writeReport, (ledger) =>
      receiveBill(ledger, { ...this.options, dispute }, writingOf(this.options)),
    );
  }
}

function stepCommand(
  name: string,
  step: StepRequest['step'],
  summary: Text,
  options: OptionUsage[],
  example: string,
): Type<TarifbuchCommand> {
  @SubCommand({ name })
  class StepCommand extends TarifbuchCommand<Partial<StepRequest & Writing>> {
    protected readonly usage: Usage = {
      summary,
      arguments: REFERENCE,
      options: [...options, ...WRITING],
      examples: [`dispute ${name} FW-4711 ${example}`],
    };

    run([dispute]: [string]): Promise<void> {
      return this.answer(writeReport, (ledger) =>
        recordStep(ledger, { ...this.options, dispute, step }, writingOf(this.options)),
      );
    }
  }
  return StepCommand;
}

@SubCommand({ name: 'show' })
class ShowCommand extends TarifbuchCommand<{ ledgerAt?: string }> {
  protected readonly usage: Usage = {
    summary: text('Shows the amounts, differences and deadlines.', 'Zeigt Beträge, Unterschiede und Fristen.'),
    arguments: REFERENCE,
    options: [LEDGER_AT],
    examples: ['dispute show FW-4711'],
  };

  run([dispute]: [string]): Promise<void> {
    return this.answer(disputeReport, (ledger) => readDispute(ledger, { ...this.options, dispute }));
  }
}

@SubCommand({ name: 'list' })
class ListCommand extends TarifbuchCommand<{ ledgerAt?: string }> {
  protected readonly usage: Usage = {
    summary: text('Lists the disputes.', 'Zeigt die Streitfälle.'),
    options: [LEDGER_AT],
    examples: ['dispute list'],
  };

  run(): Promise<void> {
    return this.answer(disputesReport, (ledger) => listDisputes(ledger, this.options));
  }
}

export const DISPUTE_COMMANDS = [
  OpenCommand,
  BillReceivedCommand,
  stepCommand(
    'object',
    'objection',
    text('Records an objection.', 'Erfasst einen Widerspruch.'),
    [REACHED, NOTE],
    '--on 2026-03-02',
  ),
  stepCommand(
    'reaffirm',
    'reaffirmation',
    text('Records that an objection was reaffirmed.', 'Erfasst die Bekräftigung eines Widerspruchs.'),
    [REACHED, NOTE],
    '--on 2026-09-01',
  ),
  stepCommand(
    'note',
    'note',
    text('Records a note.', 'Erfasst einen Vermerk.'),
    [{ ...NOTE, required: true }],
    '--note "Readings requested"',
  ),
  stepCommand(
    'pin',
    'pin',
    text("Moves the dispute to today's ledger.", 'Stellt den Streitfall auf den heutigen Stand des Tarifbuchs um.'),
    [{ ...NOTE, required: true }],
    '--note "Index values added"',
  ),
  stepCommand(
    'settle',
    'settlement',
    text('Records the settlement.', 'Erfasst die Erledigung.'),
    [
      day(text('the day of the settlement', 'der Tag der Erledigung')),
      { flags: '--amount <eur>', help: text('what the customer gets back', 'was der Kunde zurückerhält') },
      NOTE,
    ],
    '--on 2026-10-01 --amount 166,28',
  ),
  ShowCommand,
  ListCommand,
];

@Command({ name: 'dispute', subCommands: DISPUTE_COMMANDS })
export class DisputeCommand extends TarifbuchCommand {
  protected readonly usage: Usage = {
    summary: text(
      'Keeps a dispute: its bills, objections and deadlines.',
      'Führt einen Streitfall: Rechnungen, Widersprüche und Fristen.',
    ),
    examples: ['dispute open FW-4711 --tariff kiel', 'dispute show FW-4711', 'dispute bill --help'],
  };

  run(): Promise<void> {
    return this.command.help({ error: true });
  }
}

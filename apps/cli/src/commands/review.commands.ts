import type { Review } from '@tarifbuch/audit';
import { text, type Text } from '@tarifbuch/common';
import { writeReport } from '@tarifbuch/report';
import { reviewFinding, type Writing } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import type { Usage } from '../usage';
import { WRITING, writingOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

function usageOf(summary: Text, example: string): Usage {
  return {
    summary,
    arguments: {
      '<finding>': text('its id, as "audit" shows it in brackets', 'ihre Kennung, wie "audit" sie in Klammern zeigt'),
    },
    options: [{ flags: '--reason <text>', help: text('why', 'warum'), required: true }, ...WRITING],
    examples: [example],
  };
}

abstract class ReviewCommand extends TarifbuchCommand<Partial<Writing> & { reason: string }> {
  protected abstract readonly status: Review['status'];

  run([finding]: [string]): Promise<void> {
    const review = { finding, status: this.status, reason: this.options.reason };
    return this.answer(writeReport, (ledger) => reviewFinding(ledger, review, writingOf(this.options)));
  }
}

@Command({ name: 'acknowledge' })
export class AcknowledgeCommand extends ReviewCommand {
  protected readonly status = 'acknowledged';
  protected readonly usage = usageOf(
    text('Marks a finding as seen. It still counts.', 'Nimmt eine Feststellung zur Kenntnis. Sie zählt weiter.'),
    'acknowledge FINDING --reason "The supplier has been asked"',
  );
}

@Command({ name: 'resolve' })
export class ResolveCommand extends ReviewCommand {
  protected readonly status = 'resolved';
  protected readonly usage = usageOf(
    text('Marks a finding as settled. It stays in the list.', 'Erledigt eine Feststellung. Sie bleibt in der Liste.'),
    'resolve FINDING --reason "The difference was refunded"',
  );
}

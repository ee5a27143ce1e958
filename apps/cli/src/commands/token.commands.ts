import { text } from '@tarifbuch/common';
import { ACCESS_ROLES, type AccessRole } from '@tarifbuch/ledger';
import { newTokenReport, tokensReport, writeReport } from '@tarifbuch/report';
import { createToken, listTokens, revokeToken, TOKEN_DAYS } from '@tarifbuch/use-cases';
import { Command, SubCommand } from 'nest-commander';
import type { Usage } from '../usage';
import { ACTOR, numberOption, writingOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

@SubCommand({ name: 'create' })
class CreateCommand extends TarifbuchCommand<{ role: AccessRole; days?: string; actor?: string }> {
  protected readonly usage: Usage = {
    summary: text('Makes a token, and shows it once.', 'Erzeugt ein Token und zeigt es einmal.'),
    arguments: {
      '<name>': text(
        'who holds it; the actor of what they record',
        'wer es erhält; steht als Urheber in allem damit Erfassten',
      ),
    },
    options: [
      { flags: '--role <role>', help: text('what it may do', 'was es darf'), choices: ACCESS_ROLES, required: true },
      {
        flags: '--days <number>',
        help: text(`until it expires (default: ${TOKEN_DAYS.usual})`, `bis es abläuft (Vorgabe: ${TOKEN_DAYS.usual})`),
      },
      ACTOR,
    ],
    examples: ['token create "Audit desk" --role recorder --days 30'],
  };

  run([name]: [string]): Promise<void> {
    const request = {
      name,
      role: this.options.role,
      days: numberOption(this.options.days, 'days', 1, TOKEN_DAYS.most),
    };
    return this.answer(newTokenReport, (ledger) => createToken(ledger, request, writingOf(this.options)));
  }
}

@SubCommand({ name: 'list' })
class ListCommand extends TarifbuchCommand {
  protected readonly usage: Usage = {
    summary: text('Lists the tokens.', 'Zeigt die Token.'),
    examples: ['token list'],
  };

  run(): Promise<void> {
    return this.answer(tokensReport, listTokens);
  }
}

@SubCommand({ name: 'revoke' })
class RevokeCommand extends TarifbuchCommand<{ actor?: string }> {
  protected readonly usage: Usage = {
    summary: text('Revokes a token, at once and for good.', 'Widerruft ein Token, sofort und endgültig.'),
    arguments: { '<id>': text('as "token list" shows it', 'wie "token list" sie zeigt') },
    options: [ACTOR],
    examples: ['token revoke 3f9a1c07b2de'],
  };

  run([id]: [string]): Promise<void> {
    return this.answer(writeReport, (ledger) => revokeToken(ledger, id, writingOf(this.options)));
  }
}

export const TOKEN_COMMANDS = [CreateCommand, ListCommand, RevokeCommand];

@Command({ name: 'token', subCommands: TOKEN_COMMANDS })
export class TokenCommand extends TarifbuchCommand {
  protected readonly usage: Usage = {
    summary: text('Makes, lists and revokes access tokens.', 'Erzeugt, zeigt und widerruft Zugangstoken.'),
    examples: ['token create "Audit desk" --role reader', 'token list'],
  };

  run(): Promise<void> {
    return this.command.help({ error: true });
  }
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { problem, quote, text } from '@tarifbuch/common';
import { Command } from 'commander';
import { InjectCommander } from 'nest-commander';
import { DEFAULT_STORE } from './open-ledger';
import { PACKAGE_ROOT } from './package-root';
import { languageOf, Terminal } from './terminal';
import { applyUsage, type Usage } from './usage';

const USAGE: Usage = {
  summary: text(
    'Which district-heating price applied on which day, and why.',
    'Welcher Fernwärmepreis an welchem Tag galt, und warum.',
  ),
  options: [
    {
      flags: '--store <address>',
      help: text(
        `a file, esdb://… or postgres://… (or TARIFBUCH_STORE; default: ${DEFAULT_STORE})`,
        `eine Datei, esdb://… oder postgres://… (oder TARIFBUCH_STORE; Vorgabe: ${DEFAULT_STORE})`,
      ),
    },
    {
      flags: '--lang <de|en>',
      help: text(
        "the language (or TARIFBUCH_LANG; default: the system's)",
        'die Sprache (oder TARIFBUCH_LANG; Vorgabe: die des Systems)',
      ),
    },
    { flags: '--json', help: text('print one JSON object', 'ein JSON-Objekt ausgeben') },
  ],
  examples: [
    'record examples/indices.yaml examples/kehl-kreuzmatt.yaml',
    'price kehl-kreuzmatt --on 2025-03-01',
    'explain --help',
  ],
};

/** The root command, with the options that every command takes. */
@Injectable()
export class Program {
  constructor(@InjectCommander() root: Command, { voice }: Terminal) {
    const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string };
    applyUsage(root, USAGE, voice);
    root
      .name('tarifbuch')
      .version(version, '--version', voice.say('show the version', 'die Version zeigen'))
      .addHelpCommand('help [command]', voice.say('Shows the help of a command.', 'Zeigt die Hilfe zu einem Befehl.'))
      .hook('preAction', () => checkLanguage(root.opts<{ lang?: string }>().lang));
  }
}

function checkLanguage(chosen: string | undefined): void {
  if (chosen === undefined || languageOf(chosen)) return;
  throw problem(
    'usage',
    text(`Choose de or en, not ${quote(chosen)}.`, `Wählen Sie de oder en, nicht ${quote(chosen)}.`),
    { path: 'lang' },
  );
}

import type { Voice } from '@tarifbuch/report';
import { Help, type HelpConfiguration } from 'commander';

const GERMAN_TITLES: Partial<Record<string, string>> = {
  Usage: 'Aufruf',
  Arguments: 'Argumente',
  Options: 'Optionen',
  'Global Options': 'Allgemeine Optionen',
  Commands: 'Befehle',
};

export function helpConfiguration(voice: Voice): HelpConfiguration {
  return {
    showGlobalOptions: true,
    commandDescription: (command) => command.summary(),
    subcommandTerm: (command) => command.name(),
    formatHelp: (command, helper) =>
      Help.prototype.formatHelp
        .call(helper, command, helper)
        .replace(/^([A-Z][\w ]+):/gm, (line, title: string) => voice.say(line, `${GERMAN_TITLES[title] ?? title}:`)),
  };
}

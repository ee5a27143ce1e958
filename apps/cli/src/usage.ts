import { problem, text, type Text } from '@tarifbuch/common';
import type { Voice } from '@tarifbuch/report';
import { Option, type Command } from 'commander';

export interface OptionUsage {
  flags: string;
  help: Text;
  required?: boolean;
  repeatable?: boolean;
  choices?: readonly string[];
}

/** A command's arguments and help. Nest's decorators are fixed before the language is known, so they cannot hold it. */
export interface Usage {
  summary: Text;
  arguments?: Record<string, Text>;
  options?: OptionUsage[];
  examples: string[];
}

export function applyUsage(command: Command, usage: Usage, voice: Voice): void {
  for (const [name, help] of Object.entries(usage.arguments ?? {})) command.argument(name, voice.of(help));
  for (const option of usage.options ?? []) command.addOption(optionFor(option, voice));
  const examples = usage.examples.map((example) => `  tarifbuch ${example}`);
  command
    .summary(voice.of(usage.summary))
    .helpOption('-h, --help', voice.say('show this help', 'diese Hilfe zeigen'))
    .addHelpText('after', ['', voice.say('Examples:', 'Beispiele:'), ...examples].join('\n'))
    .allowExcessArguments(false)
    .exitOverride();
}

function optionFor({ flags, help, required = false, repeatable, choices }: OptionUsage, voice: Voice): Option {
  const option = new Option(
    flags,
    voice.of(help) +
      (choices ? `: ${choices.join(', ')}` : '') +
      (required ? voice.say(' (required)', ' (erforderlich)') : ''),
  ).makeOptionMandatory(required);
  if (!option.required) return option;
  return option.argParser((value: string, earlier: string | string[] | undefined) => {
    if (choices && !choices.includes(value))
      throw problem(
        'invalid-value',
        text(`Expected: ${choices.join(' or ')}.`, `Erwartet: ${choices.join(' oder ')}.`),
        { path: option.attributeName() },
      );
    if (repeatable) return [earlier ?? [], value].flat();
    if (earlier === undefined) return value;
    throw problem('usage', text('This option is given twice.', 'Diese Option ist zweimal angegeben.'), {
      path: option.attributeName(),
    });
  });
}

import { joinTexts, Problem, text, type Fault, type Text } from '@tarifbuch/common';
import { problemReport, problemSummary, unexpectedFault } from '@tarifbuch/report';
import { CommanderError } from 'commander';
import type { Terminal } from './terminal';

const EXIT = { badInput: 2, storeUnavailable: 3, bug: 70 };

/** Ends a command that threw: a message, an exit code, and no stack trace. */
export function fail(error: unknown, terminal: Terminal): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  const [first, ...others] = faultsOf(error);
  const faults = [asTyped(first), ...others.map(asTyped)] as const;
  const isOutage = ['store-unavailable', 'key-unavailable', 'source-unavailable', 'write-conflict'].includes(
    first.code,
  );
  process.exitCode = first.code === 'internal-error' ? EXIT.bug : isOutage ? EXIT.storeUnavailable : EXIT.badInput;
  process.stderr.write(problemReport(faults, terminal.voice));
  if (terminal.json) terminal.print(problemSummary(faults, terminal.voice), () => '');
  if (process.env.TARIFBUCH_DEBUG) console.error(error);
}

function faultsOf(error: unknown): readonly [Fault, ...Fault[]] {
  if (error instanceof Problem) return error.faults;
  if (!(error instanceof CommanderError)) return [unexpectedFault(error)];
  const advice = text('--help shows the usage, with examples.', '--help zeigt den Aufruf, mit Beispielen.');
  return [{ code: 'usage', text: joinTexts(usageMessage(error), advice) }];
}

/** The use cases name an argument ledgerAt; the user typed --ledger-at. */
function asTyped(fault: Fault): Fault {
  const { file, path } = fault.place ?? {};
  if (file !== undefined || path === undefined) return fault;
  return { ...fault, place: { path: `--${path.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}` } };
}

function usageMessage({ code, message }: CommanderError): Text {
  const name = /'(.{0,80}?)'/.exec(message)?.[1] ?? '';
  const near = /Did you mean (?:one of )?(.+)\?/.exec(message)?.[1];
  const suggestion = near === undefined ? undefined : text(`Did you mean ${near}?`, `Meinten Sie ${near}?`);
  switch (code) {
    case 'commander.unknownCommand':
      return joinTexts(text(`There is no command "${name}".`, `Es gibt keinen Befehl "${name}".`), suggestion);
    case 'commander.unknownOption':
      return joinTexts(text(`There is no option ${name} here.`, `Die Option ${name} gibt es hier nicht.`), suggestion);
    case 'commander.missingArgument':
      return text(`The argument <${name}> is missing.`, `Das Argument <${name}> fehlt.`);
    case 'commander.missingMandatoryOptionValue':
      return text(`The option ${name} is required.`, `Die Option ${name} ist erforderlich.`);
    case 'commander.optionMissingArgument':
      return text(`The option ${name} needs a value.`, `Die Option ${name} braucht einen Wert.`);
    case 'commander.excessArguments':
      return text(
        'There are too many arguments. Put a text with spaces in quotes.',
        'Es sind zu viele Argumente. Setzen Sie einen Text mit Leerzeichen in Anführungszeichen.',
      );
    case 'commander.help':
      return text('Name a command.', 'Nennen Sie einen Befehl.');
    default:
      return text(message, message);
  }
}

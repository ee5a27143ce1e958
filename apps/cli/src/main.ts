#!/usr/bin/env node
import 'reflect-metadata';
import { CommandFactory } from 'nest-commander';
import { CliModule } from './cli.module';
import { fail } from './failure';
import { helpConfiguration } from './help';
import { Terminal } from './terminal';

const terminal = new Terminal(process.argv.slice(2), process.env);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code === 'EPIPE') process.exit();
  fail(error, terminal);
});

CommandFactory.run(CliModule.with(terminal), {
  helpConfiguration: helpConfiguration(terminal.voice),
  // Commander's own messages are English only. `fail` words them anew.
  outputConfiguration: { outputError: () => undefined },
  serviceErrorHandler: (error) => fail(error, terminal),
}).catch((error: unknown) => fail(error, terminal));

#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { commands } from './commands/index.js';
import { BAD_INPUT, reportFailure } from './failure.js';
import { examples } from './options/examples.js';
import { note, quitQuietlyOnClosedPipe } from './terminal/streams.js';

const program = new Command('second-price')
  .description(
    'Finds the most profitable second-price allocation of yes/no bids, and proves how good it is.',
  )
  .version(manifest.version)
  .addHelpText(
    'after',
    examples([
      'solve bids.csv',
      'solve bids.xlsx --problem 2ppm --output allocation.csv',
      'verify bids.xlsx allocation.csv',
      'help solve',
    ]),
  );
for (const command of commands) program.addCommand(command());
configure(program);

quitQuietlyOnClosedPipe();
try {
  await program.parseAsync();
} catch (error) {
  // Commander has already said what was wrong, or has printed the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else reportFailure(error);
}

function configure(command: Command): void {
  command.exitOverride().configureOutput({
    outputError(message) {
      for (const line of message.trimEnd().split('\n')) note(line);
    },
  });
  command.commands.forEach(configure);
}

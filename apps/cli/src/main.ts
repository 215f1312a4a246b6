#!/usr/bin/env node
import { CommanderError } from 'commander';
import { BAD_INPUT, reportFailure } from './failure.js';
import { createProgram } from './program.js';
import { quitQuietlyOnClosedPipe } from './terminal/streams.js';

quitQuietlyOnClosedPipe();
try {
  await createProgram().parseAsync();
} catch (error) {
  // Commander has already said what was wrong, or has printed the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else reportFailure(error);
}

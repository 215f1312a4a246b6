import type { Command } from 'commander';
import { inspectCommand } from './inspect.js';
import { matchCommand } from './match.js';
import { solveCommand } from './solve.js';
import { verifyCommand } from './verify.js';

/** In the order of the help text. */
export const commands: readonly (() => Command)[] = [
  solveCommand,
  verifyCommand,
  inspectCommand,
  matchCommand,
];

import { type SolveOptions, algorithms } from '@second-price/solver';
import { type Command, InvalidArgumentError, type Option } from 'commander';
import { choice } from './choice.js';
import { decimal, integer } from './numbers.js';

export type SolverFlags = Omit<SolveOptions, 'signal' | 'onProgress'>;

export function problemOption(
  description = '2pm may leave goods unallocated, and 2ppm may not',
): Option {
  return choice('-p, --problem <problem>', description, ['2pm', '2ppm']);
}

/** Adds the flags of `SolverFlags`, but for `--problem`, which not every command leaves open. */
export function addSolverOptions(command: Command): Command {
  const names = algorithms.map(({ name }) => name);
  return command
    .optionsGroup('Solving:')
    .addOption(choice('-a, --algorithm <name>', 'how to solve', names).default('auto'))
    .option('-t, --time-limit <seconds>', 'stop with the best answer so far (default: 10)', decimal)
    .option(
      '--work-limit <units>',
      'stop after so many million steps instead, so that a seed always gives one answer',
      decimal,
    )
    .option('--seed <n>', 'for the random choices (default: 1)', integer)
    .option(
      '--epsilon <e>',
      'how much of its ratio continuous greedy may give up for speed (default: 0.01)',
      fraction,
    )
    .optionsGroup('Options:');
}

function fraction(text: string): number {
  const value = decimal(text);
  if (value > 0 && value < 1) return value;
  throw new InvalidArgumentError('Expected a number between 0 and 1, as in 0.05.');
}

import { quote } from '@second-price/graph';
import type { Problem } from './allocation.js';
import { methods } from './methods/index.js';
import type { Settings } from './methods/method.js';
import type { Progress } from './solution.js';

export interface SolveOptions {
  /** Default `'2pm'`. */
  readonly problem?: Problem;
  /** One of the names in `algorithms`. Default `'auto'`. */
  readonly algorithm?: string;
  /** Seconds. Default 10, or none when `workLimit` is given. */
  readonly timeLimit?: number;
  /**
   * Limits `auto` by counted work instead of the clock, so that one seed always gives one answer.
   * A unit is a million elementary steps.
   */
  readonly workLimit?: number;
  /** Default 1. */
  readonly seed?: number;
  /** How much of its ratio continuous greedy may give up for speed. Default 0.01. */
  readonly epsilon?: number;
  /** Aborting resolves with the best answer so far. */
  readonly signal?: AbortSignal;
  /** Called when the profit or the bound has improved, and last with the final figures. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface CheckedOptions extends Settings {
  readonly algorithm: string;
  readonly timeLimit: number;
  readonly workLimit: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** The names that `solve` accepts as `algorithm`, each with one line about it. */
export const algorithms: readonly { readonly name: string; readonly summary: string }[] = [
  { name: 'auto', summary: 'the best method for each part of the market, with a proven gap' },
  ...methods.map(({ name, summary }) => ({ name, summary })),
];

const OPTION_NAMES = [
  'problem',
  'algorithm',
  'timeLimit',
  'workLimit',
  'seed',
  'epsilon',
  'signal',
  'onProgress',
];

/** Fills in the defaults, and throws a RangeError that quotes any value that makes no sense. */
export function checkOptions(options: SolveOptions): CheckedOptions {
  checkKeys(options, OPTION_NAMES);
  const { problem = '2pm', algorithm = 'auto', seed = 1, epsilon = 0.01 } = options;
  const { workLimit = Infinity, timeLimit = workLimit === Infinity ? 10 : Infinity } = options;
  const { signal, onProgress } = options;
  const names = algorithms.map(({ name }) => name);

  demand('problem', problem, ['2pm', '2ppm'].includes(problem), '"2pm" or "2ppm"');
  demand('algorithm', algorithm, names.includes(algorithm), `one of ${names.join(', ')}`);
  demand('seed', seed, Number.isSafeInteger(seed), 'an integer');
  demand('epsilon', epsilon, isAmount(epsilon) && epsilon > 0 && epsilon < 1, 'between 0 and 1');
  demand('timeLimit', timeLimit, isAmount(timeLimit), 'a number of seconds, 0 or more');
  demand('workLimit', workLimit, isAmount(workLimit), 'a number, 0 or more');
  demand('onProgress', onProgress, typeof (onProgress ?? demand) === 'function', 'a function');
  demand('signal', signal, !signal || 'aborted' in Object(signal), 'an AbortSignal');
  return { problem, algorithm, seed, epsilon, timeLimit, workLimit, signal, onProgress };
}

/** Refuses options that would be ignored: what is not an object, and a name in the wrong case. */
export function checkKeys(options: unknown, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(
      `The options must be an object such as { problem: '2ppm' }, not ${quote(options)}.`,
    );
  }
  for (const key of Object.keys(options)) {
    const meant = names.find(
      (name) => name.toLowerCase() === key.toLowerCase().replace(/[-_]/g, ''),
    );
    if (meant && meant !== key)
      throw new TypeError(`There is no option ${quote(key)}: use ${meant}.`);
  }
}

function isAmount(value: unknown): boolean {
  return typeof value === 'number' && value >= 0;
}

function demand(option: string, value: unknown, holds: boolean, expected: string): void {
  if (!holds) throw new RangeError(`${option} must be ${expected}, not ${quote(value)}.`);
}

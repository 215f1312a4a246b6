import { Random } from '@second-price/graph';
import { type SetFunction, checkSetFunction, fullSelection } from '../functions/set-function.js';
import { Run, type RunOptions } from '../run.js';
import { groundSet } from '../subsets.js';
import { type SubmodularResult, bestOf, provenShare, safeBound } from './result.js';

export interface DoubleGreedyOptions extends RunOptions {
  readonly seed?: number;
}

/**
 * Maximises a submodular function that need not be monotone, with no constraint (Buchbinder,
 * Feldman, Naor and Schwartz). It runs both of their rules and keeps the better set. If no value
 * is negative, that has a third of the optimum for certain, and half in expectation over the seed.
 * Takes four gains for each element.
 */
export function doubleGreedy(
  objective: SetFunction,
  options: DoubleGreedyOptions = {},
): SubmodularResult {
  const run = new Run(options);
  checkSetFunction(objective);
  const random = new Random(options.seed);
  run.total = 2 * objective.size;
  const certain = sweep(objective, run, (adding, dropping) => adding >= dropping);
  // Each decision costs the optimum no more than the two sets gain by it.
  const ends = objective.value([]) + objective.value();
  const bound = run.stopped ? Infinity : 3 * objective.value(certain) - ends;
  const drawn = sweep(objective, run, (adding, dropping) => {
    if (dropping <= 0 || adding <= 0) return dropping <= 0;
    return random.next() * (adding + dropping) < adding;
  });

  const { elements, value } = bestOf(objective, [certain, drawn, [...groundSet(objective.size)]]);
  const upperBound = safeBound(objective, bound, value);
  const proven = bound < Infinity && ends >= 0 ? 1 / 3 : provenShare(value, upperBound);
  return { elements, value, upperBound, guarantee: Math.min(1 / 3, proven), stopped: run.stopped };
}

/** Grows one set from nothing and shrinks one from everything, until they meet. */
function sweep(
  objective: SetFunction,
  run: Run,
  keeps: (adding: number, dropping: number) => boolean,
): number[] {
  const kept: number[] = [];
  if (run.mustStopNow()) return kept;
  const growing = objective.selection();
  const shrinking = fullSelection(objective);
  for (let element = 0; element < objective.size && !run.mustStop(); element++, run.done++) {
    if (keeps(growing.gain(element), -shrinking.gain(element))) {
      growing.move(element, 1);
      kept.push(element);
    } else {
      shrinking.move(element, 0);
    }
  }
  return kept;
}

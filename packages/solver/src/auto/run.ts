import type { Budget } from '../budget.js';
import type { Settings } from '../methods/method.js';
import type { CheckedOptions } from '../options.js';

/** What the stages of `auto` share. */
export interface Run extends Settings {
  readonly budget: Budget;
  /** Takes the figures of the market at hand, neither of which may get worse. */
  readonly report: (profit: number, bound: number) => void;
}

/** A run on all of a market but some components that are proven to earn `settled`. */
export function runOf(options: CheckedOptions, budget: Budget, settled = 0): Run {
  let lastGap = Infinity;
  const report = (profit: number, bound: number): void => {
    // `solve` itself reports the final figures.
    if (bound - profit >= lastGap || bound === profit) return;
    lastGap = bound - profit;
    const { seconds } = budget;
    options.onProgress?.({ profit: settled + profit, upperBound: settled + bound, seconds });
  };
  return { ...options, budget, report };
}

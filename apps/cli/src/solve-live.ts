import { type Market, type Progress, type Solution, solve } from '@second-price/solver';
import { interruptible } from './interruption.js';
import type { SolverFlags } from './options/solver-options.js';
import { formatGap } from './reports/shares.js';
import { LiveLine } from './terminal/live-line.js';

/** Solves under a live line. Ctrl-C resolves with the best answer so far. */
export async function solveLive(market: Market, flags: SolverFlags): Promise<Solution> {
  const { problem, algorithm, timeLimit, workLimit, seed, epsilon } = flags;
  let figures = 'solving';
  const line = new LiveLine((time) => `${figures}  ${time}  (Ctrl-C keeps the best so far)`);
  const onProgress = (progress: Progress): void => {
    figures = `profit ${progress.profit}  bound ${progress.upperBound}  gap ${formatGap(progress)}`;
    line.refresh();
  };
  const options = { problem, algorithm, timeLimit, workLimit, seed, epsilon, onProgress };
  return line.during(() => interruptible((signal) => solve(market, { ...options, signal })));
}

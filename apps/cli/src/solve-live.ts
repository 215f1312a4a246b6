import { type Market, type Solution, solve } from '@second-price/solver';
import { INTERRUPTED } from './failure.js';
import type { SolverFlags } from './options/solver-options.js';
import { LiveLine } from './terminal/live-line.js';

/** One Ctrl-C can arrive twice: from the terminal, and passed on by npm. */
const SAME_KEYPRESS_MILLISECONDS = 300;

const interruption = new AbortController();

export function wasInterrupted(): boolean {
  return interruption.signal.aborted;
}

/** Solves with a live line. Ctrl-C or SIGTERM resolves with the best so far; a second one quits. */
export async function solveLive(market: Market, flags: SolverFlags): Promise<Solution> {
  const { problem, algorithm, timeLimit, workLimit, seed, epsilon } = flags;
  const line = new LiveLine();
  let interruptedAt = Infinity;
  const interrupt = (): void => {
    interruptedAt = Math.min(interruptedAt, performance.now());
    interruption.abort();
    if (performance.now() - interruptedAt < SAME_KEYPRESS_MILLISECONDS) return;
    line.close();
    process.exit(INTERRUPTED);
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  try {
    const options = { problem, algorithm, timeLimit, workLimit, seed, epsilon };
    return await solve(market, {
      ...options,
      signal: interruption.signal,
      onProgress: line.update.bind(line),
    });
  } finally {
    line.close();
    // Once interrupted, the listeners stay, so that the same keypress cannot cut the answer short.
    if (!wasInterrupted()) process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

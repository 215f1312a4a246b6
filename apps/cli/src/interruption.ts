import { INTERRUPTED } from './failure.js';

/** One Ctrl-C can arrive twice: from the terminal, and passed on by npm. */
const SAME_KEYPRESS_MILLISECONDS = 300;

const controller = new AbortController();
let interruptedAt = Infinity;

export function wasInterrupted(): boolean {
  return controller.signal.aborted;
}

/** While `task` runs, Ctrl-C or SIGTERM aborts its signal, and only a second one quits. */
export async function interruptible<Result>(
  task: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  try {
    return await task(controller.signal);
  } finally {
    // Once interrupted, the listeners stay, so that the same keypress cannot cut the answer short.
    if (!wasInterrupted()) process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

function interrupt(): void {
  interruptedAt = Math.min(interruptedAt, performance.now());
  controller.abort();
  if (performance.now() - interruptedAt >= SAME_KEYPRESS_MILLISECONDS) process.exit(INTERRUPTED);
}

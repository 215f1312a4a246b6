import type { Budget } from '../budget.js';
import type { Dispatcher } from './dispatcher.js';
import type { Ledger } from './ledger.js';

/** A component's steps in each round. The fixed part lets a tiny one finish in its first. */
const FIXED_STEPS = 300_000;
const STEPS_PER_BID = 300;
/** Steps between looks at the worker and at the totals: about 20 ms. */
const REVIEW_INTERVAL = 3e6;

export interface RoundOptions {
  readonly budget: Budget;
  readonly dispatcher?: Dispatcher;
  /** Hears the core's totals now and then, and says whether they are good enough to stop. */
  readonly review: (profit: number, bound: number) => boolean;
}

/** Gives each open component work in proportion to its size, until all are proven or time is up. */
export async function runRounds(ledger: Ledger, options: RoundOptions): Promise<void> {
  const { budget, dispatcher, review } = options;
  let nextReview = 0;
  const isOver = (): boolean => {
    if (budget.shouldStop()) return true;
    if (budget.steps < nextReview) return false;
    nextReview = budget.steps + REVIEW_INTERVAL;
    dispatcher?.tend(ledger.tasks());
    const { profit, bound } = ledger.totals();
    return review(profit, bound);
  };

  while (ledger.open.length > 0) {
    let hasWorked = false;
    for (const component of ledger.open) {
      const size = ledger.sizes[component];
      if (!ledger.hasTask(component) && !budget.allows(size)) continue;
      hasWorked = true;
      const task = ledger.taskOf(component);
      const end = task.work + FIXED_STEPS + STEPS_PER_BID * size;
      while (task.work < end && !task.isProven) {
        const before = task.work;
        task.advance();
        budget.spend(task.work - before);
        await budget.breathe();
        if (isOver()) return;
      }
      ledger.release(component);
    }
    if (!hasWorked) return;
    ledger.settle();
  }
}

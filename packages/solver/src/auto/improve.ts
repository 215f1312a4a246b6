import { Random } from '@second-price/graph';
import { spawn } from '#spawn';
import { type Winners, profitOf } from '../allocation.js';
import type { Answer } from '../answer.js';
import { tighter } from '../bounds/counting.js';
import type { Market } from '../market/market.js';
import { presolve } from '../presolve/presolve.js';
import { describeProofs } from './credits.js';
import { Dispatcher } from './dispatcher.js';
import { Ledger } from './ledger.js';
import { runRounds } from './rounds.js';
import type { Run } from './run.js';

/** Presolve's sweeps may take this share of the time that is left. */
const PRESOLVE_SHARE = 0.25;

/** Presolves a market and works on its core. The result is no worse than `opening` in any way. */
export async function improve(market: Market, opening: Answer, run: Run): Promise<Answer> {
  const { problem, seed, budget, report } = run;
  if (!budget.allows(market.bidCount)) return opening;
  const sweepsEnd = budget.seconds + PRESOLVE_SHARE * budget.secondsLeft;
  const presolved = await presolve(market, problem, {
    async keepGoing() {
      await budget.breathe();
      return budget.seconds < sweepsEnd && budget.allows(market.bidCount);
    },
  });
  const { banked, core, bidders } = presolved;
  await budget.breathe();
  if (core.market.bidCount > 0 && !budget.allows(core.market.bidCount)) return opening;

  const openingProfit = profitOf(market, opening.winners);
  const review = (coreProfit: number, coreBound: number): boolean => {
    const profit = Math.max(openingProfit, banked + coreProfit);
    const bound = Math.min(opening.bound.value, banked + coreBound);
    report(profit, bound);
    return profit === bound;
  };
  const ledger = new Ledger(core, losersAmong(bidders, market, opening.winners), new Random(seed));
  // What a second thread finds, and when, depends on the clock.
  const dispatcher = budget.isDeterministic ? undefined : new Dispatcher(spawn, budget);
  try {
    await runRounds(ledger, { budget, dispatcher, review });
  } finally {
    await dispatcher?.close();
  }

  const winners = presolved.lift(ledger.close());
  const proven = { value: banked + ledger.totals().bound, reason: describeProofs(ledger.proofs) };
  const bound = tighter(opening.bound, proven);
  if (profitOf(market, winners) <= openingProfit) return { ...opening, bound };
  return {
    ...opening,
    winners,
    bound,
    methods: [...opening.methods, 'presolve', ...ledger.finders],
  };
}

function losersAmong(bidders: Int32Array, market: Market, winners: Winners): Uint8Array {
  const loses = new Uint8Array(market.bidderCount).fill(1);
  for (const winner of winners) if (winner >= 0) loses[winner] = 0;
  return new Uint8Array(bidders.length).map((_, at) => loses[bidders[at]]);
}

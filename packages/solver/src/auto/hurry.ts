import { Random } from '@second-price/graph';
import { type Winners, profitOf } from '../allocation.js';
import type { Answer } from '../answer.js';
import { countingBound } from '../bounds/counting.js';
import type { Budget } from '../budget.js';
import { wholeCore } from '../core/core.js';
import type { Market } from '../market/market.js';
import { largestMatching } from '../market/matchings.js';
import { Improvement } from '../methods/greedy/improvement.js';
import { ExchangeSearch } from '../search/exchange-search.js';
import { certifiedRatio } from './credits.js';
import type { Run } from './run.js';

/** What the opening and presolve take together, in the linear stages that a budget reckons in. */
const STAGES_NEEDED = 3;
/** They end within a fraction of a second on a smaller market, whatever the limit. */
const FEWEST_BIDS = 100_000;
const STEPS_PER_SLICE = 3e6;

/** Whether the time limit is too short for the usual route through so many bids. */
export function mustHurry(bidCount: number, budget: Budget): boolean {
  return bidCount >= FEWEST_BIDS && !budget.allows(STAGES_NEEDED * bidCount);
}

/** Local search on the market as it is, with the counting bound. It needs no further matching. */
export async function hurry(market: Market, run: Run): Promise<Answer> {
  const bound = countingBound(market, run.problem);
  const search = run.problem === '2pm' ? promoteLosers : exchangeLosers;
  const winners = await search(market, bound.value, run);
  run.budget.giveUp();
  const guarantee = certifiedRatio(profitOf(market, winners), bound.value);
  return { winners, bound, guarantee, methods: ['local-search'] };
}

async function promoteLosers(market: Market, bound: number, run: Run): Promise<Winners> {
  const { budget, report } = run;
  const winners = new Int32Array(market.goodCount).fill(-1);
  const improvement = new Improvement(market, winners);
  let profit = 0;
  let gain = improvement.promoteSpareLosers();
  while (gain > 0) {
    report((profit += gain), bound);
    await budget.breathe();
    gain = budget.allows(market.bidCount / 4) ? improvement.pass(budget.shouldStop) : 0;
  }
  return winners;
}

async function exchangeLosers(market: Market, bound: number, run: Run): Promise<Winners> {
  const { budget, seed, report } = run;
  const { leftMate, rightMate } = largestMatching(market);
  const winners = leftMate.slice();
  if (!budget.allows(market.bidCount / 4)) return winners;
  const search = new ExchangeSearch(wholeCore(market, '2ppm'), rightMate, new Random(seed));
  while (search.profit < bound && !budget.shouldStop()) {
    const end = search.work + STEPS_PER_SLICE;
    while (search.work < end) search.step();
    budget.spend(STEPS_PER_SLICE);
    report(search.profit, bound);
    await budget.breathe();
  }
  search.best().forEach((good, bidder) => {
    if (good >= 0) winners[good] = bidder;
  });
  return winners;
}

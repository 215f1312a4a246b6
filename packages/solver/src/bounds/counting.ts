import type { Problem } from '../allocation.js';
import { contestedMatching } from '../market/matchings.js';
import type { Market } from '../market/market.js';
import type { Bound } from '../methods/method.js';

/** The better of the matching bound and the counting bound. */
export function combinatorialBound(market: Market, problem: Problem): Bound {
  return tighter(matchingBound(market), countingBound(market, problem));
}

/** The lower of two bounds; the first on a tie. */
export function tighter(first: Bound, second: Bound): Bound {
  return second.value < first.value ? second : first;
}

/** The goods that earn have two bidders or more, and are matched to their winners. */
export function matchingBound(market: Market): Bound {
  return {
    value: contestedMatching(market).size,
    reason: 'a maximum matching of the goods with two bidders or more',
  };
}

/**
 * k losers price at most as many goods as the k busiest bidders bid on, and leave m − k winners.
 * In 2PPM, k is m − n.
 */
export function countingBound(market: Market, problem: Problem): Bound {
  const { bidderCount, goodCount, goodsOf } = market;
  const degrees = new Int32Array(bidderCount).map((_, bidder) => goodsOf.degree(bidder)).sort();
  const mostLosers = problem === '2ppm' ? bidderCount - goodCount : bidderCount;
  let value = 0;
  for (let losers = 1, priced = 0; losers <= mostLosers; losers++) {
    priced += degrees[bidderCount - losers];
    value = Math.max(value, Math.min(priced, bidderCount - losers, goodCount));
  }
  return { value, reason: 'counting the bids of the losers' };
}

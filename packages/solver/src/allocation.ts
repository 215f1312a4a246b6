import type { Market } from './market/market.js';

/** 2PM may leave goods unallocated. 2PPM must allocate them all. */
export type Problem = '2pm' | '2ppm';

/** The winner of each good, or -1. Every bidder that does not appear is a loser. */
export type Winners = Int32Array;

/** For each good with a winner, its first bidder that wins nothing. Otherwise -1. */
export function runnersUpOf(market: Market, winners: Winners): Int32Array {
  const { offsets, neighbors } = market.biddersOf;
  const wins = new Uint8Array(market.bidderCount);
  for (let good = 0; good < winners.length; good++) if (winners[good] >= 0) wins[winners[good]] = 1;

  const runnersUp = new Int32Array(market.goodCount).fill(-1);
  for (let good = 0; good < winners.length; good++) {
    if (winners[good] < 0) continue;
    let at = offsets[good];
    while (at < offsets[good + 1] && wins[neighbors[at]]) at++;
    if (at < offsets[good + 1]) runnersUp[good] = neighbors[at];
  }
  return runnersUp;
}

/** How many goods have both a winner and a runner-up. */
export function profitOf(market: Market, winners: Winners): number {
  const runnersUp = runnersUpOf(market, winners);
  let profit = 0;
  for (let good = 0; good < runnersUp.length; good++) if (runnersUp[good] >= 0) profit++;
  return profit;
}

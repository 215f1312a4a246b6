import type { Winners } from '../../allocation.js';
import type { Market } from '../../market/market.js';

/**
 * Raises the profit of a 2PM allocation in which every allocated good earns, and keeps it so.
 *
 * A loser is spare when every allocated good has a loser without it. A spare loser may win: either
 * one more good, along an alternating path, or the good of a winner that then prices a good that
 * had no loser. A pass visits each bidder a few times at most, and so takes linear time.
 */
export class Improvement {
  /** The good that each bidder wins, or -1. */
  private readonly prizeOf: Int32Array;
  /** How many losers bid on each good. */
  private readonly losersOn: Int32Array;
  /** Bidders with the fewest goods first, as those with many make the best losers. */
  private readonly order: Int32Array;
  /** The last sweep that looked at each bidder. */
  private readonly seenIn: Int32Array;
  /** The bidders of the alternating path. */
  private readonly path: Int32Array;
  /** For each bidder of the path, the position in its bids of the good that it would take. */
  private readonly cursor: Int32Array;
  private sweep = 0;

  /** Works on `winners` in place. */
  constructor(
    private readonly market: Market,
    private readonly winners: Winners,
  ) {
    const { goodCount, bidderCount } = market;
    this.prizeOf = new Int32Array(bidderCount).fill(-1);
    this.losersOn = new Int32Array(goodCount);
    this.order = byDegree(market);
    this.seenIn = new Int32Array(bidderCount);
    this.path = new Int32Array(bidderCount);
    this.cursor = new Int32Array(bidderCount);
    for (let good = 0; good < goodCount; good++)
      if (winners[good] >= 0) this.give(good, winners[good]);
    for (let bidder = 0; bidder < bidderCount; bidder++) {
      if (this.prizeOf[bidder] < 0) this.countAsLoser(bidder, 1);
    }
  }

  /** Makes one pass, and returns how much the profit rose. */
  pass(): number {
    this.sweep++;
    for (let good = 0; good < this.winners.length; good++) this.findLoserFor(good);
    this.sweep++;
    let gain = 0;
    for (let at = 0; at < this.order.length; at++) {
      const bidder = this.order[at];
      if (this.prizeOf[bidder] >= 0 || !this.isSpare(bidder)) continue;
      this.countAsLoser(bidder, -1);
      if (this.augmentFrom(bidder)) gain++;
      else this.countAsLoser(bidder, 1);
    }
    return gain;
  }

  private findLoserFor(good: number): void {
    const { offsets, neighbors } = this.market.biddersOf;
    if (offsets[good + 1] - offsets[good] < 2) return;
    for (let at = offsets[good]; at < offsets[good + 1] && this.losersOn[good] === 0; at++) {
      if (this.visit(neighbors[at])) this.replaceWinner(neighbors[at]);
    }
  }

  private replaceWinner(winner: number): void {
    const { offsets, neighbors } = this.market.biddersOf;
    const good = this.prizeOf[winner];
    this.countAsLoser(winner, 1);
    for (let at = offsets[good]; at < offsets[good + 1]; at++) {
      const bidder = neighbors[at];
      if (this.prizeOf[bidder] >= 0 || !this.visit(bidder) || !this.isSpare(bidder)) continue;
      this.countAsLoser(bidder, -1);
      this.give(good, bidder);
      this.prizeOf[winner] = -1;
      return;
    }
    this.countAsLoser(winner, -1);
  }

  /** Searches depth first for an alternating path to an unallocated good that has a loser. */
  private augmentFrom(start: number): boolean {
    const { path, cursor, winners } = this;
    const { offsets, neighbors } = this.market.goodsOf;
    let depth = 0;
    let found = this.enter(start, depth);
    while (!found && depth >= 0) {
      if (++cursor[depth] === offsets[path[depth] + 1]) {
        depth--;
        continue;
      }
      const holder = winners[neighbors[cursor[depth]]];
      if (holder >= 0 && this.visit(holder)) found = this.enter(holder, ++depth);
    }
    for (; depth >= 0; depth--) this.give(neighbors[cursor[depth]], path[depth]);
    return found;
  }

  /** Puts a bidder on the path, and says whether the path can end at one of its goods. */
  private enter(bidder: number, depth: number): boolean {
    const { offsets, neighbors } = this.market.goodsOf;
    this.path[depth] = bidder;
    for (let at = offsets[bidder]; at < offsets[bidder + 1]; at++) {
      if (this.winners[neighbors[at]] >= 0 || this.losersOn[neighbors[at]] === 0) continue;
      this.cursor[depth] = at;
      return true;
    }
    this.cursor[depth] = offsets[bidder] - 1;
    return false;
  }

  private isSpare(loser: number): boolean {
    const { offsets, neighbors } = this.market.goodsOf;
    for (let at = offsets[loser]; at < offsets[loser + 1]; at++) {
      if (this.losersOn[neighbors[at]] === 1 && this.winners[neighbors[at]] >= 0) return false;
    }
    return true;
  }

  private countAsLoser(bidder: number, change: 1 | -1): void {
    const { offsets, neighbors } = this.market.goodsOf;
    for (let at = offsets[bidder]; at < offsets[bidder + 1]; at++) {
      this.losersOn[neighbors[at]] += change;
    }
  }

  private give(good: number, bidder: number): void {
    this.winners[good] = bidder;
    this.prizeOf[bidder] = good;
  }

  /** Whether this is the sweep's first look at the bidder. */
  private visit(bidder: number): boolean {
    if (this.seenIn[bidder] === this.sweep) return false;
    this.seenIn[bidder] = this.sweep;
    return true;
  }
}

/** A counting sort of the bidders by their number of goods. */
function byDegree({ goodCount, bidderCount, goodsOf }: Market): Int32Array {
  const next = new Int32Array(goodCount + 2);
  for (let bidder = 0; bidder < bidderCount; bidder++) next[goodsOf.degree(bidder) + 1]++;
  for (let degree = 0; degree < goodCount; degree++) next[degree + 1] += next[degree];
  const order = new Int32Array(bidderCount);
  for (let bidder = 0; bidder < bidderCount; bidder++)
    order[next[goodsOf.degree(bidder)]++] = bidder;
  return order;
}

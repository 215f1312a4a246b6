import { Adjacency } from '@second-price/graph';
import { IntList } from '../int-list.js';
import type { Core } from './core.js';

/** A longer list of suppliers is nearly always met, so it is not worth keeping. */
const MOST_SUPPLIERS = 16;

/**
 * For each bidder of a 2PM core, whose losing could let it win. Each list includes the bidder
 * itself, as a loser needs no seat.
 */
export interface Suppliers {
  /** Bidders that are alone on a priced seat, and so need nobody. Their lists are empty. */
  readonly isServed: Uint8Array;
  /** Its partners on pairs. One of them losing is enough, as nobody else wants such a seat. */
  readonly sufficient: Adjacency;
  /** Everyone on its seats. One of them must lose. Empty if a seat is priced, or the list long. */
  readonly necessary: Adjacency;
}

/** Whether a good is a *pair*: a contested seat with two bidders. */
export function isPair({ market, needsWinner, needsLoser }: Core, good: number): boolean {
  return needsWinner[good] === 1 && needsLoser[good] === 1 && market.biddersOf.degree(good) === 2;
}

export function findSuppliers(core: Core): Suppliers {
  const { market, needsWinner, needsLoser } = core;
  const { bidderCount, goodCount, biddersOf } = market;
  const isServed = new Uint8Array(bidderCount);
  const isPairSeat = new Uint8Array(goodCount);
  for (let good = 0; good < goodCount; good++) {
    isPairSeat[good] = Number(isPair(core, good));
    if (needsLoser[good] || biddersOf.degree(good) !== 1) continue;
    isServed[biddersOf.neighbors[biddersOf.offsets[good]]] = 1;
  }

  const sufficient = new RivalLists(core, isPairSeat, Infinity);
  const necessary = new RivalLists(core, needsWinner, MOST_SUPPLIERS);
  for (let bidder = 0; bidder < bidderCount; bidder++) {
    if (isServed[bidder]) continue;
    sufficient.add(bidder);
    necessary.add(bidder);
  }
  return { isServed, sufficient: sufficient.build(), necessary: necessary.build() };
}

class RivalLists {
  private readonly ends = new IntList();
  /** The last bidder whose list got each rival. */
  private readonly listedFor: Int32Array;

  constructor(
    private readonly core: Core,
    private readonly isCounted: Uint8Array,
    private readonly longest: number,
  ) {
    this.listedFor = new Int32Array(core.market.bidderCount).fill(-1);
  }

  /** Lists the bidder and its rivals on the counted goods, or nobody if one is priced or they are many. */
  add(bidder: number): void {
    const { biddersOf, goodsOf } = this.core.market;
    const start = this.ends.length;
    this.list(bidder, bidder);
    for (let bid = goodsOf.offsets[bidder]; bid < goodsOf.offsets[bidder + 1]; bid++) {
      const good = goodsOf.neighbors[bid];
      if (!this.isCounted[good]) continue;
      const fits = this.core.needsLoser[good] === 1 && biddersOf.degree(good) <= this.longest;
      for (let at = biddersOf.offsets[good]; fits && at < biddersOf.offsets[good + 1]; at++) {
        this.list(bidder, biddersOf.neighbors[at]);
      }
      if (fits && this.ends.length - start <= 2 * this.longest) continue;
      this.ends.length = start;
      return;
    }
  }

  build(): Adjacency {
    return new Adjacency(this.listedFor.length, this.ends.view(), 'first');
  }

  private list(bidder: number, rival: number): void {
    if (this.listedFor[rival] === bidder) return;
    this.listedFor[rival] = bidder;
    this.ends.push(bidder);
    this.ends.push(rival);
  }
}

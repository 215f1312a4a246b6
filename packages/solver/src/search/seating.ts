import type { Adjacency } from '@second-price/graph';
import type { Core } from '../core/core.js';
import { isPair } from '../core/suppliers.js';
import { RecordKeeper } from './record-keeper.js';

export const LOSER = -1;
/** A bidder that has no seat here. It may still win a pair. */
export const STANDING = -2;

const NOT_A_SEAT = -2;
const EMPTY = -1;

/** A matching of bidders to the seats that have a loser, other than pairs, kept as losers change. */
export class Seating {
  /** Entries read so far. */
  work = 0;
  /** How many bidders a search may move through before it gives up. */
  reach = 8;
  /** For each bidder its seat, `LOSER` or `STANDING`. */
  readonly places: RecordKeeper;
  /** The bidders of the last search. Unless it gave up, they have too few seats between them. */
  readonly crowd: Int32Array;
  crowdSize = 0;
  /** The seats that the searches have seen since marks were last cleared. */
  readonly seats: Int32Array;
  seatCount = 0;
  private readonly goodsOf: Adjacency;
  private readonly needsLoser: Uint8Array;
  /** For each good its bidder, `EMPTY` or `NOT_A_SEAT`. */
  private readonly holder: Int32Array;
  /** For each bidder of the crowd, the one that wants its seat. */
  private readonly pushedBy: Int32Array;
  private readonly isSeen: Uint8Array;

  /** `losersOn` counts each good's losers, and is kept up to date by the owner. */
  constructor(
    core: Core,
    private readonly losersOn: Int32Array,
  ) {
    const { goodCount, bidderCount } = core.market;
    this.goodsOf = core.market.goodsOf;
    this.needsLoser = core.needsLoser;
    this.places = new RecordKeeper(new Int32Array(bidderCount).fill(STANDING));
    this.crowd = new Int32Array(bidderCount);
    this.pushedBy = new Int32Array(bidderCount);
    this.seats = new Int32Array(goodCount);
    this.isSeen = new Uint8Array(goodCount);
    this.holder = this.seats.map((_, good) =>
      core.needsWinner[good] && !isPair(core, good) ? EMPTY : NOT_A_SEAT,
    );
  }

  /** Takes a bidder off any seat that it has. */
  place(bidder: number, place: typeof LOSER | typeof STANDING): void {
    const seat = this.places.current[bidder];
    if (seat >= 0) this.holder[seat] = EMPTY;
    this.places.set(bidder, place);
  }

  /** Gives a standing bidder a seat, if that is empty and has a loser. */
  take(bidder: number, seat: number): boolean {
    if (this.holder[seat] !== EMPTY || (this.needsLoser[seat] && this.losersOn[seat] === 0))
      return false;
    this.places.set(bidder, seat);
    this.holder[seat] = bidder;
    return true;
  }

  /** Empties a seat, and returns who held it, or a negative number. */
  evict(seat: number): number {
    const bidder = this.holder[seat];
    if (bidder >= 0) this.place(bidder, STANDING);
    return bidder;
  }

  /** Marks outlive a search that failed outright, as nothing can be found behind them. */
  clearMarks(): void {
    while (this.seatCount > 0) this.isSeen[this.seats[--this.seatCount]] = 0;
  }

  /** Seats a standing bidder along a shortest alternating path, if one is within reach. */
  seat(start: number): boolean {
    const { crowd, pushedBy, holder, isSeen, seats, losersOn, needsLoser } = this;
    const { offsets, neighbors } = this.goodsOf;
    let size = 0;
    crowd[size++] = start;
    pushedBy[start] = -1;
    for (let next = 0; next < size && next < this.reach; next++) {
      const bidder = crowd[next];
      const end = offsets[bidder + 1];
      this.work += 4 + end - offsets[bidder];
      for (let at = offsets[bidder]; at < end; at++) {
        const good = neighbors[at];
        if (isSeen[good] === 1 || holder[good] === NOT_A_SEAT) continue;
        isSeen[good] = 1;
        seats[this.seatCount++] = good;
        if (holder[good] >= 0) pushedBy[(crowd[size++] = holder[good])] = bidder;
        else if (losersOn[good] > 0 || needsLoser[good] === 0) {
          this.shiftInto(good, bidder);
          return true;
        }
      }
    }
    this.crowdSize = size;
    return false;
  }

  private shiftInto(emptySeat: number, last: number): void {
    for (let bidder = last, seat = emptySeat; bidder >= 0; bidder = this.pushedBy[bidder]) {
      const vacated = this.places.current[bidder];
      this.places.set(bidder, seat);
      this.holder[seat] = bidder;
      seat = vacated;
    }
    this.clearMarks();
  }
}

import { Market, type Problem } from '@second-price/solver';
import { Scene } from '../drawing/scene.js';

export type Side = 'goods' | 'bidders';
export type Bid = readonly [good: number, bidder: number];

/** A small market that is being edited. Its names are only labels, so two may be the same. */
export interface Sketch {
  readonly problem: Problem;
  readonly goods: readonly string[];
  readonly bidders: readonly string[];
  readonly bids: readonly Bid[];
  /** The bids that win: at most one for each good and each bidder. */
  readonly wins: readonly Bid[];
}

/** The most that one drawing, and one address, hold comfortably. */
export const LIMITS = { goods: 12, bidders: 16, nameLength: 40 };

const spareNames = {
  goods: 'Lamp Vase Clock Rug Piano Chair Globe Kettle Mirror Radio Bench Atlas'.split(' '),
  bidders: 'Ann Bo Cy Dee Eve Fay Gus Hal Ida Jo Kit Lou Max Ned Oz Pia'.split(' '),
};

/** The market whose names are the sketch's positions. */
export function marketOf({ goods, bidders, bids }: Sketch): Market {
  return Market.fromBids(bids, { goods: [...goods.keys()], bidders: [...bidders.keys()] });
}

export function sceneOf(sketch: Sketch): Scene {
  const winners = sketch.goods.map(() => -1);
  for (const [good, bidder] of sketch.wins) winners[good] = bidder;
  return new Scene(marketOf(sketch), winners);
}

export function winsOf(winners: readonly number[]): Bid[] {
  return winners.flatMap((winner, good): Bid[] => (winner < 0 ? [] : [[good, winner]]));
}

export function includesBid(bids: readonly Bid[], [good, bidder]: Bid): boolean {
  return bids.some((bid) => bid[0] === good && bid[1] === bidder);
}

function withoutBid(bids: readonly Bid[], unwanted: Bid): Bid[] {
  return bids.filter((bid) => !includesBid([bid], unwanted));
}

/** Takes a winning bid back. Any other bid wins, in place of its good's and its bidder's. */
export function toggleWin(sketch: Sketch, bid: Bid): Sketch {
  const others = sketch.wins.filter(([good, bidder]) => good !== bid[0] && bidder !== bid[1]);
  return { ...sketch, wins: includesBid(sketch.wins, bid) ? others : [...others, bid] };
}

export function toggleBid(sketch: Sketch, bid: Bid): Sketch {
  if (!includesBid(sketch.bids, bid)) return { ...sketch, bids: [...sketch.bids, bid] };
  return { ...sketch, bids: withoutBid(sketch.bids, bid), wins: withoutBid(sketch.wins, bid) };
}

export function addTo(sketch: Sketch, side: Side): Sketch {
  const name = spareNames[side].find((spare) => !sketch[side].includes(spare));
  if (name === undefined || sketch[side].length >= LIMITS[side]) return sketch;
  return { ...sketch, [side]: [...sketch[side], name] };
}

export function rename(sketch: Sketch, side: Side, id: number, name: string): Sketch {
  return { ...sketch, [side]: sketch[side].with(id, name) };
}

/** Removes a good or a bidder with its bids, and renumbers those after it. */
export function removeFrom(sketch: Sketch, side: Side, id: number): Sketch {
  const shifted = (other: number): number => (other > id ? other - 1 : other);
  const remaining = (bids: readonly Bid[]): Bid[] =>
    bids.flatMap(([good, bidder]): Bid[] => {
      if (side === 'goods') return good === id ? [] : [[shifted(good), bidder]];
      return bidder === id ? [] : [[good, shifted(bidder)]];
    });
  return {
    ...sketch,
    [side]: sketch[side].toSpliced(id, 1),
    bids: remaining(sketch.bids),
    wins: remaining(sketch.wins),
  };
}

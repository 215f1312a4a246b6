import { Partition } from '../market/partition.js';
import { type Core, type Prizes, coreOfPiece } from './core.js';

/** A core in other terms. Each of its allocations lifts to one that earns `offset` more. */
export interface Recast {
  readonly core: Core;
  readonly offset: number;
  lift(prizes: Prizes): Prizes;
  /** The inverse of `lift`. */
  project(prizes: Prizes): Prizes;
}

/**
 * States a 2PPM core as 2PM where every seat is an either-or, and otherwise leaves it as it is.
 *
 * An either-or is a priced seat with two bidders that have no other seat. One of them, the
 * stand-in, can price just one good, which is sold and has no other bidder. The seat always earns,
 * and that good earns exactly when the other bidder wins: so it may as well be that bidder's own
 * optional seat. What remains is a covering problem, which the methods for 2PM are better at.
 */
export function recast(core: Core): Recast {
  const standInOf = core.problem === '2ppm' ? findStandIns(core) : undefined;
  if (!standInOf) return { core, offset: 0, lift: (prizes) => prizes, project: (prizes) => prizes };

  const { goodCount, bidderCount, goodsOf } = core.market;
  const labels = {
    count: 1,
    ofGood: new Int32Array(goodCount),
    ofBidder: new Int32Array(bidderCount),
  };
  let offset = 0;
  standInOf.forEach((standIn, seat) => {
    if (standIn < 0) return;
    offset++;
    labels.ofBidder[standIn] = -1;
    for (const good of goodsOf.neighborsOf(standIn)) if (good !== seat) labels.ofGood[good] = -1;
  });
  const partition = new Partition(core.market, labels);
  const piece = partition.piece(0);

  const lift = (prizes: Prizes): Prizes => {
    const lifted = new Int32Array(bidderCount).fill(-1);
    standInOf.forEach((standIn, seat) => {
      if (standIn >= 0) lifted[standIn] = seat;
    });
    prizes.forEach((prize, bidder) => {
      if (prize < 0) return;
      lifted[piece.bidders[bidder]] = piece.goods[prize];
      lifted[standInOf[piece.goods[prize]]] = -1;
    });
    return lifted;
  };
  const project = (prizes: Prizes): Prizes =>
    piece.bidders.map((bidder) => partition.goodInPiece(prizes[bidder]));
  return { core: { ...coreOfPiece(core, piece), problem: '2pm' }, offset, lift, project };
}

/** The stand-in of each seat, and -1 for a sold good. Undefined unless all seats are either-ors. */
function findStandIns({ market, needsWinner, needsLoser, copies }: Core): Int32Array | undefined {
  const { biddersOf, goodsOf } = market;
  const isPrivate = (good: number): boolean =>
    !needsWinner[good] && copies[good] === 1 && biddersOf.degree(good) === 1;
  const isStandIn = (bidder: number): boolean =>
    goodsOf.degree(bidder) === 2 && goodsOf.neighborsOf(bidder).some(isPrivate);

  const standInOf = new Int32Array(market.goodCount).fill(-1);
  const hasSeat = new Uint8Array(market.bidderCount);
  for (let good = 0; good < market.goodCount; good++) {
    if (!needsWinner[good]) continue;
    if (needsLoser[good] || copies[good] > 1 || biddersOf.degree(good) !== 2) return undefined;
    const [first, second] = biddersOf.neighborsOf(good);
    if (hasSeat[first] || hasSeat[second]) return undefined;
    hasSeat[first] = hasSeat[second] = 1;
    standInOf[good] = isStandIn(first) ? first : second;
    if (!isStandIn(standInOf[good])) return undefined;
  }
  return standInOf;
}

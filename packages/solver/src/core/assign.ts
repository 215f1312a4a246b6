// Allocations of a core from a choice of losers, each in the time of a bipartite matching.
import { BipartiteGraph } from '@second-price/graph';
import { maximumBipartiteMatching } from '@second-price/matching';
import { dual, maxWeightBasis, transversalMatroid } from '@second-price/matroid';
import { IntList } from '../int-list.js';
import type { Core, Prizes } from './core.js';

/**
 * An allocation that is at least as good as any in which exactly the marked bidders lose. In 2PPM,
 * as few of them win as are needed to fill every seat.
 */
export function assignAround(core: Core, loses: Uint8Array): Prizes {
  const { offsets, neighbors } = core.market.biddersOf;
  const seats = listSeats(core, (good) => {
    if (core.problem === '2ppm' || !core.needsLoser[good]) return true;
    for (let at = offsets[good]; at < offsets[good + 1]; at++)
      if (loses[neighbors[at]]) return true;
    return false;
  });
  let matching = maximumBipartiteMatching(bidsOn(core, seats, loses));
  if (core.problem === '2ppm' && matching.size < seats.length) {
    matching = maximumBipartiteMatching(bidsOn(core, seats), { initial: matching.leftMate });
  }
  return prizesOf(matching.rightMate, seats);
}

/**
 * An allocation whose losers lean towards losing, on a scale of 0 to 1. In 2PPM they are the
 * heaviest set that can lose together.
 */
export function assignByLeaning(core: Core, leanings: Float64Array): Prizes {
  const loses = new Uint8Array(leanings.length);
  if (core.problem === '2pm')
    return assignAround(
      core,
      loses.map((_, at) => Number(leanings[at] >= 0.5)),
    );
  const canLose = dual(
    transversalMatroid(
      bidsOn(
        core,
        listSeats(core, () => true),
      ),
    ),
  );
  for (const loser of maxWeightBasis(canLose, leanings).elements) loses[loser] = 1;
  return assignAround(core, loses);
}

/** An allocation with as many winners as there can be, whatever they earn. */
export function fillSeats(core: Core): Prizes {
  const seats = listSeats(core, () => true);
  return prizesOf(maximumBipartiteMatching(bidsOn(core, seats)).rightMate, seats);
}

/** The chosen seats, once for each copy. */
function listSeats({ needsWinner, copies }: Core, isChosen: (good: number) => boolean): Int32Array {
  const seats = new IntList();
  for (let good = 0; good < copies.length; good++) {
    if (!needsWinner[good] || !isChosen(good)) continue;
    for (let copy = 0; copy < copies[good]; copy++) seats.push(good);
  }
  return seats.view();
}

function bidsOn({ market }: Core, seats: Int32Array, loses?: Uint8Array): BipartiteGraph {
  const { offsets, neighbors } = market.biddersOf;
  const ends = new IntList();
  for (let seat = 0; seat < seats.length; seat++) {
    for (let at = offsets[seats[seat]]; at < offsets[seats[seat] + 1]; at++) {
      if (loses?.[neighbors[at]]) continue;
      ends.push(seat);
      ends.push(neighbors[at]);
    }
  }
  return BipartiteGraph.fromEdges(seats.length, market.bidderCount, ends.view());
}

function prizesOf(seatOf: Int32Array, seats: Int32Array): Prizes {
  return seatOf.map((seat) => (seat < 0 ? -1 : seats[seat]));
}

import { EVEN, ODD } from '../search/labels.js';
import { BATCH, prefetchRows } from './prefetch.js';
import type { Side } from './side.js';

/** The distance of a vertex that no alternating path joins to a free one. */
export const FAR = 2 ** 30;

/** A breadth-first search along alternating paths, from the free vertices of `side`. */
export class Reach {
  /** For each vertex of `side`, the matched edges on a shortest such path, or `FAR`. */
  readonly distance: Int32Array;
  /** 1 for each vertex of `other` that was reached. */
  readonly seen: Uint8Array;
  private readonly side: Side;
  private readonly other: Side;
  /** The latest layer: vertices of `side` at one distance. */
  private readonly layer: Int32Array;
  /** Their neighbours that no earlier layer has, and one spare place. */
  private readonly fresh: Int32Array;
  private work = 0;

  /** The caller lends the array for `distance`. */
  constructor(side: Side, other: Side, distance: Int32Array) {
    this.side = side;
    this.other = other;
    this.distance = distance;
    this.seen = new Uint8Array(other.mate.length);
    this.layer = new Int32Array(side.mate.length);
    this.fresh = new Int32Array(other.mate.length + 1);
  }

  /** Fills `distance` and `seen` for the matching as it is now. Returns the work done. */
  measure(): number {
    this.work = this.distance.length + this.seen.length;
    this.distance.fill(FAR);
    this.seen.fill(0);
    for (let size = this.layFree(), depth = 1; size > 0; depth++) {
      size = this.layMates(this.scanLayer(size), depth);
    }
    return this.work;
  }

  /** Makes a layer of the free vertices. Returns its size. */
  private layFree(): number {
    const { layer, distance } = this;
    const { mate } = this.side;
    let size = 0;
    for (let v = 0; v < mate.length; v++) if (mate[v] < 0) distance[(layer[size++] = v)] = 0;
    return size;
  }

  /** Lists the fresh neighbours of the layer. Returns their number. */
  private scanLayer(size: number): number {
    const { layer, fresh, seen } = this;
    const { adjacency } = this.side;
    const { offsets, neighbors } = adjacency;
    let count = 0;
    let work = 0;
    for (let turn = 0; turn < size; turn++) {
      if (turn % BATCH === 0) prefetchRows(adjacency, layer, turn, size);
      const start = offsets[layer[turn]];
      const end = offsets[layer[turn] + 1];
      work += end - start;
      // Each is written, and kept only if it is fresh: a branch would be mispredicted.
      for (let at = start; at < end; at++) {
        const w = neighbors[at];
        fresh[count] = w;
        count += 1 - seen[w];
        seen[w] = 1;
      }
    }
    this.work += work;
    return count;
  }

  /** Makes a layer of the partners of the fresh neighbours. Returns its size. */
  private layMates(count: number, depth: number): number {
    const { layer, fresh, distance } = this;
    const { mate } = this.other;
    let size = 0;
    for (let at = 0; at < count; at++) if (mate[fresh[at]] >= 0) layer[size++] = mate[fresh[at]];
    for (let at = 0; at < size; at++) distance[layer[at]] = depth;
    return size;
  }
}

/**
 * Labels all that alternating paths reach from the free vertices of `side`: even on that side, odd
 * on the other. The matching must be maximum.
 */
export function labelReach(side: Side, other: Side): void {
  if (!side.mate.includes(-1)) return;
  const reach = new Reach(side, other, new Int32Array(side.mate.length));
  reach.measure();
  const { distance, seen } = reach;
  for (let v = 0; v < distance.length; v++) if (distance[v] < FAR) side.parity[v] = EVEN;
  for (let w = 0; w < seen.length; w++) if (seen[w] === 1) other.parity[w] = ODD;
}

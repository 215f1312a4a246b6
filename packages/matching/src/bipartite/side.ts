import type { Adjacency } from '@second-price/graph';
import { EVEN, ODD, UNREACHED } from '../search/labels.js';

/** One side of a bipartite graph, with its half of a matching. */
export interface Side {
  readonly adjacency: Adjacency;
  /** The partner of each vertex on the other side, or -1. */
  readonly mate: Int32Array;
  /** Whether each vertex is `UNREACHED`, `EVEN` or `ODD`. */
  readonly parity: Uint8Array;
}

export function unmatchedSide(adjacency: Adjacency): Side {
  const count = adjacency.offsets.length - 1;
  return { adjacency, mate: new Int32Array(count).fill(-1), parity: new Uint8Array(count) };
}

/**
 * Labels all that alternating paths reach from the free vertices of `side`: even on that side, odd
 * on the other. The matching must be maximum.
 */
export function labelReach(side: Side, other: Side): void {
  const { offsets, neighbors } = side.adjacency;
  const queue = new Int32Array(side.mate.length);
  let tail = 0;
  for (let v = 0; v < queue.length; v++) if (side.mate[v] < 0) queue[tail++] = v;
  for (let head = 0; head < tail; head++) {
    const v = queue[head];
    side.parity[v] = EVEN;
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      const w = neighbors[at];
      if (other.parity[w] !== UNREACHED) continue;
      other.parity[w] = ODD;
      queue[tail++] = other.mate[w];
    }
  }
}

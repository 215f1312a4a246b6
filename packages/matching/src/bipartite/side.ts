import type { Adjacency } from '@second-price/graph';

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

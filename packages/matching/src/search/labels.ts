/** No alternating path from a free vertex is known to reach it. */
export const UNREACHED = 0;
/** An alternating path of even length from a free vertex reaches it. */
export const EVEN = 1;
/** Only alternating paths of odd length reach it. */
export const ODD = 2;

/** Neighbour lists in compressed rows, with each edge under both of its ends. */
export interface Neighbors {
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
}

/** A matching, and the labels that prove it maximum when the search is over. */
export interface Labelled {
  /** The partner of each vertex, or -1. */
  readonly mate: Int32Array;
  /** Whether each vertex is `UNREACHED`, `EVEN` or `ODD`. */
  readonly parity: Uint8Array;
}

import type { Adjacency } from '@second-price/graph';

/** So many rows stay in the processor's nearest cache until they are scanned. */
export const BATCH = 128;

/** Loads go here, or the compiler would drop them. */
const sink = new Int32Array(1);

/**
 * Brings the rows of the next batch of `vertices` into the cache. A scan waits for each row in
 * turn, as its branches depend on it. These loads decide nothing, so their waits overlap.
 */
export function prefetchRows(
  { offsets, neighbors }: Adjacency,
  vertices: Int32Array,
  from: number,
  count: number,
): void {
  const last = neighbors.length - 1;
  const to = Math.min(from + BATCH, count);
  if (last < 0 || to - from < 2) return;
  let mixed = 0;
  for (let at = from; at < to; at++) mixed ^= offsets[vertices[at]];
  for (let at = from; at < to; at++) {
    const v = vertices[at];
    mixed ^= neighbors[Math.min(offsets[v], last)] ^ neighbors[Math.max(offsets[v + 1] - 1, 0)];
  }
  sink[0] = mixed;
}

import { UnionSet } from '../constructions/union-set.js';
import { type Matroid, checkMatroid } from '../matroid.js';
import { Run, type RunOptions } from '../run.js';
import { ascending, groundSet } from '../subsets.js';

export interface MinimumPartition {
  /** Independent sets that hold every element once. */
  readonly parts: number[][];
  /** No partition has fewer parts. It is their number, unless the run was stopped. */
  readonly lowerBound: number;
  /** Edmonds' certificate: the size of `set` over its `rank`, rounded up, is `lowerBound`. */
  readonly certificate: { readonly set: number[]; readonly rank: number };
  readonly stopped: boolean;
}

/**
 * Splits the ground set into the fewest independent sets, by Edmonds' augmenting chains. For a
 * graph their number is its arboricity. Throws if there is a loop, since no part could hold it.
 * Memory is that of one independent set for each part.
 */
export function minimumPartition(matroid: Matroid, options: RunOptions = {}): MinimumPartition {
  const run = new Run(options);
  checkMatroid(matroid);
  const loop = matroid.loops().at(0);
  if (loop !== undefined) {
    throw new RangeError(`The element ${loop} is a loop, so no independent set can hold it.`);
  }
  run.total = matroid.size;
  const placed = new UnionSet(matroid.size);
  let waiting = groundSet(matroid.size);
  let certificate = { set: [...waiting], rank: matroid.rank() };
  while (waiting.length > 0) {
    const needed = Math.ceil(certificate.set.length / certificate.rank);
    while (placed.parts.length < needed) placed.addPart(matroid.emptySet());
    waiting = waiting.filter((element) => {
      run.done = placed.count;
      return run.mustStop() || !placed.tryAdd(element);
    });
    if (run.stopped || waiting.length === 0) break;
    // Every part holds a basis of what is stuck, and there are elements to spare.
    const set = ascending([...placed.stuck], matroid.size);
    certificate = { set, rank: matroid.rank(set) };
  }

  const parts = placed.parts.map((part) => part.elements()).filter((part) => part.length > 0);
  while (waiting.length > 0) {
    const part = new Set(matroid.greedy(waiting));
    parts.push([...part]);
    waiting = waiting.filter((element) => !part.has(element));
  }
  return { parts, lowerBound: placed.parts.length, certificate, stopped: run.stopped };
}

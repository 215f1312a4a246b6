import { type BipartiteGraph, quote } from '@second-price/graph';
import type { Vertex } from '../input/names.js';
import type { NamedBipartite } from '../input/read-bipartite.js';
import { type InitialMates, readInitial } from '../input/read-initial.js';
import type { Neighbors, Proof } from '../search/labels.js';
import { maximize } from '../search/maximize.js';

/** A maximum matching in ids, with the parity that the last search left on each vertex. */
export interface MatchedSides {
  readonly leftMate: Int32Array;
  readonly rightMate: Int32Array;
  readonly leftParity: Uint8Array;
  readonly rightParity: Uint8Array;
}

export function matchSides(
  { graph, left, right }: NamedBipartite<Vertex, Vertex>,
  initial: InitialMates | undefined,
  proof: Exclude<Proof, 'barrier'>,
): MatchedSides {
  const { leftCount, rightCount } = graph;
  const mate = new Int32Array(leftCount + rightCount).fill(-1);
  if (initial !== undefined) {
    readInitial(initial, graph.left, left, right, (l, r) => {
      if (mate[leftCount + r] >= 0) return false;
      mate[l] = leftCount + r;
      mate[leftCount + r] = l;
      return true;
    });
  }
  const parity = maximize(joinSides(graph), mate, proof);
  const leftMate = mate.slice(0, leftCount);
  for (let l = 0; l < leftCount; l++) if (leftMate[l] >= 0) leftMate[l] -= leftCount;
  return {
    leftMate,
    rightMate: mate.slice(leftCount),
    leftParity: parity.slice(0, leftCount),
    rightParity: parity.slice(leftCount),
  };
}

/** Both sides as one graph, in which right vertex r is `leftCount + r`. */
function joinSides({ left, right, leftCount, rightCount, edgeCount }: BipartiteGraph): Neighbors {
  const offsets = new Int32Array(leftCount + rightCount + 1);
  offsets.set(left.offsets);
  for (let r = 1; r <= rightCount; r++) offsets[leftCount + r] = edgeCount + right.offsets[r];
  const neighbors = new Int32Array(2 * edgeCount);
  for (let at = 0; at < edgeCount; at++) neighbors[at] = leftCount + left.neighbors[at];
  neighbors.set(right.neighbors, edgeCount);
  return { offsets, neighbors };
}

/** An earlier result to start from. It need not be maximum, nor of exactly this graph. */
export interface KnownMatching {
  readonly leftMate: InitialMates;
}

export function knownMates(matching: KnownMatching | undefined): InitialMates | undefined {
  const leftMate = (matching as Partial<KnownMatching> | null | undefined)?.leftMate;
  if (matching === undefined || leftMate !== undefined) return leftMate;
  throw new TypeError(`The matching must have a leftMate, but is ${quote(matching)}.`);
}

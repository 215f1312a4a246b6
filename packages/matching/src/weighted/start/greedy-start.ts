import type { WeightedGraph } from '../weighted-graph.js';

/** A matching of tight edges, under duals that no edge outweighs. */
export interface Start {
  /** The dual of each vertex. */
  readonly dual: Float64Array;
  /** The matched arc that leaves each vertex, or -1. */
  readonly matched: Int32Array;
}

/** Lowers each dual as far as `floor` and its edges allow, and matches what is then tight. */
export function greedyStart(graph: WeightedGraph, floor: number): Start {
  const { vertexCount } = graph;
  const dual = new Float64Array(vertexCount);
  const matched = new Int32Array(vertexCount).fill(-1);
  const start = { dual, matched };
  for (let v = 0; v < vertexCount; v++) dual[v] = heaviestWeight(graph, v) / 2;
  for (let v = 0; v < vertexCount; v++) {
    if (matched[v] < 0) tighten(graph, start, v, floor);
  }
  return start;
}

function heaviestWeight({ offsets, weights }: WeightedGraph, v: number): number {
  const end = offsets[v + 1];
  let heaviest = offsets[v] < end ? -Infinity : 0;
  for (let at = offsets[v]; at < end; at++) {
    if (weights[at] > heaviest) heaviest = weights[at];
  }
  return heaviest;
}

function tighten(graph: WeightedGraph, { dual, matched }: Start, v: number, floor: number): void {
  const { offsets, neighbors, weights, arcs } = graph;
  let lowest = floor;
  let tight = -1;
  for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
    const needed = weights[at] - dual[neighbors[at]];
    if (needed > lowest) {
      lowest = needed;
      tight = matched[neighbors[at]] < 0 ? at : -1;
    } else if (needed === lowest && tight < 0 && matched[neighbors[at]] < 0) {
      tight = at;
    }
  }
  if (lowest > -Infinity) dual[v] = lowest;
  if (tight < 0) return;
  matched[v] = arcs[tight];
  matched[neighbors[tight]] = arcs[tight] ^ 1;
}

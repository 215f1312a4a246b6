import { type Graph, UnionFind } from '@second-price/graph';
import type { Vertex } from '../input/names.js';
import { type GraphInput, type VertexOf, readGraph } from '../input/read-graph.js';
import { EVEN, UNREACHED } from '../search/labels.js';
import {
  type Matching,
  type MatchingOptions,
  describeMatching,
  matchGraph,
} from './maximum-matching.js';

export interface GallaiEdmonds<V extends Vertex = number> extends Matching<V> {
  /** D: the vertices that some maximum matching misses. */
  readonly missable: V[];
  /** The connected components of D. Each has a perfect matching without any one of its vertices. */
  readonly components: V[][];
  /** A: the other vertices next to D. Every maximum matching pairs them with different components. */
  readonly barrier: V[];
  /** C: the rest, which every maximum matching pairs among themselves. */
  readonly rest: V[];
}

/**
 * Finds a maximum matching, and splits the vertices by how all maximum matchings treat them
 * (Lovász and Plummer, "Matching Theory", section 3.2).
 *
 * The three parts are unique, and listed in the order of the graph's vertices. Costs one matching.
 */
export function gallaiEdmonds<Input extends GraphInput>(
  input: Input,
  options: MatchingOptions = {},
): GallaiEdmonds<VertexOf<Input>> {
  const named = readGraph(input);
  const { graph, names } = named;
  const found = matchGraph(named, options, 'decomposition');
  return Object.assign(describeMatching(named, found), {
    missable: names.select(found.parity, EVEN),
    components: evenComponents(graph, found.parity).map((ids) => names.vertices(ids)),
    rest: names.select(found.parity, UNREACHED),
  });
}

function evenComponents({ ends, vertexCount }: Graph, parity: Uint8Array): number[][] {
  const sets = new UnionFind(vertexCount);
  for (let at = 0; at < ends.length; at += 2) {
    if (parity[ends[at]] === EVEN && parity[ends[at + 1]] === EVEN) {
      sets.union(ends[at], ends[at + 1]);
    }
  }
  const indexOfSet = new Int32Array(vertexCount).fill(-1);
  const components: number[][] = [];
  for (let v = 0; v < vertexCount; v++) {
    if (parity[v] !== EVEN) continue;
    const set = sets.find(v);
    if (indexOfSet[set] >= 0) components[indexOfSet[set]].push(v);
    else indexOfSet[set] = components.push([v]) - 1;
  }
  return components;
}

import type { Adjacency } from '@second-price/graph';
import type { Names, Vertex } from './input/names.js';

/** What every kind of matching reports. */
export interface MatchedEdges<First extends Vertex = number, Second extends Vertex = First> {
  /** How many edges were chosen. */
  readonly size: number;
  /** Their ids, which are their positions in the input. */
  readonly edges: Int32Array;
  /** Their ends, in step with `edges` and each in the order of its row. */
  readonly pairs: [First, Second][];
}

/** Beyond this, an array for each pair costs about as much as finding the matching. */
const MOST_EAGER_PAIRS = 1000;

/** Makes a result of the chosen `edges` and further `fields`. Many pairs are built on first use. */
export function describeEdges<First extends Vertex, Second extends Vertex, Fields extends object>(
  edges: Int32Array,
  ends: Int32Array,
  first: Names<First>,
  second: Names<Second>,
  fields: Fields,
): MatchedEdges<First, Second> & Fields {
  const size = edges.length;
  const build = (): [First, Second][] => {
    const pairs = new Array<[First, Second]>(size);
    for (let at = 0; at < size; at++) {
      pairs[at] = [first.vertex(ends[2 * edges[at]]), second.vertex(ends[2 * edges[at] + 1])];
    }
    return pairs;
  };
  if (size <= MOST_EAGER_PAIRS) return { size, pairs: build(), edges, ...fields };
  let pairs: [First, Second][] | undefined;
  return {
    size,
    get pairs() {
      return (pairs ??= build());
    },
    edges,
    ...fields,
  };
}

/** The edge from each vertex to its partner. If `mate` is `mutual`, each pair is taken once. */
export function matchedEdges(adjacency: Adjacency, mate: Int32Array, mutual: boolean): Int32Array {
  let matched = 0;
  for (let v = 0; v < mate.length; v++) if (mate[v] >= 0) matched++;
  const edges = new Int32Array(mutual ? matched / 2 : matched);
  for (let v = 0, size = 0; size < edges.length; v++) {
    if (mate[v] > (mutual ? v : -1)) edges[size++] = findEdge(adjacency, v, mate[v]);
  }
  return edges;
}

/** The first edge from `vertex` to `neighbor`, or -1. */
export function findEdge(adjacency: Adjacency, vertex: number, neighbor: number): number {
  const { offsets, neighbors, edgeIds } = adjacency;
  for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
    if (neighbors[at] === neighbor) return edgeIds[at];
  }
  return -1;
}

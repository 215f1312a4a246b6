import type { Vertex } from '../input/names.js';
import { type GraphInput, type VertexOf, readGraph } from '../input/read-graph.js';
import { type MatchedEdges, describeEdges, findEdge } from '../pairs.js';
import { ODD } from '../search/labels.js';
import { type MatchingOptions, matchGraph } from './maximum-matching.js';

export interface EdgeCover<V extends Vertex = number> extends MatchedEdges<V> {
  /** The vertices that have no edge, and so cannot be covered. */
  readonly isolated: V[];
  /** The certificate: a Tutte–Berge barrier. A smaller cover would hold a matching it forbids. */
  readonly barrier: V[];
}

/**
 * Finds a smallest set of edges that touches every vertex that has an edge.
 *
 * It is a maximum matching, and one more edge for each vertex left over (Gallai, 1959), so it costs
 * one matching. A loop covers its vertex. Which of the smallest covers is not promised.
 */
export function minimumEdgeCover<Input extends GraphInput>(
  input: Input,
  options: MatchingOptions = {},
): EdgeCover<VertexOf<Input>> {
  const { graph, names } = readGraph(input);
  const { mate, parity } = matchGraph({ graph, names }, options, 'barrier');
  const edges: number[] = [];
  const isolated: number[] = [];
  mate.forEach((partner, v) => {
    if (graph.degree(v) === 0) isolated.push(v);
    else if (partner < 0) edges.push(graph.edgeIds[graph.offsets[v]]);
    else if (partner > v) edges.push(findEdge(graph, v, partner));
  });
  return describeEdges(Int32Array.from(edges), graph.ends, names, names, {
    isolated: names.vertices(isolated),
    barrier: names.select(parity, ODD),
  });
}

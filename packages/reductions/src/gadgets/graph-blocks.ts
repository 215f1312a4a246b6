import { type Graph, quote } from '@second-price/graph';
import type { Name } from '@second-price/solver';
import { type Block, labelsFor } from './gadget.js';

export interface GraphOptions {
  /** A different name for each vertex, to use in the market's names. By default, the ids. */
  readonly names?: readonly Name[];
}

/** Makes blocks with a node for each vertex, as `role:v`, or for each edge, as `role:id:u-v`. */
export function graphBlocks(
  graph: Graph,
  { names }: GraphOptions,
): Record<'vertices' | 'edges', (role: string) => Block> {
  if (!('vertexCount' in Object(graph) && 'ends' in graph)) {
    throw new TypeError(`A reduction needs a Graph, as from Graph.fromEdges, not ${quote(graph)}.`);
  }
  const { vertexCount, edgeCount, ends } = graph;
  const vertex = labelsFor('vertices', vertexCount, names);
  const edge = (id: number): string => `${id}:${vertex(ends[2 * id])}-${vertex(ends[2 * id + 1])}`;
  return {
    vertices: (role) => ({ role, count: vertexCount, label: vertex }),
    edges: (role) => ({ role, count: edgeCount, label: edge }),
  };
}

/** The part of a graphology graph that is read. Edges are numbered as in `graph.edges()`. */
export interface GraphologyGraph {
  /** The number of edges. */
  readonly size: number;
  forEachNode(visit: (node: string, attributes: Attributes) => void): void;
  forEachEdge(
    visit: (edge: string, attributes: Attributes, source: string, target: string) => void,
  ): void;
}

export type Attributes = Readonly<Record<string, unknown>>;

export function isGraphology(input: unknown): input is GraphologyGraph {
  const graph = input as Partial<GraphologyGraph> | null | undefined;
  return typeof graph?.forEachNode === 'function' && typeof graph.forEachEdge === 'function';
}

/** Numbers the nodes in the graph's own order, and flattens the edges to those ids. */
export function readGraphology(graph: GraphologyGraph): {
  idOfNode: Map<string, number>;
  ends: Int32Array;
} {
  const idOfNode = new Map<string, number>();
  graph.forEachNode((node) => idOfNode.set(node, idOfNode.size));
  const ends = new Int32Array(2 * graph.size);
  let filled = 0;
  graph.forEachEdge((_edge, _attributes, source, target) => {
    ends[filled++] = idOfNode.get(source) ?? -1;
    ends[filled++] = idOfNode.get(target) ?? -1;
  });
  return { idOfNode, ends };
}

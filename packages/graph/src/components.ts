import type { BipartiteGraph } from './bipartite-graph.js';
import type { Graph } from './graph.js';
import { UnionFind } from './union-find.js';

export interface Components {
  readonly count: number;
  /** The component of each vertex. Components are numbered in order of their first vertex. */
  readonly componentOf: Int32Array;
}

/** Labels the connected components of a graph, in nearly linear time. */
export function connectedComponents(graph: Graph): Components {
  return label(graph.vertexCount, graph.ends, 0);
}

/** Labels the connected components of a bipartite graph. Right vertex r is at `leftCount + r`. */
export function bipartiteComponents(graph: BipartiteGraph): Components {
  return label(graph.leftCount + graph.rightCount, graph.ends, graph.leftCount);
}

function label(vertexCount: number, ends: Int32Array, secondShift: number): Components {
  const sets = new UnionFind(vertexCount);
  for (let at = 0; at < ends.length; at += 2) sets.union(ends[at], ends[at + 1] + secondShift);
  const componentOf = new Int32Array(vertexCount).fill(-1);
  let count = 0;
  for (let v = 0; v < vertexCount; v++) {
    const root = sets.find(v);
    if (componentOf[root] < 0) componentOf[root] = count++;
    componentOf[v] = componentOf[root];
  }
  return { count, componentOf };
}

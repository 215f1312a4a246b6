import type { Graph } from '@second-price/graph';

/** A forest of edges of a graph, hung from roots. Each operation takes time linear in the depth. */
export class RootedForest {
  private readonly ends: Int32Array;
  /** The vertex above each vertex, or -1 for a root. */
  private readonly parent: Int32Array;
  /** The edge to that vertex. */
  private readonly parentEdge: Int32Array;
  /** The last walk to pass each vertex. */
  private readonly stamp: Float64Array;
  private walkCount = 0;

  constructor(graph: Graph, inForest: Uint8Array) {
    const { vertexCount, offsets, neighbors, edgeIds } = graph;
    this.ends = graph.ends;
    this.parent = new Int32Array(vertexCount).fill(-1);
    this.parentEdge = new Int32Array(vertexCount).fill(-1);
    this.stamp = new Float64Array(vertexCount);
    const { parent, parentEdge } = this;
    for (let root = 0; root < vertexCount; root++) {
      if (parent[root] >= 0) continue;
      const tree = [root];
      for (const vertex of tree) {
        for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
          if (!inForest[edgeIds[at]] || edgeIds[at] === parentEdge[vertex]) continue;
          parent[neighbors[at]] = vertex;
          parentEdge[neighbors[at]] = edgeIds[at];
          tree.push(neighbors[at]);
        }
      }
    }
  }

  /** The lowest vertex above both ends of `edge`, or -1 if they are in different trees. */
  apex(edge: number): number {
    const { parent, stamp } = this;
    const walk = ++this.walkCount;
    let ahead = this.ends[2 * edge];
    let behind = this.ends[2 * edge + 1];
    while (ahead >= 0 || behind >= 0) {
      let next = -1;
      if (ahead >= 0) {
        if (stamp[ahead] === walk) return ahead;
        stamp[ahead] = walk;
        next = parent[ahead];
      }
      ahead = behind;
      behind = next;
    }
    return -1;
  }

  /** The edges of the forest that join the ends of `edge`. */
  path(edge: number): number[] {
    const { ends, parent, parentEdge } = this;
    const apex = this.apex(edge);
    const path: number[] = [];
    for (let end = 2 * edge; end <= 2 * edge + 1; end++) {
      for (let vertex = ends[end]; vertex !== apex; vertex = parent[vertex]) {
        path.push(parentEdge[vertex]);
      }
    }
    return path;
  }

  /** Flags the edges on the path of any of `edges`, walking each only once. */
  pathUnion(edges: Int32Array): Uint8Array {
    const { ends, parent, parentEdge } = this;
    const depth = this.depths();
    const flags = new Uint8Array(ends.length / 2);
    // Leads from each vertex up through edges that are flagged already.
    const skip = parent.map((_, vertex) => vertex);
    const top = (from: number): number => {
      let vertex = from;
      while (skip[vertex] !== vertex) vertex = skip[vertex] = skip[skip[vertex]];
      return vertex;
    };
    for (const edge of edges) {
      for (let u = top(ends[2 * edge]), v = top(ends[2 * edge + 1]); u !== v; u = top(u)) {
        if (depth[u] < depth[v]) [u, v] = [v, u];
        flags[parentEdge[u]] = 1;
        skip[u] = parent[u];
      }
    }
    return flags;
  }

  /** Joins two trees by `edge`, turning over the path above whichever end is nearer its root. */
  link(edge: number): void {
    const { ends, parent, parentEdge } = this;
    let u = ends[2 * edge];
    for (let v = ends[2 * edge + 1]; u >= 0 && v >= 0; v = parent[v]) u = parent[u];
    const lower = u < 0 ? 2 * edge : 2 * edge + 1;
    for (let vertex = ends[lower], above = ends[lower ^ 1], via = edge; vertex >= 0;) {
      const oldParent = parent[vertex];
      const oldEdge = parentEdge[vertex];
      parent[vertex] = above;
      parentEdge[vertex] = via;
      above = vertex;
      via = oldEdge;
      vertex = oldParent;
    }
  }

  cut(edge: number): void {
    const { ends, parent, parentEdge } = this;
    const child = parentEdge[ends[2 * edge]] === edge ? ends[2 * edge] : ends[2 * edge + 1];
    parent[child] = parentEdge[child] = -1;
  }

  private depths(): Int32Array {
    const { parent } = this;
    const depth = new Int32Array(parent.length);
    for (let start = 0; start < parent.length; start++) {
      let known = start;
      let steps = 0;
      for (; depth[known] === 0 && parent[known] >= 0; known = parent[known]) steps++;
      for (let vertex = start; steps > 0; vertex = parent[vertex]) {
        depth[vertex] = depth[known] + steps--;
      }
    }
    return depth;
  }
}

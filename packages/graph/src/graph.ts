import { Adjacency } from './adjacency.js';
import { checkCount } from './count.js';
import { type EdgeList, flattenEdges } from './edge-list.js';

/** An immutable undirected multigraph on the vertices 0 to `vertexCount - 1`. Loops are allowed. */
export class Graph extends Adjacency {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Edge e joins `ends[2 * e]` and `ends[2 * e + 1]`. */
  readonly ends: Int32Array;

  private constructor(vertexCount: number, ends: Int32Array) {
    super(vertexCount, ends, 'both');
    this.vertexCount = vertexCount;
    this.edgeCount = ends.length / 2;
    this.ends = ends;
  }

  /** Builds a graph in linear time. The edges are copied, and parallel ones keep their own ids. */
  static fromEdges(vertexCount: number, edges: EdgeList): Graph {
    checkCount('vertexCount', vertexCount);
    return new Graph(vertexCount, flattenEdges(edges, vertexCount, vertexCount));
  }

  /** The other end of `edge`, given one of its ends. */
  opposite(edge: number, vertex: number): number {
    return this.ends[2 * edge] ^ this.ends[2 * edge + 1] ^ vertex;
  }
}

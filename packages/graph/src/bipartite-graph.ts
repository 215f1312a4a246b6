import { Adjacency } from './adjacency.js';
import { checkCount } from './count.js';
import { type EdgeList, flattenEdges } from './edge-list.js';

/** An immutable bipartite multigraph. Each side numbers its vertices from 0. */
export class BipartiteGraph {
  readonly leftCount: number;
  readonly rightCount: number;
  readonly edgeCount: number;
  /** Edge e joins the left vertex `ends[2 * e]` and the right vertex `ends[2 * e + 1]`. */
  readonly ends: Int32Array;
  /** For each left vertex, its right neighbours. */
  readonly left: Adjacency;
  /** For each right vertex, its left neighbours. */
  readonly right: Adjacency;

  /** @internal Use `fromEdges`. */
  constructor(leftCount: number, rightCount: number, ends: Int32Array, left: Adjacency) {
    this.leftCount = leftCount;
    this.rightCount = rightCount;
    this.edgeCount = ends.length / 2;
    this.ends = ends;
    this.left = left;
    this.right = new Adjacency(rightCount, ends, 'second');
  }

  /** Builds a graph from `[left, right]` edges in linear time. The edges are copied. */
  static fromEdges(leftCount: number, rightCount: number, edges: EdgeList): BipartiteGraph {
    checkCount('leftCount', leftCount);
    checkCount('rightCount', rightCount);
    const ends = flattenEdges(edges, leftCount, rightCount);
    return new BipartiteGraph(leftCount, rightCount, ends, new Adjacency(leftCount, ends, 'first'));
  }
}

import type { Graph } from '@second-price/graph';
import type { Reduction } from '../reduction.js';
import { assemble } from './gadget.js';
import { type GraphOptions, graphBlocks } from './graph-blocks.js';

/**
 * Vertex Cover as 2PPM: best profit + smallest cover = 2n + m (Pinchasi et al., Claim 8).
 *
 * Each edge is a good with its two vertices and a private bidder. Each vertex begins a path
 * vertex – near – middle – far – end, whose goods earn 2 when the vertex wins and 1 when it loses.
 * Linear time. The identity holds on any multigraph; Theorem 2's degree bounds need a cubic one.
 */
export function reduceVertexCover(graph: Graph, options: GraphOptions = {}): Reduction {
  const { vertices, edges } = graphBlocks(graph, options);
  const { vertexCount: n, edgeCount: m, ends } = graph;
  // The first id of each later block. The good of edge e and its private bidder both have the id e.
  const [near, far] = [m, m + n];
  const [vertex, middle, end] = [m, m + n, m + 2 * n];
  const toValue = (profit: number): number => Math.max(0, Math.min(n, 2 * n + m - profit));

  return assemble({
    problem: '2ppm',
    goal: 'minimize',
    goods: [edges('edge'), vertices('near'), vertices('far')],
    bidders: [edges('private'), vertices('vertex'), vertices('middle'), vertices('end')],
    choices: { noun: 'vertex', count: n },
    bidCount: 3 * m + 4 * n,
    toProfit: (size) => 2 * n + m - size,
    toValue,
    toBound: toValue,

    placeBids(bid) {
      for (let edge = 0; edge < m; edge++) {
        bid(edge, edge);
        bid(edge, vertex + ends[2 * edge]);
        bid(edge, vertex + ends[2 * edge + 1]);
      }
      for (let v = 0; v < n; v++) {
        bid(near + v, vertex + v);
        bid(near + v, middle + v);
        bid(far + v, middle + v);
        bid(far + v, end + v);
      }
    },

    allocate(inCover, winners) {
      for (let edge = 0; edge < m; edge++) winners[edge] = edge;
      for (let v = 0; v < n; v++) {
        winners[near + v] = (inCover[v] ? middle : vertex) + v;
        winners[far + v] = end + v;
      }
    },

    // The proof's transformation. Giving each edge to its private bidder and each far good to its
    // end loses nothing, and leaves a vertex a winner only if it wins its near good. Then one end
    // of each edge between two winners steps down: its far good stops earning, and the edge starts.
    choose(winners, inCover) {
      for (let v = 0; v < n; v++) inCover[v] = Number(winners[near + v] !== vertex + v);
      for (let at = 0; at < ends.length; at += 2) if (!inCover[ends[at + 1]]) inCover[ends[at]] = 1;
      return inCover.reduce((size, chosen) => size + chosen, 0);
    },
  });
}

import type { Graph } from '@second-price/graph';
import type { Reduction } from '../reduction.js';
import { assemble } from './gadget.js';
import { type GraphOptions, graphBlocks } from './graph-blocks.js';

/**
 * Dominating Set as 2PM: best profit + smallest dominating set = n.
 *
 * Vertices are bidders and edges are goods. The chosen vertices lose, and every other wins an edge
 * to one of them. An isolated vertex is a bidder without a bid, and is in every dominating set.
 * Linear time, on any multigraph.
 */
export function reduceDominatingSet(graph: Graph, options: GraphOptions = {}): Reduction {
  const { vertices, edges } = graphBlocks(graph, options);
  const { vertexCount: n, ends } = graph;
  const toValue = (profit: number): number => Math.max(0, n - profit);

  return assemble({
    problem: '2pm',
    goal: 'minimize',
    goods: [edges('edge')],
    bidders: [vertices('vertex')],
    choices: { noun: 'vertex', count: n },
    bidCount: ends.length,
    toProfit: (size) => n - size,
    toValue,
    toBound: toValue,

    placeBids(bid) {
      for (let at = 0; at < ends.length; at++) bid(at >> 1, ends[at]);
    },

    allocate(isChosen, winners) {
      for (let v = 0; v < n; v++) {
        if (isChosen[v]) continue;
        const at = graph.neighborsOf(v).findIndex((neighbor) => isChosen[neighbor] === 1);
        if (at >= 0) winners[graph.edgesOf(v)[at]] = v;
      }
    },

    // The winner of a good that earns is dominated by its runner-up. Everyone else is chosen.
    choose(winners, isChosen) {
      const wins = new Uint8Array(n);
      for (const winner of winners) if (winner >= 0) wins[winner] = 1;
      isChosen.fill(1);
      winners.forEach((winner, edge) => {
        if (winner >= 0 && !wins[graph.opposite(edge, winner)]) isChosen[winner] = 0;
      });
      return isChosen.reduce((size, chosen) => size + chosen, 0);
    },
  });
}

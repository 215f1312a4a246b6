import { BipartiteGraph } from '@second-price/graph';
import { Market } from '@second-price/solver';
import type { FoundGraph } from '../graphs/options.js';
import type { Input } from '../input/input.js';
import { checkLimit, limits } from '../limits.js';
import { counted } from '../wording.js';
import type { FoundMarket } from './options.js';

/** The market whose auxiliary graph this is. A bidder is named after the ends of its edge. */
export function marketOfGraph(
  input: Input,
  { graph, names, weights, format }: FoundGraph,
): FoundMarket {
  const { ends, edgeCount, vertexCount } = graph;
  checkLimit(edgeCount, limits.names, 'bidders');
  const bids = new Int32Array(4 * edgeCount);
  const bidders = new Set<string>();
  for (let edge = 0; edge < edgeCount; edge++) {
    const first = ends[2 * edge];
    const second = ends[2 * edge + 1];
    bids.set([first, edge, second, edge], 4 * edge);
    let name = `${names[first]}-${names[second]}`;
    while (bidders.has(name)) name += `#${edge + 1}`;
    bidders.add(name);
  }
  input.notes.push(
    'Read as an auxiliary graph: its vertices are goods, and its edges are bidders.',
  );
  if (weights) input.notes.push(`Ignored ${counted(weights.length, 'weight')}.`);
  const bipartite = BipartiteGraph.fromEdges(vertexCount, edgeCount, bids);
  return { market: Market.fromGraph(bipartite, { goods: names, bidders: [...bidders] }), format };
}

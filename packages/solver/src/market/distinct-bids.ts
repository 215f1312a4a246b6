import { type BipartiteGraph, simpleBipartiteGraph } from '@second-price/graph';

/** The graph with only the first of any parallel edges: the same object where there are none. */
export function withoutRepeats(graph: BipartiteGraph): BipartiteGraph {
  if (!hasRepeats(graph)) return graph;
  return simpleBipartiteGraph(graph.leftCount, graph.rightCount, graph.ends.slice());
}

/** The graph of the first of each bid, from a column of goods and one of bidders. */
export function graphOfBids(
  goods: Int32Array,
  bidders: Int32Array,
  goodCount: number,
  bidderCount: number,
): BipartiteGraph {
  return simpleBipartiteGraph(goodCount, bidderCount, interleaved(goods, bidders));
}

function interleaved(goods: Int32Array, bidders: Int32Array): Int32Array {
  const ends = new Int32Array(2 * goods.length);
  for (let bid = 0; bid < goods.length; bid++) {
    ends[2 * bid] = goods[bid];
    ends[2 * bid + 1] = bidders[bid];
  }
  return ends;
}

function hasRepeats({ left: { offsets, neighbors }, rightCount }: BipartiteGraph): boolean {
  const lastGoodOf = new Int32Array(rightCount).fill(-1);
  for (let good = 0; good + 1 < offsets.length; good++) {
    for (let at = offsets[good]; at < offsets[good + 1]; at++) {
      if (lastGoodOf[neighbors[at]] === good) return true;
      lastGoodOf[neighbors[at]] = good;
    }
  }
  return false;
}

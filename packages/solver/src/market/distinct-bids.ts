import { Adjacency, BipartiteGraph } from '@second-price/graph';

/** The graph with only the first of any parallel edges: the same object where there are none. */
export function withoutRepeats(graph: BipartiteGraph): BipartiteGraph {
  const isRepeat = repeatsIn(graph.left, graph.rightCount);
  if (!isRepeat.includes(1)) return graph;
  const ends = dropRepeats(graph.ends.slice(), isRepeat);
  return BipartiteGraph.fromEdges(graph.leftCount, graph.rightCount, ends);
}

/**
 * The flat ends of the first of each bid, from a column of goods and one of bidders. Dropping
 * repeats before there is a graph saves building it twice.
 */
export function distinctEnds(
  goods: Int32Array,
  bidders: Int32Array,
  goodCount: number,
  bidderCount: number,
): Int32Array {
  const ends = new Int32Array(2 * goods.length);
  let isGrouped = true;
  for (let bid = 0; bid < goods.length; bid++) {
    ends[2 * bid] = goods[bid];
    ends[2 * bid + 1] = bidders[bid];
    if (bid > 0 && goods[bid] < goods[bid - 1]) isGrouped = false;
  }
  const isRepeat = isGrouped
    ? repeatsInGroups(goods, bidders, bidderCount)
    : repeatsIn(new Adjacency(goodCount, ends, 'first'), bidderCount);
  return dropRepeats(ends, isRepeat);
}

/** For each bid, 1 if an earlier one has the same good and bidder. */
function repeatsIn({ offsets, neighbors, edgeIds }: Adjacency, bidderCount: number): Uint8Array {
  const isRepeat = new Uint8Array(edgeIds.length);
  const lastGoodOf = new Int32Array(bidderCount).fill(-1);
  for (let good = 0; good + 1 < offsets.length; good++) {
    for (let at = offsets[good]; at < offsets[good + 1]; at++) {
      if (lastGoodOf[neighbors[at]] === good) isRepeat[edgeIds[at]] = 1;
      lastGoodOf[neighbors[at]] = good;
    }
  }
  return isRepeat;
}

/** The same, where each good's bids already stand together. */
function repeatsInGroups(goods: Int32Array, bidders: Int32Array, bidderCount: number): Uint8Array {
  const isRepeat = new Uint8Array(goods.length);
  const lastGoodOf = new Int32Array(bidderCount).fill(-1);
  for (let bid = 0; bid < goods.length; bid++) {
    if (lastGoodOf[bidders[bid]] === goods[bid]) isRepeat[bid] = 1;
    lastGoodOf[bidders[bid]] = goods[bid];
  }
  return isRepeat;
}

/** Closes the gaps in place. */
function dropRepeats(ends: Int32Array, isRepeat: Uint8Array): Int32Array {
  let filled = 0;
  for (let bid = 0; bid < isRepeat.length; bid++) {
    if (isRepeat[bid]) continue;
    ends[filled++] = ends[2 * bid];
    ends[filled++] = ends[2 * bid + 1];
  }
  return ends.subarray(0, filled);
}

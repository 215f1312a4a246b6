import { BipartiteGraph } from '@second-price/graph';

/** The graph with only the first of any parallel edges: the same object where there are none. */
export function withoutRepeats(graph: BipartiteGraph): BipartiteGraph {
  const { offsets, neighbors, edgeIds } = graph.left;
  const lastGoodOf = new Int32Array(graph.rightCount).fill(-1);
  const isRepeat = new Uint8Array(graph.edgeCount);
  let repeats = 0;
  for (let good = 0; good < graph.leftCount; good++) {
    for (let at = offsets[good]; at < offsets[good + 1]; at++) {
      if (lastGoodOf[neighbors[at]] === good) {
        isRepeat[edgeIds[at]] = 1;
        repeats++;
      }
      lastGoodOf[neighbors[at]] = good;
    }
  }
  if (repeats === 0) return graph;

  const ends = new Int32Array(2 * (graph.edgeCount - repeats));
  for (let edge = 0, filled = 0; edge < graph.edgeCount; edge++) {
    if (isRepeat[edge]) continue;
    ends[filled++] = graph.ends[2 * edge];
    ends[filled++] = graph.ends[2 * edge + 1];
  }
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
  const isRepeat = new Uint8Array(goods.length);
  const lastGoodOf = new Int32Array(bidderCount).fill(-1);
  const firsts = isGrouped(goods) ? undefined : groupInto(ends, goods, bidders, goodCount);
  for (let at = 0, good = 0; at < goods.length; at++) {
    if (firsts) while (at === firsts[good + 1]) good++;
    else good = goods[at];
    const bidder = firsts ? ends[2 * at + 1] : bidders[at];
    if (lastGoodOf[bidder] === good) isRepeat[firsts ? ends[2 * at] : at] = 1;
    lastGoodOf[bidder] = good;
  }

  let filled = 0;
  for (let bid = 0; bid < goods.length; bid++) {
    if (isRepeat[bid]) continue;
    ends[filled++] = goods[bid];
    ends[filled++] = bidders[bid];
  }
  return ends.subarray(0, filled);
}

function isGrouped(goods: Int32Array): boolean {
  for (let bid = 1; bid < goods.length; bid++) if (goods[bid] < goods[bid - 1]) return false;
  return true;
}

/** Fills `pairs` with each bid's number and bidder, good by good. Returns where each good starts. */
function groupInto(
  pairs: Int32Array,
  goods: Int32Array,
  bidders: Int32Array,
  goodCount: number,
): Int32Array {
  const firsts = new Int32Array(goodCount + 1);
  for (let bid = 0; bid < goods.length; bid++) firsts[goods[bid]]++;
  for (let good = 0; good < goodCount; good++) firsts[good + 1] += firsts[good];
  for (let bid = goods.length - 1; bid >= 0; bid--) {
    const at = --firsts[goods[bid]];
    pairs[2 * at] = bid;
    pairs[2 * at + 1] = bidders[bid];
  }
  return firsts;
}

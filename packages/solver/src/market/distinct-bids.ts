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

import { BipartiteGraph, Random } from '@second-price/graph';
import { skewedVertex } from './graph-families.js';

type Draw = (count: number, random: Random) => number;

const uniform: Draw = (count, random) => random.below(count);

/** The graphs on which bipartite matching is measured. */
export const bipartiteFamilies: Record<string, () => BipartiteGraph> = {
  'uniform, mean degree 3': () => drawGraph(3e5, 3e5, 9e5, uniform, uniform),
  'uniform, mean degree 5': () => drawGraph(3e5, 3e5, 1.5e6, uniform, uniform),
  'uniform, mean degree 10': () => drawGraph(3e5, 3e5, 3e6, uniform, uniform),
  'skewed on one side': () => drawGraph(3e5, 3e5, 1.5e6, uniform, skewedVertex),
  'skewed on both sides': () => drawGraph(3e5, 3e5, 1.5e6, skewedVertex, skewedVertex),
  tall: () => drawGraph(1e6, 1e5, 1e7, uniform, skewedVertex),
  wide: () => drawGraph(1e5, 1e6, 1e7, uniform, skewedVertex),
};

function drawGraph(
  leftCount: number,
  rightCount: number,
  edgeCount: number,
  drawLeft: Draw,
  drawRight: Draw,
): BipartiteGraph {
  const random = new Random();
  const [left, right] = [random.permutation(leftCount), random.permutation(rightCount)];
  const ends = new Int32Array(2 * edgeCount);
  for (let at = 0; at < ends.length; at += 2) {
    ends[at] = left[drawLeft(leftCount, random)];
    ends[at + 1] = right[drawRight(rightCount, random)];
  }
  return BipartiteGraph.fromEdges(leftCount, rightCount, ends);
}

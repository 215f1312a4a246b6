import type { Side } from './side.js';

/** The demand for a target that is taken. Counting down never brings it to the number of edges. */
const TAKEN = 2 ** 31 - 1;

/**
 * Whether `matchGreedily` repays reading every edge, given the vertices with an edge on each side.
 * With many targets to spare or many edges, nearly every suitor soon meets a free target anyway.
 */
export function isTight(onLeft: number, onRight: number, edgeCount: number): boolean {
  const suitorCount = Math.min(onLeft, onRight);
  return Math.max(onLeft, onRight) < 1.4 * suitorCount && edgeCount < 16 * suitorCount;
}

/**
 * Starts a matching from nothing. Each suitor in turn takes the free neighbour that the fewest
 * later suitors could take, which leaves far fewer unmatched than taking the first.
 */
export function matchGreedily(suitors: Side, targets: Side): void {
  const { offsets, neighbors } = suitors.adjacency;
  const demand = degrees(targets);
  for (let v = 0; v < suitors.mate.length; v++) {
    let choice = -1;
    let least = neighbors.length;
    // The least demand, by masks in place of branches that would be mispredicted.
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      const w = neighbors[at];
      const found = --demand[w];
      const isLeast = (found - least) >> 31;
      least ^= (least ^ found) & isLeast;
      choice ^= (choice ^ w) & isLeast;
    }
    if (choice < 0) continue;
    demand[choice] = TAKEN;
    suitors.mate[v] = choice;
    targets.mate[choice] = v;
  }
}

function degrees({ adjacency: { offsets }, mate }: Side): Int32Array {
  const degree = new Int32Array(mate.length);
  for (let v = 0; v < degree.length; v++) degree[v] = offsets[v + 1] - offsets[v];
  return degree;
}

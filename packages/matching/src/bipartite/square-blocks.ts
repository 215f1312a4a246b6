import { UNREACHED } from '../search/labels.js';
import type { MatchedSides } from './match-sides.js';

/** Above every visiting time, so a vertex whose block is closed lowers no other's reach. */
const CLOSED = 2 ** 31 - 1;

/**
 * The left vertices of each block of the square part, in topological order. Blocks are the strong
 * components (Tarjan, 1972) of the digraph that leads from a left vertex to its neighbours' mates.
 */
export function squareBlocks({ left, right }: MatchedSides): number[][] {
  const { offsets, neighbors } = left.adjacency;
  const visitedAt = Int32Array.from(left.parity, (parity) => (parity === UNREACHED ? 0 : CLOSED));
  /** The earliest visit, among vertices in open blocks, that a vertex is known to reach. */
  const reach = new Int32Array(visitedAt.length);
  const cursor = offsets.slice();
  const path: number[] = [];
  const open: number[] = [];
  const blocks: number[][] = [];
  let clock = 0;

  const enter = (vertex: number): void => {
    reach[vertex] = visitedAt[vertex] = ++clock;
    path.push(vertex);
    open.push(vertex);
  };
  const leave = (vertex: number): void => {
    path.pop();
    if (reach[vertex] < visitedAt[vertex]) {
      const parent = path[path.length - 1];
      reach[parent] = Math.min(reach[parent], reach[vertex]);
      return;
    }
    const block = open.splice(open.lastIndexOf(vertex));
    for (const member of block) visitedAt[member] = CLOSED;
    blocks.push(block.sort((a, b) => a - b));
  };

  for (let start = visitedAt.length - 1; start >= 0; start--) {
    if (visitedAt[start] === 0) enter(start);
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (cursor[vertex] === offsets[vertex + 1]) {
        leave(vertex);
        continue;
      }
      // A free neighbour would have put this vertex outside the square part.
      const next = right.mate[neighbors[cursor[vertex]++]];
      if (visitedAt[next] === 0) enter(next);
      else reach[vertex] = Math.min(reach[vertex], visitedAt[next]);
    }
  }
  return blocks.reverse();
}

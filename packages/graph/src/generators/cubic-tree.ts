import { checkCount } from '../count.js';
import { Graph } from '../graph.js';
import { Random } from '../random.js';

/**
 * A random tree with `innerCount` vertices of degree 3, in which each of the `innerCount + 2`
 * leaves is the corner of a triangle whose far edge is doubled. The result is cubic and has
 * `4 * innerCount + 6` vertices. With one inner vertex it is the smallest cubic graph with no
 * perfect matching.
 */
export function cubicTreeWithTriangles(
  innerCount: number,
  { seed }: { seed?: number } = {},
): Graph {
  checkCount('innerCount', innerCount);
  const vertexCount = 4 * innerCount + 6;
  checkCount('The number of edge ends', 3 * vertexCount);
  const random = new Random(seed);
  const ends = new Int32Array(3 * vertexCount);
  let filled = 0;
  const join = (u: number, v: number): void => {
    ends[filled++] = u;
    ends[filled++] = v;
  };

  const leaves = [0, 1];
  join(0, 1);
  let next = 2;
  for (let inner = 0; inner < innerCount; inner++, next += 2) {
    const pick = random.below(leaves.length);
    join(leaves[pick], next);
    join(leaves[pick], next + 1);
    leaves[pick] = next;
    leaves.push(next + 1);
  }
  for (const leaf of leaves) {
    join(leaf, next);
    join(leaf, next + 1);
    join(next, next + 1);
    join(next, next + 1);
    next += 2;
  }
  return Graph.fromEdges(vertexCount, ends);
}

import { checkCount } from '../count.js';
import { Graph } from '../graph.js';
import { Random } from '../random.js';

/**
 * A random graph in which every vertex has `degree` edges: no loops, but edges may be parallel.
 * Pairs edge ends at random, then rewires the loops. Expected linear time; not exactly uniform.
 */
export function randomRegularGraph(
  vertexCount: number,
  degree: number,
  { seed }: { seed?: number } = {},
): Graph {
  checkCount('vertexCount', vertexCount);
  checkCount('degree', degree);
  checkCount('vertexCount × degree', vertexCount * degree);
  if ((vertexCount * degree) % 2 !== 0) {
    throw new RangeError(`Edges have two ends, but ${vertexCount} × ${degree} is odd.`);
  }
  if (vertexCount === 1 && degree > 0) throw new RangeError('One vertex can only have loops.');

  const random = new Random(seed);
  const ends = new Int32Array(vertexCount * degree);
  for (let at = 0; at < ends.length; at++) ends[at] = Math.floor(at / degree);
  random.shuffle(ends);
  for (let at = 0; at < ends.length; at += 2) {
    const vertex = ends[at];
    // A vertex with a loop holds at most half the ends, so some edge avoids it.
    while (ends[at + 1] === vertex) {
      const other = random.below(ends.length);
      if (ends[other] === vertex || ends[other ^ 1] === vertex) continue;
      ends[at + 1] = ends[other];
      ends[other] = vertex;
    }
  }
  return Graph.fromEdges(vertexCount, ends);
}

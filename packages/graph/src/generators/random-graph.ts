import { checkCount } from '../count.js';
import { Graph } from '../graph.js';
import { Random } from '../random.js';

/** Draws each edge uniformly and independently: there are no loops, but edges may be parallel. */
export function randomGraph(
  vertexCount: number,
  edgeCount: number,
  { seed }: { seed?: number } = {},
): Graph {
  checkCount('vertexCount', vertexCount);
  checkCount('edgeCount', edgeCount);
  if (edgeCount > 0 && vertexCount < 2) {
    throw new RangeError(`An edge needs two vertices, but vertexCount is ${vertexCount}.`);
  }
  const random = new Random(seed);
  const ends = new Int32Array(2 * edgeCount);
  for (let at = 0; at < ends.length; at += 2) {
    ends[at] = random.below(vertexCount);
    ends[at + 1] = (ends[at] + 1 + random.below(vertexCount - 1)) % vertexCount;
  }
  return Graph.fromEdges(vertexCount, ends);
}

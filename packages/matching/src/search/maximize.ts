import { Forest } from './forest.js';
import { type Neighbors, matchGreedily } from './karp-sipser.js';

/** Extends `mate` to a maximum matching, and returns the final parity of each vertex. */
export function maximize(graph: Neighbors, mate: Int32Array): Uint8Array {
  matchGreedily(graph, mate);
  const forest = new Forest(graph, mate);
  forest.maximize();
  return forest.parity;
}

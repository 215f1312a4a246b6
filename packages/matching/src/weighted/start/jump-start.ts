import type { WeightedGraph } from '../weighted-graph.js';
import { FractionalMatching } from './fractional-matching.js';
import { FractionalSearch } from './fractional-search.js';
import { type Start, greedyStart } from './greedy-start.js';

/** The start ends once its searches have looked at each arc so many times on average. */
const PASSES = 32;

/**
 * Gets close to the best fractional matching, as LEMON and Blossom V do, and rounds it down.
 * On most graphs that leaves only a few vertices for the blossom search.
 */
export function jumpStart(graph: WeightedGraph, floor: number): Start & { extent: number } {
  const start = greedyStart(graph, floor);
  const { vertexCount, arcs } = graph;
  const matching = new FractionalMatching(graph, start.matched);
  const search = new FractionalSearch(graph, matching, start.dual, floor);
  const budget = PASSES * arcs.length;
  for (let v = 0; v < vertexCount && search.work < budget; v++) {
    if (matching.isExposed(v) && start.dual[v] > floor) search.settle(v);
  }
  for (let v = 0; v < vertexCount; v++) matching.breakCycleAt(v);
  return { ...start, extent: search.extent };
}

export { BipartiteGraph, Graph } from '@second-price/graph';
export { type DulmageMendelsohn, dulmageMendelsohn } from './bipartite/dulmage-mendelsohn.js';
export { hallViolator } from './bipartite/hall-violator.js';
export {
  type BipartiteMatching,
  type Sides,
  maximumBipartiteMatching,
} from './bipartite/maximum-bipartite-matching.js';
export {
  type Matching,
  type MatchingOptions,
  maximumMatching,
} from './general/maximum-matching.js';
export type { BipartiteInput } from './input/read-bipartite.js';
export type { GraphInput } from './input/read-graph.js';
export * from './weighted/index.js';

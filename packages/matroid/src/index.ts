export { BipartiteGraph, Graph } from '@second-price/graph';
export type { Elements } from './arguments.js';
export { IndependentSet } from './independent-set.js';
export { Matroid } from './matroid.js';
export type { Progress, RunOptions } from './run.js';

export { transversalMatroid } from './matroids/transversal.js';

export { dual } from './constructions/dual.js';

export { type MaxWeightSet, maxWeightBasis, maxWeightIndependentSet } from './linear/max-weight.js';

export { coverage } from './functions/coverage.js';
export { type Marginals, SetFunction } from './functions/set-function.js';

export {
  type ContinuousGreedyOptions,
  type ContinuousGreedyResult,
  type ContinuousGreedyStep,
  continuousGreedy,
  continuousGreedyStepwise,
} from './submodular/continuous-greedy.js';
export { type LazyGreedyResult, lazyGreedy } from './submodular/lazy-greedy.js';
export type { SubmodularResult } from './submodular/result.js';

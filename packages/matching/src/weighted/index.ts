export {
  checkMaximumWeightMatching,
  checkMinimumWeightPerfectMatching,
} from './check/check-weighted.js';
export {
  type BlossomDual,
  type MatchingDuals,
  type WeightedMatching,
  type WeightedMatchingOptions,
  maximumWeightMatching,
  minimumWeightPerfectMatching,
} from './maximum-weight-matching.js';

export {
  type BlossomDual,
  type MatchingDuals,
  type WeightedMatching,
  type WeightedMatchingOptions,
  maximumWeightMatching,
  minimumWeightPerfectMatching,
} from './maximum-weight-matching.js';

import { quote } from '@second-price/graph';
import { checkInteger } from '../limits.js';
import type { SetSystem } from './max-cover.js';

export interface GapOptions {
  readonly k: number;
  /** The ratio that the profits of the two cases must stay below. */
  readonly ratio: number;
  /** The share of `covered` that k sets reach at most in the bad case. Default 1 − 1/e. */
  readonly sourceRatio?: number;
  /** The paper's s: how many elements k sets cover in the good case. Default all. */
  readonly covered?: number;
}

/**
 * The fewest copies N with which a gap of Max k-Cover survives `reduceMaxCover`, that is, with
 * (sourceRatio · N·s + m − k) / (N·s + m − k) < ratio (Pinchasi et al., Theorem 1).
 */
export function copiesForGap({ elementCount, sets }: SetSystem, options: GapOptions): number {
  const { k, ratio, sourceRatio = 1 - 1 / Math.E, covered = elementCount } = options;
  checkInteger('k, the number of sets to choose,', k, 1, sets.length);
  checkInteger('The number of covered elements', covered, 1, elementCount);
  if (!(sourceRatio >= 0 && sourceRatio < 1)) {
    throw new RangeError(`The source ratio must be from 0 to below 1, not ${quote(sourceRatio)}.`);
  }
  if (!(ratio > sourceRatio && ratio <= 1)) {
    throw new RangeError(
      `The ratio must be above ${sourceRatio.toPrecision(4)}, that of Max k-Cover itself, ` +
        `and at most 1, not ${quote(ratio)}.`,
    );
  }
  const dummies = sets.length - k;
  const keepsGap = (copies: number): boolean =>
    (sourceRatio * copies * covered + dummies) / (copies * covered + dummies) < ratio;
  // The quotient may round to either side of an integer, so the inequality has the last word.
  const nearest = Math.round((dummies * (1 - ratio)) / ((ratio - sourceRatio) * covered));
  return nearest >= 1 && keepsGap(nearest) ? nearest : nearest + 1;
}

import { checkedNumbers } from '../arguments.js';
import { type Matroid, checkMatroid } from '../matroid.js';
import { ascending } from '../subsets.js';
import { heaviestFirst } from './weight-order.js';

export interface WeightedSet {
  readonly elements: number[];
  readonly weight: number;
}

export interface MaxWeightSet extends WeightedSet {
  /**
   * An optimal dual solution (Edmonds). `multipliers[i]` belongs to the set of `order[0]` to
   * `order[i]`. The multipliers of the sets that hold an element add up to its weight, or to more,
   * so no solution outweighs the sum of multiplier times rank, and that sum is `weight`.
   * Only the last multiplier of a basis, which belongs to the ground set, can be negative.
   */
  readonly certificate: { readonly order: Int32Array; readonly multipliers: Float64Array };
}

/** A heaviest independent set, by greedy. It has no element of weight zero or less. */
export function maxWeightIndependentSet(
  matroid: Matroid,
  weights: ArrayLike<number>,
): MaxWeightSet {
  return greedyAbove(0, matroid, weights);
}

/** A heaviest basis, by greedy. Negate the weights for a lightest one. */
export function maxWeightBasis(matroid: Matroid, weights: ArrayLike<number>): MaxWeightSet {
  return greedyAbove(-Infinity, matroid, weights);
}

export function totalWeight(elements: ArrayLike<number>, weights: Float64Array): number {
  let total = 0;
  for (let at = 0; at < elements.length; at++) total += weights[elements[at]];
  return total;
}

function greedyAbove(threshold: number, matroid: Matroid, given: ArrayLike<number>): MaxWeightSet {
  checkMatroid(matroid);
  const weights = checkedNumbers('weight', given, matroid.size);
  const sorted = heaviestFirst(weights);
  let count = sorted.length;
  while (count > 0 && weights[sorted[count - 1]] <= threshold) count--;
  const order = sorted.subarray(0, count);
  const elements = ascending(matroid.greedy(order), matroid.size);

  const multipliers = new Float64Array(count);
  for (let at = count - 1, lighter = 0; at >= 0; at--) {
    const weight = weights[order[at]];
    multipliers[at] = weight - lighter;
    lighter = weight;
  }
  return { elements, weight: totalWeight(elements, weights), certificate: { order, multipliers } };
}

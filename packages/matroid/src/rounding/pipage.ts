import { Random } from '@second-price/graph';
import { type Matroid, checkMatroid } from '../matroid.js';
import { LaminarMatroid } from '../matroids/laminar/laminar.js';
import { Run } from '../run.js';
import { ascending, groundSet } from '../subsets.js';
import { Combination } from './combination.js';
import {
  type Rounded,
  type RoundingOptions,
  TOLERANCE,
  checkedPoint,
  isFractional,
  outsidePolytope,
} from './point.js';

/**
 * Draws an independent set that holds each element with the probability that `point` gives it.
 * No submodular function loses in expectation (Ageev and Sviridenko; Calinescu, Chekuri, Pál and
 * Vondrák). A point outside the matroid's polytope is refused, with a set that it overfills.
 *
 * Two coordinates at a time trade as much as the polytope allows, in a random direction. That takes
 * linear time for uniform, partition and laminar matroids, and is practical up to about a hundred
 * nonzero coordinates for others.
 */
export function pipageRound(
  matroid: Matroid,
  point: ArrayLike<number>,
  options: RoundingOptions = {},
): Rounded {
  const run = new Run(options);
  checkMatroid(matroid);
  const coordinates = checkedPoint(point, matroid.size);
  const random = new Random(options.seed);
  if (matroid instanceof LaminarMatroid) {
    return { elements: roundWithinQuotas(matroid, coordinates, random), stopped: false };
  }
  run.total = 2 * matroid.size;
  const combination = new Combination(matroid, coordinates, run);
  for (let element = 0; element < matroid.size && !run.mustStop(); element++, run.done++) {
    while (isFractional(combination.coordinate(element)) && !run.mustStop()) {
      roundOne(combination, element, random, run);
    }
  }
  return { elements: combination.heaviestSet(), stopped: run.stopped };
}

/**
 * Makes some coordinate integral. A tight set that holds one fractional coordinate holds another,
 * and a trade between them ends at 0, at 1, or at a smaller tight set around the one that rose.
 */
function roundOne(combination: Combination, start: number, random: Random, run: Run): void {
  const fractional = (element: number): boolean => isFractional(combination.coordinate(element));
  for (let pivot = start; fractional(pivot) && !run.mustStop();) {
    const partner = combination
      .tightSet(pivot)
      ?.find((element) => element !== pivot && fractional(element));
    if (partner === undefined) {
      const before = combination.coordinate(pivot);
      const raised = combination.raise(pivot, -1);
      // With neither room nor a partner, only rounding errors keep the pivot from 0 or 1.
      if (raised === 0) combination.snap(pivot);
      else if (random.next() * (before + raised) >= before) combination.clear(pivot);
    } else {
      const forward = combination.raise(pivot, partner);
      const length = combination.raise(partner, pivot);
      if (random.next() * length < length - forward) combination.raise(pivot, partner);
      else pivot = partner;
    }
  }
}

/** Trades inside the smallest groups first, so that no total passes an integer. */
function roundWithinQuotas(matroid: LaminarMatroid, point: Float64Array, random: Random): number[] {
  const { tree, size } = matroid;
  const overfull = tree
    .totals(point)
    .findLastIndex((total, group) => total > tree.capacity[group] * (1 + TOLERANCE) + TOLERANCE);
  if (overfull >= 0) throw outsidePolytope(matroid, point, tree.elementsOf(overfull));

  const elements = groundSet(size);
  const fractional = elements.filter((element) => isFractional(point[element]));
  const last = tree.gather(fractional, (met) => {
    let open = -1;
    for (const element of met) open = open < 0 ? element : trade(point, open, element, random);
    return open < 0 ? [] : [open];
  });
  for (const element of last) point[element] = Number(random.next() < point[element]);
  return ascending(matroid.greedy(elements.filter((element) => point[element] > 0.5)), size);
}

/** Makes one of two coordinates integral, and returns the other if it is not, else -1. */
function trade(point: Float64Array, first: number, second: number, random: Random): number {
  const sum = point[first] + point[second];
  const high = Math.min(sum, 1);
  const low = sum - high;
  const firstRises = random.next() * (high - low) < point[first] - low;
  point[first] = firstRises ? high : low;
  point[second] = firstRises ? low : high;
  return isFractional(point[first]) ? first : isFractional(point[second]) ? second : -1;
}

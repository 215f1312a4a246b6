import fc from 'fast-check';
import { expect } from 'vitest';
import {
  checkMaximumWeightMatching,
  checkMinimumWeightPerfectMatching,
  maximumWeightMatching,
  minimumWeightPerfectMatching,
} from '../../src/index.js';
import { VALID, range } from '../small-graphs.js';

/** Small multigraphs with loops. Narrow ranges make ties, and high ones nested blossoms. */
export const weightedGraphs = fc
  .tuple(
    fc.integer({ min: 1, max: 12 }),
    fc.constantFrom([0, 1], [1, 2], [-3, 3], [20, 24], [-9, -5], [1, 100]),
  )
  .chain(([n, [min, max]]) =>
    fc.array(fc.tuple(fc.nat(n - 1), fc.nat(n - 1), fc.noBias(fc.integer({ min, max }))), {
      maxLength: 3 * n,
      size: 'max',
    }),
  );

/** The heaviest matching, after its certificate has been checked. */
export function heaviest(input, options?) {
  const result = maximumWeightMatching(input, options);
  expect(checkMaximumWeightMatching(input, result, options)).toEqual(VALID);
  return result;
}

export function lightest(input, options?) {
  const result = minimumWeightPerfectMatching(input, options);
  expect(checkMinimumWeightPerfectMatching(input, result, options)).toEqual(VALID);
  return result;
}

export function inAllModes(edges) {
  return [heaviest(edges), heaviest(edges, { maxCardinality: true }), lightest(edges)];
}

/** A triangle, wrapped in ever lighter pairs of vertices, each of which makes another blossom. */
export function onion(layers, top = 4 * layers) {
  return range(layers).flatMap((layer) => [
    [Math.max(0, 2 * layer - 1), 2 * layer + 1, top - 2 * layer],
    [2 * layer, 2 * layer + 2, top - 2 * layer],
    [2 * layer + 1, 2 * layer + 2, top - 2 * layer],
  ]);
}

/** Heavy triangles that lighter edges join at random. They defeat the fractional start. */
export function triangles(count, spread, random) {
  const n = 3 * count;
  return [
    ...range(n).map((v) => [v, v % 3 === 2 ? v - 2 : v + 1, 3 * spread + random.below(spread)]),
    ...range(2 * n).map(() => [random.below(n), random.below(n), random.below(3 * spread)]),
  ];
}

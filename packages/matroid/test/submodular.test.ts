import fc from 'fast-check';
import { expect, test } from 'vitest';
import { continuousGreedy, coverage, dual, lazyGreedy, transversalMatroid } from '../src/index.js';

test('greedy methods keep their guarantee and bound on dual transversal matroids', () => {
  const rows = (bound, length) => fc.array(fc.array(fc.nat(bound), { maxLength: 4 }), length);
  fc.assert(
    fc.property(
      rows(6, { maxLength: 6 }),
      rows(9, { minLength: 7, maxLength: 7 }),
      (sets, covers) => {
        const matroid = dual(transversalMatroid(7, sets));
        const objective = coverage(covers);
        const subsets = Array.from({ length: 128 }, (_, mask) =>
          [0, 1, 2, 3, 4, 5, 6].filter((e) => mask & (1 << e)),
        );
        const best = Math.max(
          ...subsets
            .filter((set) => matroid.isIndependent(set))
            .map((set) => new Set(set.flatMap((e) => covers[e])).size),
        );
        for (const result of [
          lazyGreedy(objective, matroid),
          continuousGreedy(objective, matroid),
        ]) {
          expect(matroid.isIndependent(result.elements)).toBe(true);
          expect(result.value).toBeGreaterThanOrEqual(result.guarantee * best);
          expect(result.upperBound).toBeGreaterThanOrEqual(best);
        }
      },
    ),
  );
});

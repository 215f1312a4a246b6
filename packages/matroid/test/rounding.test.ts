import { Random, randomGraph } from '@second-price/graph';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  graphicMatroid,
  matroidFromIndependence,
  partitionMatroid,
  pipageRound,
  swapRound,
} from '../src/index.js';
import { forSizes, list, models, range } from './models.js';

const pointOf = (size, mixture) =>
  range(size).map((element) =>
    mixture.reduce((sum, { elements, weight }) => sum + weight * elements.includes(element), 0),
  );

describe.each([
  [
    'swap rounding of a mixture',
    (matroid, mixture, options) => swapRound(matroid, mixture, options),
  ],
  [
    'swap rounding of a point',
    (matroid, mixture, options) => swapRound(matroid, pointOf(matroid.size, mixture), options),
  ],
  [
    'pipage rounding',
    (matroid, mixture, options) => pipageRound(matroid, pointOf(matroid.size, mixture), options),
  ],
])('%s', (_, round) => {
  const draw = (size) => [models(size), list(fc.nat(), 4), fc.boolean()];
  const mix = (sets, picks) =>
    picks.map((pick, at) => ({ elements: sets[pick % sets.length], weight: (at + 1) / 10 }));

  test('stays in the matroid, and turns an average of bases into a basis', () => {
    forSizes(
      draw,
      (model, picks, full) => {
        const sets = full ? model.bases : model.independents;
        expect(sets).toContainEqual(
          round(model.matroid, mix(sets, picks), { seed: picks[0] }).elements,
        );
      },
      300,
    );
  });

  test('keeps the marginals', () => {
    const draws = 400;
    forSizes(
      draw,
      ({ matroid, bases, independents }, picks, full) => {
        const mixture = mix(full ? bases : independents, picks);
        const drawn = range(draws).map((seed) => ({
          ...round(matroid, mixture, { seed }),
          weight: 1 / draws,
        }));
        const seen = pointOf(matroid.size, drawn);
        pointOf(matroid.size, mixture).forEach((x, element) => {
          const deviation = Math.sqrt(Math.abs(x * (1 - x)) / draws);
          expect(Math.abs(seen[element] - x)).toBeLessThan(4.5 * deviation + 1e-9);
        });
      },
      15,
    );
  });

  test('takes one of {0, 2} and one of {1, 3} at one half, in all four ways', () => {
    const quotas = partitionMatroid([
      [0, 2],
      [1, 3],
    ]);
    const halves = [
      [0, 1],
      [2, 3],
    ].map((elements) => ({ elements, weight: 0.5 }));
    for (const matroid of [
      quotas,
      matroidFromIndependence(4, (set) => quotas.isIndependent(set)),
    ]) {
      const drawn = range(60).map((seed) => round(matroid, halves, { seed }).elements.join(''));
      expect(new Set(drawn)).toEqual(new Set(['01', '03', '12', '23']));
    }
  });

  test('gives a spanning forest from an irregular average of many, or a forest when stopped', () => {
    const random = new Random(1);
    const matroid = graphicMatroid(randomGraph(20, 50));
    const shares = range(30).map(() => random.next());
    const sum = shares.reduce((a, b) => a + b);
    const mixture = shares.map((share) => ({
      elements: matroid.basis(random.permutation(50)),
      weight: share / sum,
    }));
    const { elements } = round(matroid, mixture, {});
    expect([elements.length, matroid.rank(elements)]).toEqual([matroid.rank(), matroid.rank()]);
    const stopped = round(matroid, mixture, { timeLimit: 0 });
    expect(stopped.stopped && matroid.isIndependent(stopped.elements)).toBe(true);
  });
});

test('a point is refused exactly when some set has more than its rank', () => {
  forSizes(
    (size) => [models(size, 1), list(fc.constantFrom(0, 0.25, 0.5, 0.75, 1), size)],
    ({ matroid, subsets, rank, independents }, point) => {
      const outside = subsets.some((set) => set.reduce((sum, e) => sum + point[e], 0) > rank(set));
      for (const round of [swapRound, pipageRound]) {
        if (outside) expect(() => round(matroid, point)).toThrow('outside the matroid');
        else expect(independents).toContainEqual(round(matroid, point).elements);
      }
    },
  );
});

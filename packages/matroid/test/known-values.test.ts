import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasPublicData, publicData } from '../../../tooling/public-data.js';
import * as api from '../src/index.js';
import { range, subsetsOf, total } from './models.js';

// Values from the documentation of SageMath and Macaulay2.
const present = hasPublicData('the matroids with known values');
const known = present ? JSON.parse(readFileSync(publicData('matroids.json'), 'utf8')) : {};

const isInside = (set, outer) => set.every((element) => outer.includes(element));
const builders = {
  uniform: ({ n, rank }) => api.uniformMatroid(n, rank),
  partition: ({ parts }) => api.partitionMatroid(parts),
  graphic: ({ edges }) => api.graphicMatroid(edges),
  linear: ({ rows, field }) => api.linearMatroid(rows, { prime: field || undefined }),
  transversal: ({ n, sets }) => api.transversalMatroid(n, sets),
  dual: ({ of }) => api.dual(build(of)),
  union: ({ of }) => api.union(of.map(build)),
  bases: ({ n, bases }) =>
    api.matroidFromIndependence(n, (set) => bases.some((basis) => isInside(set, basis))),
  nonbases: ({ n, rank, nonbases }) =>
    api.matroidFromRank(n, (set) =>
      nonbases.map(String).includes(String(set)) ? rank - 1 : Math.min(set.length, rank),
    ),
};
const build = (description) => builders[description.type](description);

const subsets = (matroid) => subsetsOf(range(matroid.size));
const independents = (matroid) => subsets(matroid).filter((set) => matroid.isIndependent(set));
const nonbases = (matroid) =>
  subsets(matroid)
    .filter((set) => set.length === matroid.rank() && !matroid.isIndependent(set))
    .sort();
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

/** The sum over all sets of (x − 1)^corank · (y − 1)^nullity, as [i, j, coefficient of x^i y^j]. */
function tutte(matroid) {
  const term = (power, wanted) => (-1) ** (power - wanted) * choose(power, wanted);
  const ranks = subsets(matroid).map((set) => [matroid.rank(set), set.length]);
  const coefficient = (i, j) =>
    ranks.reduce(
      (sum, [rank, size]) => sum + term(matroid.rank() - rank, i) * term(size - rank, j),
      0,
    );
  const powers = range(matroid.size + 1);
  return powers
    .flatMap((i) => powers.map((j) => [i, j, coefficient(i, j)]))
    .filter(([, , value]) => value !== 0);
}

function characteristic(matroid) {
  const coefficients = Array(matroid.rank() + 1).fill(0);
  for (const set of subsets(matroid)) coefficients[matroid.rank(set)] += (-1) ** set.length;
  return coefficients;
}

const computations = {
  rank: (matroid) => matroid.rank(),
  loops: (matroid) => matroid.loops(),
  coloops: (matroid) => matroid.coloops(),
  baseCount: (matroid) => [...api.bases(matroid)].length,
  circuits: (matroid) => [...api.circuits(matroid)].sort(),
  circuitCount: (matroid) => [...api.circuits(matroid)].length,
  circuitSizes: (matroid) =>
    [...new Set(Array.from(api.circuits(matroid), (circuit) => circuit.length))].sort(),
  independentCount: (matroid) => independents(matroid).length,
  independentBySize: (matroid) =>
    range(matroid.rank() + 1).map((size) => [...api.bases(api.truncation(matroid, size))].length),
  nonbases,
  nonbaseCount: (matroid) => nonbases(matroid).length,
  minPartitionSize: (matroid) =>
    matroid.loops().length > 0 ? null : api.minimumPartition(matroid).parts.length,
  tutte,
  characteristic,
};

describe.skipIf(!present)('published values', () => {
  test('of matroids', () => {
    for (const { name, matroid: description, values } of known.matroids) {
      const matroid = build(description);
      expect(api.checkAxioms(matroid), name).toBeNull();
      for (const [key, value] of Object.entries(values)) {
        expect(computations[key](matroid), `${key} of ${name}`).toEqual(value);
      }
    }
  });

  test('of intersections, in either order', () => {
    for (const { name, matroids, weights, values } of known.intersections) {
      for (const pair of [matroids.map(build), matroids.map(build).reverse()]) {
        expect(api.matroidIntersection(...pair).weight, name).toBe(values.maxSize);
        expect(api.matroidIntersection(...pair, { weights }), name).toMatchObject({
          weight: values.maxWeight,
          elements: values.maxWeightSet,
        });
      }
    }
  });

  test('of heaviest bases', () => {
    for (const { name, matroid: description, weights, values } of known.maxWeightBases) {
      const matroid = build(description);
      const best = [...api.bases(matroid)].filter((b) => total(b, weights) === values.maxWeight);
      const { elements, weight } = api.maxWeightBasis(matroid, weights);
      expect(weight, name).toBe(values.maxWeight);
      expect(best, name).toContainEqual(elements);
      expect(best, name).toContainEqual(values.oneOptimalSet);
      expect(best.length === 1, name).toBe(values.optimumIsUnique);
    }
  });
});

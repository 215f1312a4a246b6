import { describe, expect, test } from 'vitest';
import * as api from '../src/index.js';
import { range, sorted } from './models.js';

// The corners in which other matroid libraries have had faults.

/** What every algorithm picks, when each element has weight 1 and covers an item of its own. */
function picks(matroid) {
  const ground = range(matroid.size);
  const weights = ground.map(() => 1);
  const objective = api.coverage(ground.map((element) => [element]));
  const { elements, point } = api.continuousGreedy(objective, matroid);
  return [
    elements,
    matroid.basis(),
    api.maxWeightBasis(matroid, weights).elements,
    api.maxWeightIndependentSet(matroid, weights).elements,
    api.matroidIntersection(matroid, matroid).elements,
    api.matroidIntersection(matroid, matroid, { weights }).elements,
    api.lazyGreedy(objective, matroid).elements,
    api.swapRound(matroid, point).elements,
    api.pipageRound(matroid, point).elements,
  ];
}

/** One matroid of each kind with `size` loops and nothing else. */
const allLoops = (size) => ({
  uniform: api.uniformMatroid(size, 0),
  partition: api.partitionMatroid([range(size)], 0),
  laminar: api.laminarMatroid(size, [{ elements: range(size), capacity: 0 }]),
  graphic: api.graphicMatroid(range(size).map((vertex) => [vertex, vertex])),
  linear: api.linearMatroid([Array(size).fill(0)]),
  'linear modulo 3': api.linearMatroid([Array(size).fill(3)], { prime: 3 }),
  transversal: api.transversalMatroid(size, [[], []]),
  oracle: api.matroidFromRank(size, () => 0),
  dual: api.dual(api.uniformMatroid(size, size)),
  truncation: api.truncation(api.uniformMatroid(size, size), 0),
  contraction: api.contraction(api.uniformMatroid(size + 1, 1), [0]),
  'direct sum': api.directSum(range(size).map(() => api.uniformMatroid(1, 0))),
  union: api.union([api.uniformMatroid(size, 0), api.uniformMatroid(size, 0)]),
});

describe.each([
  ['an empty ground set', 0],
  ['rank 0', 3],
])('%s', (_, size) => {
  test.each(Object.entries(allLoops(size)))('%s: the one basis is empty', (_, matroid) => {
    expect([matroid.rank(), matroid.loops(), matroid.coloops()]).toEqual([0, range(size), []]);
    expect([...api.bases(matroid)]).toEqual([[]]);
    expect([...api.circuits(matroid)].sort()).toEqual(range(size).map((loop) => [loop]));
    expect([...api.bases(api.dual(matroid))]).toEqual([range(size)]);
    expect(picks(matroid).flat()).toEqual([]);
  });
});

test('nothing splits into no parts, and has the value 0', () => {
  expect(api.minimumPartition(api.uniformMatroid(0, 0))).toMatchObject({
    parts: [],
    lowerBound: 0,
  });
  for (const objective of [api.coverage([]), api.facilityLocation([])]) {
    expect(api.doubleGreedy(objective)).toMatchObject({ elements: [], value: 0, upperBound: 0 });
  }
});

test.each([
  ['graphic', api.graphicMatroid(Int32Array.of(0, 0, 0, 1, 1, 0, 1, 2))],
  ['linear', api.linearMatroid([[0, 1, '-2/3', 0], Int32Array.of(0, 3, -2, 1)])],
  ['transversal', api.transversalMatroid(4, [[1, 2, 2], [3]])],
  ['partition', api.partitionMatroid([[0], [1, 2], [3]], [0, 1, 1])],
])('%s: a loop is never picked, nor both of two parallel elements', (_, matroid) => {
  expect([matroid.loops(), matroid.coloops(), matroid.closure([1])]).toEqual([[0], [3], [0, 1, 2]]);
  expect(matroid.fundamentalCircuit([1, 3], 0)).toEqual([0]);
  expect(matroid.fundamentalCircuit([1, 3], 2)).toEqual([1, 2]);
  for (const picked of picks(matroid)) expect(['1,3', '2,3']).toContain(String(picked));
  expect(() => api.minimumPartition(matroid)).toThrow('The element 0 is a loop');
  expect(api.minimumPartition(api.deletion(matroid, [0])).parts).toHaveLength(2);
});

test('a partition keeps every element when earlier ones must move to make room', () => {
  // Greedy peels stars off K6 and needs five forests, though three paths can hold it all.
  const edges = range(6).flatMap((u) => range(u).map((v) => [u, v]));
  const matroid = api.graphicMatroid(edges);
  const { parts } = api.minimumPartition(matroid);
  expect(parts.map((part) => matroid.rank(part))).toEqual([5, 5, 5]);
  expect(sorted(parts.flat())).toEqual(range(15));
});

test('rational arithmetic tells apart what doubles cannot', () => {
  const big = 2n ** 60n;
  const rankOf = (first, second) => api.linearMatroid([first, second]).rank();
  expect(rankOf([big, big + 1n], [1, 1])).toBe(2);
  expect(rankOf([0.1, 0.3], [1, 3])).toBe(1);
});

test.each([
  ['empty', [[]], (set) => set.length === 1],
  ['hereditary', [[0, 1], [1]], (set) => String(set) !== '1'],
  ['augmentation', [[1], [0, 2]], (set) => set.length < 2 || String(set) === '0,2'],
])('checkAxioms shows a failure of the axiom %s', (axiom, sets, isIndependent) => {
  const matroid = api.matroidFromIndependence(3, isIndependent);
  expect(api.checkAxioms(matroid)).toMatchObject({ axiom, sets });
});

test('checkAxioms shows a rank function that disagrees with its independent sets', () => {
  const matroid = api.matroidFromRank(2, (set) => set.length % 2);
  expect(api.checkAxioms(matroid)).toMatchObject({ axiom: 'rank', sets: [[0, 1], [1]] });
});

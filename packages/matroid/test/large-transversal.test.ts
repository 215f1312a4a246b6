import { Random } from '@second-price/graph';
import { maximumBipartiteMatching } from '@second-price/matching';
import { expect, test } from 'vitest';
import { BipartiteGraph, dual, transversalMatroid } from '../src/index.js';
import { range, sorted } from './models.js';

// Long walks, signposts and long lists come into play only well beyond the reach of brute force.

/** Sets of 1 to `spread` elements, and a few sets and elements that meet many. */
function randomGraph(random) {
  const setCount = 100 + random.below(900);
  const size = Math.round(setCount * (0.9 + random.next()));
  const spread = 3 + random.below(6);
  const reach = random.below(2) ? size : 12;
  const near = (set) => (Math.floor((set * size) / setCount) + random.below(reach)) % size;
  const edges = range(setCount).flatMap((set) =>
    range(1 + random.below(spread)).map(() => [set, near(set)]),
  );
  for (const hub of range(random.below(200))) {
    edges.push([hub % 3, random.below(size)], [random.below(setCount), hub % 3]);
  }
  return BipartiteGraph.fromEdges(setCount, size, edges);
}

function matchingSize({ leftCount, rightCount, right }, elements) {
  const edges = elements.flatMap((e) => Array.from(right.neighborsOf(e), (set) => [set, e]));
  return maximumBipartiteMatching(BipartiteGraph.fromEdges(leftCount, rightCount, edges)).size;
}

test('greedy in one go, greedy step by step and matchings agree, also in the dual', () => {
  const random = new Random(1);
  for (let round = 0; round < 60 * Number(process.env.RUNS ?? 1); round++) {
    const graph = randomGraph(random);
    const primal = transversalMatroid(graph);
    const order = random.permutation(primal.size);
    for (const matroid of [primal, dual(primal)]) {
      expect(matroid.setWithin(order).elements()).toEqual(sorted(matroid.greedy(order)));
    }
    const some = [...order].slice(random.below(order.length));
    expect(primal.rank(some)).toBe(matchingSize(graph, some));
  }
});

test('a set stays right while elements come and go', () => {
  const random = new Random(2);
  for (let round = 0; round < 8 * Number(process.env.RUNS ?? 1); round++) {
    const primal = transversalMatroid(randomGraph(random));
    for (const matroid of [primal, dual(primal)]) {
      const set = matroid.emptySet();
      for (let wave = 0; wave < 6; wave++) {
        const order = random.permutation(matroid.size).filter((element) => !set.members[element]);
        const expected = matroid.basis([...set.elements(), ...order]);
        for (const element of order) set.tryAdd(element);
        expect(set.elements()).toEqual(expected);
        for (const member of expected) if (random.below(10) === 0) set.remove(member);
      }
    }
  }
});

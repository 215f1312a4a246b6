import { Graph, type Random, randomGraph, randomRegularGraph } from '@second-price/graph';
import { maximumMatching } from '@second-price/matching';
import {
  type SetSystem,
  cubicTreeMarket,
  randomMarket,
  reduceMaxCover,
  regularMarket,
} from '@second-price/reductions';
import { Market, auxiliaryGraph } from '@second-price/solver';
import type { Trial } from './claim.js';

export function between(random: Random, least: number, most: number): number {
  return least + random.below(most - least + 1);
}

export function seedFrom(random: Random): number {
  return random.below(2 ** 30);
}

/**
 * Random cubic graphs nearly always have a perfect matching, so the first five are trees with
 * triangles, each the one of 40 whose matching is smallest. On the last, 2PM beats 2PPM.
 */
export function cubicMarket({ index, random }: Trial): Market {
  if (index > 4) return regularMarket({ goods: 2 * between(random, 1, 9), seed: seedFrom(random) });
  const size = (market: Market): number => maximumMatching(auxiliaryGraph(market)).size;
  return Array.from({ length: 40 }, () =>
    cubicTreeMarket({ inner: index, seed: seedFrom(random) }),
  ).reduce((least, next) => (size(next) < size(least) ? next : least));
}

/** A market on which 2PPM is feasible: first a trap, then in turn at random or Theorem 1's gadget. */
export function feasibleMarket({ index, random }: Trial): Market {
  if (index === 0) return greedyTrap(12);
  if (index % 2 === 0) {
    const system = setSystem(random);
    return reduceMaxCover(system, { k: between(random, 1, 3) }).market;
  }
  const goods = between(random, 4, 16);
  const bidders = goods + between(random, 1, 5);
  return randomMarket({ goods, bidders, maxDegree: 4, complete: true, seed: seedFrom(random) });
}

/**
 * Plain greedy earns size + 3 of 2 × size + 1 here, which is less than 1 − 1/e. Only one of "bait"
 * and "key" can lose. "bait" prices more goods, but "twin" could price nearly all of those.
 */
function greedyTrap(size: number): Market {
  const goods = [
    ['bait', 'key'],
    ['bait', 'own'],
    ['bait', 'own too'],
  ];
  for (let at = 0; at < size; at++) goods.push(['bait', 'twin', `a${at}`], ['key', `b${at}`]);
  return Market.fromBids(goods.flatMap((bidders, good) => bidders.map((name) => [good, name])));
}

export function setSystem(random: Random): SetSystem {
  const elementCount = between(random, 3, 7);
  const set = (): number[] => [
    ...random.permutation(elementCount).subarray(0, between(random, 0, 3)),
  ];
  return { elementCount, sets: Array.from({ length: between(random, 3, 6) }, set) };
}

export function cubicGraph(random: Random, mostVertices: number): Graph {
  const vertices = 2 * between(random, 1, mostVertices / 2);
  return randomRegularGraph(vertices, 3, { seed: seedFrom(random) });
}

/** Often with parallel edges and isolated vertices. */
export function sparseGraph(random: Random, mostVertices: number): Graph {
  const vertices = between(random, 2, mostVertices);
  return randomGraph(vertices, between(random, 0, 2 * vertices), { seed: seedFrom(random) });
}

export function completeGraphOnFour(): Graph {
  return Graph.fromEdges(4, Int32Array.of(0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3));
}

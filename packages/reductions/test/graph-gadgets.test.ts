import { Graph, randomRegularGraph } from '@second-price/graph';
import { verify } from '@second-price/solver';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reduceDominatingSet, reduceVertexCover } from '../src/index.js';
import { bestProfit, carelessAllocation, subsets } from './exhaustive.js';

/** Loops, parallel edges and isolated vertices are all common. */
const graphs = (mostVertices, maxLength) =>
  fc.integer({ min: 1, max: mostVertices }).chain((count) => {
    const vertex = fc.noBias(fc.nat(count - 1));
    return fc
      .array(fc.tuple(vertex, vertex), { maxLength, size: 'max' })
      .map((edges) => Graph.fromEdges(count, edges));
  });
const everyVertex = (graph, holds) => [...Array(graph.vertexCount).keys()].every(holds);
const isCover = (graph, set) =>
  everyVertex(graph, (v) => set.includes(v) || graph.neighborsOf(v).every((w) => set.includes(w)));
const dominates = (graph, set) =>
  everyVertex(graph, (v) => set.includes(v) || graph.neighborsOf(v).some((w) => set.includes(w)));

describe.each([
  ['Vertex Cover (Claim 8)', reduceVertexCover, isCover, graphs(5, 6)],
  ['Dominating Set', reduceDominatingSet, dominates, graphs(8, 9)],
])('%s', (_, reduce, solves, small) => {
  test('the two optima determine each other', () => {
    const property = fc.property(small, (graph) => {
      const solutions = subsets(graph.vertexCount).filter((set) => solves(graph, set));
      const smallest = Math.min(...solutions.map((set) => set.length));
      const { market, problem, toProfit, toValue, toBound } = reduce(graph);
      const best = bestProfit(market, problem);
      expect([toProfit(smallest), toValue(best), toBound(best)]).toEqual([
        best,
        smallest,
        smallest,
      ]);
    });
    fc.assert(property, { numRuns: 200 });
  });

  test('any set goes forward to a valid allocation, and a solution comes back as it was', () => {
    const property = fc.property(small, (graph) => {
      const { market, forward, backward, toProfit } = reduce(graph);
      for (const chosen of subsets(graph.vertexCount)) {
        const solution = forward(chosen);
        expect(verify(market, solution).errors).toEqual([]);
        expect(solution.profit === toProfit(chosen.length)).toBe(solves(graph, chosen));
        if (solves(graph, chosen)) expect(backward(solution).chosen).toEqual(chosen);
      }
    });
    fc.assert(property, { numRuns: 50 });
  });

  test('a careless allocation comes back as a solution, without loss of profit', () => {
    const property = fc.property(graphs(14, 25), fc.nat(), (graph, seed) => {
      const reduction = reduce(graph);
      const solution = carelessAllocation(reduction, seed);
      const { profit } = verify(reduction.market, solution);
      const { chosen, value } = reduction.backward(solution);
      expect([solves(graph, chosen), value]).toEqual([true, chosen.length]);
      expect(value).toBeLessThanOrEqual(reduction.toValue(profit));
      expect(reduction.forward(chosen).profit).toBeGreaterThanOrEqual(profit);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('a graph without vertices has the empty solution', () => {
    const { forward, backward } = reduce(Graph.fromEdges(0, []));
    expect(backward(forward([]))).toEqual({ chosen: [], value: 0 });
  });

  test('bad input is refused with its value', () => {
    const graph = Graph.fromEdges(2, [[0, 1]]);
    expect(() => reduce([[0, 1]])).toThrow('needs a Graph, as from Graph.fromEdges, not [[0, 1]]');
    expect(() => reduce(graph, { names: ['a'] })).toThrow('2 vertices, but 1 names');
    expect(() => reduce(graph, { names: [7, '7'] })).toThrow('Two vertices are named "7"');
    expect(() => reduce(graph).forward([2])).toThrow('from 0 to 1, not 2');
    expect(() => reduce(graph).goodRole(-1)).toThrow('not -1');
    const allocation = [{ good: 'edge:0:0-1', winner: 'ann' }];
    expect(() => reduce(graph).backward({ allocation })).toThrow(/not feasible: .*"ann"/);
  });
});

test('a cubic graph gives the degrees of Theorem 2', () => {
  const { market } = reduceVertexCover(randomRegularGraph(20, 3));
  const degrees = ({ offsets }) => new Set(offsets.slice(1).map((end, id) => end - offsets[id]));
  expect(degrees(market.biddersOf)).toEqual(new Set([2, 3]));
  expect(degrees(market.goodsOf)).toEqual(new Set([1, 2, 4]));
});

test('a cover needs every good allocated', () => {
  const { backward } = reduceVertexCover(Graph.fromEdges(2, [[0, 1]]));
  expect(() => backward({ problem: '2pm', allocation: [] })).toThrow('has no winner');
});

test('names and roles tell what each node is for', () => {
  const graph = Graph.fromEdges(2, [[0, 1]]);
  const { market, goodRole, bidderRole } = reduceVertexCover(graph, { names: ['u', 'v'] });
  expect([...market.bids()].slice(0, 7).map((bid) => bid.join(' '))).toEqual([
    'edge:0:u-v private:0:u-v',
    'edge:0:u-v vertex:u',
    'edge:0:u-v vertex:v',
    'near:u vertex:u',
    'near:u middle:u',
    'far:u middle:u',
    'far:u end:u',
  ]);
  expect(goodRole(market.goodId('far:v'))).toEqual({ role: 'far', source: 1 });
  expect(bidderRole(market.bidderId('vertex:u'))).toEqual({ role: 'vertex', source: 0 });
});

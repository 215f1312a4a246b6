import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasPublicData, publicData } from '../../../tooling/public-data.js';
import {
  BipartiteGraph,
  Graph,
  checkBipartiteMatching,
  checkMatching,
  maximumBipartiteMatching,
  maximumMatching,
} from '../src/index.js';
import { VALID, range } from './small-graphs.js';

function expectSize(n, edges, size) {
  const graph = Graph.fromEdges(n, edges);
  const result = maximumMatching(graph);
  expect([result.size, checkMatching(graph, result)]).toEqual([size, VALID]);
}

function expectBipartiteSize(left, right, edges, size) {
  const graph = BipartiteGraph.fromEdges(left, right, edges);
  const result = maximumBipartiteMatching(graph);
  expect([result.size, checkBipartiteMatching(graph, result)]).toEqual([size, VALID]);
}

test('shrinking ends on strips of triangles, where every blossom overlaps the last', () => {
  for (let n = 3; n < 12; n++) {
    const edges = range(2 * n - 3).map((edge) => [edge >> 1, (edge >> 1) + 1 + (edge & 1)]);
    expectSize(n, edges, n >> 1);
  }
});

test('a dead end behind 2^200 alternating paths is explored once', () => {
  const size = 400;
  const edges = range(size).map((v) => [v, v]);
  for (let v = 0; v < size - 2; v++) edges.push([v, (v | 1) + 1], [v, (v | 1) + 2]);
  edges.push([size, 0], [size, 1], [size + 1, size], [size + 1, size + 1]);
  expectBipartiteSize(size + 2, size + 2, edges, size + 1);
});

test('the cover reaches an edge whose only matched end lies on the far side', () => {
  const edges = Int32Array.of(0, 0, 1, 0, 2, 0, 2, 1, 2, 2);
  expect(maximumBipartiteMatching(edges).cover).toEqual({ left: [2], right: [0] });
});

describe.runIf(hasPublicData('the public unweighted matching cases'))('on public data', () => {
  const read = (name) => JSON.parse(readFileSync(publicData(`matching/${name}.json`), 'utf8'));

  test('the inputs that broke other libraries get the right size', () => {
    expect.hasAssertions();
    for (const { kind, n, left, edges, expected } of read('reported-faults')) {
      if (kind === 'cardinality') expectSize(n, edges, expected.size);
      if (kind !== 'bipartite') continue;
      expectSize(n, edges, expected.size);
      const sided = edges.map(([u, v]) => [Math.min(u, v), Math.max(u, v) - left]);
      expectBipartiteSize(left, n - left, sided, expected.size);
    }
  });

  test('every graph with a known perfect matching gets one', () => {
    const cases = read('jgrapht-perfect').filter(({ minPerfect }) => minPerfect !== null);
    expect(cases).not.toEqual([]);
    for (const { n, edges } of cases) expectSize(n, edges, n / 2);
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BipartiteGraph, Graph, maximumBipartiteMatching, maximumMatching } from '../src/index.js';
import { bipartiteGraphs, bruteForceSize, graphs, joined } from './small-graphs.js';

test('the size equals that of brute force', () => {
  fc.assert(
    fc.property(graphs(16), ({ n, edges }) => {
      const { size, mate } = maximumMatching(Graph.fromEdges(n, edges));
      expect(size).toBe(bruteForceSize(n, edges));
      expect(mate.every((w, v) => w < 0 || mate[w] === v)).toBe(true);
    }),
    { numRuns: 3000 },
  );
});

test('a bipartite matching and its cover have the size that brute force finds', () => {
  fc.assert(
    fc.property(bipartiteGraphs(8), ({ left, right, edges }) => {
      const { size, cover } = maximumBipartiteMatching(
        BipartiteGraph.fromEdges(left, right, edges),
      );
      expect(size).toBe(bruteForceSize(left + right, joined(left, edges)));
      expect(cover.left.length + cover.right.length).toBe(size);
    }),
    { numRuns: 1000 },
  );
});

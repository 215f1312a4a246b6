import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  connectedComponents,
  cubicTreeWithTriangles,
  randomGraph,
  randomRegularGraph,
} from '../src/index.js';

function expectRegularWithoutLoops(graph, degree) {
  for (let v = 0; v < graph.vertexCount; v++) {
    expect(graph.degree(v)).toBe(degree);
    expect(graph.neighborsOf(v)).not.toContain(v);
  }
}

test('regular graphs have their degree and no loops', () => {
  fc.assert(
    fc.property(fc.nat(5), fc.nat(7), fc.nat(), (half, degree, seed) => {
      expectRegularWithoutLoops(randomRegularGraph(2 * half, degree, { seed }), degree);
    }),
  );
});

test('trees with triangles are cubic and connected', () => {
  fc.assert(
    fc.property(fc.nat(9), fc.nat(), (inner, seed) => {
      const graph = cubicTreeWithTriangles(inner, { seed });
      expectRegularWithoutLoops(graph, 3);
      expect(connectedComponents(graph).count).toBe(1);
    }),
  );
});

test('random graphs have no loops', () => {
  expectRegularWithoutLoops(randomGraph(2, 30), 30);
});

test('impossible parameters get the reason', () => {
  expect(() => randomRegularGraph(5, 3)).toThrow('5 × 3 is odd');
  expect(() => randomGraph(1, 1)).toThrow('two vertices');
});

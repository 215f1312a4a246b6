import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { layerViolation } from '../../../tooling/layer-rule.js';

const check = (file, specifier) => layerViolation(resolve('../..', file), specifier);

test.each([
  ['packages/matroid/src/a.ts', '@second-price/matching'],
  ['packages/solver/src/a.ts', 'highs'],
  ['packages/solver/src/a.node.ts', 'node:worker_threads'],
  ['apps/bench/src/a.ts', '@second-price/matching/edmonds-blossom'],
])('%s may import %s', (file, specifier) => {
  expect(check(file, specifier)).toBeUndefined();
});

test.each([
  ['packages/matching/src/a.ts', '@second-price/matroid', 'lower layers'],
  ['packages/solver/src/a.ts', '@second-price/graph/src/graph.js', 'public entry'],
  ['packages/solver/src/a.ts', '../../graph/src/index.js', 'by its name'],
  ['packages/matroid/src/a.ts', 'highs', 'no third-party'],
  ['packages/formats/src/a.ts', 'node:fs', 'browsers'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(check(file, specifier)).toContain(reason);
});

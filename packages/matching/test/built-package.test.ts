import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

/** Runs a program in plain Node, which resolves this package to its build. */
function run(type, program) {
  const flags = [`--input-type=${type}`, '--eval', program];
  return JSON.parse(execFileSync(process.execPath, flags, { encoding: 'utf8' }));
}

function bundle(name) {
  const contents =
    name === 'edmonds-blossom'
      ? `export { default } from '@second-price/matching/edmonds-blossom';`
      : `export { ${name} } from '@second-price/matching';`;
  const stdin = { contents, resolveDir: '.' };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false })
    .outputFiles[0].text;
}

test.each([
  ['commonjs', `const blossom = require('@second-price/matching/edmonds-blossom');`],
  ['module', `import blossom from '@second-price/matching/edmonds-blossom';`],
])('the drop-in is a function in a %s program', (type, load) => {
  expect(run(type, `${load} console.log(blossom([[0, 2, 1]]));`)).toEqual([2, -1, 0]);
});

test('graphs made by the CJS copy suit the ESM copy', () => {
  const program = `
    import { createRequire } from 'node:module';
    import { maximumMatching, maximumBipartiteMatching } from '@second-price/matching';
    const { Graph, BipartiteGraph } = createRequire(process.cwd() + '/')('@second-price/matching');
    console.log([
      maximumMatching(Graph.fromEdges(2, [[0, 1]])).size,
      maximumBipartiteMatching(BipartiteGraph.fromEdges(1, 1, [[0, 0]])).size,
    ]);`;
  expect(run('module', program)).toEqual([1, 1]);
});

test('each import bundles to the size that the README gives, within a tenth', () => {
  const rows = [...readFileSync('README.md', 'utf8').matchAll(/^\| `([\w-]+)` +\|(.+kB.+kB)/gm)];
  expect(rows).not.toEqual([]);
  for (const [, name, cells] of rows) {
    const code = bundle(name);
    const stated = cells.split('|').map(parseFloat);
    [Buffer.byteLength(code), gzipSync(code).length].forEach((bytes, column) => {
      expect(Math.abs(bytes / 1000 / stated[column] - 1), `${name}: ${bytes} B`).toBeLessThan(0.1);
    });
  }
});

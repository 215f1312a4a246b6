import { expect, test } from 'vitest';
import { hasPublicData, publicData } from '../../../../tooling/public-data.js';
import { example, jsonLines, sandbox } from '../sandbox.js';

const match = (args, files) => sandbox(files).run(`second-price match ${args}`);
const roomMates = `'${example('room-mates.csv')}'`;

test('a graph with weights gets its heaviest matching', async () => {
  const { stdout, code } = await match(roomMates);
  expect(stdout).toContain('Size    2\nWeight  15, proven the heaviest\n');
  expect(code).toBe(0);
});

test('a sum of fractions is shown without its rounding noise', async () => {
  const { stdout } = await match('a.txt', { 'a.txt': 'a b 0.1\nc d 0.2\n' });
  expect(stdout).toContain('Weight  0.3, ');
});

test('--max-cardinality puts size first, and --unweighted forgets the weights', async () => {
  const largest = JSON.parse((await match(`${roomMates} --max-cardinality --json`)).stdout);
  expect(largest).toMatchObject({ size: 3, weight: 8 });
  expect(largest.pairs.map((pair) => pair.sort().join()).sort()).toEqual([
    'Ann,Bo',
    'Cy,Dee',
    'Eli,Fay',
  ]);
  expect((await match(`${roomMates} --unweighted`)).stdout).toMatch(/Size {3}3, perfect\n$/);
});

test('a graph without weights gets its largest matching, with the barrier that proves it', async () => {
  const { stdout } = await match(`'${example('three-triangles.txt')}' --json`);
  expect(JSON.parse(stdout)).toMatchObject({
    vertices: 10,
    edges: 15,
    size: 4,
    barrier: ['centre'],
  });
});

test("a matrix's values are weights only when asked for", async () => {
  const files = {
    'a.mtx': '%%MatrixMarket matrix coordinate integer general\n2 2 3\n1 1 9\n1 2 1\n2 1 2\n',
    'b.txt': '1 2\n',
  };
  const plain = await match('a.mtx --json', files);
  expect(JSON.parse(plain.stdout).size).toBe(2);
  expect(plain.stderr).toContain('a.mtx: Ignored the values of the matrix.');
  const weighted = await match('b.txt a.mtx --weighted', files);
  expect(jsonLines(weighted.stdout)).toMatchObject([
    { file: 'b.txt', error: expect.stringContaining('no edge has a weight') },
    { file: 'a.mtx', size: 1, weight: 9 },
  ]);
  expect(weighted.code).toBe(2);
});

test.runIf(hasPublicData('match on public matrices'))('finds known structural ranks', async () => {
  const ranks = { lp_e226: 223, ash219: 85, Erdos971: 414, west0479: 479, cha: 3, skew_int32: 6 };
  const files = Object.keys(ranks).map((name) => `'${publicData(`formats/${name}.mtx`)}'`);
  const { stdout } = await match(`${files.join(' ')} --bipartite`);
  expect(jsonLines(stdout).map(({ size }) => size)).toEqual(Object.values(ranks));
});

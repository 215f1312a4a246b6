import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readMarket } from '@second-price/formats';
import { solve } from '@second-price/solver';
import { afterAll, expect, test } from 'vitest';
import { reduceCommand } from '../../src/commands/reduce.js';
import { runCommand } from './in-process.js';

const folder = mkdtempSync(join(tmpdir(), 'second-price-reduce-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const reduce = (...args) => runCommand(reduceCommand(), args);
const answer = async (...args) => JSON.parse((await reduce(...args, '--solve', '--json')).stdout);

const k4 = saved('k4.g6', 'C~\n');
const star = saved('star.txt', 'hub ann\nhub bo\nhub cy\n');
const sets = saved('sets.txt', '4 3\n1 1 1\n1 1\n2 1 2\n2 2 3\n1 3\n');

test('the gadget of K4 is ready for solve, which finds the 11 of Figure 9', async () => {
  const { stdout, stderr } = await reduce('vertex-cover', k4);
  expect(stderr).toContain('--problem 2ppm');
  expect(stderr).toContain('14 − profit');
  const { market } = await readMarket(stdout);
  expect(await solve(market, { problem: '2ppm' })).toMatchObject({
    goods: 14,
    bidders: 18,
    profit: 11,
  });
});

test('the answer is in the words of the source problem and its file', async () => {
  const { stdout } = await reduce('vertex-cover', star, '--solve');
  expect(stdout).toMatch(/^Vertices +hub$/m);
  expect(stdout).toMatch(/^Vertex cover +1 vertex, optimal$/m);
  expect(stdout).toMatch(/^Lower bound +1, proven$/m);
});

test('isolated vertices are in the dominating set', async () => {
  const file = saved('isolated.gr', 'p ds 5 2\n1 2\n2 3\n');
  expect(await answer('dominating-set', file)).toMatchObject({
    chosen: ['2', '4', '5'],
    value: 3,
    bound: 3,
  });
  const edgeless = saved('edgeless.gr', 'p ds 2 0\n');
  expect(await answer('dominating-set', edgeless)).toMatchObject({ value: 2, optimal: true });
});

test('an answer of 200,000 vertices is printed on one line', async () => {
  const { stdout } = await reduce('dominating-set', saved('wide.gr', 'p ds 200000 0\n'), '--solve');
  expect(stdout.split('\n')[0].split(/ +/)).toHaveLength(1 + 200_000);
});

test('sets are numbered from 1, and --gap sets the copies', async () => {
  const found = await answer('max-cover', sets, '-k', '2', '--gap', '0.65');
  expect(found).toMatchObject({ chosen: ['1', '3'], value: 4, bound: 4, market: { goods: 21 } });
});

test.each([
  [['max-cover', sets], "required option '-k"],
  [['max-cover', sets, '-k', '4'], 'from 1 to 3, not 4'],
  [['max-cover', sets, '-k', '1', '--copies', '1000000000'], 'the limit is 1.5 GiB'],
  [['max-cover', sets, '-k', '1', '--copies', '2', '--gap', '0.7'], 'cannot be used with'],
  [['vertex-cover', k4, '--json'], '--json needs --solve'],
  [['vertex-cover', k4, '--time-limit', '5'], '--time-limit needs --solve'],
])('bad usage gets its reason (%#)', async (args, reason) => {
  await expect(reduce(...args)).rejects.toThrow(reason);
});

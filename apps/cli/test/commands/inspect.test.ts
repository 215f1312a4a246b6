import { expect, test } from 'vitest';
import { SMALL, example, jsonLines, sandbox } from '../sandbox.js';

test('says which theorems apply to Figure 3, and what they promise', async () => {
  const { stdout, code } = await sandbox().run(
    `second-price inspect '${example('three-triangles.txt')}' --auxiliary`,
  );
  expect(stdout).toContain(
    'Goods       10, with 3 bidders each\nBidders     15, with 2 goods each\n',
  );
  expect(stdout).toContain('2PPM        feasible\n');
  expect(stdout).toMatch(/^regular +at least 90% of the optimum: Theorem 6/m);
  expect(stdout).toMatch(/^regular +optimal: Theorem 4/m);
  expect(stdout).toMatch(/^degree-two +does not apply: .*"centre" has 3/m);
  expect(code).toBe(0);
});

test('says why 2PPM is infeasible, which is no failure here', async () => {
  const { stdout, code } = await sandbox({ 'bids.csv': 'good,bidder\nlamp,ann\nvase,\n' }).run(
    'second-price inspect bids.csv',
  );
  expect(stdout).toContain('2PPM        infeasible: 1 good ("vase") has no bidder.');
  expect(code).toBe(0);
});

test('several files give a line of JSON each', async () => {
  const { stdout } = await sandbox({ 'a.csv': SMALL, 'b.json': '[["lamp", "ann"]]' }).run(
    'second-price inspect a.csv b.json',
  );
  expect(jsonLines(stdout)).toMatchObject([
    {
      file: 'a.csv',
      format: 'csv',
      goodDegrees: { min: 1, max: 2 },
      components: 2,
      shortage: null,
    },
    { file: 'b.json', format: 'json', bids: 1, components: 1 },
  ]);
});

import { randomMarket } from '@second-price/reductions';
import { solve } from '@second-price/solver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paperCommand } from '../../src/commands/paper.js';
import { algorithmClaims } from '../../src/paper/algorithm-claims.js';
import { bestProfit, bidderLists } from '../../src/paper/exact.js';
import { runCommand } from './in-process.js';

test('every result of the paper holds, and Theorem 2 has its corrected constant', async () => {
  const { stdout, code } = await runCommand(paperCommand(), []);
  expect(code).toBe(0);
  const named = ['Theorem 4', 'Theorem 7', 'Proposition 8', 'Proposition 9', 'Section 2.2'];
  for (const name of [...named, 'Claim 7', 'Claim 8', 'Figure 3', 'Figure 9']) {
    expect(stdout).toMatch(new RegExp(`^${name} .* yes$`, 'm'));
  }
  expect(stdout).toMatch(/^Proposition 5 .* = 0\.900 +yes$/m);
  expect(stdout).toMatch(/^Claim 6 .* = 0\.400 +yes$/m);
  expect(stdout).toMatch(/^Theorem 6 .* 20\/21 = 0\.952 +yes$/m);
  expect(stdout).toContain('593/594, not 293/297');
});

const claims = algorithmClaims.filter(({ name }) => ['Theorem 7', 'Proposition 9'].includes(name));

test('a solver that earns too little fails its claim, with exit 1', async () => {
  const solver = (market, options) => solve(market, { ...options, algorithm: 'any-basis' });
  const { stdout, code } = await runCommand(paperCommand({ solver, claims }), []);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^Theorem 7 .* ≠ .* NO$/m);
  expect(stdout).toContain('Failed: Theorem 7.');
});

test('plain greedy does not pass for continuous greedy', async () => {
  const solver = (market, options) => solve(market, { ...options, algorithm: 'greedy' });
  const ratio = algorithmClaims.filter(({ name }) => name === 'Section 2.2');
  const { stdout } = await runCommand(paperCommand({ solver, claims: ratio }), []);
  expect(stdout).toMatch(/^Section 2\.2 .* 15\/\d+ .* NO$/m);
});

test('a solver is not taken at its word', async () => {
  const solver = async (market) => ({ profit: market.goodCount, allocation: [] });
  const { stdout, code } = await runCommand(paperCommand({ solver, claims }), ['--json']);
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    holds: false,
    claims: [
      { holds: false, worstCase: expect.stringContaining('has no winner') },
      { holds: true },
    ],
  });
});

test.each(['2pm', '2ppm'])(
  'the pruned search equals a list of all allocations in %s',
  (problem) => {
    const best = (goods, sold) => {
      if (goods.length === 0) {
        return [...sold.values()].filter((bidders) => bidders.some((id) => !sold.has(id))).length;
      }
      const [good, ...rest] = goods;
      const free = good.filter((bidder) => !sold.has(bidder));
      const profits = free.map((bidder) => best(rest, new Map(sold).set(bidder, good)));
      return Math.max(problem === '2pm' ? best(rest, sold) : -1, ...profits);
    };
    const sizes = {
      goods: fc.integer({ min: 1, max: 7 }),
      bidders: fc.integer({ min: 3, max: 9 }),
    };
    const property = fc.property(fc.record({ ...sizes, seed: fc.nat() }), (options) => {
      const market = randomMarket({ ...options, minDegree: 1, maxDegree: 3 });
      expect(bestProfit(market, problem)).toBe(best(bidderLists(market), new Map()));
    });
    fc.assert(property, { numRuns: 500 });
  },
);

import { readMarket } from '@second-price/formats';
import { inspect } from '@second-price/solver';
import { expect, test } from 'vitest';
import { generateCommand } from '../../src/commands/generate.js';
import { runCommand } from './in-process.js';

const generate = async (line) => (await runCommand(generateCommand(), line.split(' '))).stdout;

test.each([
  ['regular', { goods: 100, bidders: 150, bids: 300 }],
  ['regular --goods 9 --degree 4', { goods: 9, bidders: 18, goodDegrees: { min: 4, max: 4 } }],
  ['degree-two --goods 30 --bidders 30', { goods: 30, bidders: 30, bids: 60, shortage: null }],
  ['bounded --goods 8 --good-degree 5 --bidder-degree 4', { goods: 8, bidders: 10, bids: 40 }],
  ['figure-3 --copies 2', { goods: 20, components: 2 }],
  ['cubic-tree --inner 3', { goods: 18, components: 1 }],
  [
    'random --goods 50 --bidders 50 --min-degree 3 --max-degree 3 --popularity 0.9 --complete',
    { bids: 150, shortage: null },
  ],
  ['far-apart --goods 20 --hubs 3', { goods: 20, bidders: 21, bids: 38 }],
])('generate %s writes a market that reads back', async (line, expected) => {
  const { market, notes } = await readMarket(await generate(line));
  expect(inspect(market)).toMatchObject(expected);
  expect(notes).toEqual([]);
});

test('the seed decides the market', async () => {
  expect(await generate('random --seed 4')).toBe(await generate('random --seed 4'));
  expect(await generate('random --seed 4')).not.toBe(await generate('random --seed 5'));
});

test.each([
  ['regular --goods 7', 'odd number'],
  ['regular --goods 2.5', 'whole number'],
  ['random --goods 10000000000', 'the limit is 1.5 GiB'],
  ['figure-3 --degree 4', 'unknown option'],
  ['regulr', 'Did you mean regular?'],
])('generate %s is refused', async (line, reason) => {
  await expect(generate(line)).rejects.toThrow(reason);
});

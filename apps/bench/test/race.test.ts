import { randomMarket } from '@second-price/reductions';
import { expect, test } from 'vitest';
import { race } from '../src/race.js';

test.each(['2pm', '2ppm'])(
  '%s: beyond brute force, auto proves what plain HiGHS proves',
  async (problem) => {
    for (let seed = 1; seed <= 8; seed++) {
      const size = { goods: 24 + 2 * seed, bidders: 32 + 2 * seed, maxDegree: 3 + (seed % 3) };
      const market = randomMarket({ ...size, complete: problem === '2ppm', seed });
      const { ours, peer } = await race(`seed ${seed}`, market, problem, 100);
      expect([ours.profit, ours.upperBound]).toEqual([peer.profit, peer.profit]);
    }
  },
);

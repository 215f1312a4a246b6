import { randomMarket } from '@second-price/reductions';
import { race, range } from '../race.js';
import { formatSeconds, printTable } from '../report.js';
import type { Suite } from '../suite.js';

const TIME_LIMIT = 3;
const shapes = {
  sparse: { biddersPerGood: 1.3, minDegree: 2, maxDegree: 4, popularity: 0 },
  popular: { biddersPerGood: 1.1, minDegree: 2, maxDegree: 8, popularity: 0.5 },
};

/** Profit and bound after 3 s on random markets, beside the plain model in HiGHS. */
export const run: Suite = async ({ wanted }) => {
  const rows = [];
  for (const goods of [100, 500, 2000, 10_000]) {
    for (const [shape, { biddersPerGood, ...degrees }] of Object.entries(shapes)) {
      for (const problem of ['2pm', '2ppm'] as const) {
        const name = `${goods} goods, ${shape}, ${problem}`;
        if (!wanted(name)) continue;
        const bidders = Math.round(biddersPerGood * goods);
        const market = randomMarket({ goods, bidders, ...degrees, complete: problem === '2ppm' });
        const { ours, peer } = await race(name, market, problem, TIME_LIMIT);
        rows.push({
          Market: name,
          Ours: `${range(ours)} in ${formatSeconds(ours.seconds)}`,
          HiGHS: `${range(peer)} in ${formatSeconds(peer.seconds)}`,
        });
      }
    }
  }
  printTable(rows);
};

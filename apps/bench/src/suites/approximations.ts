import { randomMarket } from '@second-price/reductions';
import { Market, type Problem, solve } from '@second-price/solver';
import { measure } from '../measure.js';
import { formatRatio, formatSeconds, printTable } from '../report.js';
import type { Suite } from '../suite.js';

const cases: { algorithm: string; problem: Problem; biddersPerGood: number }[] = [
  { algorithm: 'continuous-greedy', problem: '2ppm', biddersPerGood: 1.25 },
  { algorithm: 'continuous-greedy', problem: '2ppm', biddersPerGood: 1.05 },
  { algorithm: 'greedy', problem: '2ppm', biddersPerGood: 1.25 },
  { algorithm: 'greedy', problem: '2pm', biddersPerGood: 1.25 },
];

/** How the approximations grow from 10^5 to 10^6 bids, and how close they come to their bound. */
export const run: Suite = async ({ wanted }) => {
  const rows = [];
  for (const { algorithm, problem, biddersPerGood } of cases) {
    const name = `${algorithm}, ${problem}, m = ${biddersPerGood}n`;
    if (!wanted(name)) continue;
    const time = (goods: number, runs: number): ReturnType<typeof measure<number>> => {
      const bidders = Math.round(biddersPerGood * goods);
      const { graph } = randomMarket({ goods, bidders, complete: true });
      return measure(async () => {
        // A new market for each run, as the solver keeps the matching of one that it has seen.
        const options = { algorithm, problem, timeLimit: Infinity };
        const { profit, upperBound } = await solve(Market.fromGraph(graph), options);
        return profit / upperBound;
      }, runs);
    };
    const small = await time(20_000, 3);
    const large = await time(200_000, 2);
    rows.push({
      Case: name,
      '10^5 bids': formatSeconds(small.seconds),
      '10^6 bids': formatSeconds(large.seconds),
      Growth: formatRatio(large.seconds / small.seconds),
      'Profit ÷ bound at 10^6': large.result.toFixed(3),
    });
  }
  printTable(rows);
};

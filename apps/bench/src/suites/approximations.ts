import { randomMarket } from '@second-price/reductions';
import { Market, type Problem, solve } from '@second-price/solver';
import { type Measured, measure } from '../measure.js';
import { formatRatio, formatSeconds, printTable } from '../report.js';
import type { Suite } from '../suite.js';

interface Case {
  readonly algorithm: string;
  readonly problem: Problem;
  readonly biddersPerGood: number;
}

const BIDS_PER_GOOD = 5;
const RUNS = 2;

const cases: Case[] = [
  { algorithm: 'continuous-greedy', problem: '2ppm', biddersPerGood: 1.25 },
  { algorithm: 'continuous-greedy', problem: '2ppm', biddersPerGood: 1.05 },
  { algorithm: 'greedy', problem: '2ppm', biddersPerGood: 1.25 },
  { algorithm: 'greedy', problem: '2pm', biddersPerGood: 1.25 },
];

/** How the approximations grow from 10^5 to 10^6 bids, and how close they come to their bound. */
export const run: Suite = async ({ wanted }) => {
  const rows = [];
  for (const each of cases) {
    const name = `${each.algorithm}, ${each.problem}, m = ${each.biddersPerGood}n`;
    if (!wanted(name)) continue;
    // A single small solve is mostly compilation, which would flatter the growth.
    const small = await meanSolve(each, 1e5, 5);
    const large = await meanSolve(each, 1e6, 1);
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

/** The mean time of `count` solves in a row, and the share of its bound that the last earned. */
async function meanSolve(
  { algorithm, problem, biddersPerGood }: Case,
  bids: number,
  count: number,
): Promise<Measured<number>> {
  const goods = bids / BIDS_PER_GOOD;
  const bidders = Math.round(biddersPerGood * goods);
  const { graph } = randomMarket({ goods, bidders, complete: true });
  const options = { algorithm, problem, timeLimit: Infinity };
  const { seconds, result } = await measure(async () => {
    let share = 0;
    for (let solved = 0; solved < count; solved++) {
      // A new market each time, as the solver keeps the matching of one that it has seen.
      const { profit, upperBound } = await solve(Market.fromGraph(graph), options);
      share = profit / upperBound;
    }
    return share;
  }, RUNS);
  return { seconds: seconds / count, result };
}

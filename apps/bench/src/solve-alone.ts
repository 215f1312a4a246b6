// Solves one random market in a process of its own, so that the peak memory is that run's.
import { randomMarket } from '@second-price/reductions';
import { type Problem, solve } from '@second-price/solver';

export interface LargeCase {
  readonly goods: number;
  readonly bidders: number;
  readonly problem: Problem;
  readonly timeLimit: number;
}

export interface LargeResult {
  readonly profit: number;
  readonly upperBound: number;
  readonly seconds: number;
  readonly mebibytes: number;
}

const { goods, bidders, problem, timeLimit } = JSON.parse(process.argv[2]) as LargeCase;
const market = randomMarket({ goods, bidders, complete: problem === '2ppm' });
const { profit, upperBound, seconds } = await solve(market, { problem, timeLimit });
const mebibytes = Math.round(process.resourceUsage().maxRSS / 1024);
console.log(JSON.stringify({ profit, upperBound, seconds, mebibytes } satisfies LargeResult));

import { listSales, runnersUpOf } from './allocation.js';
import type { Answer } from './answer.js';
import { auto } from './auto/auto.js';
import { Budget } from './budget.js';
import { InfeasibleError } from './errors.js';
import { findShortage } from './market/feasibility.js';
import { type Market, checkMarket } from './market/market.js';
import { methods } from './methods/index.js';
import { type CheckedOptions, type SolveOptions, checkOptions } from './options.js';
import { runMethod } from './run-method.js';
import type { Solution } from './solution.js';
import { auditAllocation } from './verify.js';

/** For each good and each bid: lifting, verifying and naming the answer. */
const SECONDS_TO_PRESENT = 1.3e-7;

/**
 * Finds the most profitable allocation that the limits allow, with a proven upper bound.
 *
 * Resolves the moment the bound is met, and otherwise at the limit or on abort with the best
 * answer so far. Every answer is verified. Rejects with an `InfeasibleError` when 2PPM cannot
 * allocate every good, and with a `NotApplicableError` when a named algorithm does not fit.
 */
export async function solve(market: Market, options: SolveOptions = {}): Promise<Solution> {
  checkMarket(market, 'solve');
  const checked = checkOptions(options);
  const budget = new Budget(checked);
  const shortage = checked.problem === '2ppm' && findShortage(market);
  if (shortage) throw new InfeasibleError(shortage);

  budget.reserve(SECONDS_TO_PRESENT * (market.goodCount + market.bidCount));
  const context = { ...checked, shouldStop: budget.shouldStop, breathe: budget.breathe };
  const method = methods.find(({ name }) => name === checked.algorithm);
  const answer = await (method
    ? runMethod(method, market, context)
    : auto(market, checked, budget));
  const solution = present(market, answer, checked, budget);
  const { profit, upperBound, seconds } = solution;
  checked.onProgress?.({ profit, upperBound, seconds });
  return solution;
}

function present(
  market: Market,
  answer: Answer,
  options: CheckedOptions,
  budget: Budget,
): Solution {
  const { winners, bound } = answer;
  const runnersUp = runnersUpOf(market, winners);
  const { profit, errors } = auditAllocation(market, options.problem, winners, runnersUp);
  if (!(bound.value >= profit)) errors.push(`The bound ${bound.value} is below the profit.`);
  if (errors.length > 0) throw new Error(`A fault in the solver, not in your input: ${errors[0]}`);

  const allocation = listSales(market, winners, runnersUp);
  const optimal = profit === bound.value;
  return {
    problem: options.problem,
    goods: market.goodCount,
    bidders: market.bidderCount,
    bids: market.bidCount,
    profit,
    upperBound: bound.value,
    optimal,
    algorithm: options.algorithm,
    methods: answer.methods,
    guarantee: answer.guarantee,
    boundReason: bound.reason,
    stoppedBy: optimal ? 'finished' : budget.stoppedBy,
    seed: options.seed,
    seconds: Math.round(budget.seconds * 1000) / 1000,
    allocation,
  };
}

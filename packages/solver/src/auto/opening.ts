import { profitOf } from '../allocation.js';
import type { Answer } from '../answer.js';
import { tighter } from '../bounds/counting.js';
import type { Market } from '../market/market.js';
import { greedy } from '../methods/greedy/greedy.js';
import { methods } from '../methods/index.js';
import type { Context, Method } from '../methods/method.js';
import { runMethod } from '../run-method.js';

/** A method that promises this much is special enough to be quick as well. */
const STRONG_RATIO = 0.9;

/** The first method that is exact, or nearly so, on this market. */
export function findSpecialist(market: Market, context: Context): Method | undefined {
  return methods.find((method) => promiseOf(method, market, context) >= STRONG_RATIO);
}

/**
 * A first answer from the named methods: a specialist's if there is one, or else greedy's. Where
 * greedy's bound certifies less than another method promises, that one runs too.
 */
export async function openingAnswer(market: Market, context: Context): Promise<Answer> {
  const specialist = findSpecialist(market, context);
  if (specialist) return runMethod(specialist, market, context);

  const first = await runMethod(greedy, market, context);
  const profit = profitOf(market, first.winners);
  if (profit === first.bound.value || context.shouldStop()) return first;
  const promises = methods.map((method) => promiseOf(method, market, context));
  const promise = Math.max(...promises);
  if (profit >= promise * first.bound.value) return first;

  const second = await runMethod(methods[promises.indexOf(promise)], market, context);
  return {
    ...(profitOf(market, second.winners) > profit ? second : first),
    bound: tighter(first.bound, second.bound),
    guarantee: (second.guarantee.ratio > first.guarantee.ratio ? second : first).guarantee,
  };
}

function promiseOf(method: Method, market: Market, context: Context): number {
  const assessment = method.assess(market, context);
  return 'ratio' in assessment ? assessment.ratio : 0;
}

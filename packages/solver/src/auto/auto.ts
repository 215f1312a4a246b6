import { profitOf, withoutIdleWinners } from '../allocation.js';
import type { Answer } from '../answer.js';
import type { Budget } from '../budget.js';
import type { Market } from '../market/market.js';
import { Partition } from '../market/partition.js';
import type { Context } from '../methods/method.js';
import type { CheckedOptions } from '../options.js';
import { runMethod } from '../run-method.js';
import { certifiedRatio } from './credits.js';
import { hurry, mustHurry } from './hurry.js';
import { improve } from './improve.js';
import { labelKinds } from './kinds.js';
import { findSpecialist, openingAnswer } from './opening.js';
import { type Part, merge, partOf } from './parts.js';
import { runOf } from './run.js';

/** The named methods may take this share of the time limit. */
const OPENING_SHARE = 0.35;

/**
 * The algorithm `auto`. Each kind of component gets a first answer from the method that suits it.
 * Whatever that leaves unproven is presolved, searched and bounded for as long as the budget lasts.
 */
export async function auto(
  market: Market,
  options: CheckedOptions,
  budget: Budget,
): Promise<Answer> {
  const openingEnd = OPENING_SHARE * options.timeLimit;
  const context = {
    ...options,
    shouldStop: () => budget.shouldStop() || budget.seconds > openingEnd,
    breathe: budget.breathe,
  };
  const parts = await openParts(market, context, budget);
  if (!parts) return hurry(market, runOf(options, budget));

  const proven = parts.filter(({ profit, answer }) => profit === answer.bound.value);
  const unproven = parts.filter((part) => !proven.includes(part));
  if (unproven.length === 0) return conclude(market, proven, options);

  const settled = proven.reduce((sum, { profit }) => sum + profit, 0);
  const run = runOf(options, budget, settled);
  const rest = merge(market, unproven);
  run.report(rest.profit, rest.answer.bound.value);
  await budget.breathe();
  const answer = await improve(rest.market, rest.answer, run);
  budget.giveUp();
  return conclude(market, [...proven, partOf(rest, answer)], options);
}

/** The first answers, or undefined where there is no time for them. */
async function openParts(
  market: Market,
  context: Context,
  budget: Budget,
): Promise<Part[] | undefined> {
  const specialist = findSpecialist(market, context);
  if (specialist) return [partOf({ market }, await runMethod(specialist, market, context))];
  const kinds = labelKinds(market, context.problem);
  if (mustHurry(kinds.generalBids, budget)) return undefined;

  const partition = new Partition(market, kinds);
  const parts = [];
  for (let kind = 0; kind < kinds.count; kind++) {
    const piece = partition.piece(kind);
    parts.push(partOf(piece, await openingAnswer(piece.market, context)));
  }
  return parts;
}

function conclude(market: Market, parts: readonly Part[], { problem }: CheckedOptions): Answer {
  const { answer } = merge(market, parts);
  const winners = problem === '2pm' ? withoutIdleWinners(market, answer.winners) : answer.winners;
  if (answer.guarantee.ratio === 1) return { ...answer, winners };
  const certified = certifiedRatio(profitOf(market, winners), answer.bound.value);
  const guarantee = certified.ratio > answer.guarantee.ratio ? certified : answer.guarantee;
  return { ...answer, winners, guarantee };
}

import type { Market } from '../../market/market.js';
import type { Context, Method, Outcome } from '../method.js';
import { halfAllocation } from './half.js';
import { Improvement } from './improvement.js';

/** Keeps the improvement linear. Later passes gain next to nothing. */
const MOST_PASSES = 16;

/** Half the optimum at least, on any market, and in practice far more. */
export const greedy: Method = {
  name: 'greedy',
  summary: 'any market: at least 1/2, and quick',

  assess: (_, { problem }) =>
    problem === '2ppm'
      ? { refusal: 'it solves only 2PM' }
      : { ratio: 1 / 2, reason: 'half of a maximum matching earns' },

  run: (market, context) => improvedHalf(market, context),
};

async function improvedHalf(market: Market, context: Context): Promise<Outcome> {
  const { winners, matchingSize } = halfAllocation(market);
  const improvement = new Improvement(market, winners);
  for (let pass = 0; pass < MOST_PASSES && improvement.pass() > 0; pass++) {
    await context.breathe();
    if (context.shouldStop()) break;
  }
  const reason = 'a maximum matching of the goods with two bidders or more';
  return { winners, bound: { value: matchingSize, reason } };
}

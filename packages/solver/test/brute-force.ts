import fc from 'fast-check';
import { Market } from '../src/index.js';

/** The size of a maximum matching of `goods`, each a list of bidders, to the allowed bidders. */
export function matchingSize(goods, isAllowed) {
  const holder = new Map();
  const place = (good, seen) =>
    good.some((bidder) => {
      if (!isAllowed(bidder) || seen.has(bidder)) return false;
      seen.add(bidder);
      if (holder.has(bidder) && !place(holder.get(bidder), seen)) return false;
      holder.set(bidder, good);
      return true;
    });
  return goods.filter((good) => place(good, new Set())).length;
}

/** Each good as the list of its bidders' ids. */
export function goodsOf(market) {
  return Array.from({ length: market.goodCount }, (_, good) => [
    ...market.biddersOf.neighborsOf(good),
  ]);
}

/** The optimum over all sets of losers, or null where 2PPM is infeasible. */
export function bruteForce(market, problem) {
  const goods = goodsOf(market);
  let best = null;
  for (let losers = 0; losers < 2 ** market.bidderCount; losers++) {
    const mayWin = (bidder) => !((losers >> bidder) & 1);
    const priced = goods.filter((good) => !good.every(mayWin));
    if (best !== null && priced.length <= best) continue;
    if (problem === '2pm') best = Math.max(best ?? 0, matchingSize(priced, mayWin));
    else if (matchingSize(goods, mayWin) === goods.length) best = priced.length;
  }
  return best;
}

/** The market in which good g has the bidders `goods[g]`. */
export function marketOf(goods) {
  const bids = goods.flatMap((bidders, good) => bidders.map((bidder) => [good, bidder]));
  return Market.fromBids(bids, { goods: goods.map((_, good) => good) });
}

/**
 * Small markets of every shape, as lists for `marketOf`: empty, disconnected, with repeated bids
 * and with goods that nobody wants. For 2PPM, good g also has bidder g, which makes it feasible.
 */
export function smallMarkets(problem, { maxGoods = 9, maxBidders = 10 } = {}) {
  const shapes = fc.tuple(fc.integer({ min: 1, max: maxBidders }), fc.integer({ min: 1, max: 5 }));
  return shapes.chain(([bidders, maxLength]) =>
    fc
      .array(fc.array(fc.noBias(fc.nat(bidders - 1)), { maxLength }), { maxLength: maxGoods })
      .map((goods) => (problem === '2pm' ? goods : goods.map((list, good) => [...list, good]))),
  );
}

import { Random } from '@second-price/graph';

/** Every subset of 0 to `count - 1`, as a list. */
export function subsets(count) {
  const all = [...Array(count).keys()];
  return Array.from({ length: 2 ** count }, (_, mask) => all.filter((id) => (mask >> id) & 1));
}

/** The optimum over every allocation, or -Infinity where there is none. */
export function bestProfit(market, problem) {
  const goods = Array.from({ length: market.goodCount }, (_, good) => [
    ...market.biddersOf.neighborsOf(good),
  ]);
  const wins = new Uint8Array(market.bidderCount);
  const sold = [];
  const from = (good) => {
    if (good === goods.length) return sold.filter((list) => list.some((b) => !wins[b])).length;
    let best = problem === '2pm' ? from(good + 1) : -Infinity;
    sold.push(goods[good]);
    for (const bidder of goods[good]) {
      if (wins[bidder]) continue;
      wins[bidder] = 1;
      best = Math.max(best, from(good + 1));
      wins[bidder] = 0;
    }
    sold.pop();
    return best;
  };
  return from(0);
}

/** A feasible allocation that is made with no regard for profit. */
export function carelessAllocation({ market, problem }, seed) {
  const random = new Random(seed);
  const prizeOf = new Map();
  const place = (good, seen) =>
    random.shuffle([...market.biddersOf.neighborsOf(good)]).some((bidder) => {
      if (seen.has(bidder)) return false;
      seen.add(bidder);
      if (prizeOf.has(bidder) && !place(prizeOf.get(bidder), seen)) return false;
      prizeOf.set(bidder, good);
      return true;
    });
  for (const good of random.permutation(market.goodCount)) {
    if (problem === '2ppm' || random.next() < 0.6) place(good, new Set());
  }
  const allocation = [...prizeOf].map(([bidder, good]) => ({
    good: market.goodName(good),
    winner: market.bidderName(bidder),
  }));
  return { problem, allocation };
}

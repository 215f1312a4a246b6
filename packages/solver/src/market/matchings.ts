// Maximum matchings of goods to bidders, computed once for each market. Do not change them.
import { BipartiteGraph } from '@second-price/graph';
import { type BipartiteMatching, maximumBipartiteMatching } from '@second-price/matching';
import { degreeRange } from './degrees.js';
import type { Market } from './market.js';

export const largestMatching = /* @__PURE__ */ cached((market) =>
  maximumBipartiteMatching(market.graph),
);

/** Matches only the goods with two bidders or more: no other good can earn. */
export const contestedMatching = /* @__PURE__ */ cached((market) => {
  if (degreeRange(market.biddersOf).min >= 2) return largestMatching(market);
  return maximumBipartiteMatching(contestedBids(market));
});

/** The graph of the bids on goods with two bidders or more. */
export function contestedBids(market: Market): BipartiteGraph {
  return bidsWhere(market, (good) => market.biddersOf.degree(good) >= 2);
}

/** The graph of the bids that pass a test, with every good and bidder under its own id. */
export function bidsWhere(
  market: Market,
  keep: (good: number, bidder: number) => boolean,
): BipartiteGraph {
  const { ends } = market.graph;
  const kept = new Int32Array(ends.length);
  let filled = 0;
  for (let at = 0; at < ends.length; at += 2) {
    if (!keep(ends[at], ends[at + 1])) continue;
    kept[filled++] = ends[at];
    kept[filled++] = ends[at + 1];
  }
  return BipartiteGraph.fromEdges(market.goodCount, market.bidderCount, kept.subarray(0, filled));
}

type MatchingOf = (market: Market) => BipartiteMatching;

function cached(compute: MatchingOf): MatchingOf {
  const known = new WeakMap<Market, BipartiteMatching>();
  return (market) => {
    let matching = known.get(market);
    if (!matching) known.set(market, (matching = compute(market)));
    return matching;
  };
}

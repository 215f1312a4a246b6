import {
  cubicTreeMarket,
  randomMarket,
  regularMarket,
  tightMarket,
} from '@second-price/reductions';
import type { Market } from '@second-price/solver';
import { gainsByRounding, walkGreedy } from './greedy-steps.js';
import { walkRegular } from './regular-steps.js';
import type { Walkthrough } from './step.js';

export interface Lesson {
  title: string;
  /** The markets that it is for. */
  detail: string;
  walk: (market: Market) => Walkthrough;
  /** The lesson opens on the first, with seed 1. */
  markets: readonly { title: string; make: (seed: number) => Market }[];
}

const DRAWS = 500;

/** The first of a seed's markets that is worth a look, or else the last. */
function draw(
  seed: number,
  make: (seed: number) => Market,
  suits: (market: Market) => boolean,
): Market {
  let market = make(seed * DRAWS);
  for (let next = 1; next < DRAWS && !suits(market); next++) market = make(seed * DRAWS + next);
  return market;
}

function irregularMarket(seed: number): Market {
  const degrees = { minDegree: 3, maxDegree: 4, popularity: 0 };
  return randomMarket({ goods: 7, bidders: 10, ...degrees, complete: true, seed });
}

function suitsGreedy(market: Market): boolean {
  const bidders = Array.from({ length: market.bidderCount }, (_, bidder) => bidder);
  return bidders.every((bidder) => market.goodsOf.degree(bidder) > 0) && gainsByRounding(market);
}

export const lessons: readonly Lesson[] = [
  {
    title: 'Theorem 4',
    detail: '3 bids a good',
    walk: walkRegular,
    markets: [
      { title: 'Figure 3', make: () => tightMarket() },
      { title: 'Random graph', make: (seed) => regularMarket({ goods: 10, seed }) },
      { title: 'Random tree', make: (seed) => cubicTreeMarket({ inner: 2 + (seed % 2), seed }) },
    ],
  },
  {
    title: 'Theorem 7',
    detail: '4 bids or more',
    walk: walkRegular,
    // With an odd number of goods, the first matching always leaves work for the second.
    markets: [
      { title: 'Random graph', make: (seed) => regularMarket({ goods: 7, degree: 4, seed }) },
    ],
  },
  {
    title: 'Continuous greedy',
    detail: 'any market',
    walk: walkGreedy,
    markets: [{ title: 'Random market', make: (seed) => draw(seed, irregularMarket, suitsGreedy) }],
  },
];

import { BipartiteGraph, Random } from '@second-price/graph';
import { Market } from '@second-price/solver';
import { checkInteger, checkSize } from '../limits.js';

export interface BoundedMarketOptions {
  readonly goods: number;
  /** The paper's d_A: how many bidders every good has. Default 6. */
  readonly goodDegree?: number;
  /** The paper's d_B: the most goods that a bidder has. Default 2. */
  readonly bidderDegree?: number;
  /** Default the fewest that the degrees allow. */
  readonly bidders?: number;
  readonly seed?: number;
}

/** A random market within the degree bounds of Proposition 9. Bidders share the bids evenly. */
export function boundedMarket(options: BoundedMarketOptions): Market {
  const { goods, goodDegree = 6, bidderDegree = 2, seed } = options;
  checkInteger('The number of goods', goods, 1);
  checkInteger('The number of bidders on a good', goodDegree, 1);
  checkInteger('The most goods of a bidder', bidderDegree, 1);
  const bids = goods * goodDegree;
  const fewest = Math.max(goodDegree, Math.ceil(bids / bidderDegree));
  const { bidders = fewest } = options;
  checkInteger('With these degrees, the number of bidders', bidders, fewest);
  checkSize({ goods, bidders, bids });

  // Bidders are dealt like cards, the whole deck before any is dealt again. Dealt cards move to
  // the back, so when the deck runs out in the middle of a good, that good's lie at the front.
  const random = new Random(seed);
  const deck = random.permutation(bidders);
  const ends = new Int32Array(2 * bids);
  for (let bid = 0, held = 0; bid < bids; bid++) {
    const left = bidders - (bid % bidders);
    if (left === bidders || bid % goodDegree === 0) held = bid % goodDegree;
    const pick = held + random.below(left - held);
    const bidder = deck[pick];
    deck[pick] = deck[left - 1];
    deck[left - 1] = bidder;
    ends[2 * bid] = Math.floor(bid / goodDegree);
    ends[2 * bid + 1] = bidder;
  }
  return Market.fromGraph(BipartiteGraph.fromEdges(goods, bidders, ends));
}

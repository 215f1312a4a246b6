import { BipartiteGraph, Random } from '@second-price/graph';
import { Market } from '@second-price/solver';
import { checkInteger, checkSize } from '../limits.js';

/**
 * A market on which 2PM earns goods − hubs, and 2PPM only 1.
 *
 * Each of the `hubs` (default 1) is the only bidder on one good, which 2PPM makes it win. Every
 * other good has a random hub and a bidder of its own, and the last has one more.
 */
export function farApartMarket(options: { goods: number; hubs?: number; seed?: number }): Market {
  const { goods, hubs = 1, seed } = options;
  checkInteger('The number of goods', goods, 2);
  checkInteger('The number of hubs', hubs, 1, goods - 1);
  const bids = 2 * goods - hubs + 1;
  checkSize({ goods, bidders: goods + 1, bids });

  const random = new Random(seed);
  const ends = new Int32Array(2 * bids);
  let filled = 0;
  const bid = (good: number, bidder: number): void => {
    ends[filled++] = good;
    ends[filled++] = bidder;
  };
  for (let good = 0; good < goods; good++) {
    bid(good, good);
    if (good >= hubs) bid(good, random.below(hubs));
  }
  bid(goods - 1, goods);
  return Market.fromGraph(BipartiteGraph.fromEdges(goods, goods + 1, ends));
}

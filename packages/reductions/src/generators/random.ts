import { BipartiteGraph, Random, quote } from '@second-price/graph';
import { Market } from '@second-price/solver';
import { checkInteger, checkSize } from '../limits.js';

export interface RandomMarketOptions {
  readonly goods: number;
  /** Default a quarter more than the goods. A bidder that is never drawn has no bid. */
  readonly bidders?: number;
  /** The fewest bidders on a good. Default 2, or `maxDegree` if that is less. */
  readonly minDegree?: number;
  /** The most bidders on a good. Default 8, moved to between `minDegree` and `bidders`. */
  readonly maxDegree?: number;
  /** From 0 to below 1: the r-th most popular bidder has the weight r^−popularity. Default 0.5. */
  readonly popularity?: number;
  /** Gives every good a bidder of its own among its bidders, so that 2PPM is feasible. */
  readonly complete?: boolean;
  readonly seed?: number;
}

/** A market with a few popular bidders and many occasional ones. Degrees of goods are uniform. */
export function randomMarket(options: RandomMarketOptions): Market {
  const { goods, bidders, minDegree, maxDegree, popularity, complete, seed } = settle(options);
  const random = new Random(seed);
  const degrees = new Int32Array(goods).map(
    () => minDegree + random.below(maxDegree - minDegree + 1),
  );
  const ends = new Int32Array(2 * degrees.reduce((sum, degree) => sum + degree, 0));
  const byPopularity = random.permutation(bidders);
  const planted = complete ? random.permutation(bidders) : undefined;
  const exponent = 1 / (1 - popularity);
  const urn = new Urn(bidders, random);

  for (let good = 0, filled = 0; good < goods; good++) {
    if (planted) urn.take(planted[good]);
    while (urn.taken < degrees[good]) {
      urn.take(byPopularity[Math.floor(bidders * random.next() ** exponent)]);
    }
    // Shuffled, so that the order of the bids does not give the planted allocation away.
    for (const bidder of random.shuffle(urn.refill())) {
      ends[filled++] = good;
      ends[filled++] = bidder;
    }
  }
  return Market.fromGraph(BipartiteGraph.fromEdges(goods, bidders, ends));
}

/**
 * A market in which every good has two bidders (Proposition 8), drawn uniformly. 2PPM is feasible
 * exactly when there are as many bidders as goods, or more, as by default.
 */
export function degreeTwoMarket(
  options: Pick<RandomMarketOptions, 'goods' | 'bidders' | 'seed'>,
): Market {
  const { goods, bidders, seed } = options;
  const complete = (bidders ?? goods) >= goods;
  return randomMarket({
    goods,
    bidders,
    seed,
    minDegree: 2,
    maxDegree: 2,
    popularity: 0,
    complete,
  });
}

function settle(options: RandomMarketOptions): Required<RandomMarketOptions> {
  const { goods, popularity = 0.5, complete = false, seed = 1 } = options;
  checkInteger('The number of goods', goods, 1);
  const { bidders = Math.ceil(1.25 * goods) } = options;
  checkInteger('The number of bidders', bidders, 1);
  const { minDegree = Math.min(2, options.maxDegree ?? 2) } = options;
  const { maxDegree = Math.max(minDegree, Math.min(8, bidders)) } = options;
  checkInteger('The most bidders on a good', maxDegree, 1);
  checkInteger('The fewest bidders on a good', minDegree, 1, maxDegree);
  if (maxDegree > bidders) {
    throw new RangeError(`A good cannot have ${maxDegree} bidders in a market of ${bidders}.`);
  }
  if (complete && bidders < goods) {
    throw new RangeError(`Allocating all ${goods} goods takes ${goods} bidders, not ${bidders}.`);
  }
  if (!(popularity >= 0 && popularity < 1)) {
    throw new RangeError(`The popularity must be from 0 to below 1, not ${quote(popularity)}.`);
  }
  checkSize({ goods, bidders, bids: Math.ceil((goods * (minDegree + maxDegree)) / 2) });
  return { goods, bidders, minDegree, maxDegree, popularity, complete, seed };
}

/** Draws without repeats, in constant time however few are left. */
class Urn {
  taken = 0;
  /** All items, the taken ones first. */
  private readonly items: Int32Array;
  private readonly positionOf: Int32Array;

  constructor(
    size: number,
    private readonly random: Random,
  ) {
    this.items = new Int32Array(size).map((_, item) => item);
    this.positionOf = this.items.slice();
  }

  /** Takes `wanted` or, if that is taken, a random other item. */
  take(wanted: number): void {
    const { items, positionOf, taken } = this;
    let position = positionOf[wanted];
    if (position < taken) position = taken + this.random.below(items.length - taken);
    const item = items[position];
    items[position] = items[taken];
    positionOf[items[position]] = position;
    items[taken] = item;
    positionOf[item] = this.taken++;
  }

  /** Puts everything back, and returns what had been taken. */
  refill(): Int32Array {
    const drawn = this.items.slice(0, this.taken);
    this.taken = 0;
    return drawn;
  }
}

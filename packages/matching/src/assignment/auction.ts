import type { CostTable, RowLists } from './cost-table.js';

/** By what factor the step, which is the least raise, changes from one round to the next. */
const SCALING = 5;
/** How often the first step is enlarged before the table is taken to have no full assignment. */
const MOST_TRIES = 5;
const MOST_BIDS_PER_ROW = 20;
const MOST_STEPS_PER_BID = 64;

/**
 * Guesses prices by Bertsekas' auction with ε-scaling, on a table that spare rows make square.
 * Any prices are a sound start for shortest paths, and good ones keep the paths short.
 *
 * `scale` estimates how far prices will differ. With `whole` they are integers. The lowest is 0.
 */
export function auctionPrices(
  table: CostTable,
  scale: number,
  whole: boolean,
): Float64Array | undefined {
  const auction = new Auction(table, whole);
  let step = scale;
  for (let tries = 1; !auction.round(step); tries++) {
    if (tries === MOST_TRIES) return undefined;
    step *= SCALING;
  }
  const finest = Math.max(scale / (4 * table.columnCount), whole ? 1 : 0);
  while (step > finest) auction.round((step /= SCALING));
  const lowest = auction.price.reduce((least, price) => Math.min(least, price));
  return auction.price.map((price) => price - lowest);
}

class Auction {
  readonly price: Float64Array;
  private readonly lists: RowLists;
  private readonly whole: boolean;
  private readonly owner: Int32Array;
  /** The rows without a column come first. */
  private readonly waiting: Int32Array;

  constructor(table: CostTable, whole: boolean) {
    const { columnCount } = table;
    this.price = new Float64Array(columnCount);
    this.lists = table.listRows(this.price, columnCount);
    this.whole = whole;
    this.owner = new Int32Array(columnCount);
    this.waiting = new Int32Array(columnCount);
  }

  /** Lets all rows bid anew, in turns. Says whether nearly all got a column in time. */
  round(step: number): boolean {
    const { owner, waiting } = this;
    const raise = this.whole ? Math.ceil(step) : step;
    owner.fill(-1);
    let count = waiting.length;
    for (let row = 0; row < count; row++) waiting[row] = row;
    for (let bids = MOST_BIDS_PER_ROW * count, turn = 0; count > 0 && bids > 0; bids--) {
      if (turn >= count) turn = 0;
      const row = waiting[turn];
      const column = this.bid(row, raise);
      if (column < 0) return false;
      if (owner[column] >= 0) waiting[turn++] = owner[column];
      else waiting[turn] = waiting[--count];
      owner[column] = row;
    }
    return count <= waiting.length / 16;
  }

  /** Raises the price of the row's best column past its second best. Returns it, or -1 if none. */
  private bid(row: number, step: number): number {
    const { starts, ends, columns, costs, unlisted, full } = this.lists;
    const { price } = this;
    let best = -1;
    let lowest = Infinity;
    let second = unlisted[row];
    for (let at = starts[row], end = ends[row]; at < end; at++) {
      const value = costs[at] + price[columns[at]];
      if (value < lowest) {
        second = Math.min(second, lowest);
        lowest = value;
        best = columns[at];
      } else if (value < second) {
        second = value;
      }
    }
    if (full && lowest > unlisted[row]) {
      full.relist(row, 'short');
      return this.bid(row, step);
    }
    // The cap keeps a huge second-best cost out of the prices, where it would swamp small costs.
    if (best >= 0) price[best] += step + Math.min(second - lowest, MOST_STEPS_PER_BID * step);
    return best;
  }
}

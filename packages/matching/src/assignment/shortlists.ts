import type { FullRows, ListLength, RowLists } from './cost-table.js';

/** Primes, so that the low cells of a periodic matrix do not all fall into one slot. */
const SLOTS = { short: 31, long: 251 };

/**
 * A few cells of low value in each row of a matrix. As prices only rise, a bound on the other
 * cells holds for good, and most searches end before they reach it.
 *
 * Columns are dealt out over the slots, each of which keeps its lowest cell. The bound is the
 * lowest cell that lost its slot, and the cells up to it are listed. That makes lists of uneven
 * length, but unlike sorting it costs hardly more than reading the row.
 */
export class Shortlists implements RowLists, FullRows {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly columns: Int32Array;
  readonly costs: Float64Array;
  readonly unlisted: Float64Array;
  readonly full: FullRows;
  private readonly rows: readonly Float64Array[];
  private readonly price: Float64Array;
  /** While a row is listed: how many slots are in use, the lowest value in each, its column. */
  private slots = 0;
  private readonly lowest: Float64Array;
  private readonly holder: Int32Array;

  constructor(rows: readonly Float64Array[], price: Float64Array) {
    const length = Math.min(SLOTS.long, price.length);
    this.starts = new Int32Array(rows.length).map((_, row) => row * length);
    this.ends = new Int32Array(rows.length);
    this.columns = new Int32Array(rows.length * length);
    this.costs = new Float64Array(rows.length * length);
    this.unlisted = new Float64Array(rows.length);
    this.full = this;
    this.rows = rows;
    this.price = price;
    this.lowest = new Float64Array(length);
    this.holder = new Int32Array(length);
    for (let row = 0; row < rows.length; row++) this.relist(row, 'short');
  }

  costsOf(row: number): Float64Array {
    return this.rows[row];
  }

  relist(row: number, length: ListLength): void {
    const { lowest, holder } = this;
    const costs = this.rows[row];
    const slots = (this.slots = Math.min(SLOTS[length], costs.length));
    lowest.fill(Infinity, 0, slots);
    // Each row starts at its own column, so that rows with many ties list different ones.
    const bound = this.deal(costs, 0, row, this.deal(costs, row, costs.length, Infinity));
    let at = this.starts[row];
    for (let slot = 0; slot < slots; slot++) {
      if (lowest[slot] > bound || lowest[slot] === Infinity) continue;
      this.columns[at] = holder[slot];
      this.costs[at++] = costs[holder[slot]];
    }
    this.ends[row] = at;
    this.unlisted[row] = bound;
  }

  /** Deals out a stretch of columns. Takes the bound so far, and returns the new one. */
  private deal(costs: Float64Array, from: number, to: number, earlier: number): number {
    const { lowest, holder, price, slots } = this;
    let bound = earlier;
    for (let column = from; column < to; column++) {
      const value = costs[column] + price[column];
      if (value >= bound) continue;
      const slot = column % slots;
      const held = lowest[slot];
      if (value >= held) {
        bound = value;
      } else {
        if (held < bound) bound = held;
        lowest[slot] = value;
        holder[slot] = column;
      }
    }
    return bound;
  }
}

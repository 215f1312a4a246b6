import type { FullRows, RowLists } from './cost-table.js';

/** A prime, so that the low cells of a periodic matrix do not all fall into one slot. */
const SLOTS = 31;

/**
 * A few cells of low value in each row of a matrix. As prices only rise, a bound on the other
 * cells holds for good, and most searches end before they reach it.
 *
 * Columns are dealt out over the slots, and each slot lists its lowest cell. That catches fewer of
 * the very lowest than sorting would, but costs hardly more than reading the row.
 */
export class Shortlists implements RowLists, FullRows {
  readonly offsets: Int32Array;
  readonly columns: Int32Array;
  readonly costs: Float64Array;
  readonly unlisted: Float64Array;
  readonly full: FullRows;
  private readonly rows: readonly Float64Array[];
  private readonly price: Float64Array;
  /** While a row is listed, the lowest value in each slot. */
  private readonly lowest: Float64Array;

  constructor(rows: readonly Float64Array[], price: Float64Array) {
    const length = Math.min(SLOTS, price.length);
    this.offsets = new Int32Array(rows.length + 1).map((_, row) => row * length);
    this.columns = new Int32Array(rows.length * length);
    this.costs = new Float64Array(rows.length * length);
    this.unlisted = new Float64Array(rows.length);
    this.full = this;
    this.rows = rows;
    this.price = price;
    this.lowest = new Float64Array(length);
    for (let row = 0; row < rows.length; row++) this.relist(row);
  }

  costsOf(row: number): Float64Array {
    return this.rows[row];
  }

  relist(row: number): void {
    const { lowest, columns } = this;
    lowest.fill(Infinity);
    this.unlisted[row] = Infinity;
    // Each row starts at its own column, so that rows with many ties list different ones.
    this.deal(row, row, this.price.length);
    this.deal(row, 0, row);
    const costs = this.rows[row];
    for (let slot = 0, at = this.offsets[row]; slot < lowest.length; slot++, at++) {
      this.costs[at] = lowest[slot] < Infinity ? costs[columns[at]] : Infinity;
    }
  }

  private deal(row: number, from: number, to: number): void {
    const { lowest, columns, price } = this;
    const costs = this.rows[row];
    const first = this.offsets[row];
    let bound = this.unlisted[row];
    for (let column = from; column < to; column++) {
      const value = costs[column] + price[column];
      if (value >= bound) continue;
      const slot = column % SLOTS;
      const held = lowest[slot];
      if (value >= held) {
        bound = value;
      } else {
        if (held < bound) bound = held;
        lowest[slot] = value;
        columns[first + slot] = column;
      }
    }
    this.unlisted[row] = bound;
  }
}

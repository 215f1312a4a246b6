import { checkLimit, limits } from './limits.js';

/** A growing list of edges or bids, as pairs of ids. */
export class PairList {
  count = 0;
  private ends = new Int32Array(1024);

  add(first: number, second: number, line: number): void {
    checkLimit(this.count + 1, limits.bids, 'bids or edges', line);
    if (2 * this.count === this.ends.length) {
      const larger = new Int32Array(2 * this.ends.length);
      larger.set(this.ends);
      this.ends = larger;
    }
    this.ends[2 * this.count] = first;
    this.ends[2 * this.count++ + 1] = second;
  }

  /** The pairs, flat. Not a copy. */
  view(): Int32Array {
    return this.ends.subarray(0, 2 * this.count);
  }
}

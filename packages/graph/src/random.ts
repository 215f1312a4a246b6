import { quote } from './quote.js';

/**
 * Seeded pseudo-random numbers, the same on every platform. Not for secrets.
 * The generator is Doty-Humphrey's Small Fast Counting generator on 32-bit words.
 */
export class Random {
  /** Three mixed words and a counter. A typed array, as V8 may box 32-bit fields. */
  private readonly state: Int32Array;

  constructor(seed = 1) {
    if (!Number.isSafeInteger(seed)) {
      throw new RangeError(`The seed must be an integer, not ${quote(seed)}.`);
    }
    this.state = Int32Array.of(0, seed, Math.floor(seed / 2 ** 32), 1);
    for (let round = 0; round < 16; round++) this.next();
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    const { state } = this;
    const b = state[1];
    const c = state[2];
    const output = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + output;
    return (output >>> 0) / 2 ** 32;
  }

  /** An integer from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  /** Shuffles `items` in place, and returns them. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let last = items.length - 1; last > 0; last--) {
      const pick = this.below(last + 1);
      const picked = items[pick];
      items[pick] = items[last];
      items[last] = picked;
    }
    return items;
  }

  /** The integers 0 to `count - 1` in random order. */
  permutation(count: number): Int32Array {
    const items = new Int32Array(count);
    for (let item = 0; item < count; item++) items[item] = item;
    return this.shuffle(items);
  }
}

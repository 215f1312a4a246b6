import { IndexedHeap } from '@second-price/graph';
import { HIGH_WORD } from '../linear-objectives/weight-order.js';

/**
 * Elements by falling gain, for gains that never rise. They wait in buckets of similar gain, and
 * only the top bucket is kept in a heap, so the order is exact while most moves take constant time.
 */
export class GainQueue {
  /** The last gain seen for each element: an upper bound on its present gain. */
  readonly gains: Float64Array;
  /** The bits of `gains`, whose order is that of the gains. */
  private readonly words: Int32Array;
  /** How many low bits of a high word a bucket ignores. More elements get narrower buckets. */
  private readonly shift: number;
  /** The first element in each bucket, or -1. Bucket 0 has the highest gains. */
  private readonly first: Int32Array;
  /** The element after each one in its bucket, or -1. */
  private readonly next: Int32Array;
  private readonly heap: IndexedHeap;
  /** The leading bits of the highest gain. */
  private top = 0;
  /** The bucket whose elements are in the heap. */
  private open = -1;

  constructor(size: number) {
    const bitsPerOctave = Math.min(Math.max(24 - Math.clz32(size), 0), 10);
    this.gains = new Float64Array(size);
    this.words = new Int32Array(this.gains.buffer);
    this.shift = 20 - bitsPerOctave;
    this.first = new Int32Array(32 << bitsPerOctave);
    this.next = new Int32Array(size);
    this.heap = new IndexedHeap(size);
  }

  /** Queues every element at its entry in `gains`, none of which may be negative. */
  refill(): void {
    this.heap.clear();
    this.first.fill(-1);
    this.open = -1;
    this.top = 0;
    for (let element = 0; element < this.gains.length; element++) {
      this.top = Math.max(this.top, this.leadingBits(element));
    }
    for (let element = this.gains.length - 1; element >= 0; element--) this.push(element);
  }

  /** Queues an element at its entry in `gains`. */
  push(element: number): void {
    const bucket = Math.min(this.top - this.leadingBits(element), this.first.length - 1);
    if (bucket <= this.open) {
      this.heap.set(element, -this.gains[element]);
      return;
    }
    this.next[element] = this.first[bucket];
    this.first[bucket] = element;
  }

  /** Removes and returns the element with the highest gain, or -1. */
  pop(): number {
    const { heap, first, next, gains } = this;
    while (heap.size === 0 && this.open + 1 < first.length) {
      for (let element = first[++this.open]; element >= 0; element = next[element]) {
        heap.set(element, -gains[element]);
      }
    }
    return heap.pop();
  }

  private leadingBits(element: number): number {
    return this.words[2 * element + HIGH_WORD] >> this.shift;
  }
}

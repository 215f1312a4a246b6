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
  /** Bucket 0 has the highest gains, and the last has all that are 2^32 times lower. */
  private readonly buckets: (number[] | undefined)[];
  /** Holds places in `batch`, which unlike elements lie close together in memory. */
  private readonly heap: IndexedHeap;
  private readonly onOpen: (elements: readonly number[]) => void;
  /** The elements of the bucket that is open. */
  private batch: number[] = [];
  private open = -1;
  /** The place in `batch` of the element that was popped last. */
  private popped = -1;
  /** The leading bits of the highest gain. */
  private top = 0;

  /** `onOpen` sees each bucket but the first as it opens, and may lower the gains in it. */
  constructor(size: number, onOpen: (elements: readonly number[]) => void) {
    const bitsPerOctave = Math.min(Math.max(26 - Math.clz32(size), 0), 10);
    this.gains = new Float64Array(size);
    this.words = new Int32Array(this.gains.buffer);
    this.shift = 20 - bitsPerOctave;
    this.buckets = new Array<number[] | undefined>(32 << bitsPerOctave);
    this.heap = new IndexedHeap(size);
    this.onOpen = onOpen;
  }

  /** Queues every element at its entry in `gains`, none of which may be negative. */
  refill(): void {
    this.heap.clear();
    this.buckets.fill(undefined);
    this.open = -1;
    this.top = 0;
    for (let element = 0; element < this.gains.length; element++) {
      this.top = Math.max(this.top, this.leadingBits(element));
    }
    for (let element = 0; element < this.gains.length; element++) this.defer(element);
  }

  /** Removes and returns the element with the highest gain, or -1. */
  pop(): number {
    const { heap, buckets } = this;
    while (heap.size === 0) {
      if (this.open + 1 === buckets.length) return -1;
      const batch = buckets[++this.open];
      if (!batch) continue;
      this.batch = batch;
      if (this.open > 0) this.onOpen(batch);
      for (let place = 0; place < batch.length; place++) this.requeue(place);
    }
    this.popped = heap.pop();
    return this.batch[this.popped];
  }

  /** Queues the element that was popped last again, at its entry in `gains`. */
  putBack(): void {
    this.requeue(this.popped);
  }

  private requeue(place: number): void {
    const element = this.batch[place];
    if (!this.defer(element)) this.heap.set(place, -this.gains[element]);
  }

  /** Puts an element into its bucket, unless that is the open one. */
  private defer(element: number): boolean {
    const bucket = Math.min(this.top - this.leadingBits(element), this.buckets.length - 1);
    if (bucket > this.open) (this.buckets[bucket] ??= []).push(element);
    return bucket > this.open;
  }

  private leadingBits(element: number): number {
    return this.words[2 * element + HIGH_WORD] >> this.shift;
  }
}

import type { Marginals } from '../functions/set-function.js';
import type { IndependentSet } from '../independent-set.js';
import type { Matroid } from '../matroid.js';
import type { Run } from '../run.js';
import { GainQueue } from './gain-queue.js';

/**
 * Minoux's lazy greedy on given marginals. Gains only fall, so an element whose gain is still what
 * it was when it came to the top of the queue is the best.
 */
export class GreedyPass {
  /** How often the best element did not fit. */
  refusals = 0;
  /** The last gain seen for each element. */
  readonly gains: Float64Array;
  private readonly matroid: Matroid;
  private readonly marginals: Marginals;
  private readonly run: Run;
  private readonly queue: GainQueue;

  constructor(matroid: Matroid, marginals: Marginals, run: Run) {
    this.matroid = matroid;
    this.marginals = marginals;
    this.run = run;
    this.queue = new GainQueue(matroid.size);
    this.gains = this.queue.gains;
  }

  /** Computes every gain afresh. */
  refresh(): void {
    const { marginals, gains, run } = this;
    for (let element = 0; element < gains.length && !run.mustStop(); element++) {
      gains[element] = Math.max(marginals.gain(element), 0);
    }
  }

  /** Grows `set` by the best element that fits, and calls `take`, while gains exceed `floor`. */
  fill(set: IndependentSet, floor: number, take: (element: number, gain: number) => void): void {
    this.pick(set, floor, (element) => this.marginals.gain(element), take);
  }

  /**
   * The most that any independent set can add to the value at `point`: by submodularity, no more
   * than the heaviest one under the present gains. Infinity if the run is stopped first.
   */
  headroom(point: ArrayLike<number>): number {
    let sum = 0;
    const residual = (element: number): number =>
      point[element] === 1 ? 0 : (1 - point[element]) * this.marginals.gain(element);
    if (this.run.mustStopNow()) return Infinity;
    this.pick(this.matroid.emptySet(), 0, residual, (_element, gain) => (sum += gain));
    return this.run.stopped ? Infinity : sum;
  }

  private pick(
    set: IndependentSet,
    floor: number,
    gainOf: (element: number) => number,
    take: (element: number, gain: number) => void,
  ): void {
    const { queue, gains, run } = this;
    const rank = this.matroid.rank();
    queue.refill();
    while (set.count < rank && !run.mustStop()) {
      const element = queue.pop();
      if (element < 0 || gains[element] <= floor) return;
      const gain = Math.max(gainOf(element), 0);
      if (gain < gains[element]) {
        gains[element] = gain;
        queue.putBack();
      } else if (set.tryAdd(element)) {
        take(element, gain);
      } else {
        this.refusals++;
      }
    }
  }
}

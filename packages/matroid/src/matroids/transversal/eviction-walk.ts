import type { Adjacency, BipartiteGraph } from '@second-price/graph';

/** The distance of a set from which no alternating path leads to a free one. */
const DEAD = 2 ** 30;
/** A walk of this many evictions may be going round in circles. */
const PATIENCE = 16;
/** A list of more sets than this is not read to its end, nor always from its start. */
const LONG_LIST = 16;
/** What `walk` returns in place of an element. */
const PLACED = -1;
const REFUSED = -2;

/**
 * Greedy on a transversal matroid, by push and relabel. A newcomer takes the set that seems nearest
 * to a free one, and whoever held that set moves on in the same way. Since no element ever leaves,
 * the distances only grow, and guide all later walks.
 *
 * A refusal leaves the wrong element without a set, but only among sets that are never used again.
 * So the answers are right, though the matching is of no use to an `IndependentSet`.
 */
export class EvictionWalk {
  private readonly setsOf: Adjacency;
  private readonly elementsOf: Adjacency;
  /** The element that represents each set, or -1. */
  private readonly holder: Int32Array;
  /** For each set, at most the number of elements that must move to free it. */
  private readonly distance: Int32Array;
  /** For each element with a long list, how far into it the last look went. */
  private readonly resume: Int32Array;
  private readonly queue: Int32Array;
  /** Evictions in long walks since the distances were exact. */
  private drift = 0;

  constructor({ left, right, leftCount, rightCount }: BipartiteGraph) {
    this.setsOf = right;
    this.elementsOf = left;
    this.holder = new Int32Array(leftCount).fill(-1);
    this.distance = new Int32Array(leftCount);
    this.resume = new Int32Array(rightCount);
    this.queue = new Int32Array(leftCount);
  }

  /** Whether a new element is independent of those that were placed before. */
  place(element: number): boolean {
    for (let homeless = element, steps = PATIENCE; ; steps *= 2) {
      homeless = this.walk(homeless, steps);
      if (homeless < 0) return homeless === PLACED;
      if (this.isTrapped(homeless, 4 * steps)) return false;
      this.drift += steps;
      if (4 * this.drift > this.holder.length) this.measure();
    }
  }

  /** Returns PLACED, REFUSED, or the element that has no set after so many evictions. */
  private walk(element: number, steps: number): number {
    const { holder, distance, resume } = this;
    const { offsets, neighbors } = this.setsOf;
    let homeless = element;
    // No set of the homeless element is nearer than this.
    let floor = 0;
    for (let step = 0; step < steps && homeless >= 0; step++) {
      const start = offsets[homeless];
      const end = offsets[homeless + 1];
      const isLong = end - start > LONG_LIST;
      let at = isLong ? start + resume[homeless] : start;
      let nearest = -1;
      let least = DEAD;
      let second = DEAD;
      for (let unread = end - start; unread > 0; unread--) {
        const set = neighbors[at];
        // The two least distances, by masks in place of branches that would be mispredicted.
        const lead = (distance[set] - least) >> 31;
        const beaten = distance[set] + ((least - distance[set]) & lead);
        second += (beaten - second) & ((beaten - second) >> 31);
        least += (distance[set] - least) & lead;
        nearest += (set - nearest) & lead;
        if (++at === end) at = start;
        if (!isLong || least > floor) continue;
        second = least;
        resume[homeless] = at - start;
        break;
      }
      if (nearest < 0) return REFUSED;
      distance[nearest] = Math.min(second + 1, DEAD);
      floor = least - 1;
      const evicted = holder[nearest];
      holder[nearest] = homeless;
      homeless = evicted;
    }
    return homeless;
  }

  /** Whether a search of at most `credit` incidences reaches all that it can, and no free set. */
  private isTrapped(element: number, credit: number): boolean {
    const { holder, distance, queue } = this;
    const { offsets, neighbors } = this.setsOf;
    let head = -1;
    let tail = 0;
    for (let work = 0; head < tail; head++) {
      const from = head < 0 ? element : holder[queue[head]];
      if (from < 0 || (work += offsets[from + 1] - offsets[from]) > credit) break;
      for (let at = offsets[from], end = offsets[from + 1]; at < end; at++) {
        const set = neighbors[at];
        if (distance[set] >= DEAD) continue;
        distance[set] += DEAD;
        queue[tail++] = set;
      }
    }
    // What was reached is dead, or gets its distance back.
    const keptBits = head === tail ? DEAD : DEAD - 1;
    for (let slot = 0; slot < tail; slot++) distance[queue[slot]] &= keptBits;
    return head === tail;
  }

  /** Makes every distance exact, breadth first from the free sets. */
  private measure(): void {
    const { holder, distance, queue } = this;
    const { offsets, neighbors } = this.elementsOf;
    const unseenSetOf = new Int32Array(this.resume.length).fill(-1);
    let tail = 0;
    for (let set = 0; set < holder.length; set++) {
      if (holder[set] < 0) queue[tail++] = set;
      else unseenSetOf[holder[set]] = set;
      distance[set] = holder[set] < 0 ? 0 : DEAD;
    }
    for (let head = 0; head < tail; head++) {
      const set = queue[head];
      for (let at = offsets[set], end = offsets[set + 1]; at < end; at++) {
        const behind = unseenSetOf[neighbors[at]];
        if (behind < 0) continue;
        unseenSetOf[neighbors[at]] = -1;
        distance[behind] = distance[set] + 1;
        queue[tail++] = behind;
      }
    }
    this.drift = 0;
  }
}

import type { Adjacency } from '@second-price/graph';

/** Stamps from here up mark dead targets; those below number the searches. */
const DEAD = 2 ** 30;

/**
 * Breadth-first search for alternating paths from one side of a matching, the sources, to a free
 * vertex of the other, the targets.
 *
 * A search that fails has found targets from which no path leads out. They stay dead until one of
 * them is freed, so all failures together take linear time.
 */
export class AlternatingSearch {
  private readonly offsets: Int32Array;
  private readonly neighbors: Int32Array;
  private readonly sourceMate: Int32Array;
  private readonly targetMate: Int32Array;
  /** The last search to see each target, or DEAD plus the queue slot where its fatal one began. */
  private readonly stamp: Int32Array;
  /** The dead targets in order of death, followed by the targets of the current search. */
  private readonly queue: Int32Array;
  /** For each slot of the queue, the slot from which it was reached, or -1. */
  private readonly cameFrom: Int32Array;
  private deadCount = 0;
  private searchCount = 0;
  /** The queue slot of the free target that the last search found. */
  private foundSlot = -1;

  constructor(sources: Adjacency, sourceMate: Int32Array, targetMate: Int32Array) {
    this.offsets = sources.offsets;
    this.neighbors = sources.neighbors;
    this.sourceMate = sourceMate;
    this.targetMate = targetMate;
    this.stamp = new Int32Array(targetMate.length);
    this.queue = new Int32Array(targetMate.length);
    this.cameFrom = new Int32Array(targetMate.length);
  }

  /** A free target, not banned, that `source` reaches without its own mate; or -1. */
  find(source: number, banned?: Uint8Array): number {
    const { offsets, neighbors, targetMate, stamp, queue, cameFrom, deadCount } = this;
    const search = this.nextSearch();
    let tail = deadCount;
    const mate = this.sourceMate[source];
    if (mate >= 0) {
      if (stamp[mate] >= DEAD) return -1;
      stamp[mate] = search;
      queue[tail++] = mate;
    }
    let from = source;
    let fromSlot = -1;
    for (let head = tail; ; from = targetMate[queue[(fromSlot = head++)]]) {
      for (let at = offsets[from], end = offsets[from + 1]; at < end; at++) {
        const target = neighbors[at];
        if (stamp[target] >= search) continue;
        const free = targetMate[target] < 0;
        if (free && banned?.[target]) continue;
        stamp[target] = search;
        queue[tail] = target;
        cameFrom[tail] = fromSlot;
        if (free) {
          this.foundSlot = tail;
          return target;
        }
        tail++;
      }
      if (head === tail) break;
    }
    for (let slot = deadCount; slot < tail; slot++) stamp[queue[slot]] = DEAD + deadCount;
    this.deadCount = tail;
    return -1;
  }

  /** Flips the path that `find` has just found from `source`. */
  augment(source: number): void {
    const { sourceMate, targetMate, queue, cameFrom } = this;
    for (let slot = this.foundSlot; slot >= 0; slot = cameFrom[slot]) {
      const mover = cameFrom[slot] < 0 ? source : targetMate[queue[cameFrom[slot]]];
      sourceMate[mover] = queue[slot];
      targetMate[queue[slot]] = mover;
    }
  }

  /** Revives `target` and all that died with it or later, since those may lead to it. */
  revive(target: number): void {
    if (this.stamp[target] >= DEAD) this.reviveFrom(this.stamp[target] - DEAD);
  }

  reviveAll(): void {
    this.reviveFrom(0);
  }

  /** Every target, dead or alive, that an alternating path from one of `sources` reaches. */
  reach(sources: Iterable<number>): number[] {
    const { offsets, neighbors, targetMate, stamp } = this;
    const reached: number[] = [];
    const visit = (source: number): void => {
      for (let at = offsets[source]; at < offsets[source + 1]; at++) {
        const target = neighbors[at];
        if (stamp[target] < 0) continue;
        stamp[target] = ~stamp[target];
        reached.push(target);
      }
    };
    for (const source of sources) visit(source);
    for (const target of reached) if (targetMate[target] >= 0) visit(targetMate[target]);
    for (const target of reached) stamp[target] = ~stamp[target];
    return reached;
  }

  private reviveFrom(slot: number): void {
    while (this.deadCount > slot) this.stamp[this.queue[--this.deadCount]] = 0;
  }

  private nextSearch(): number {
    if (this.searchCount === DEAD - 1) {
      this.stamp.fill(0);
      this.deadCount = this.searchCount = 0;
    }
    return ++this.searchCount;
  }
}

import type { Adjacency } from '@second-price/graph';

/** Stamps from here up mark dead targets; those from 1 up to here number the searches. */
const DEAD = 2 ** 30;
/** A search that sees no more targets than this would gain nothing from signposts. */
const SHORT_SEARCH = 24;
/** A longer list of neighbours is read on from where a search last succeeded in it. */
const LONG_LIST = 16;

/**
 * Breadth-first search for alternating paths from one side of a matching, the sources, to a free
 * vertex of the other, the targets. Two things keep a long series of searches close to linear.
 *
 * A search that fails has found targets from which no path leads out. They stay dead until one of
 * them is freed, so all failures together take linear time.
 *
 * Once searches grow long, one search backwards from all free targets puts up signposts to them,
 * in disjoint trees. A search then ends at the first tree whose root is still free, and so spoils
 * no other tree.
 */
export class AlternatingSearch {
  private readonly sources: Adjacency;
  private readonly targets: Adjacency;
  private readonly sourceMate: Int32Array;
  private readonly targetMate: Int32Array;
  /**
   * For each target: the last search to see it; or DEAD plus the queue slot at which its fatal
   * search began; or, negative, the bitwise complement of the root of its tree.
   */
  private readonly stamp: Int32Array;
  /** The dead targets in order of death, followed by the targets of the current search. */
  private readonly queue: Int32Array;
  /** For each slot of the queue, the slot from which it was reached, or -1. */
  private readonly cameFrom: Int32Array;
  /** For each target in a tree, the next one on the way to the root. */
  private readonly signpost: Int32Array;
  /** For each source with a long list, the place in it at which to begin. */
  private readonly resume: Int32Array;
  private signpostsHold = false;
  /** Targets seen by long searches since the signposts were put up. */
  private wandered = 0;
  private deadCount = 0;
  private searchCount = 0;
  /** The queue slot at which the last search ended. */
  private foundSlot = -1;

  constructor(
    sources: Adjacency,
    targets: Adjacency,
    sourceMate: Int32Array,
    targetMate: Int32Array,
  ) {
    this.sources = sources;
    this.targets = targets;
    this.sourceMate = sourceMate;
    this.targetMate = targetMate;
    this.stamp = new Int32Array(targetMate.length);
    this.queue = new Int32Array(targetMate.length);
    this.cameFrom = new Int32Array(targetMate.length);
    this.signpost = new Int32Array(targetMate.length);
    this.resume = new Int32Array(sourceMate.length);
  }

  /** Whether `source` reaches a free target that is not banned, other than through its own mate. */
  find(source: number, banned?: Uint8Array): boolean {
    const { stamp, queue, deadCount } = this;
    if (4 * this.wandered > queue.length) this.putUpSignposts(banned);
    if (++this.searchCount === DEAD) {
      this.stamp.fill(0);
      this.deadCount = this.searchCount = 0;
      return this.find(source, banned);
    }
    const mate = this.sourceMate[source];
    if (mate < 0) return this.explore(source, deadCount, banned);
    if (stamp[mate] >= DEAD) return false;
    if (this.leadsOut(stamp[mate], banned)) {
      queue[(this.foundSlot = deadCount)] = this.signpost[mate];
      this.cameFrom[deadCount] = -1;
      return true;
    }
    stamp[mate] = this.searchCount;
    queue[deadCount] = mate;
    return this.explore(source, deadCount + 1, banned);
  }

  /** Flips the path that `find` has just found from `source`. Returns the target that it fills. */
  augment(source: number): number {
    const { sourceMate, targetMate, queue, cameFrom } = this;
    let last = queue[this.foundSlot];
    let displaced = targetMate[last];
    for (let slot = this.foundSlot; slot >= 0; slot = cameFrom[slot]) {
      const mover = cameFrom[slot] < 0 ? source : targetMate[queue[cameFrom[slot]]];
      sourceMate[mover] = queue[slot];
      targetMate[queue[slot]] = mover;
    }
    while (displaced >= 0) {
      const mover = displaced;
      last = sourceMate[mover] = this.signpost[last];
      displaced = targetMate[last];
      targetMate[last] = mover;
    }
    return last;
  }

  /** For when `target` is freed: revives all that died with it or later, as those may lead to it. */
  revive(target: number): void {
    this.reviveFrom(this.stamp[target] >= DEAD ? this.stamp[target] - DEAD : this.deadCount);
  }

  /** For when the matching or the bans have changed in any other way. */
  reviveAll(): void {
    this.reviveFrom(0);
  }

  private explore(source: number, start: number, banned: Uint8Array | undefined): boolean {
    const { targetMate, stamp, queue, cameFrom, deadCount, searchCount } = this;
    const { offsets, neighbors } = this.sources;
    let tail = start;
    for (let head = start - 1; head < tail; head++) {
      const from = head < start ? source : targetMate[queue[head]];
      const first = offsets[from];
      const length = offsets[from + 1] - first;
      let place = length > LONG_LIST ? this.resume[from] : 0;
      for (let unread = length; unread > 0; unread--) {
        const target = neighbors[first + place];
        if (++place === length) place = 0;
        const mark = stamp[target];
        if (mark >= searchCount) continue;
        const free = targetMate[target] < 0;
        if (free && banned?.[target]) continue;
        queue[tail] = target;
        cameFrom[tail] = head < start ? -1 : head;
        if (free || this.leadsOut(mark, banned)) {
          if (tail - start > SHORT_SEARCH) this.wandered += tail - start;
          if (length > LONG_LIST) this.resume[from] = place;
          this.foundSlot = tail;
          return true;
        }
        stamp[target] = searchCount;
        tail++;
      }
    }
    for (let slot = deadCount; slot < tail; slot++) stamp[queue[slot]] = DEAD + deadCount;
    this.deadCount = tail;
    return false;
  }

  /** Whether a stamp is that of a tree whose root can still be taken. */
  private leadsOut(mark: number, banned: Uint8Array | undefined): boolean {
    return mark < 0 && this.signpostsHold && this.targetMate[~mark] < 0 && !banned?.[~mark];
  }

  private putUpSignposts(banned: Uint8Array | undefined): void {
    const { sourceMate, targetMate, stamp, queue, signpost, deadCount } = this;
    const { offsets, neighbors } = this.targets;
    let tail = deadCount;
    for (let target = 0; target < stamp.length; target++) {
      if (stamp[target] >= DEAD) continue;
      const isRoot = targetMate[target] < 0 && !banned?.[target];
      stamp[target] = isRoot ? ~target : 0;
      if (isRoot) queue[tail++] = target;
    }
    for (let head = deadCount; head < tail; head++) {
      const target = queue[head];
      for (let at = offsets[target], end = offsets[target + 1]; at < end; at++) {
        const behind = sourceMate[neighbors[at]];
        if (behind < 0 || stamp[behind] !== 0) continue;
        stamp[behind] = stamp[target];
        signpost[behind] = target;
        queue[tail++] = behind;
      }
    }
    this.signpostsHold = true;
    this.wandered = 0;
  }

  private reviveFrom(slot: number): void {
    this.signpostsHold = false;
    while (this.deadCount > slot) this.stamp[this.queue[--this.deadCount]] = 0;
  }
}

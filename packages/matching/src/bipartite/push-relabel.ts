import type { Side } from './side.js';

/** The distance of a vertex from which no alternating path leads to a free one. */
const FAR = 2 ** 30;

/**
 * Bipartite matching by push and relabel (Goldberg and Tarjan, "A New Approach to the Maximum-Flow
 * Problem", 1988). Each waiting suitor takes the neighbour that seems nearest to a free target,
 * and whoever held that neighbour waits in turn. A target, once matched, stays matched.
 */
export class PushRelabel {
  private readonly suitors: Side;
  private readonly targets: Side;
  /** For each target, at most the number of suitors that must move to free it. 0 if it is free. */
  private readonly distance: Int32Array;
  /** The first `waitingCount` entries are the free suitors that may yet be matched. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  /** The queue of `measure`, which easy graphs never need. */
  private frontier: Int32Array | undefined = undefined;

  constructor(suitors: Side, targets: Side) {
    this.suitors = suitors;
    this.targets = targets;
    this.distance = new Int32Array(targets.mate.length);
    this.waiting = new Int32Array(suitors.mate.length);
    for (let v = 0; v < suitors.mate.length; v++) {
      if (suitors.mate[v] < 0) this.waiting[this.waitingCount++] = v;
    }
  }

  /** Estimates drift, so they are measured anew whenever pushing has cost as much as that does. */
  maximize(): void {
    const isWarm = this.waitingCount < this.waiting.length;
    let credit = 2 * this.suitors.adjacency.neighbors.length;
    if (isWarm && this.waitingCount > 0) credit = this.measure();
    while (this.waitingCount > 0) {
      if (credit < 0) credit = this.measure();
      credit -= this.pushAll();
    }
    this.informSuitors();
  }

  /** Lets each waiting suitor move once. Returns the work done. */
  private pushAll(): number {
    const { waiting, waitingCount, distance } = this;
    const { offsets, neighbors } = this.suitors.adjacency;
    const { mate } = this.targets;
    let work = 2 * waitingCount;
    let stillWaiting = 0;
    for (let turn = 0; turn < waitingCount; turn++) {
      const v = waiting[turn];
      const end = offsets[v + 1];
      let nearest = -1;
      let least = FAR;
      let second = FAR;
      let at = offsets[v];
      // The two least distances, by masks in place of branches that would be mispredicted.
      for (; at < end && least > 0; at++) {
        const w = neighbors[at];
        const found = distance[w];
        const isLeast = (found - least) >> 31;
        const loser = found ^ ((found ^ least) & isLeast);
        second ^= (second ^ loser) & ((loser - second) >> 31);
        least ^= (least ^ found) & isLeast;
        nearest ^= (nearest ^ w) & isLeast;
      }
      work += end - offsets[v];
      if (least >= distance.length) continue;
      // A free target cuts the scan short, and the rest of the list may hold another.
      if (at < end) second = 0;
      distance[nearest] = Math.min(second + 1, FAR);
      const ousted = mate[nearest];
      mate[nearest] = v;
      waiting[stillWaiting] = ousted;
      stillWaiting += ~ousted >>> 31;
    }
    this.waitingCount = stillWaiting;
    return work;
  }

  /** Makes every distance exact, breadth first from the free targets. Returns the work done. */
  private measure(): number {
    this.informSuitors();
    const { distance } = this;
    const { offsets, neighbors } = this.targets.adjacency;
    const { mate } = this.suitors;
    const frontier = (this.frontier ??= new Int32Array(distance.length));
    const seen = new Uint8Array(mate.length);
    let work = distance.length + mate.length;
    let tail = 0;
    for (let w = 0; w < distance.length; w++) {
      distance[w] = this.targets.mate[w] < 0 ? 0 : FAR;
      if (distance[w] === 0) frontier[tail++] = w;
    }
    for (let head = 0; head < tail; head++) {
      const w = frontier[head];
      const further = distance[w] + 1;
      work += offsets[w + 1] - offsets[w];
      for (let at = offsets[w], end = offsets[w + 1]; at < end; at++) {
        const v = neighbors[at];
        if (seen[v] === 1) continue;
        seen[v] = 1;
        if (mate[v] >= 0) distance[(frontier[tail++] = mate[v])] = further;
      }
    }
    return work;
  }

  /** Pushes record partners on the targets' side only. This copies them across. */
  private informSuitors(): void {
    const { mate } = this.targets;
    const suitorMate = this.suitors.mate.fill(-1);
    for (let w = 0; w < mate.length; w++) if (mate[w] >= 0) suitorMate[mate[w]] = w;
  }
}

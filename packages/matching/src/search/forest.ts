import { EVEN, type Labelled, type Neighbors, ODD, UNREACHED } from './labels.js';
import { Trees } from './trees.js';

/** A search found that no augmenting path starts at its root. */
export const BLOCKED = -1;
/** A search ran out of budget. */
export const TOO_FAR = -2;

/** While a vertex waits in the queue, its parity carries this bit too. */
const QUEUED = 4;
const PARITY = QUEUED - 1;

/**
 * Edmonds' search for augmenting paths, breadth first. A tree that is blocked keeps its labels
 * for good: no later path can enter it, and it is part of the certificate.
 */
export class Forest {
  private readonly offsets: Int32Array;
  private readonly neighbors: Int32Array;
  private readonly mate: Int32Array;
  private readonly parity: Uint8Array;
  private readonly trees: Trees;
  /** A ring of even vertices to scan, and of unreached ones to graft onto a neighbouring tree. */
  private readonly queue: Int32Array;
  /** How many edges the last `searchFrom` looked at. */
  spent = 0;
  private head = 0;
  private tail = 0;

  constructor({ offsets, neighbors }: Neighbors, { mate, parity }: Labelled) {
    this.offsets = offsets;
    this.neighbors = neighbors;
    this.mate = mate;
    this.parity = parity;
    this.trees = new Trees(mate);
    this.queue = new Int32Array(mate.length + 1);
  }

  /**
   * Tries to match one free vertex, looking at no more than `budget` edges. Returns the free
   * vertex at the far end of the augmenting path, `BLOCKED` or `TOO_FAR`.
   */
  searchFrom(root: number, budget: number): number {
    const { offsets } = this;
    this.head = this.tail = this.spent = 0;
    this.plant(root);
    while (this.head !== this.tail) {
      const v = this.dequeue();
      this.spent += offsets[v + 1] - offsets[v];
      const end = this.spent > budget ? TOO_FAR : this.scan(v);
      if (end === BLOCKED) continue;
      this.erase(root);
      if (end !== TOO_FAR) {
        this.trees.rematch(v, end);
        this.mate[end] = v;
      }
      return end;
    }
    return BLOCKED;
  }

  /**
   * Grows a tree from every free vertex at once, until all are blocked. Two trees that meet are
   * taken apart, and the others carry on into their ground.
   *
   * A lone tree has nothing to meet, so it is grown only if `labelAll`. The vertices left
   * unreached are then odd in number, which is all that the Tutte–Berge formula asks of them.
   */
  searchAll(labelAll: boolean): void {
    const { mate, parity, trees } = this;
    this.head = this.tail = 0;
    for (let v = 0; v < mate.length; v++) {
      if (mate[v] < 0 && parity[v] === UNREACHED) this.plant(v);
    }
    const roots = this.queue.slice(0, this.tail);
    let treeCount = roots.length;
    while (this.head !== this.tail && treeCount > (labelAll ? 0 : 1)) {
      const v = this.dequeue();
      if (parity[v] === UNREACHED) this.graft(v);
      const w = parity[v] === EVEN ? this.scan(v) : BLOCKED;
      if (w === BLOCKED) continue;
      this.dissolve(trees.rootOf(v));
      this.dissolve(trees.rootOf(w));
      trees.rematch(v, w);
      trees.rematch(w, v);
      treeCount -= 2;
    }
    if (this.head === this.tail) return;
    while (this.head !== this.tail) this.dequeue();
    for (const root of roots) if (mate[root] < 0) this.erase(root);
  }

  /** Follows the edges of an even vertex. Returns a neighbour that ends a path, or `BLOCKED`. */
  private scan(v: number): number {
    const { offsets, neighbors, mate, parity, trees } = this;
    const root = trees.rootOf(v);
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      const w = neighbors[at];
      const found = parity[w] & PARITY;
      if (found === UNREACHED) {
        if (mate[w] < 0) return w;
        this.grow(v, w);
      } else if (found === EVEN) {
        if (trees.rootOf(w) !== root) return w;
        this.shrink(v, w);
      }
    }
    return BLOCKED;
  }

  /** An even neighbour that is still queued will find `v` by itself, so only scanned ones count. */
  private graft(v: number): void {
    const { offsets, neighbors, parity } = this;
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      if (parity[neighbors[at]] !== EVEN) continue;
      this.grow(neighbors[at], v);
      return;
    }
  }

  private plant(root: number): void {
    this.trees.plant(root);
    this.enqueue(root, EVEN);
  }

  private grow(parent: number, odd: number): void {
    this.parity[odd] |= ODD;
    this.trees.attach(this.mate[odd], parent);
    this.enqueue(this.mate[odd], EVEN);
  }

  /** Contracts the odd cycle that an edge between two even vertices of one tree closes. */
  private shrink(v: number, w: number): void {
    const { mate, trees } = this;
    let first = trees.baseOf(v);
    let second = trees.baseOf(w);
    if (first === second) return;
    const top = trees.commonAncestor(first, second);
    for (; first !== top; first = trees.absorb(first, top, v, w)) this.enqueue(mate[first], EVEN);
    for (; second !== top; second = trees.absorb(second, top, v, w)) {
      this.enqueue(mate[second], EVEN);
    }
  }

  /** Unlabels a tree that no other tree has waited on. */
  private erase(root: number): void {
    const { mate, parity, trees } = this;
    parity[root] = UNREACHED;
    for (let v = trees.nextInTree(root); v >= 0; v = trees.nextInTree(v)) {
      parity[v] = parity[mate[v]] = UNREACHED;
    }
  }

  /** Unlabels a tree, and queues its vertices for the trees that they have held up. */
  private dissolve(root: number): void {
    const { mate, trees } = this;
    this.enqueue(root, UNREACHED);
    for (let v = trees.nextInTree(root); v >= 0; v = trees.nextInTree(v)) {
      this.enqueue(v, UNREACHED);
      this.enqueue(mate[v], UNREACHED);
    }
  }

  private enqueue(v: number, parity: number): void {
    const wasQueued = this.parity[v] >= QUEUED;
    this.parity[v] = parity | QUEUED;
    if (wasQueued) return;
    this.queue[this.tail] = v;
    if (++this.tail === this.queue.length) this.tail = 0;
  }

  private dequeue(): number {
    const v = this.queue[this.head];
    if (++this.head === this.queue.length) this.head = 0;
    this.parity[v] &= PARITY;
    return v;
  }
}

import type { Neighbors } from './karp-sipser.js';

/** No alternating path from a free vertex reaches it. */
export const UNREACHED = 0;
/** An alternating path of even length from a free vertex reaches it. */
export const EVEN = 1;
/** Only alternating paths of odd length reach it. */
export const ODD = 2;

/** Edmonds' search from all free vertices at once. */
export class Forest {
  readonly parity: Uint8Array;
  private readonly offsets: Int32Array;
  private readonly neighbors: Int32Array;
  private readonly mate: Int32Array;
  private readonly root: Int32Array;
  private readonly nextInTree: Int32Array;
  private readonly blossom: Int32Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly marked: Uint8Array;
  private readonly queued: Uint8Array;
  private readonly queue: Int32Array;
  private readonly stack: number[] = [];
  private head = 0;
  private tail = 0;

  constructor(graph: Neighbors, mate: Int32Array) {
    const n = mate.length;
    this.offsets = graph.offsets;
    this.neighbors = graph.neighbors;
    this.mate = mate;
    this.parity = new Uint8Array(n);
    this.root = new Int32Array(n);
    this.nextInTree = new Int32Array(n);
    this.blossom = new Int32Array(n);
    this.from = new Int32Array(n);
    this.to = new Int32Array(n);
    this.marked = new Uint8Array(n);
    this.queued = new Uint8Array(n);
    this.queue = new Int32Array(n + 1);
  }

  maximize(): void {
    const { mate, parity, queue, queued } = this;
    for (let v = 0; v < mate.length; v++) {
      if (mate[v] >= 0) continue;
      this.nextInTree[v] = -1;
      this.makeEven(v, v, v, -1, -1);
    }
    while (this.head !== this.tail) {
      const v = queue[this.head];
      if (++this.head === queue.length) this.head = 0;
      queued[v] = 0;
      if (parity[v] === EVEN) this.scan(v);
      else if (parity[v] === UNREACHED) this.graft(v);
    }
  }

  private enqueue(v: number): void {
    if (this.queued[v]) return;
    this.queued[v] = 1;
    this.queue[this.tail] = v;
    if (++this.tail === this.queue.length) this.tail = 0;
  }

  private makeEven(v: number, root: number, base: number, from: number, to: number): void {
    this.parity[v] = EVEN;
    this.root[v] = root;
    this.blossom[v] = base;
    this.from[v] = from;
    this.to[v] = to;
    this.enqueue(v);
  }

  private scan(v: number): void {
    const { offsets, neighbors, parity, root } = this;
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      const w = neighbors[at];
      if (parity[w] === UNREACHED) this.grow(v, w);
      else if (parity[w] === ODD) continue;
      else if (root[w] === root[v]) this.shrink(v, w);
      else {
        this.augment(v, w);
        return;
      }
    }
  }

  private graft(v: number): void {
    const { offsets, neighbors, parity } = this;
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      if (parity[neighbors[at]] !== EVEN) continue;
      this.grow(neighbors[at], v);
      return;
    }
  }

  private grow(parent: number, odd: number): void {
    const { nextInTree } = this;
    const root = this.root[parent];
    const even = this.mate[odd];
    this.parity[odd] = ODD;
    nextInTree[even] = nextInTree[root];
    nextInTree[root] = even;
    this.makeEven(even, root, even, parent, -1);
  }

  private base(v: number): number {
    const { blossom } = this;
    while (blossom[v] !== v) v = blossom[v] = blossom[blossom[v]];
    return v;
  }

  private shrink(v: number, w: number): void {
    const first = this.base(v);
    const second = this.base(w);
    if (first === second) return;
    const top = this.commonAncestor(first, second);
    this.absorb(first, top, v, w);
    this.absorb(second, top, v, w);
  }

  private commonAncestor(first: number, second: number): number {
    const { marked, from, stack } = this;
    let current = first;
    let other = second;
    while (!marked[current]) {
      marked[current] = 1;
      stack.push(current);
      const above = from[current] < 0 ? -1 : this.base(from[current]);
      current = other < 0 ? above : other;
      if (other >= 0) other = above;
    }
    while (stack.length > 0) marked[stack.pop() as number] = 0;
    return current;
  }

  private absorb(start: number, top: number, v: number, w: number): void {
    for (let base = start; base !== top; base = this.base(this.from[base])) {
      this.blossom[base] = top;
      this.makeEven(this.mate[base], this.root[top], top, v, w);
    }
  }

  private augment(v: number, w: number): void {
    this.dissolve(this.root[v]);
    this.dissolve(this.root[w]);
    const { mate, from, to, stack } = this;
    stack.push(v, w, w, v);
    while (stack.length > 0) {
      const partner = stack.pop() as number;
      const vertex = stack.pop() as number;
      const former = mate[vertex];
      mate[vertex] = partner;
      if (former < 0 || mate[former] !== vertex) continue;
      if (to[vertex] >= 0) stack.push(to[vertex], from[vertex], from[vertex], to[vertex]);
      else stack.push((mate[former] = from[vertex]), former);
    }
  }

  private dissolve(root: number): void {
    const { parity, mate, nextInTree } = this;
    for (let v = root; v >= 0; v = nextInTree[v]) {
      parity[v] = UNREACHED;
      this.enqueue(v);
      if (v === root) continue;
      parity[mate[v]] = UNREACHED;
      this.enqueue(mate[v]);
    }
  }
}

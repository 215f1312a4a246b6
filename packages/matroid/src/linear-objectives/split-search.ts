import { IndexedHeap } from '@second-price/graph';
import type { IndependentSet } from '../independent-set.js';
import type { Run } from '../run.js';

/**
 * Frank's weight splitting, with searches that start at one element and stop early, as in the
 * Hungarian method.
 *
 * Each weight is split into two shares. `first` is a heaviest independent set of its matroid under
 * the first shares; `second` is one under the second shares, and lies inside `first`. Once the two
 * are equal, no common independent set can weigh more.
 */
export class SplitSearch {
  readonly firstShare: Float64Array;
  readonly secondShare: Float64Array;
  private readonly first: IndependentSet;
  private readonly second: IndependentSet;
  /** How much weight must shift before each element is involved; Infinity outside a search. */
  private readonly distance: Float64Array;
  /** The element from which each was reached. */
  private readonly previous: Int32Array;
  /** Elements with a distance that is not final. */
  private readonly heap: IndexedHeap;
  /** Elements with a final distance, in the order in which they are scanned. */
  private readonly settled: number[] = [];
  private readonly touched: number[] = [];
  /** For each exchange class, the least base from which this search has read its list. */
  private readonly readInFirst = new Map<number, number>();
  private readonly readInSecond = new Map<number, number>();
  /** The cheapest end found: its element, its distance, and whether it joins or is dropped. */
  private end = -1;
  private endDistance = Infinity;
  private endJoins = false;

  constructor(first: IndependentSet, second: IndependentSet, weights: Float64Array) {
    this.first = first;
    this.second = second;
    this.firstShare = weights.slice();
    this.secondShare = new Float64Array(weights.length);
    this.distance = new Float64Array(weights.length).fill(Infinity);
    this.previous = new Int32Array(weights.length);
    this.heap = new IndexedHeap(weights.length);
  }

  /** Takes an element that is only in `first` into both sets or out of both, unless stopped. */
  resolve(source: number, run: Run): boolean {
    const { distance, heap, settled, touched } = this;
    this.endDistance = Infinity;
    this.reach(source, -1, 0, 0);
    for (let next = 0; next < settled.length || heap.peekKey() < this.endDistance; next++) {
      if (next === settled.length) this.settle(heap.pop());
      if (distance[settled[next]] >= this.endDistance) break;
      if (run.mustStop()) return false;
      this.scan(settled[next]);
    }
    for (const element of settled) {
      const shifted = this.endDistance - distance[element];
      this.firstShare[element] -= shifted;
      this.secondShare[element] += shifted;
    }
    this.exchange();
    for (const element of touched) distance[element] = Infinity;
    heap.clear();
    settled.length = touched.length = 0;
    this.readInFirst.clear();
    this.readInSecond.clear();
    return true;
  }

  /** An element leaves `first` for a substitute, or enters `second` in place of a member. */
  private scan(element: number): void {
    const { first, second, firstShare, secondShare } = this;
    const here = this.distance[element];
    const entering = here - secondShare[element];
    if (!second.members[element] && isNews(this.readInSecond, second, element, entering)) {
      for (const member of second.circuit(element)) {
        this.reach(member, element, entering + secondShare[member], here);
      }
    }
    if (!first.members[element] || here >= this.endDistance) return;
    const leaving = here + firstShare[element];
    if (isNews(this.readInFirst, first, element, leaving)) {
      for (const outsider of first.substitutes(element)) {
        this.reach(outsider, element, leaving - firstShare[outsider], here);
      }
    }
  }

  /** Only a strictly shorter way counts. So a path has no shortcut, and its exchanges all hold. */
  private reach(element: number, from: number, length: number, here: number): void {
    const { distance } = this;
    if (length >= distance[element] || length >= this.endDistance) return;
    if (distance[element] === Infinity) this.touched.push(element);
    distance[element] = length;
    this.previous[element] = from;
    if (length > here) {
      this.heap.set(element, length);
    } else {
      this.heap.delete(element);
      this.settle(element);
    }
  }

  /** A path ends where an element fits into `second`, or where its first share has run out. */
  private settle(element: number): void {
    const joins = !this.second.members[element] && this.second.canAdd(element);
    const remaining = this.first.members[element] ? this.firstShare[element] : Infinity;
    const length = this.distance[element] + (joins ? 0 : remaining);
    this.settled.push(element);
    if (length >= this.endDistance) return;
    this.end = element;
    this.endDistance = length;
    this.endJoins = joins;
  }

  /** Along the path, elements by turns enter both sets and leave both. */
  private exchange(): void {
    const { first, second } = this;
    const entering: number[] = [];
    for (
      let at = this.end, joins = this.endJoins;
      at >= 0;
      at = this.previous[at], joins = !joins
    ) {
      if (joins) entering.push(at);
      else first.remove(at);
      if (!joins && second.members[at]) second.remove(at);
    }
    for (const element of entering) {
      if (!first.members[element]) first.add(element);
      second.add(element);
    }
  }
}

/** Whether the list of `element` can shorten any way, as none like it was read from so low a base. */
function isNews(
  read: Map<number, number>,
  set: IndependentSet,
  element: number,
  base: number,
): boolean {
  const exchangeClass = set.exchangeClass?.(element);
  if (exchangeClass === undefined) return true;
  if (base >= (read.get(exchangeClass) ?? Infinity)) return false;
  read.set(exchangeClass, base);
  return true;
}

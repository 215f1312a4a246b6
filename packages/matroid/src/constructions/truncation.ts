import { checkedCapacity } from '../arguments.js';
import { IndependentSet, type KeepOwn, allSubstitutes } from '../independent-set.js';
import { Matroid, checkMatroid } from '../matroid.js';
import { DualSet } from './dual-set.js';
import { DualMatroid } from './dual.js';

class TruncatedSet extends IndependentSet {
  private readonly inner: IndependentSet;
  private readonly limit: number;

  constructor(inner: IndependentSet, limit: number) {
    super(inner.members.length);
    this.inner = inner;
    this.limit = limit;
  }

  canAdd(outsider: number): boolean {
    return this.count < this.limit && this.inner.canAdd(outsider);
  }

  protected insert(outsider: number): void {
    this.inner.add(outsider);
  }

  protected erase(member: number): void {
    this.inner.remove(member);
  }

  override circuit(outsider: number): number[] {
    return this.inner.canAdd(outsider) ? this.elements() : this.inner.circuit(outsider);
  }

  override substitutes(member: number): number[] {
    const { inner } = this;
    return this.count < this.limit ? inner.substitutes(member) : allSubstitutes(inner, member);
  }

  override span(): Uint8Array {
    return this.count < this.limit ? this.inner.span() : this.members.map(() => 1);
  }

  override circuitUnion(outsiders: Int32Array): Uint8Array {
    const spanned = this.inner.span();
    const allSpanned = outsiders.every((outsider) => spanned[outsider]);
    return allSpanned ? this.inner.circuitUnion(outsiders) : this.members.slice();
  }

  override release(): void {
    this.inner.release();
  }

  override merge(other: this, keepOwn: KeepOwn): void {
    this.inner.merge(other.inner, this.recording(keepOwn));
  }
}

class Truncation extends Matroid {
  readonly whole: Matroid;
  private readonly limit: number;

  constructor(whole: Matroid, limit: number) {
    super(whole.size);
    this.whole = whole;
    this.limit = limit;
  }

  emptySet(): IndependentSet {
    return new TruncatedSet(this.whole.emptySet(), this.limit);
  }

  override greedy(order: Int32Array): Int32Array {
    return this.whole.greedy(order).slice(0, this.limit);
  }

  override createDual(): Matroid {
    return new DualOfTruncation(this);
  }

  protected override fullRank(): number {
    return Math.min(this.whole.rank(), this.limit);
  }
}

/** Repairs a basis of the whole matroid, and lets it shrink only where that fails. */
class DualOfTruncation extends DualMatroid<Truncation> {
  override emptySet(): IndependentSet {
    return new DualSet(this.primal.whole.basisSet(), this.primal.rank());
  }
}

/** The matroid of the independent sets of `matroid` that have at most `rank` elements. */
export function truncation(matroid: Matroid, rank: number): Matroid {
  checkMatroid(matroid);
  return new Truncation(matroid, checkedCapacity('The rank', rank));
}

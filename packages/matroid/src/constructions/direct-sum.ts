import { checkList } from '../arguments.js';
import { IndependentSet, type KeepOwn } from '../independent-set.js';
import { Matroid, checkMatroid } from '../matroid.js';
import { dual } from './dual.js';

class SumSet extends IndependentSet {
  private readonly parts: IndependentSet[];
  private readonly summandOf: Int32Array;
  private readonly starts: Int32Array;

  constructor(parts: IndependentSet[], summandOf: Int32Array, starts: Int32Array) {
    super(summandOf.length);
    this.parts = parts;
    this.summandOf = summandOf;
    this.starts = starts;
  }

  canAdd(outsider: number): boolean {
    return this.partOf(outsider).canAdd(outsider - this.startOf(outsider));
  }

  protected insert(outsider: number): void {
    this.partOf(outsider).add(outsider - this.startOf(outsider));
  }

  protected erase(member: number): void {
    this.partOf(member).remove(member - this.startOf(member));
  }

  override circuit(outsider: number): number[] {
    const start = this.startOf(outsider);
    const circuit = this.partOf(outsider).circuit(outsider - start);
    return circuit.map((member) => member + start);
  }

  override substitutes(member: number): number[] {
    const start = this.startOf(member);
    const substitutes = this.partOf(member).substitutes(member - start);
    return substitutes.map((outsider) => outsider + start);
  }

  override release(): void {
    for (const part of this.parts) part.release();
  }

  override merge(other: this, keepOwn: KeepOwn): void {
    if (this.parts.some((part, index) => part.count !== other.parts[index].count)) {
      super.merge(other, keepOwn);
      return;
    }
    const settle = this.recording(keepOwn);
    this.parts.forEach((part, index) => {
      const start = this.starts[index];
      part.merge(other.parts[index], (own, theirs) => settle(own + start, theirs + start));
    });
  }

  private partOf(element: number): IndependentSet {
    return this.parts[this.summandOf[element]];
  }

  private startOf(element: number): number {
    return this.starts[this.summandOf[element]];
  }
}

class DirectSum extends Matroid {
  private readonly summands: readonly Matroid[];
  private readonly summandOf: Int32Array;
  /** The first element of each summand. */
  private readonly starts: Int32Array;

  constructor(summands: readonly Matroid[]) {
    super(summands.reduce((size, summand) => size + summand.size, 0));
    this.summands = summands;
    this.summandOf = new Int32Array(this.size);
    this.starts = new Int32Array(summands.length + 1);
    summands.forEach(({ size }, index) => {
      this.starts[index + 1] = this.starts[index] + size;
      this.summandOf.fill(index, this.starts[index], this.starts[index + 1]);
    });
  }

  emptySet(): IndependentSet {
    const parts = this.summands.map((summand) => summand.emptySet());
    return new SumSet(parts, this.summandOf, this.starts);
  }

  override greedy(order: Int32Array): Int32Array {
    const { summands, summandOf, starts } = this;
    const orders = summands.map((): number[] => []);
    for (const element of order) {
      orders[summandOf[element]].push(element - starts[summandOf[element]]);
    }
    const taken = new Uint8Array(this.size);
    summands.forEach((summand, index) => {
      for (const element of summand.greedy(Int32Array.from(orders[index]))) {
        taken[element + starts[index]] = 1;
      }
    });
    return order.filter((element) => taken[element]);
  }

  override createDual(): Matroid {
    return new DirectSum(this.summands.map(dual));
  }
}

/** The matroids side by side: the elements of each are numbered on from those of the one before. */
export function directSum(matroids: readonly Matroid[]): Matroid {
  checkList('The matroids', matroids);
  for (const matroid of matroids) checkMatroid(matroid);
  return new DirectSum([...matroids]);
}

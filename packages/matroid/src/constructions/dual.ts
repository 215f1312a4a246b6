import { type Elements, checkedSet } from '../arguments.js';
import type { IndependentSet } from '../independent-set.js';
import { Matroid, checkMatroid } from '../matroid.js';
import { ascending, complement, concatenate, flagsOf } from '../subsets.js';
import { DualSet } from './dual-set.js';

/** Answers each query about a whole set by one query to the primal, about the complement. */
export class DualMatroid<Primal extends Matroid> extends Matroid {
  protected readonly primal: Primal;

  constructor(primal: Primal) {
    super(primal.size);
    this.primal = primal;
  }

  emptySet(): IndependentSet {
    const basis = this.primal.basisSet();
    return new DualSet(basis, basis.count);
  }

  override createDual(): Matroid {
    return this.primal;
  }

  /** Greedy takes exactly what greedy on the primal leaves when it runs the other way. */
  override greedy(order: Int32Array): Int32Array {
    const backwards = concatenate(complement(order, this.size), order.toReversed());
    const taken = flagsOf(this.primal.greedy(backwards), this.size);
    return order.filter((element) => !taken[element]);
  }

  override closure(set: Elements): number[] {
    const elements = checkedSet(set, this.size);
    const spanned = this.primal.coloops(complement(elements, this.size));
    return ascending(concatenate(elements, spanned), this.size);
  }

  override loops(): number[] {
    return this.primal.coloops();
  }

  override coloops(set?: Elements): number[] {
    const elements = this.elementsOf(set);
    const inSet = flagsOf(elements, this.size);
    return this.primal.closure(complement(elements, this.size)).filter((element) => inSet[element]);
  }

  protected override fullRank(): number {
    return this.size - this.primal.rank();
  }
}

/** The matroid whose bases are the complements of the bases of `matroid`. Nothing is copied. */
export function dual(matroid: Matroid): Matroid {
  checkMatroid(matroid);
  return matroid.createDual?.() ?? new DualMatroid(matroid);
}

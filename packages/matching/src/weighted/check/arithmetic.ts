import { quote } from '@second-price/graph';
import { demand } from '../../check/verdict.js';
import type { Names, Vertex } from '../../input/names.js';

/** The share of the largest dual by which a condition on fractional weights may be off. */
const TOLERANCE = 1e-11;

/** What a checker knows of the weights before it trusts any dual. */
export interface Scale {
  readonly whole: boolean;
  /** About the most that a dual needs to be: the largest weight times the number of vertices. */
  readonly ceiling: number;
}

/** Sums and comparisons that are exact where the weights are whole, and tolerant otherwise. */
export class Arithmetic {
  private readonly whole: boolean;
  private readonly tolerance: number;

  constructor({ whole, ceiling }: Scale, duals: readonly Float64Array[]) {
    let largest = 0;
    for (const some of duals) for (const dual of some) largest = Math.max(largest, Math.abs(dual));
    // Otherwise huge duals would buy themselves any tolerance.
    demand(
      whole || largest <= 1000 * ceiling,
      () => `A dual of magnitude ${largest} is out of all proportion to the weights.`,
    );
    this.whole = whole;
    this.tolerance = whole ? 0 : TOLERANCE * Math.min(largest, ceiling);
  }

  addDuals(first: number, second: number): number {
    return addDuals(first, second, this.whole);
  }

  atLeast(value: number, bound: number): boolean {
    return value >= bound - this.tolerance;
  }

  equal(first: number, second: number): boolean {
    return this.atLeast(first, second) && this.atLeast(second, first);
  }

  /** Demands that the field `name` of a result is the sum of `weights`. */
  demandTotal(name: string, claimed: unknown, weights: readonly number[]): void {
    const total = this.whole
      ? weights.reduce((sum, weight) => sum + BigInt(weight), 0n)
      : weights.reduce((sum, weight) => sum + weight, 0);
    const margin = this.tolerance * weights.length;
    demand(
      typeof claimed === 'number' && claimed - margin <= total && claimed + margin >= total,
      () => `${name} is ${quote(claimed)}, but the chosen ones add up to ${total}.`,
    );
  }
}

/** With `exact`, demands that the sum was not rounded. */
export function addDuals(first: number, second: number, exact: boolean): number {
  const sum = first + second;
  demand(
    !exact || (sum - first === second && sum - second === first),
    () => `The duals ${first} and ${second} cannot be added exactly.`,
  );
  return sum;
}

export function claimedNumber(value: unknown, name: () => string): number {
  demand(
    typeof value === 'number' && Number.isFinite(value),
    () => `${name()} is ${quote(value)}, not a finite number.`,
  );
  return value;
}

/** Reads a claimed number for each vertex, and multiplies it by `sign`. */
export function claimedDuals(
  table: unknown,
  name: string,
  names: Names<Vertex>,
  sign: number,
): Float64Array {
  demand(typeof table === 'object' && table !== null, () => `${name} is ${quote(table)}.`);
  return new Float64Array(names.count).map(
    (_, id) => sign * claimedNumber(names.entry(table, id), () => `${name}[${names.quote(id)}]`),
  );
}

import { quote } from '@second-price/graph';
import { type Elements, checkCallback, checkedSet } from '../arguments.js';
import { IndependentSet } from '../independent-set.js';
import { Matroid } from '../matroid.js';

type Test = (set: number[]) => boolean;

class OracleSet extends IndependentSet {
  private readonly test: Test;
  /** The members, ascending. */
  private list: number[] = [];

  constructor(size: number, test: Test) {
    super(size);
    this.test = test;
  }

  canAdd(outsider: number): boolean {
    return this.test(this.listWith(outsider));
  }

  protected insert(outsider: number): void {
    this.list = this.listWith(outsider);
  }

  protected erase(member: number): void {
    this.list.splice(this.list.indexOf(member), 1);
  }

  private listWith(outsider: number): number[] {
    const place = this.list.findLastIndex((member) => member < outsider) + 1;
    return this.list.toSpliced(place, 0, outsider);
  }
}

/** Puts whole sets to the user's function as they are, so that `checkAxioms` sees its faults. */
class OracleMatroid extends Matroid {
  private readonly test: Test;
  private readonly rankOf: ((set: number[]) => number) | undefined;

  constructor(size: number, test: Test, rankOf?: (set: number[]) => number) {
    super(size);
    this.test = test;
    this.rankOf = rankOf;
  }

  emptySet(): IndependentSet {
    return new OracleSet(this.size, this.test);
  }

  override isIndependent(set: Elements): boolean {
    return this.test([...checkedSet(set, this.size).sort()]);
  }

  override rank(set?: Elements): number {
    if (!this.rankOf) return super.rank(set);
    return this.rankOf([...this.elementsOf(set).sort()]);
  }
}

/**
 * The matroid whose independent sets are those that `isIndependent` accepts. It is given a fresh,
 * ascending array. The axioms are taken on trust: `checkAxioms` tests them.
 */
export function matroidFromIndependence(size: number, isIndependent: Test): Matroid {
  checkCallback('isIndependent', isIndependent);
  return new OracleMatroid(size, (set) => {
    const answer: unknown = isIndependent(set);
    if (typeof answer === 'boolean') return answer;
    throw new TypeError(`isIndependent gave ${quote(answer)} for ${quote(set)}, not a boolean.`);
  });
}

/** The matroid with the given rank function, on the terms of `matroidFromIndependence`. */
export function matroidFromRank(size: number, rank: (set: number[]) => number): Matroid {
  checkCallback('rank', rank);
  const rankOf = (set: number[]): number => {
    const answer = rank(set);
    if (Number.isInteger(answer)) return answer;
    throw new TypeError(`rank gave ${quote(answer)} for ${quote(set)}, not an integer.`);
  };
  return new OracleMatroid(size, (set) => set.length === rankOf(set), rankOf);
}

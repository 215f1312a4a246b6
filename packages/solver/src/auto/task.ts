import type { Random } from '@second-price/graph';
import { LinearBound } from '../bounds/linear-bound.js';
import { assignAround, assignByLeaning } from '../core/assign.js';
import { type Core, type Prizes, earnings, losersOf } from '../core/core.js';
import { Tree } from '../exact/tree.js';
import { programOf } from '../program/index.js';
import type { Program } from '../program/program.js';
import { searchOf } from '../search/index.js';
import type { Search } from '../search/search.js';
import type { Finder, Proof } from './credits.js';

/** Steps between looks at the clock: a few milliseconds. */
const LONGEST_SLICE = 1e6;
/** The search alone gets this many steps for each bid, as it often meets the first bound. */
const HEAD_START = 30;
/** Up to this many bidders the tree gets as much time as the search. Beyond, it soon gets little. */
const TREE_SIZE = 200;

/** One connected core: a local search raises its profit while proofs lower its bound. */
export class Task {
  /** Where the best allocation came from. Undefined while it is the start. */
  finder?: Finder;
  /** Whether a worker iterates the relaxation, so that this thread need not. */
  isRelaxedElsewhere = false;
  private search: Search;
  /** The steps of searches that were replaced. */
  private formerWork = 0;
  private offered: { readonly prizes: Prizes; readonly profit: number };
  /** Every bound so far, the tightest last. */
  private readonly bounds: { readonly value: number; readonly proof: Proof }[];
  private knownProgram?: Program;
  private linear?: LinearBound;
  private tree?: Tree;

  /** `seatBound` is the number of goods that can have a winner at once. */
  constructor(
    readonly core: Core,
    start: Prizes,
    seatBound: number,
    private readonly random: Random,
  ) {
    this.search = searchOf(core, start, random);
    this.offered = { prizes: start, profit: earnings(core, start) };
    this.bounds = [{ value: seatBound, proof: 'matching' }];
  }

  get profit(): number {
    return Math.max(this.offered.profit, this.search.profit);
  }

  /** HiGHS works in floating point, so a bound of its that an allocation has refuted is dropped. */
  get bound(): { readonly value: number; readonly proof: Proof } {
    const { bounds, profit } = this;
    return bounds.findLast(({ value, proof }) => proof !== 'highs' || value >= profit) ?? bounds[0];
  }

  get isProven(): boolean {
    return this.profit >= this.bound.value;
  }

  get work(): number {
    return this.searchWork + this.proofWork;
  }

  get program(): Program {
    return (this.knownProgram ??= programOf(this.core));
  }

  /** Whether the relaxation has yet to give all that it can on this thread. */
  get needsRelaxing(): boolean {
    return !this.isRelaxedElsewhere && !this.linear?.isSettled;
  }

  best(): Prizes {
    return this.search.profit > this.offered.profit ? this.search.best() : this.offered.prizes;
  }

  /** Works for one slice, which is short at first so that an easy core costs little. */
  advance(): void {
    const slice = Math.min(LONGEST_SLICE, 500 + this.work / 8);
    const ahead = this.searchWork - HEAD_START * this.core.market.bidCount;
    if (this.proofWork >= ahead * this.proofShare) this.runSearch(slice);
    else if (this.needsRelaxing) this.runRelaxation(slice);
    else this.runTree(slice);
  }

  /** Keeps the allocation around these losers if it is the best yet, and returns its profit. */
  offer(loses: Uint8Array, finder: Finder): number {
    return this.keepIfBetter(assignAround(this.core, loses), finder);
  }

  /** Rounds a solution of the relaxation. In 2PPM the search then starts again from there. */
  round(leanings: Float64Array): void {
    const { core } = this;
    if (this.isProven) return;
    const prizes = assignByLeaning(core, leanings);
    this.keepIfBetter(prizes, 'rounding');
    if (core.problem === '2pm') return;
    this.offered = { prizes: this.best(), profit: this.profit };
    this.formerWork += this.search.work;
    this.search = searchOf(core, prizes, this.random);
  }

  /** Takes note that no solution of `program` costs less than `minimum`. */
  prove(minimum: number, proof: Proof): void {
    const value = this.program.ceiling - minimum;
    if (value < this.bound.value) this.bounds.push({ value, proof });
  }

  bestLosers(): Uint8Array {
    return losersOf(this.best());
  }

  private get searchWork(): number {
    return this.formerWork + this.search.work;
  }

  private get proofWork(): number {
    return (this.linear?.work ?? 0) + (this.tree?.work ?? 0);
  }

  /** Steps of proof for each step of search. */
  private get proofShare(): number {
    if (this.isRelaxedElsewhere) return 0;
    if (this.needsRelaxing) return 1;
    const gap = this.bound.value - this.profit;
    return Math.min(1, (TREE_SIZE / this.core.market.bidderCount) ** 2, 2 / gap);
  }

  private keepIfBetter(prizes: Prizes, finder: Finder): number {
    const profit = earnings(this.core, prizes);
    if (profit > this.profit) {
      this.offered = { prizes, profit };
      this.finder = finder;
    }
    return profit;
  }

  private runSearch(slice: number): void {
    const { search, profit } = this;
    const goal = this.bound.value;
    const end = search.work + slice;
    while (search.work < end && search.profit < goal) search.step();
    if (search.profit > profit) this.finder = 'local-search';
  }

  private runRelaxation(slice: number): void {
    const linear = (this.linear ??= new LinearBound(this.program));
    const end = linear.work + slice;
    while (linear.work < end && !linear.isSettled) linear.step();
    this.prove(linear.minimum, 'relaxation');
    if (linear.isSettled) this.round(linear.relaxation.leanings());
  }

  private runTree(slice: number): void {
    const { relaxation, minimum } = (this.linear ??= new LinearBound(this.program));
    const costOf = (loses: Uint8Array): number =>
      this.program.ceiling - this.offer(loses, 'branch-and-bound');
    const tree = (this.tree ??= new Tree(relaxation, minimum, costOf));
    const end = tree.work + slice;
    while (tree.work < end && !tree.isSolved && !this.isProven) {
      tree.step();
      this.prove(tree.minimum, 'tree');
    }
  }
}

import type { Random } from '@second-price/graph';
import { LinearBound } from '../bounds/linear-bound.js';
import { assignAround, assignByLeaning } from '../core/assign.js';
import type { Core, Prizes } from '../core/core.js';
import { Tree } from '../exact/tree.js';
import { programOf } from '../program/index.js';
import type { Program } from '../program/program.js';
import { Dive } from '../search/dive.js';
import type { Finder, Proof } from './credits.js';
import { Incumbent } from './incumbent.js';

/** Steps between looks at the clock: a few milliseconds. */
const LONGEST_SLICE = 1e6;
/** The search alone gets this many steps for each bid, as it often meets the first bound. */
const HEAD_START = 30;
/** Up to this many bidders the tree gets as much time as the search. Beyond, it soon gets little. */
const TREE_SIZE = 200;
/** In 2PM, a relaxation is a poor guide once the search needs this many times its losers. */
const LOOSEST_GUIDE = 1.1;

interface ProvenBound {
  readonly value: number;
  readonly proof: Proof;
}

/**
 * One connected core. Slices of local search alternate with slices of work on the relaxation: first
 * for its bound, then for a dive, and at last for branch and bound.
 */
export class Task {
  readonly incumbent: Incumbent;
  /** Whether a worker has the relaxation, so that this thread only searches. */
  isRelaxedElsewhere = false;
  /** Every bound so far, the tightest last. */
  private readonly bounds: ProvenBound[];
  private knownProgram?: Program;
  private linear?: LinearBound;
  private dive?: Dive;
  private tree?: Tree;

  /** `seatBound` is the number of goods that can have a winner at once. */
  constructor(
    readonly core: Core,
    start: Prizes,
    seatBound: number,
    random: Random,
  ) {
    this.incumbent = new Incumbent(core, start, random);
    this.bounds = [{ value: seatBound, proof: 'matching' }];
  }

  get profit(): number {
    return this.incumbent.profit;
  }

  /** HiGHS works in floating point, so a bound of its that an allocation has refuted is dropped. */
  get bound(): ProvenBound {
    const { bounds, profit } = this;
    return bounds.findLast(({ value, proof }) => proof !== 'highs' || value >= profit) ?? bounds[0];
  }

  get isProven(): boolean {
    return this.profit >= this.bound.value;
  }

  get work(): number {
    return this.incumbent.work + this.linearWork;
  }

  get program(): Program {
    return (this.knownProgram ??= programOf(this.core));
  }

  /** Whether the relaxation has yet to give its bound, and is not with a worker. */
  get needsRelaxing(): boolean {
    return !this.isRelaxedElsewhere && !this.linear?.isSettled;
  }

  /** Works for one slice, which is short at first so that an easy core costs little. */
  advance(): void {
    const slice = Math.min(LONGEST_SLICE, 500 + this.work / 8);
    const ahead = this.incumbent.work - HEAD_START * this.core.market.bidCount;
    if (this.linearWork >= ahead * this.linearShare) {
      this.incumbent.improve(slice, this.bound.value);
      return;
    }
    const linear = (this.linear ??= new LinearBound(this.program));
    if (!linear.isSettled) this.runRelaxation(linear, slice);
    else if (this.needsDive) this.runDive(linear, slice);
    else this.runTree(linear, slice);
  }

  /** Tries the best allocation around these losers, and returns its profit. */
  offer(loses: Uint8Array, finder: Finder): number {
    return this.incumbent.offer(assignAround(this.core, loses), finder);
  }

  /** Tries the end of a dive. In 2PPM it is a fine start for the search, even if it earns less. */
  round(leanings: Float64Array): void {
    const prizes = assignByLeaning(this.core, leanings);
    const { profit } = this;
    const isWorse = this.incumbent.offer(prizes, 'dive') <= profit;
    if (isWorse && this.core.problem === '2ppm') this.incumbent.searchFrom(prizes);
  }

  /** Takes note that no solution of `program` costs less than `minimum`. */
  prove(minimum: number, proof: Proof): void {
    const value = this.program.ceiling - minimum;
    if (value < this.bound.value) this.bounds.push({ value, proof });
  }

  /** The tree on a small core dives often enough by itself. */
  private get needsDive(): boolean {
    if (this.tree) return false;
    if (this.dive) return !this.dive.leanings;
    const { core, linear, program, profit } = this;
    const isTight = program.ceiling - profit <= LOOSEST_GUIDE * (linear?.minimum ?? 0);
    return core.market.bidderCount > TREE_SIZE && (core.problem === '2ppm' || isTight);
  }

  private get linearWork(): number {
    return (this.linear?.work ?? 0) + (this.dive?.work ?? 0) + (this.tree?.work ?? 0);
  }

  /** Steps on the relaxation for each step of search. */
  private get linearShare(): number {
    if (this.isRelaxedElsewhere) return 0;
    if (this.needsRelaxing || this.needsDive) return 1;
    const gap = this.bound.value - this.profit;
    return Math.min(1, (TREE_SIZE / this.core.market.bidderCount) ** 2, 2 / gap);
  }

  private runRelaxation(linear: LinearBound, slice: number): void {
    const end = linear.work + slice;
    while (linear.work < end && !linear.isSettled) linear.step();
    this.prove(linear.minimum, 'relaxation');
  }

  private runDive({ relaxation }: LinearBound, slice: number): void {
    const dive = (this.dive ??= new Dive(relaxation));
    const end = dive.work + slice;
    while (dive.work < end && !dive.leanings) dive.step();
    if (dive.leanings) this.round(dive.leanings);
  }

  private runTree({ relaxation, minimum }: LinearBound, slice: number): void {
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

import type { Relaxation } from '../bounds/relaxation.js';
import { IntList } from '../int-list.js';

const ITERATIONS_PER_STEP = 8;
const MOST_STEPS_PER_NODE = 24;
/** A node branches once its bound rises too slowly to reach the goal in this many more steps. */
const PATIENCE = 6;
const NEARLY_INTEGER = 0.1;

/** A bidder whose other value is still to be tried, and how to get back there. */
interface Branch {
  readonly bidder: number;
  readonly value: number;
  readonly fixedCount: number;
  readonly goBack: () => void;
}

/**
 * Branch and bound on who loses, with every node closed by an exact Lagrangian certificate.
 *
 * Each pass, depth first, looks for a solution that costs `minimum`. A pass that finds none proves
 * that the minimum is 1 higher, so the bound improves along the way and not only at the end.
 */
export class Tree {
  work = 0;
  /** Whether a solution that costs `minimum` was found. */
  isSolved = false;
  private readonly branches: Branch[] = [];
  /** The bidders that are fixed at this node, in order. */
  private readonly fixed = new IntList();
  private nodeSteps = 0;
  private nodeBound = -Infinity;

  /**
   * No solution may cost less than `minimum`. `costOf` gives the cost of an allocation that is at
   * least as good as any solution with the marked losers, and is the caller's chance to keep it.
   */
  constructor(
    private readonly relaxation: Relaxation,
    public minimum: number,
    private readonly costOf: (loses: Uint8Array) => number,
  ) {}

  step(): void {
    if (this.isSolved) return;
    const { relaxation } = this;
    for (let count = 0; count < ITERATIONS_PER_STEP; count++) relaxation.iterate();
    this.work += (ITERATIONS_PER_STEP + 1) * relaxation.size;
    const bound = relaxation.certify();
    const isPromising = bound + PATIENCE * Math.abs(bound - this.nodeBound) > this.minimum;
    this.nodeBound = bound;
    if (bound > this.minimum) this.backtrack();
    else if (++this.nodeSteps >= MOST_STEPS_PER_NODE || !isPromising) this.branch(bound);
  }

  private branch(bound: number): void {
    const { primal } = this.relaxation;
    this.fixByReducedCost(bound);
    const bidder = this.mostUndecided();
    if (bidder < 0 || this.doubtOf(bidder) < NEARLY_INTEGER) this.tryRounding();
    if (this.isSolved) return;
    if (bidder < 0) {
      this.backtrack();
      return;
    }
    const value = primal.point[bidder] >= 0.5 ? 1 : 0;
    const goBack = this.relaxation.bookmark();
    this.branches.push({ bidder, value: 1 - value, fixedCount: this.fixed.length, goBack });
    this.fix(bidder, value);
    this.enterNode();
  }

  private backtrack(): void {
    const { fixed, relaxation } = this;
    const branch = this.branches.pop();
    while (fixed.length > (branch?.fixedCount ?? 0)) {
      const bidder = fixed.at(--fixed.length);
      relaxation.lower[bidder] = 0;
      relaxation.upper[bidder] = 1;
    }
    if (branch) {
      branch.goBack();
      this.fix(branch.bidder, branch.value);
    } else this.minimum++;
    this.enterNode();
  }

  private enterNode(): void {
    this.relaxation.restart();
    this.nodeSteps = 0;
    this.nodeBound = -Infinity;
  }

  /** Fixes each bidder whose other value would lift this certificate past the goal. */
  private fixByReducedCost(bound: number): void {
    const { reducedCosts, program } = this.relaxation;
    for (let bidder = 0; bidder < program.bidderCount; bidder++) {
      const cost = reducedCosts[bidder];
      if (this.isFree(bidder) && bound + Math.abs(cost) > this.minimum)
        this.fix(bidder, cost < 0 ? 1 : 0);
    }
  }

  /** The free bidder that is most fractional for its number of rows, or -1. */
  private mostUndecided(): number {
    const { primal, program } = this.relaxation;
    let chosen = -1;
    let highest = -Infinity;
    for (let bidder = 0; bidder < program.bidderCount; bidder++) {
      const score = this.doubtOf(bidder) / primal.stepSize[bidder];
      if (score <= highest || !this.isFree(bidder)) continue;
      chosen = bidder;
      highest = score;
    }
    return chosen;
  }

  private tryRounding(): void {
    const { primal, lower, program, size } = this.relaxation;
    const loses = lower.slice(0, program.bidderCount);
    for (let bidder = 0; bidder < loses.length; bidder++) {
      if (this.isFree(bidder) && primal.point[bidder] >= 0.5) loses[bidder] = 1;
    }
    this.work += 4 * size;
    this.isSolved = this.costOf(loses) <= this.minimum;
  }

  private doubtOf(bidder: number): number {
    return 0.5 - Math.abs(this.relaxation.primal.point[bidder] - 0.5);
  }

  private isFree(bidder: number): boolean {
    return this.relaxation.lower[bidder] < this.relaxation.upper[bidder];
  }

  private fix(bidder: number, value: number): void {
    this.relaxation.lower[bidder] = this.relaxation.upper[bidder] = value;
    this.fixed.push(bidder);
  }
}

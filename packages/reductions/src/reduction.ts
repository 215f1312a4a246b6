import type { ClaimedSolution, Market, Problem, Sale } from '@second-price/solver';

/** What a good or a bidder of a gadget stands for. Its name begins with `role` and a colon. */
export interface Role {
  readonly role: string;
  /** The id of the vertex, edge, element or set that it was made for, or a dummy's own number. */
  readonly source: number;
  /** Which copy of an element it belongs to, from 0. */
  readonly copy?: number;
}

/** An allocation of a gadget, in the form that `verify` and `backward` take. */
export interface GadgetSolution {
  readonly problem: Problem;
  readonly profit: number;
  readonly allocation: readonly Sale[];
}

/** A solution of the source problem. */
export interface SourceSolution {
  /** The ids of the chosen vertices or sets, ascending. */
  readonly chosen: number[];
  /** How many vertices are chosen, or how many elements the chosen sets cover. */
  readonly value: number;
}

/** A problem as a market, with the way there and back for solutions, values and bounds. */
export interface Reduction {
  readonly market: Market;
  /** The problem to solve on `market`. */
  readonly problem: Problem;
  /** Whether the source problem wants its value small or large. */
  readonly goal: 'minimize' | 'maximize';
  /** The allocation for the chosen vertices or sets. What they leave uncovered earns nothing. */
  readonly forward: (chosen: Iterable<number>) => GadgetSolution;
  /** Turns any feasible allocation into a source solution as good as `toValue(profit)` or better. */
  readonly backward: (solution: Pick<ClaimedSolution, 'allocation'>) => SourceSolution;
  /** What `forward` earns from a source solution of this value. */
  readonly toProfit: (value: number) => number;
  /** The value that `backward` is sure to reach from this profit. It maps optimum to optimum. */
  readonly toValue: (profit: number) => number;
  /** The value that no source solution beats, given an upper bound on the profit. */
  readonly toBound: (upperBound: number) => number;
  readonly goodRole: (good: number) => Role;
  readonly bidderRole: (bidder: number) => Role;
}

import type { Problem } from './allocation.js';
import type { Name } from './market/names.js';
import type { Guarantee } from './methods/method.js';

/** What became of one good. It earns 1 exactly when it has a runner-up. */
export interface Sale {
  readonly good: Name;
  /** Null for a good that 2PM leaves unallocated. */
  readonly winner: Name | null;
  readonly runnerUp: Name | null;
}

export type StopReason = 'finished' | 'time-limit' | 'work-limit' | 'abort';

/** A verified answer. Plain data: `JSON.stringify` keeps all of it. */
export interface Solution {
  readonly problem: Problem;
  readonly goods: number;
  readonly bidders: number;
  readonly bids: number;
  readonly profit: number;
  /** No allocation earns more than this. Always proven. */
  readonly upperBound: number;
  /** Whether `profit` equals `upperBound`. */
  readonly optimal: boolean;
  /** The algorithm that was asked for. */
  readonly algorithm: string;
  /** The methods that the allocation came from. */
  readonly methods: readonly string[];
  /** The share of the optimum that the profit is proven to reach. */
  readonly guarantee: Guarantee;
  /** Why `upperBound` holds. */
  readonly boundReason: string;
  readonly stoppedBy: StopReason;
  readonly seed: number;
  readonly seconds: number;
  /** One entry for each good, in the market's order. */
  readonly allocation: readonly Sale[];
}

export interface Progress {
  readonly profit: number;
  readonly upperBound: number;
  /** Time since `solve` was called. */
  readonly seconds: number;
}

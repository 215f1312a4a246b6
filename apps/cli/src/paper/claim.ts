import type { Random } from '@second-price/graph';
import type { Market, Problem } from '@second-price/solver';

/** What one instance showed. */
export interface Finding {
  readonly holds: boolean;
  /** Orders the findings of one claim: the lowest is the worst case. */
  readonly margin: number;
  readonly text: string;
}

export interface Trial {
  /** Counts the claim's instances from 0. */
  readonly index: number;
  readonly random: Random;
  /** What a named algorithm really earns. */
  readonly earn: (market: Market, problem: Problem, algorithm: string) => Promise<number>;
}

export interface Claim {
  readonly name: string;
  readonly statement: string;
  readonly instances: number;
  /** Draws one instance, and tests the claim on it. */
  readonly test: (trial: Trial) => Finding | Promise<Finding>;
}

/** Holds when all the values are the same. */
export function equal(...values: number[]): Finding {
  const difference = Math.max(...values) - Math.min(...values);
  const text = difference === 0 ? 'no difference' : values.join(' ≠ ');
  return { holds: difference === 0, margin: -difference, text };
}

/** Holds when the figures of an example are the expected ones. */
export function same(found: readonly number[], expected: readonly number[]): Finding {
  const text = found.join(', ');
  return { holds: text === expected.join(', '), margin: 0, text };
}

/** Holds when `part` is at least the share `least` of `whole`, and no more than all of it. */
export function share(part: number, whole: number, least: number): Finding {
  const ratio = part === whole ? 1 : part / whole;
  const text = `${part}/${whole} = ${ratio.toFixed(3)}`;
  return { holds: ratio >= least && ratio <= 1, margin: ratio - least, text };
}

/** A failure before anything that holds, and then the lower margin. */
export function worse(first: Finding, second: Finding): Finding {
  if (first.holds !== second.holds) return first.holds ? second : first;
  return second.margin < first.margin ? second : first;
}

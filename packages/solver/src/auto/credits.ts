import type { Guarantee } from '../methods/method.js';

/** What can find a better allocation of a core, as named in a solution's `methods`. */
export type Finder = 'local-search' | 'dive' | 'branch-and-bound' | 'highs';

/** What can bound a core, as worded in a solution's `boundReason`, the simplest first. */
const proofs = {
  matching: 'a maximum matching',
  relaxation: 'the linear relaxation',
  tree: 'branch and bound',
  highs: 'HiGHS',
};

export type Proof = keyof typeof proofs;

/** A phrase such as "presolve, the linear relaxation and HiGHS". */
export function describeProofs(used: ReadonlySet<string>): string {
  const phrases = Object.entries(proofs).flatMap(([proof, phrase]) =>
    used.has(proof) ? phrase : [],
  );
  const last = phrases.pop();
  return last ? `${['presolve', ...phrases].join(', ')} and ${last}` : 'presolve';
}

/** The share of the optimum that a bound proves a profit to reach. */
export function certifiedRatio(profit: number, bound: number): Guarantee {
  return { ratio: profit === bound ? 1 : profit / bound, reason: 'the upper bound of this run' };
}

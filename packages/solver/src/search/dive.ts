import type { Relaxation } from '../bounds/relaxation.js';

/** Each round makes this share of the undecided bidders lose. */
const SHARE = 0.1;
const ITERATIONS_PER_ROUND = 64;
const MOST_ROUNDS = 100;
const NEARLY_INTEGER = 0.1;

/**
 * Drives a solved relaxation towards an integer solution: the bidders that lean most towards losing
 * are made to, and the others adapt. On random markets this sees further than local moves do.
 */
export class Dive {
  work = 0;
  /** How much of a loser each bidder ended as. Undefined until the dive is over. */
  leanings?: Float64Array;
  private iterations = 0;
  /** Gives the relaxation its solution back. */
  private readonly goBack: () => void;

  constructor(private readonly relaxation: Relaxation) {
    this.goBack = relaxation.bookmark();
  }

  step(): void {
    const { relaxation } = this;
    if (this.iterations % ITERATIONS_PER_ROUND === 0 && !this.decideSome()) this.surface();
    else relaxation.iterate();
    this.iterations++;
    this.work += relaxation.size;
  }

  /** Says whether there was anything left to decide. */
  private decideSome(): boolean {
    const { relaxation } = this;
    const leanings = relaxation.leanings();
    const undecided = new Int32Array(leanings.keys())
      .filter((bidder) => Math.abs(leanings[bidder] - 0.5) < 0.5 - NEARLY_INTEGER)
      .sort((first, second) => leanings[second] - leanings[first]);
    for (const bidder of undecided.subarray(0, Math.ceil(SHARE * undecided.length))) {
      relaxation.lower[bidder] = 1;
    }
    relaxation.restart();
    return undecided.length > 0 && this.iterations < MOST_ROUNDS * ITERATIONS_PER_ROUND;
  }

  private surface(): void {
    const { relaxation } = this;
    this.leanings = relaxation.leanings();
    relaxation.lower.fill(0);
    this.goBack();
    relaxation.restart();
  }
}

import type { Winners } from './allocation.js';
import type { Bound, Guarantee } from './methods/method.js';

/** What an algorithm hands back to `solve`, before it is verified and given names. */
export interface Answer {
  readonly winners: Winners;
  readonly bound: Bound;
  readonly methods: readonly string[];
  readonly guarantee: Guarantee;
}

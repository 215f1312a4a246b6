import type { SignedMatrix } from './signed-matrix.js';

/**
 * A core as an integer program: minimise `costs · v` under `rows · v ≥ floors` and 0 ≤ v ≤ 1.
 * The core's optimum is `ceiling` less that minimum. Plain data, which a worker can receive.
 */
export interface Program {
  /** Column b, below this count, is 1 where bidder b loses. Only these need be integers. */
  readonly bidderCount: number;
  readonly ceiling: number;
  /**
   * None is negative, so 0 is always a safe bound on the minimum. A later column with a cost is
   * the first of one row, and is 1 where none of the bidders in that row loses.
   */
  readonly costs: Int32Array;
  readonly rows: SignedMatrix;
  readonly floors: Int32Array;
  /** Rows whose sum has −1 for each bidder and nothing else, and so caps the losers. May be none. */
  readonly capRows: Int32Array;
}

import { quote } from '@second-price/graph';

/** Sums of costs along a path must stay finite, or they would pass for forbidden cells. */
const LARGEST_COST = 1e290;

/** No sum in a search exceeds a few times the largest dual, and so all stay below 2^53. */
export const LARGEST_EXACT_DUAL = 2 ** 50;

/** Checks cells, and turns them into costs to minimise. A forbidden cell costs Infinity. */
export class CostReader {
  /** Whether all costs so far are safe integers. */
  whole = true;
  /** -1 when maximising. */
  readonly sign: number;

  constructor(maximize: boolean) {
    this.sign = maximize ? -1 : 1;
  }

  /** Fills `costs` from `cells`. For a refusal, `place` names the cell at an index. */
  read(cells: ArrayLike<unknown>, costs: Float64Array, place: (at: number) => string): void {
    const { sign } = this;
    let { whole } = this;
    for (let at = 0; at < costs.length; at++) {
      const cell = cells[at];
      if (typeof cell === 'number' && Math.abs(cell) <= LARGEST_COST) {
        costs[at] = sign * cell;
        whole &&= Math.floor(cell) === cell && Math.abs(cell) <= Number.MAX_SAFE_INTEGER;
      } else if (
        cell === null ||
        (typeof cell === 'number' && Math.abs(cell) >= Number.MAX_VALUE)
      ) {
        costs[at] = Infinity;
      } else {
        throw refusal(cell, place(at));
      }
    }
    this.whole = whole;
  }

  /** Turns duals back to the caller's sign. Refuses integers that may have been rounded. */
  restoreDuals(duals: Float64Array): Float64Array {
    return duals.map((dual) => {
      if (this.whole && Math.abs(dual) > LARGEST_EXACT_DUAL) {
        throw inexact(`need a dual of ${this.sign * dual}, but duals are exact only within ±2^50`);
      }
      return 0 + this.sign * dual;
    });
  }

  /** Adds up costs in the caller's sign. Refuses integers that may have been rounded. */
  total(costs: Iterable<number>): number {
    let total = 0;
    for (const cost of costs) {
      total += this.sign * cost;
      if (this.whole && !Number.isSafeInteger(total)) throw inexact('add up beyond ±(2^53 - 1)');
    }
    return total;
  }
}

function refusal(cell: unknown, place: string): Error {
  const found = `${place} has the cost ${quote(cell)}`;
  if (typeof cell !== 'number') return new TypeError(`${found}, not a number or null.`);
  const reason = Number.isNaN(cell) ? '' : `, but sums beyond ±${LARGEST_COST} could overflow`;
  return new RangeError(`${found}${reason}. To forbid a cell, use null.`);
}

function inexact(reason: string): Error {
  return new RangeError(
    `These integer costs ${reason}. Scale them down, and use null to forbid a cell.`,
  );
}

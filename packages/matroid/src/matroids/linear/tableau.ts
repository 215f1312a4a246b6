import { inverse } from './prime.js';

/** A matrix in exact arithmetic, on which only row operations are made. */
export interface Tableau {
  readonly rowCount: number;
  isZero(row: number, column: number): boolean;
  /** Clears the rest of `column`, whose entry in `row` is not zero. */
  pivot(row: number, column: number): void;
  /** A copy that has only these columns, in this order. */
  select(columns: Int32Array): Tableau;
}

/** Residues below this are multiplied in doubles, in two halves. */
const SMALL_PRIME = 2n ** 31n;
const HALF = 2 ** 16;

export function createTableau(rows: bigint[][], prime: bigint | undefined): Tableau {
  if (prime === undefined) return new BigTableau(rows, undefined);
  const residues = rows.map((row) => row.map((entry) => ((entry % prime) + prime) % prime));
  if (prime > SMALL_PRIME) return new BigTableau(residues, prime);
  return new SmallPrimeTableau(
    residues.map((row) => Int32Array.from(row, Number)),
    Number(prime),
  );
}

class SmallPrimeTableau implements Tableau {
  readonly rowCount: number;
  private readonly rows: Int32Array[];
  private readonly prime: number;

  constructor(rows: Int32Array[], prime: number) {
    this.rowCount = rows.length;
    this.rows = rows;
    this.prime = prime;
  }

  isZero(row: number, column: number): boolean {
    return this.rows[row][column] === 0;
  }

  pivot(row: number, column: number): void {
    const { prime } = this;
    const source = this.rows[row];
    const scale = Number(inverse(BigInt(source[column]), BigInt(prime)));
    const support: number[] = [];
    source.forEach((entry, at) => entry !== 0 && support.push(at));
    for (const target of this.rows) {
      if (target === source || target[column] === 0) continue;
      const factor = this.multiplyAdd(prime - target[column], scale, 0);
      for (const at of support) target[at] = this.multiplyAdd(factor, source[at], target[at]);
    }
  }

  select(columns: Int32Array): Tableau {
    const rows = this.rows.map((row) => columns.map((column) => row[column]));
    return new SmallPrimeTableau(rows, this.prime);
  }

  /** a * b + c modulo the prime, by way of no number above 2^49. */
  private multiplyAdd(a: number, b: number, c: number): number {
    const { prime } = this;
    const high = (a >>> 16) * b;
    const sum = (high - Math.floor(high / prime) * prime) * HALF + (a & (HALF - 1)) * b + c;
    return sum - Math.floor(sum / prime) * prime;
  }
}

/**
 * Eliminates without fractions. Over the rationals every entry stays a minor of the first matrix,
 * since the previous pivot divides it out exactly (Edmonds, Bareiss).
 */
class BigTableau implements Tableau {
  readonly rowCount: number;
  private readonly rows: bigint[][];
  private readonly prime: bigint | undefined;
  private previousPivot = 1n;

  constructor(rows: bigint[][], prime: bigint | undefined) {
    this.rowCount = rows.length;
    this.rows = rows;
    this.prime = prime;
  }

  isZero(row: number, column: number): boolean {
    return this.rows[row][column] === 0n;
  }

  pivot(row: number, column: number): void {
    const { prime, previousPivot } = this;
    const source = this.rows[row];
    const pivot = source[column];
    for (const target of this.rows) {
      const factor = target[column];
      const unchanged = factor === 0n && (prime !== undefined || pivot === previousPivot);
      if (target === source || unchanged) continue;
      for (let at = 0; at < target.length; at++) {
        const minor = pivot * target[at] - factor * source[at];
        target[at] = prime === undefined ? minor / previousPivot : minor % prime;
      }
    }
    this.previousPivot = pivot;
  }

  select(columns: Int32Array): Tableau {
    const rows = this.rows.map((row) => Array.from(columns, (column) => row[column]));
    return new BigTableau(rows, this.prime);
  }
}

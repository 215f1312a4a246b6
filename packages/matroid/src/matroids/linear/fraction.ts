import { quote } from '@second-price/graph';

/** A number, whose fraction counts as it prints; a bigint; or text such as "2/3" or "0.25". */
export type Entry = number | bigint | string;

export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

const RATIO = /^([+-]?\d+)\/(0*[1-9]\d*)$/;
const DECIMAL = /^([+-]?(?:\d+|(?=\.\d)))(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i;

export function parseEntry(entry: unknown, row: number, column: number): Fraction {
  if (typeof entry === 'bigint' || Number.isInteger(entry)) {
    return { numerator: BigInt(entry as bigint | number), denominator: 1n };
  }
  const text = typeof entry === 'number' || typeof entry === 'string' ? `${entry}`.trim() : '';
  const ratio = RATIO.exec(text);
  if (ratio) return { numerator: BigInt(ratio[1]), denominator: BigInt(ratio[2]) };
  const decimal = DECIMAL.exec(text);
  if (!decimal) {
    throw new RangeError(
      `Row ${row}, column ${column} must be a finite number or a fraction such as "2/3", ` +
        `not ${quote(entry)}.`,
    );
  }
  const decimals = decimal.at(2) ?? '';
  const exponent = Number(decimal.at(3) ?? 0) - decimals.length;
  return {
    numerator: BigInt(decimal[1] + decimals) * 10n ** BigInt(Math.max(exponent, 0)),
    denominator: 10n ** BigInt(Math.max(-exponent, 0)),
  };
}

/** The row times the least common multiple of its denominators, which changes no dependency. */
export function clearDenominators(row: readonly Fraction[]): bigint[] {
  let multiple = 1n;
  for (const { denominator } of row) multiple *= denominator / gcd(multiple, denominator);
  return row.map(({ numerator, denominator }) => numerator * (multiple / denominator));
}

function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

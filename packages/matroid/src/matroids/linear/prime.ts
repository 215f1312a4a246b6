import { quote } from '@second-price/graph';

/** With these witnesses the Miller–Rabin test is exact for every number below 2^64. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

export function checkedPrime(prime: number | bigint): bigint {
  const value = typeof prime === 'bigint' || Number.isSafeInteger(prime) ? BigInt(prime) : 0n;
  if (value < 2n ** 64n && isPrime(value)) return value;
  throw new RangeError(
    `prime must be a prime below 2^64, or left out for the rationals, not ${quote(prime)}.`,
  );
}

/** The inverse of a nonzero residue, by Fermat's little theorem. */
export function inverse(residue: bigint, prime: bigint): bigint {
  return power(residue, prime - 2n, prime);
}

function isPrime(value: bigint): boolean {
  if (value <= 37n) return WITNESSES.includes(value);
  return WITNESSES.every((witness) => {
    let exponent = value - 1n;
    let result = power(witness, exponent, value);
    while (result === 1n && exponent % 2n === 0n) result = power(witness, (exponent /= 2n), value);
    return result === 1n || (result === value - 1n && exponent < value - 1n);
  });
}

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (let square = base, rest = exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}

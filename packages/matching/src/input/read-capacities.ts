import { quote } from '@second-price/graph';
import type { Names, Vertex } from './names.js';

/** One capacity for all vertices of a side, an array or record by vertex, or a function of it. */
export type Capacity<V extends Vertex> =
  number | ArrayLike<number> | Readonly<Record<string, number>> | ((vertex: V) => number);

export interface CapacityOptions<Left extends Vertex = number, Right extends Vertex = Left> {
  /** How many edges each left vertex may take: a whole number or Infinity. 1 by default. */
  readonly leftCapacity?: Capacity<Left>;
  /** How many edges each right vertex may take: a whole number or Infinity. 1 by default. */
  readonly rightCapacity?: Capacity<Right>;
}

/** The checked capacity of each id. `option` names the option in errors. */
export function readCapacities<V extends Vertex>(
  option: string,
  names: Names<V>,
  capacity: Capacity<V> = 1,
): Float64Array {
  const capacities = new Float64Array(names.count);
  const isTable = typeof capacity === 'object' && (capacity as unknown) !== null;
  if (!isTable && typeof capacity !== 'function') {
    return capacities.fill(checked(capacity, () => option));
  }
  return capacities.map((_, id) => {
    const value =
      typeof capacity === 'function' ? capacity(names.vertex(id)) : names.entry(capacity, id);
    return checked(value, () => `${option} of ${names.quote(id)}`);
  });
}

function checked(capacity: unknown, subject: () => string): number {
  if (typeof capacity === 'number' && capacity >= 0 && Math.floor(capacity) === capacity) {
    return capacity;
  }
  const Refusal = typeof capacity === 'number' ? RangeError : TypeError;
  throw new Refusal(`${subject()} is ${quote(capacity)}, not an integer from 0 or Infinity.`);
}

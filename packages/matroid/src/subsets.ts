/** The elements 0 to `size - 1`. */
export function groundSet(size: number): Int32Array {
  const elements = new Int32Array(size);
  for (let element = 0; element < size; element++) elements[element] = element;
  return elements;
}

/** A flag for each element of the ground set: 1 for those in `elements`. */
export function flagsOf(elements: ArrayLike<number>, size: number): Uint8Array {
  const flags = new Uint8Array(size);
  for (let at = 0; at < elements.length; at++) flags[elements[at]] = 1;
  return flags;
}

/** The elements whose flag equals `wanted`, ascending. */
export function flagged(flags: Uint8Array, wanted = 1): number[] {
  const elements: number[] = [];
  for (let element = 0; element < flags.length; element++) {
    if (flags[element] === wanted) elements.push(element);
  }
  return elements;
}

export function ascending(elements: ArrayLike<number>, size: number): number[] {
  return flagged(flagsOf(elements, size));
}

export function complement(elements: ArrayLike<number>, size: number): Int32Array {
  return Int32Array.from(flagged(flagsOf(elements, size), 0));
}

export function concatenate(first: ArrayLike<number>, second: ArrayLike<number>): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

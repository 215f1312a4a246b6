import { dual } from '../constructions/dual.js';
import { type Matroid, checkMatroid } from '../matroid.js';

/**
 * Every basis, lazily and in lexicographic order, with O(size) changes of a set between two.
 * An element is taken while the taken stay independent, and left out while the left-out stay
 * independent in the dual. Some basis then always agrees, so the search meets no dead end.
 */
export function bases(matroid: Matroid): Generator<number[], void, void> {
  checkMatroid(matroid);
  return enumerate(matroid);
}

function* enumerate(matroid: Matroid): Generator<number[], void, void> {
  const taken = matroid.emptySet();
  const leftOut = dual(matroid).emptySet();
  for (let element = 0; ; element++) {
    for (; element < matroid.size; element++) if (!taken.tryAdd(element)) leftOut.add(element);
    yield taken.elements();
    for (element--; element >= 0; element--) {
      const wasTaken = taken.members[element];
      (wasTaken ? taken : leftOut).remove(element);
      if (wasTaken && leftOut.tryAdd(element)) break;
    }
    if (element < 0) return;
  }
}

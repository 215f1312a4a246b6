import type { IndependentSet, KeepOwn } from '../independent-set.js';

/**
 * Merges `other` into `set`, as one round of swap rounding. Sets of different counts are first made
 * equal by exchanges with nothing, for which `keepOwn` is given -1.
 */
export function mergeSets(set: IndependentSet, other: IndependentSet, keepOwn: KeepOwn): void {
  if (set.count > other.count) equalize(set, other, (element) => keepOwn(element, -1));
  else if (set.count < other.count) equalize(other, set, (element) => !keepOwn(-1, element));
  set.merge(other, keepOwn);
}

function equalize(
  larger: IndependentSet,
  smaller: IndependentSet,
  keep: (element: number) => boolean,
): void {
  for (const element of larger.elements()) {
    if (larger.count === smaller.count) return;
    if (smaller.members[element] || !smaller.canAdd(element)) continue;
    if (keep(element)) smaller.add(element);
    else larger.remove(element);
  }
}

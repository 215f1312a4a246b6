import {
  type Elements,
  asList,
  checkCount,
  checkElement,
  checkList,
  checkedCapacity,
  isList,
} from '../arguments.js';
import type { Matroid } from '../matroid.js';
import { LaminarMatroid } from './laminar/laminar.js';

/**
 * The matroid in which a set may take at most `capacities[i]` elements of part i. `parts` lists the
 * elements of each part, or gives the number of the part of each element. One capacity may stand
 * for all.
 */
export function partitionMatroid(
  parts: readonly Elements[] | ArrayLike<number>,
  capacities: number | ArrayLike<number> = 1,
): Matroid {
  checkList('The parts', parts);
  const listed = isList(capacities) ? (capacities as ArrayLike<number>) : undefined;
  const byNumber = parts.length === 0 || typeof parts[0] === 'number';
  const home = byNumber
    ? homesFromNumbers(parts as ArrayLike<number>)
    : homesFromLists(parts as readonly Elements[]);
  const partCount = byNumber
    ? home.reduce((most, group) => Math.max(most, group), listed?.length ?? 0)
    : parts.length;
  if (listed && listed.length !== partCount) {
    throw new RangeError(`There are ${partCount} parts, but ${listed.length} capacities.`);
  }

  const capacity = new Float64Array(partCount + 1);
  if (!listed) capacity.fill(checkedCapacity('The capacity', capacities as number));
  for (let part = 0; listed && part < partCount; part++) {
    capacity[part + 1] = checkedCapacity(`The capacity of part ${part}`, listed[part]);
  }
  capacity[0] = Infinity;
  return new LaminarMatroid(home, new Int32Array(partCount + 1).fill(-1, 0, 1), capacity);
}

// Part i is group i + 1 of the quota tree.

function homesFromNumbers(partOf: ArrayLike<number>): Int32Array {
  return Int32Array.from(partOf, (part) => {
    checkCount('The number of a part', part);
    return part + 1;
  });
}

function homesFromLists(parts: readonly Elements[]): Int32Array {
  const lists = Array.from(parts, (part) => asList('Each part', part));
  const home = new Int32Array(lists.reduce((size, list) => size + list.length, 0));
  lists.forEach((list, part) => {
    for (let at = 0; at < list.length; at++) {
      const element = list[at];
      checkElement(element, home.length);
      if (home[element] > 0) {
        const where = `part ${home[element] - 1} and again in part ${part}`;
        throw new RangeError(`The element ${element} is in ${where}.`);
      }
      home[element] = part + 1;
    }
  });
  return home;
}

import { quote } from '@second-price/graph';
import { type Elements, asList, checkList, checkedCapacity, isList } from '../arguments.js';
import { type ByLabel, type Label, Numbering, isByLabel, lookUp } from '../labels.js';
import type { Matroid } from '../matroid.js';
import { LaminarMatroid } from './laminar/laminar.js';

interface Parts {
  /** For each element, one more than the index of its part: its group in the quota tree. */
  readonly home: Int32Array;
  readonly labels: readonly Label[];
}

/**
 * The matroid in which a set may take from each part at most its capacity. `parts` lists the
 * elements of each part, or gives the label of the part of each element. `capacities` is one number
 * for all, an array for the parts 0, 1 and so on, or an object or a `Map` by label.
 */
export function partitionMatroid(
  parts: readonly Elements[] | ArrayLike<Label>,
  capacities: number | ArrayLike<number> | ByLabel = 1,
): Matroid {
  checkList('The parts', parts);
  const areListed = typeof parts[0] === 'object';
  const { home, labels } = areListed
    ? fromLists(parts as readonly Elements[])
    : fromLabels(parts as ArrayLike<Label>);
  const listed = isList(capacities) ? (capacities as ArrayLike<number>) : undefined;
  if (areListed && listed && listed.length !== parts.length) {
    throw new RangeError(`There are ${parts.length} parts, but ${listed.length} capacities.`);
  }

  const table = listed || isByLabel(capacities) ? (capacities as ByLabel) : undefined;
  const capacity = new Float64Array(labels.length + 1);
  if (!table) capacity.fill(checkedCapacity('The capacity', capacities as number));
  for (let part = 0; table && part < labels.length; part++) {
    const given = lookUp(table, labels[part], 'capacity');
    capacity[part + 1] = checkedCapacity(`The capacity of part ${quote(labels[part])}`, given);
  }
  capacity[0] = Infinity;
  return new LaminarMatroid(home, new Int32Array(labels.length + 1).fill(-1, 0, 1), capacity);
}

function fromLabels(partOf: ArrayLike<Label>): Parts {
  const numbering = new Numbering('The label of a part', 0);
  const home = Int32Array.from(partOf, (label) => numbering.idOf(label) + 1);
  return { home, labels: [...numbering.ids.keys()] };
}

function fromLists(parts: readonly Elements[]): Parts {
  const lists = Array.from(parts, (part) => asList('Each part', part));
  const home = new Int32Array(lists.reduce((size, list) => size + list.length, 0));
  lists.forEach((list, part) => {
    for (let at = 0; at < list.length; at++) {
      const element = list[at];
      if (!Number.isInteger(element) || element < 0 || element >= home.length) {
        throw new RangeError(
          `Part ${part} has ${quote(element)}, but the ${home.length} elements of the parts must ` +
            `be 0 to ${home.length - 1}. laminarMatroid can leave elements out.`,
        );
      }
      if (home[element] > 0) {
        const where = `part ${home[element] - 1} and again in part ${part}`;
        throw new RangeError(`The element ${element} is in ${where}.`);
      }
      home[element] = part + 1;
    }
  });
  return { home, labels: [...lists.keys()] };
}

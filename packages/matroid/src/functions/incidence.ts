import { type Adjacency, quote } from '@second-price/graph';
import { checkList } from '../arguments.js';

/** What each element covers: lists of integers or strings, or one side of a graph. */
export type Covers = readonly (ArrayLike<number | string> | ReadonlySet<number | string>)[] | Rows;

type Rows = Pick<Adjacency, 'offsets' | 'neighbors'>;

/** Element e covers the distinct `items` from `offsets[e]` up to `offsets[e + 1]`. */
export interface Incidence {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
  readonly itemCount: number;
}

/** Checks and packs `covers`. With `weightCount`, items are indices below it; else any labels. */
export function packIncidence(covers: Covers, weightCount?: number): Incidence {
  const isPacked = ArrayBuffer.isView((covers as Partial<Rows> | null | undefined)?.offsets);
  const { offsets, neighbors } = isPacked
    ? (covers as Rows)
    : packLists(covers as Exclude<Covers, Rows>, weightCount);
  let itemCount = 0;
  for (let at = 0; at < neighbors.length; at++) {
    if (neighbors[at] < 0 || neighbors[at] >= (weightCount ?? Infinity)) {
      throw badItem(neighbors[at], weightCount);
    }
    itemCount = Math.max(itemCount, neighbors[at] + 1);
  }
  return withoutRepeats({ offsets, items: neighbors, itemCount });
}

function packLists(sets: Exclude<Covers, Rows>, weightCount: number | undefined): Rows {
  checkList('The sets', sets);
  const lists = Array.from(sets, (set) => {
    const list = set instanceof Set ? [...set] : set;
    checkList('Each set', list);
    return list as ArrayLike<unknown>;
  });
  const offsets = new Int32Array(lists.length + 1);
  lists.forEach((list, element) => (offsets[element + 1] = offsets[element] + list.length));
  const neighbors = new Int32Array(offsets[lists.length]);

  // Small integers stand for themselves. Other labels are numbered from where those end.
  const direct = weightCount ?? 2 * neighbors.length;
  const labels = new Map<unknown, number>();
  const labelled = (item: unknown): number => {
    const isLabel = typeof item === 'string' || (Number.isInteger(item) && (item as number) >= 0);
    if (!isLabel || weightCount !== undefined) throw badItem(item, weightCount);
    const id = labels.get(item) ?? direct + labels.size;
    labels.set(item, id);
    return id;
  };
  let next = 0;
  for (const list of lists) {
    for (let at = 0; at < list.length; at++) {
      const item = list[at];
      const isDirect = typeof item === 'number' && item >>> 0 === item && item < direct;
      neighbors[next++] = isDirect ? item : labelled(item);
    }
  }
  return { offsets, neighbors };
}

function badItem(item: unknown, weightCount: number | undefined): RangeError {
  return new RangeError(
    weightCount === undefined
      ? `An item must be a string or an integer of at least 0, not ${quote(item)}.`
      : `The item ${quote(item)} is not an index into the ${weightCount} weights.`,
  );
}

function withoutRepeats({ offsets, items, itemCount }: Incidence): Incidence {
  const lastCoverer = new Int32Array(itemCount).fill(-1);
  const kept = { offsets: new Int32Array(offsets.length), items: new Int32Array(items.length) };
  let next = 0;
  for (let element = 0; element + 1 < offsets.length; element++) {
    for (let at = offsets[element]; at < offsets[element + 1]; at++) {
      if (lastCoverer[items[at]] === element) continue;
      lastCoverer[items[at]] = element;
      kept.items[next++] = items[at];
    }
    kept.offsets[element + 1] = next;
  }
  return { ...kept, itemCount };
}

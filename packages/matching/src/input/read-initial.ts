import { type Adjacency, quote } from '@second-price/graph';
import { findEdge } from '../pairs.js';
import type { Names, Vertex } from './names.js';
import { isEdgeList } from './rows.js';

/** Partners by vertex, as in a result: an array of ids with -1 for none, or a record of labels. */
export type InitialMates = ArrayLike<number> | Readonly<Partial<Record<string, Vertex>>>;

/**
 * Passes each pair of a warm start to `match`, as ids. The graph may have changed since, so a
 * pair that is not an edge is left out. `match` returns false if one of the two is taken.
 */
export function readInitial(
  initial: InitialMates,
  adjacency: Adjacency,
  names: Names<Vertex>,
  partners: Names<Vertex>,
  match: (id: number, partner: number) => boolean,
): void {
  checkTable(initial, names);
  for (let id = 0; id < names.count; id++) {
    const entry = names.entry(initial, id);
    if (entry === -1 || entry === undefined || entry === null) continue;
    const isId = typeof entry === 'number' && Number.isInteger(entry) && entry >= 0;
    if (partners.count > 0 && (partners.labels ? typeof entry !== 'string' : !isId)) {
      throw new RangeError(
        `The initial matching pairs ${names.quote(id)} with ${quote(entry)}, which is not a vertex.`,
      );
    }
    const partner = partners.idOf(entry);
    if (findEdge(adjacency, id, partner) >= 0 && !match(id, partner)) {
      throw new RangeError(
        `The initial matching pairs ${names.quote(id)} with ${quote(entry)}, but one of them has another partner.`,
      );
    }
  }
}

/** Refuses what would pass for a table of no pairs: a whole result, a Map, or ids for labels. */
function checkTable(initial: unknown, names: Names<Vertex>): void {
  const fits = isEdgeList(initial)
    ? !names.labels || initial.length === 0
    : typeof initial === 'object' && initial !== null && !isResultOrMap(initial);
  if (fits) return;
  throw new TypeError(
    `The initial matching must be a result's mate or leftMate, not ${quote(initial)}.`,
  );
}

function isResultOrMap(table: object): boolean {
  return Symbol.iterator in table || ArrayBuffer.isView(Reflect.get(table, 'edges'));
}

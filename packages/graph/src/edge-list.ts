import { quote } from './quote.js';

/** Edges as `[u, v]` rows, or flat as `u0, v0, u1, v1, …`. An edge's id is its position. */
export type EdgeList = readonly (readonly number[])[] | Int32Array;

/** Copies edges into the flat form, checking each end against the vertex count of its side. */
export function flattenEdges(edges: EdgeList, firstCount: number, secondCount: number): Int32Array {
  const ends = ArrayBuffer.isView(edges) ? copyFlat(edges) : copyRows(edges);
  for (let at = 0; at < ends.length; at++) {
    const count = at & 1 ? secondCount : firstCount;
    if (ends[at] < 0 || ends[at] >= count) {
      const known = count === 0 ? 'there are none' : `ids run from 0 to ${count - 1}`;
      throw new RangeError(`Edge ${at >> 1} has the vertex ${ends[at]}, but ${known}.`);
    }
  }
  return ends;
}

function copyFlat(flat: Int32Array): Int32Array {
  if (flat.length % 2 !== 0) {
    throw new RangeError(`A flat edge list needs an even length, not ${flat.length}.`);
  }
  // Another kind of typed array may hold values that a plain copy would round.
  if (flat instanceof Int32Array) return flat.slice();
  return Int32Array.from(flat, (vertex: unknown, at) => checkedId(vertex, at >> 1));
}

function copyRows(rows: unknown): Int32Array {
  if (!Array.isArray(rows)) {
    throw new TypeError(`Edges must be [u, v] rows or an Int32Array, not ${quote(rows)}.`);
  }
  const ends = new Int32Array(2 * rows.length);
  for (let edge = 0; edge < rows.length; edge++) {
    const row: unknown = rows[edge];
    if (!Array.isArray(row) || row.length < 2) {
      throw new TypeError(`Edge ${edge} must be a pair [u, v], not ${quote(row)}.`);
    }
    ends[2 * edge] = checkedId(row[0], edge);
    ends[2 * edge + 1] = checkedId(row[1], edge);
  }
  return ends;
}

function checkedId(vertex: unknown, edge: number): number {
  if (typeof vertex === 'number' && (vertex | 0) === vertex) return vertex;
  throw new RangeError(`Edge ${edge} has the vertex ${quote(vertex)}, not a 32-bit integer.`);
}

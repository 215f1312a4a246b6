import { quote } from '@second-price/graph';
import { Names, type Vertex } from './names.js';

/** An edge as `[u, v]` or `[u, v, weight]`. */
export type EdgeRow = readonly [Vertex, Vertex, number?] | readonly Vertex[];

/** Results are as long as the largest id, so one stray id could ask for gigabytes. */
const MOST_UNUSED_IDS = 2 ** 25;

/** Numbers vertices as they appear. The first one decides whether all are ids or all labels. */
export class Numbering {
  private count = 0;
  private idOfLabel: Map<string, number> | undefined = undefined;
  private readonly idLimit: number;

  constructor(edgeCount: number) {
    this.idLimit = MOST_UNUSED_IDS + 2 * edgeCount;
  }

  add(vertex: unknown, edge: number): number {
    if (typeof vertex === 'string' && this.count === 0) return this.addLabel(vertex);
    const isId = typeof vertex === 'number' && (vertex | 0) === vertex && vertex >= 0;
    if (!isId || vertex >= this.idLimit || this.idOfLabel) throw this.refusal(vertex, edge);
    if (vertex >= this.count) this.count = vertex + 1;
    return vertex;
  }

  names<V extends Vertex>(): Names<V> {
    return new Names(this.idOfLabel ?? this.count);
  }

  private addLabel(label: string): number {
    const ids = (this.idOfLabel ??= new Map<string, number>());
    let id = ids.get(label);
    if (id === undefined) ids.set(label, (id = ids.size));
    return id;
  }

  private refusal(vertex: unknown, edge: number): Error {
    const found = `Edge ${edge} has the vertex ${quote(vertex)}`;
    if (this.idOfLabel) return new TypeError(`${found}, but earlier vertices are strings.`);
    if (typeof vertex === 'string') {
      return new TypeError(`${found}, but earlier vertices are numbers.`);
    }
    if (typeof vertex !== 'number') return new TypeError(`${found}, not a number or a string.`);
    if (!Number.isInteger(vertex) || vertex < 0) {
      return new RangeError(`${found}, but an id must be an integer from 0.`);
    }
    return new RangeError(`${found}, too large to index an array. Pass such ids as strings.`);
  }
}

/** Whether `input` is rows or a flat typed array. Holds for arrays of another realm too. */
export function isEdgeList(input: unknown): input is ArrayLike<unknown> {
  return Array.isArray(input) || (ArrayBuffer.isView(input) && 'length' in input);
}

export function countEdges(list: ArrayLike<unknown>): number {
  if (Array.isArray(list)) return list.length;
  if (list.length % 2 === 0) return list.length / 2;
  throw new RangeError(`A flat edge list needs an even length, not ${list.length}.`);
}

/** Flattens an edge list to ids, with a numbering for the first ends and one for the second. */
export function readEnds(list: ArrayLike<unknown>, first: Numbering, second = first): Int32Array {
  const edgeCount = countEdges(list);
  const ends = new Int32Array(2 * edgeCount);
  const flat = !Array.isArray(list);
  for (let edge = 0; edge < edgeCount; edge++) {
    const row = flat ? list : checkedRow(list[edge], edge);
    const at = flat ? 2 * edge : 0;
    ends[2 * edge] = first.add(row[at], edge);
    ends[2 * edge + 1] = second.add(row[at + 1], edge);
  }
  return ends;
}

function checkedRow(row: unknown, edge: number): ArrayLike<unknown> {
  if (isEdgeList(row) && row.length >= 2) return row;
  throw new TypeError(`Edge ${edge} must be a row [u, v], not ${quote(row)}.`);
}

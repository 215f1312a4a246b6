import type { Adjacency, Graph } from '@second-price/graph';

/** Kruskal's algorithm as one would write it for a single use. Returns the weight. */
export function bareKruskal({ ends, vertexCount }: Graph, weights: Float64Array): number {
  const order = new Int32Array(weights.length);
  for (let edge = 0; edge < order.length; edge++) order[edge] = edge;
  order.sort((a, b) => weights[b] - weights[a]);
  const parent = new Int32Array(vertexCount).map((_, vertex) => vertex);
  const find = (from: number): number => {
    let vertex = from;
    while (parent[vertex] !== vertex) vertex = parent[vertex] = parent[parent[vertex]];
    return vertex;
  };
  let total = 0;
  for (let at = 0; at < order.length; at++) {
    const u = find(ends[2 * order[at]]);
    const v = find(ends[2 * order[at] + 1]);
    if (u === v) continue;
    parent[u] = v;
    total += weights[order[at]];
  }
  return total;
}

/**
 * Lazy greedy on a binary heap, for `count` sets, as many from each residue of their ids modulo
 * `partCount`. Returns the weight that they cover.
 */
export function bareLazyGreedy(
  sets: Adjacency,
  weights: Float64Array,
  count: number,
  partCount: number,
): number {
  const room = new Int32Array(partCount).fill(count / partCount);
  const { offsets, neighbors } = sets;
  const uncovered = weights.slice();
  const gainOf = (set: number): number => {
    let gain = 0;
    for (let at = offsets[set]; at < offsets[set + 1]; at++) gain += uncovered[neighbors[at]];
    return gain;
  };
  let size = offsets.length - 1;
  const heap = new Int32Array(size);
  const keys = new Float64Array(size);
  const sink = (from: number, set: number, key: number): void => {
    let slot = from;
    for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && keys[child + 1] > keys[child]) child++;
      if (keys[child] <= key) break;
      heap[slot] = heap[child];
      keys[slot] = keys[child];
      slot = child;
    }
    heap[slot] = set;
    keys[slot] = key;
  };
  for (let set = size - 1; set >= 0; set--) sink(set, set, gainOf(set));

  let total = 0;
  for (let picked = 0; picked < count && size > 0 && keys[0] > 0;) {
    const set = heap[0];
    if (room[set % partCount] === 0) {
      size--;
      sink(0, heap[size], keys[size]);
      continue;
    }
    const gain = gainOf(set);
    if (gain < keys[0]) {
      sink(0, set, gain);
      continue;
    }
    for (let at = offsets[set]; at < offsets[set + 1]; at++) uncovered[neighbors[at]] = 0;
    total += gain;
    picked++;
    room[set % partCount]--;
    size--;
    sink(0, heap[size], keys[size]);
  }
  return total;
}

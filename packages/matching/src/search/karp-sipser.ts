/** Neighbour lists in compressed rows, with each edge under both of its ends. */
export interface Neighbors {
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
}

/** Extends `mate` to a maximal matching, serving first any vertex with one choice left. */
export function matchGreedily({ offsets, neighbors }: Neighbors, mate: Int32Array): void {
  const n = mate.length;
  const degree = new Int32Array(n);
  const queue = new Int32Array(n);
  let tail = 0;
  for (let v = 0; v < n; v++) {
    degree[v] = mate[v] < 0 ? offsets[v + 1] - offsets[v] : 0;
    if (degree[v] === 1) queue[tail++] = v;
  }
  const leave = (v: number): void => {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (--degree[neighbors[at]] === 1) queue[tail++] = neighbors[at];
    }
  };
  for (let head = 0, next = 0; head < tail || next < n;) {
    const v = head < tail ? queue[head++] : next++;
    if (degree[v] <= 0) continue;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const w = neighbors[at];
      if (degree[w] <= 0 || w === v) continue;
      mate[v] = w;
      mate[w] = v;
      degree[v] = degree[w] = 0;
      leave(v);
      leave(w);
      break;
    }
  }
}

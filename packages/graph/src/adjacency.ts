/** Neighbour lists in compressed rows, each in the order of its edge ids. Treat as read-only. */
export class Adjacency {
  /** Vertex v owns the positions from `offsets[v]` up to, but not including, `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  /** The vertex at the far end of each position. */
  readonly neighbors: Int32Array;
  /** The edge at each position. */
  readonly edgeIds: Int32Array;

  /** Lists each edge of the flat, checked `ends` under its first end, its second end, or both. */
  constructor(vertexCount: number, ends: Int32Array, under: 'first' | 'second' | 'both') {
    const start = under === 'second' ? 1 : 0;
    const step = under === 'both' ? 1 : 2;
    const offsets = new Int32Array(vertexCount + 1);
    for (let at = start; at < ends.length; at += step) offsets[ends[at] + 1]++;
    for (let v = 0; v < vertexCount; v++) offsets[v + 1] += offsets[v];

    const next = offsets.slice();
    const neighbors = new Int32Array(offsets[vertexCount]);
    const edgeIds = new Int32Array(neighbors.length);
    for (let at = start; at < ends.length; at += step) {
      const position = next[ends[at]]++;
      neighbors[position] = ends[at ^ 1];
      edgeIds[position] = at >> 1;
    }
    this.offsets = offsets;
    this.neighbors = neighbors;
    this.edgeIds = edgeIds;
  }

  /** How many edge ends meet `vertex`. A loop counts twice. */
  degree(vertex: number): number {
    return this.offsets[vertex + 1] - this.offsets[vertex];
  }

  /** A view of the neighbours of `vertex`, one for each edge end. */
  neighborsOf(vertex: number): Int32Array {
    return this.neighbors.subarray(this.offsets[vertex], this.offsets[vertex + 1]);
  }

  /** A view of the ids of the edges at `vertex`, in step with `neighborsOf`. */
  edgesOf(vertex: number): Int32Array {
    return this.edgeIds.subarray(this.offsets[vertex], this.offsets[vertex + 1]);
  }
}

/** The rows of 2^12 vertices fit in the processor's cache. */
const BLOCK_BITS = 12;
const FEW_ENDS = 2 ** 20;
const SAMPLES = 1024;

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

    this.offsets = offsets;
    this.neighbors = new Int32Array(offsets[vertexCount]);
    this.edgeIds = new Int32Array(offsets[vertexCount]);
    const isFar = isScattered(ends, start) || (under === 'both' && isScattered(ends, 1));
    (isFar ? fillByBlocks : fill)(this, ends, start, step);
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

/** Whether the edges are many, and most jump to another block than the one before. */
function isScattered(ends: Int32Array, start: number): boolean {
  if (ends.length <= FEW_ENDS) return false;
  const stride = 2 * Math.floor(ends.length / (2 * SAMPLES));
  let jumps = 0;
  for (let at = start; at < stride * SAMPLES; at += stride) {
    if (Math.abs(ends[at] - ends[at + 2]) >> BLOCK_BITS > 0) jumps++;
  }
  return jumps > SAMPLES / 2;
}

function fill(rows: Adjacency, ends: Int32Array, start: number, step: number): void {
  const { neighbors, edgeIds } = rows;
  const next = rows.offsets.slice();
  for (let at = start; at < ends.length; at += step) {
    const position = next[ends[at]]++;
    neighbors[position] = ends[at ^ 1];
    edgeIds[position] = at >> 1;
  }
}

/** Gives what `fill` gives. Sorting by block and then within each, it seldom waits for memory. */
function fillByBlocks(rows: Adjacency, ends: Int32Array, start: number, step: number): void {
  const { offsets, neighbors, edgeIds } = rows;
  const vertexCount = offsets.length - 1;
  const blockEnds = Int32Array.from(
    { length: (vertexCount >> BLOCK_BITS) + 1 },
    (_, block) => offsets[block << BLOCK_BITS],
  );
  const placeInBlock = new Uint16Array(neighbors.length);
  for (let at = start; at < ends.length; at += step) {
    const position = blockEnds[ends[at] >> BLOCK_BITS]++;
    placeInBlock[position] = ends[at] & ((1 << BLOCK_BITS) - 1);
    neighbors[position] = ends[at ^ 1];
    edgeIds[position] = at >> 1;
  }

  const next = offsets.slice();
  let copy = new Int32Array(0);
  for (const [block, end] of blockEnds.entries()) {
    const first = offsets[block << BLOCK_BITS];
    const size = end - first;
    if (copy.length < 2 * size) copy = new Int32Array(3 * size);
    copy.set(neighbors.subarray(first, end));
    copy.set(edgeIds.subarray(first, end), size);
    for (let at = 0; at < size; at++) {
      const position = next[(block << BLOCK_BITS) + placeInBlock[first + at]]++;
      neighbors[position] = copy[at];
      edgeIds[position] = copy[size + at];
    }
  }
}

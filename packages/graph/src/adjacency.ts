/** The rows of 2^12 vertices fit in the processor's cache. */
const BLOCK_BITS = 12;
const BLOCK = 1 << BLOCK_BITS;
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
    this.offsets = new Int32Array(vertexCount + 1);
    this.neighbors = new Int32Array(ends.length / step);
    this.edgeIds = new Int32Array(ends.length / step);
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
  const { offsets, neighbors, edgeIds } = rows;
  countEnds(offsets, ends, start, step, 0);
  const next = offsets.slice();
  for (let at = start; at < ends.length; at += step) {
    const position = next[ends[at]]++;
    neighbors[position] = ends[at ^ 1];
    edgeIds[position] = at >> 1;
  }
}

/** Sets `offsets` to where the ends of each run of 2^`bits` vertices start. */
function countEnds(
  offsets: Int32Array,
  ends: Int32Array,
  start: number,
  step: number,
  bits: number,
): void {
  for (let at = start; at < ends.length; at += step) offsets[(ends[at] >> bits) + 1]++;
  for (let run = 1; run < offsets.length; run++) offsets[run] += offsets[run - 1];
}

/** Gives what `fill` gives. Sorting by block and then within each, it seldom waits for memory. */
function fillByBlocks(rows: Adjacency, ends: Int32Array, start: number, step: number): void {
  const blockCount = Math.ceil((rows.offsets.length - 1) / BLOCK);
  const blockStarts = new Int32Array(blockCount + 1);
  countEnds(blockStarts, ends, start, step, BLOCK_BITS);
  const places = spreadOverBlocks(rows, blockStarts.slice(), ends, start, step);
  let scratch = new Int32Array(0);
  for (let block = 0; block < blockCount; block++) {
    const size = blockStarts[block + 1] - blockStarts[block];
    if (scratch.length < 2 * size) scratch = new Int32Array(3 * size);
    sortBlock(rows, block, places.subarray(blockStarts[block], blockStarts[block + 1]), scratch);
  }
}

/** Lists the ends by block. Returns, for each position, the place of its vertex in the block. */
function spreadOverBlocks(
  { neighbors, edgeIds }: Adjacency,
  next: Int32Array,
  ends: Int32Array,
  start: number,
  step: number,
): Uint16Array {
  const places = new Uint16Array(neighbors.length);
  for (let at = start; at < ends.length; at += step) {
    const vertex = ends[at];
    const position = next[vertex >> BLOCK_BITS]++;
    places[position] = vertex & (BLOCK - 1);
    neighbors[position] = ends[at ^ 1];
    edgeIds[position] = at >> 1;
  }
  return places;
}

/** Sorts a block's ends by vertex and sets its offsets. The block before it must be done. */
function sortBlock(rows: Adjacency, block: number, places: Uint16Array, copy: Int32Array): void {
  const { neighbors, edgeIds } = rows;
  const offsets = rows.offsets.subarray(block * BLOCK, (block + 1) * BLOCK + 1);
  const first = offsets[0];
  const size = places.length;
  for (let at = 0; at < size; at++) offsets[places[at] + 1]++;
  for (let place = 1; place < offsets.length; place++) offsets[place] += offsets[place - 1];
  const next = offsets.slice();
  copy.set(neighbors.subarray(first, first + size));
  copy.set(edgeIds.subarray(first, first + size), size);
  for (let at = 0; at < size; at++) {
    const position = next[places[at]]++;
    neighbors[position] = copy[at];
    edgeIds[position] = copy[size + at];
  }
}

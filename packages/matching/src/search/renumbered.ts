import type { Labelled, Neighbors } from './labels.js';

/** How many lists are copied together, so that their cache misses overlap. */
const BATCH = 512;

/** A copy of a graph whose vertices are numbered breadth first, so neighbours lie close by. */
export class Renumbered implements Neighbors {
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
  private readonly source: Neighbors;
  /** The original id of each new one. It is the queue of the traversal too. */
  private readonly oldId: Int32Array;
  /** The new id of each original one, or -1 until it is reached. */
  private readonly newId: Int32Array;
  /** Where the lists of the current batch start in the source. */
  private readonly starts = new Int32Array(BATCH);
  private reached = 0;

  constructor(source: Neighbors) {
    const count = source.offsets.length - 1;
    this.source = source;
    this.offsets = new Int32Array(count + 1);
    this.neighbors = new Int32Array(source.neighbors.length);
    this.oldId = new Int32Array(count + 1);
    this.newId = new Int32Array(count).fill(-1);
    for (let done = 0, seed = 0; done < count;) {
      if (done === this.reached) {
        while (this.newId[seed] >= 0) seed++;
        this.newId[seed] = done;
        this.oldId[this.reached++] = seed;
      }
      const end = Math.min(this.reached, done + BATCH);
      this.copyLists(done, end);
      this.renumberEntries(this.offsets[done], this.offsets[end]);
      done = end;
    }
  }

  /** A matching of the source, in new ids. Without one, the empty matching. */
  translate(mate: Int32Array = new Int32Array()): Int32Array {
    const { newId } = this;
    const translated = new Int32Array(newId.length).fill(-1);
    for (let v = 0; v < mate.length; v++) if (mate[v] >= 0) translated[newId[v]] = newId[mate[v]];
    return translated;
  }

  /** Writes a result in new ids to `original`, in the ids of the source. */
  restore({ mate, parity }: Labelled, original: Labelled): void {
    const { oldId } = this;
    for (let v = 0; v < mate.length; v++) {
      original.mate[oldId[v]] = mate[v] < 0 ? -1 : oldId[mate[v]];
      original.parity[oldId[v]] = parity[v];
    }
  }

  /** The first two loops have no branch that waits for memory, so they fetch ahead for the third. */
  private copyLists(first: number, end: number): void {
    const { offsets, neighbors, oldId, starts } = this;
    const { offsets: oldOffsets, neighbors: oldNeighbors } = this.source;
    for (let v = first; v < end; v++) {
      starts[v - first] = oldOffsets[oldId[v]];
      offsets[v + 1] = offsets[v] + oldOffsets[oldId[v] + 1] - starts[v - first];
    }
    for (let v = first; v < end; v++) {
      if (offsets[v] < offsets[v + 1]) neighbors[offsets[v]] = oldNeighbors[starts[v - first]];
    }
    for (let v = first; v < end; v++) {
      const shift = starts[v - first] - offsets[v];
      for (let at = offsets[v] + 1, stop = offsets[v + 1]; at < stop; at++) {
        neighbors[at] = oldNeighbors[at + shift];
      }
    }
  }

  /** Puts new ids in these entries, and numbers the vertices that they are the first to reach. */
  private renumberEntries(first: number, end: number): void {
    const { neighbors, oldId, newId } = this;
    let { reached } = this;
    // Fetches ahead. The result goes to a spare slot, or the reads would be optimised away.
    let fetched = 0;
    for (let at = first; at < end; at++) fetched ^= newId[neighbors[at]];
    oldId[reached] = fetched;
    for (let at = first; at < end; at++) {
      const old = neighbors[at];
      if (newId[old] < 0) {
        newId[old] = reached;
        oldId[reached++] = old;
      }
      neighbors[at] = newId[old];
    }
    this.reached = reached;
  }
}

/** Nested groups of elements with capacities. Group 0 holds all, and parents precede children. */
export class QuotaTree {
  /** The smallest group of each element. */
  readonly home: Int32Array;
  /** The group around each group; -1 for group 0. */
  readonly parent: Int32Array;
  readonly capacity: Float64Array;
  /** The elements, arranged so that each group is the stretch from its `start` up to its `end`. */
  readonly layout: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;

  constructor(home: Int32Array, parent: Int32Array, capacity: Float64Array) {
    this.home = home;
    this.parent = parent;
    this.capacity = capacity;
    this.layout = new Int32Array(home.length);
    this.start = new Int32Array(parent.length);
    this.end = new Int32Array(parent.length);
    const { layout, start, end } = this;
    const sizes = this.totals(new Uint8Array(home.length).fill(1));
    for (let group = 1; group < parent.length; group++) {
      start[group] = end[group] = end[parent[group]];
      end[parent[group]] += sizes[group];
    }
    for (let element = 0; element < home.length; element++) layout[end[home[element]]++] = element;
  }

  /** For each group, the sum of `amounts` over its elements. */
  totals(amounts: ArrayLike<number>): Float64Array {
    const { home, parent } = this;
    const totals = new Float64Array(parent.length);
    for (let element = 0; element < home.length; element++) {
      totals[home[element]] += amounts[element];
    }
    for (let group = parent.length - 1; group > 0; group--) totals[parent[group]] += totals[group];
    return totals;
  }

  elementsOf(group: number): Int32Array {
    return this.layout.subarray(this.start[group], this.end[group]);
  }

  /**
   * Brings `elements` together, two at a time, in the smallest group that holds both.
   * `settle` reduces the elements that have come to one group, and returns those that go on up.
   */
  gather(elements: Iterable<number>, settle: (met: number[]) => number[]): number[] {
    const waiting = new Array<number[] | undefined>(this.parent.length);
    for (const element of elements) (waiting[this.home[element]] ??= []).push(element);
    for (let group = waiting.length - 1; group > 0; group--) {
      const met = waiting[group];
      if (!met) continue;
      for (const element of settle(met)) (waiting[this.parent[group]] ??= []).push(element);
    }
    return settle(waiting[0] ?? []);
  }
}

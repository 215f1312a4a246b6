/** Disjoint sets over 0 to `size - 1`, in nearly constant time for each operation. */
export class UnionFind {
  /** An element's parent or, for a root, the size of its set negated. */
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size).fill(-1);
  }

  /** The element that stands for the set of `element`. */
  find(element: number): number {
    const { parent } = this;
    let current = element;
    while (parent[current] >= 0) {
      const above = parent[current];
      if (parent[above] < 0) return above;
      current = parent[current] = parent[above];
    }
    return current;
  }

  /** Merges two sets. Returns false when they were one already. */
  union(first: number, second: number): boolean {
    const { parent } = this;
    const a = this.find(first);
    const b = this.find(second);
    if (a === b) return false;
    const larger = parent[a] <= parent[b] ? a : b;
    const smaller = a ^ b ^ larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    return true;
  }
}

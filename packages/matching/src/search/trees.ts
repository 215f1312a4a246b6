/** The four fields of a vertex's record, side by side so that they share a cache line. */
const ROOT = 0;
/** A link towards the base of its outermost blossom, which links to itself. */
const BLOSSOM = 1;
/** The even vertex two steps up, or -1 at a root. If once odd: one end of its bridge, inverted. */
const FROM = 2;
/** The next vertex that joined the tree as an even one, or -1. If once odd: the other end. */
const LINK = 3;

/**
 * The shape of alternating trees, kept as one record for each even vertex. A blossom is never
 * built: its odd vertices remember the bridge that closed it (Gabow, "An Efficient Implementation
 * of Edmonds' Algorithm for Maximum Matching on Graphs", 1976).
 */
export class Trees {
  private readonly mate: Int32Array;
  private readonly records: Int32Array;
  /** Bases that the current search for a common ancestor has passed. */
  private readonly passed: Uint8Array;
  private readonly stack: number[] = [];

  constructor(mate: Int32Array) {
    this.mate = mate;
    this.records = new Int32Array(4 * mate.length);
    this.passed = new Uint8Array(mate.length);
  }

  rootOf(even: number): number {
    return this.records[4 * even + ROOT];
  }

  /** From a root, leads through one vertex of each matched edge of its tree, and then to -1. */
  nextInTree(member: number): number {
    return this.records[4 * member + LINK];
  }

  plant(root: number): void {
    this.write(root, root, root, -1, -1);
  }

  /** Hangs `even`, by way of its mate, below `parent`. */
  attach(even: number, parent: number): void {
    const root = this.rootOf(parent);
    this.write(even, root, even, parent, this.nextInTree(root));
    this.records[4 * root + LINK] = even;
  }

  baseOf(even: number): number {
    const { records } = this;
    let base = even;
    for (let up = records[4 * base + BLOSSOM]; up !== base; up = records[4 * base + BLOSSOM]) {
      base = records[4 * base + BLOSSOM] = records[4 * up + BLOSSOM];
    }
    return base;
  }

  /** Climbs from two bases in turn, so the cost is at most twice the length of the new blossom. */
  commonAncestor(first: number, second: number): number {
    const { passed, stack } = this;
    let current = first;
    let waiting = second;
    let count = 0;
    while (passed[current] === 0) {
      passed[current] = 1;
      stack[count++] = current;
      const above = this.baseAbove(current);
      current = waiting < 0 ? above : waiting;
      if (waiting >= 0) waiting = above;
    }
    while (count > 0) passed[stack[--count]] = 0;
    return current;
  }

  /** Moves `base` and its mate into the blossom that `v` and `w` close. Returns the next base. */
  absorb(base: number, top: number, v: number, w: number): number {
    this.records[4 * base + BLOSSOM] = top;
    this.write(this.mate[base], this.rootOf(top), top, ~v, w);
    return this.baseAbove(base);
  }

  /** Gives `even` a partner outside its tree, and flips the alternating path to its root. */
  rematch(even: number, outsider: number): void {
    const { mate, records, stack } = this;
    let count = 0;
    stack[count++] = even;
    stack[count++] = outsider;
    while (count > 0) {
      const partner = stack[--count];
      const vertex = stack[--count];
      const former = mate[vertex];
      mate[vertex] = partner;
      // A stretch of the path ends at the root, or where another stretch was flipped.
      if (former < 0 || mate[former] !== vertex) continue;
      const from = records[4 * vertex + FROM];
      if (from >= 0) {
        mate[former] = from;
        stack[count++] = from;
        stack[count++] = former;
      } else {
        const to = records[4 * vertex + LINK];
        stack[count++] = to;
        stack[count++] = ~from;
        stack[count++] = ~from;
        stack[count++] = to;
      }
    }
  }

  private baseAbove(base: number): number {
    const from = this.records[4 * base + FROM];
    return from < 0 ? -1 : this.baseOf(from);
  }

  private write(even: number, root: number, base: number, from: number, link: number): void {
    const { records } = this;
    records[4 * even + ROOT] = root;
    records[4 * even + BLOSSOM] = base;
    records[4 * even + FROM] = from;
    records[4 * even + LINK] = link;
  }
}

import type { WeightedGraph } from '../weighted-graph.js';

/**
 * The nesting of blossoms, and the matching between the outermost ones. Ids below `vertexCount`
 * are single vertices; the others are odd rings of smaller blossoms.
 *
 * The matching inside a ring follows from its base, so it is worked out only on expansion, and
 * augmenting never descends into a blossom.
 */
export class Blossoms {
  /** One more than the largest id. */
  readonly capacity: number;
  /** The matched arc that leaves each outermost blossom, or `~base` if its base is exposed. */
  readonly matched: Int32Array;
  /** The number of vertices in each blossom. */
  readonly size: Int32Array;
  /** A blossom's vertices are `size` steps along `nextVertex`, from its `firstVertex`. */
  readonly firstVertex: Int32Array;
  readonly nextVertex: Int32Array;
  /**
   * A vertex that stands for each blossom, and that it shares with its largest child. Shrinking
   * and expanding thus rename only the smaller children, and each vertex only log n times a stage.
   */
  readonly anchor: Int32Array;
  /** For each vertex, the anchor of the outermost blossom around it. */
  readonly group: Int32Array;
  /** For each such anchor, that blossom. */
  private readonly anchored: Int32Array;
  private readonly lastVertex: Int32Array;
  /** For each child, the next one in its ring, and the arc that leads there. */
  private readonly sibling: Int32Array;
  private readonly ringArc: Int32Array;
  private readonly someChild: Int32Array;
  private readonly unusedIds: number[] = [];
  private nextId: number;
  private readonly graph: WeightedGraph;

  /** Starts with single vertices, and the arc that leaves each (or -1). */
  constructor(graph: WeightedGraph, matched: Int32Array) {
    const { vertexCount } = graph;
    const capacity = vertexCount + (vertexCount >> 1);
    this.graph = graph;
    this.capacity = capacity;
    this.nextId = vertexCount;
    this.matched = new Int32Array(capacity);
    this.anchor = new Int32Array(capacity);
    for (let v = 0; v < vertexCount; v++) {
      this.matched[v] = matched[v] < 0 ? ~v : matched[v];
      this.anchor[v] = v;
    }
    this.size = new Int32Array(capacity).fill(1);
    this.firstVertex = this.anchor.slice();
    this.lastVertex = this.anchor.slice();
    this.nextVertex = new Int32Array(vertexCount);
    this.group = this.anchor.slice(0, vertexCount);
    this.anchored = this.group.slice();
    this.sibling = new Int32Array(capacity);
    this.ringArc = new Int32Array(capacity);
    this.someChild = new Int32Array(capacity);
  }

  /** The outermost blossom around a vertex. */
  around(v: number): number {
    return this.anchored[this.group[v]];
  }

  /** The outermost blossom that an arc enters. */
  enteredBy(arc: number): number {
    return this.around(this.graph.head(arc));
  }

  /** The arc from a child to the next one in its ring. */
  arcAfter(child: number): number {
    return this.ringArc[child];
  }

  /** Makes a blossom of the ring that these arcs form. The first leaves the base's child. */
  shrink(ring: readonly number[]): number {
    const { size, firstVertex, lastVertex } = this;
    const blossom = this.unusedIds.pop() ?? this.nextId++;
    const base = this.enteredBy(ring[0] ^ 1);
    let largest = base;
    let child = base;
    size[blossom] = 0;
    for (const arc of ring) {
      const next = this.enteredBy(arc);
      this.ringArc[child] = arc;
      this.sibling[child] = next;
      this.nextVertex[lastVertex[child]] = firstVertex[next];
      lastVertex[blossom] = lastVertex[child];
      size[blossom] += size[child];
      if (size[child] > size[largest]) largest = child;
      child = next;
    }
    firstVertex[blossom] = firstVertex[base];
    this.someChild[blossom] = base;
    this.matched[blossom] = this.matched[base];
    this.anchor[blossom] = this.anchor[largest];
    for (child = this.sibling[largest]; child !== largest; child = this.sibling[child]) {
      this.rename(child, this.anchor[blossom]);
    }
    this.anchored[this.anchor[blossom]] = blossom;
    return blossom;
  }

  /** Undoes an outermost blossom, and matches its children. Returns them in order from the base. */
  expand(blossom: number): number[] {
    const { anchor, sibling, matched } = this;
    let child = this.someChild[blossom];
    do {
      if (anchor[child] !== anchor[blossom]) this.rename(child, anchor[child]);
      this.anchored[anchor[child]] = child;
      child = sibling[child];
    } while (child !== this.someChild[blossom]);
    this.unusedIds.push(blossom);

    const outward = matched[blossom];
    const base = this.around(outward < 0 ? ~outward : this.graph.tail(outward));
    const children = [base];
    matched[base] = outward;
    for (child = sibling[base]; child !== base; child = sibling[sibling[child]]) {
      matched[child] = this.ringArc[child];
      matched[sibling[child]] = this.ringArc[child] ^ 1;
      children.push(child, sibling[child]);
    }
    return children;
  }

  private rename(blossom: number, anchor: number): void {
    const { group, nextVertex } = this;
    for (let v = this.firstVertex[blossom], left = this.size[blossom]; left > 0; left--) {
      group[v] = anchor;
      v = nextVertex[v];
    }
  }
}

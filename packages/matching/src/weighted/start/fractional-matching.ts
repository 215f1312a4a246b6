import type { WeightedGraph } from '../weighted-graph.js';

/** A matching that may also hold odd cycles, each of whose edges counts a half. */
export class FractionalMatching {
  /** The whole matched arc that leaves each vertex, or -1. */
  readonly matched: Int32Array;
  /** For a vertex on a cycle, the arc to the next one. Otherwise -1. */
  private readonly around: Int32Array;
  private readonly graph: WeightedGraph;

  constructor(graph: WeightedGraph, matched: Int32Array) {
    this.graph = graph;
    this.matched = matched;
    this.around = new Int32Array(graph.vertexCount).fill(-1);
  }

  isExposed(v: number): boolean {
    return this.matched[v] < 0 && this.around[v] < 0;
  }

  match(arc: number): void {
    this.matched[this.graph.tail(arc)] = arc;
    this.matched[this.graph.head(arc)] = arc ^ 1;
  }

  addToCycle(arc: number): void {
    this.matched[this.graph.tail(arc)] = -1;
    this.around[this.graph.tail(arc)] = arc;
  }

  /** If `v` is on a cycle, matches the cycle's other vertices in pairs and leaves `v` exposed. */
  breakCycleAt(v: number): void {
    const { graph, around } = this;
    if (around[v] < 0) return;
    for (let first = graph.head(around[v]); first !== v;) {
      const second = graph.head(around[first]);
      const next = graph.head(around[second]);
      this.match(around[first]);
      around[first] = around[second] = -1;
      first = next;
    }
    around[v] = -1;
  }
}

import type { WeightedGraph } from '../weighted-graph.js';
import type { Blossoms } from './blossoms.js';
import type { Duals } from './duals.js';

/** A vertex looks for its next edge by a plain scan so many times. Then it sorts its edges. */
const MOST_SCANS = 12;

/**
 * The edges between even blossoms. Each is watched by the end that became even later, so that a
 * vertex's edges keep their times while it is even, and can only drop out: when a blossom
 * swallows them, or the other end's tree dissolves. Each vertex records only its earliest.
 */
export class Collisions {
  /** The position of each even vertex's earliest edge, or -1. */
  private readonly earliest: Int32Array;
  /** How often each vertex has looked for a new edge since it became even. */
  private readonly scans: Uint8Array;
  /** The remaining positions, latest first, of vertices that have used up their scans. */
  private readonly backlogs = new Map<number, number[]>();
  private readonly graph: WeightedGraph;
  private readonly blossoms: Blossoms;
  private readonly duals: Duals;

  constructor(graph: WeightedGraph, blossoms: Blossoms, duals: Duals) {
    this.graph = graph;
    this.blossoms = blossoms;
    this.duals = duals;
    this.earliest = new Int32Array(graph.vertexCount).fill(-1);
    this.scans = new Uint8Array(graph.vertexCount);
  }

  /** Records the earliest position, or -1, of a vertex that has become even. */
  begin(v: number, earliest: number): void {
    if (this.scans[v] === MOST_SCANS) this.backlogs.delete(v);
    this.scans[v] = 0;
    this.earliest[v] = earliest;
  }

  /** When the recorded edge of `v` becomes tight, provided that it has not dropped out. */
  dueTime(v: number): number {
    const at = this.earliest[v];
    return at < 0 ? Infinity : (this.duals.level[v] + this.keyAt(at)) / 2;
  }

  /** The recorded arc of `v`, or -1 if there is none or it has dropped out. */
  bestArc(v: number): number {
    const at = this.earliest[v];
    return at >= 0 && this.watches(v, at) ? this.graph.arcs[at] : -1;
  }

  /** Replaces a recorded edge that has dropped out. */
  refresh(v: number): void {
    if (this.earliest[v] < 0) return;
    this.earliest[v] = this.scans[v] < MOST_SCANS ? this.scan(v) : this.takeFromBacklog(v);
  }

  /** Whether the edge at a position of `v` leads to another blossom, which was even before it. */
  watches(v: number, at: number): boolean {
    const { evenSince } = this.duals;
    const { group } = this.blossoms;
    const u = this.graph.neighbors[at];
    return evenSince[u] > 0 && evenSince[u] < evenSince[v] && group[u] !== group[v];
  }

  private keyAt(at: number): number {
    return this.duals.level[this.graph.neighbors[at]] - this.graph.weights[at];
  }

  private scan(v: number): number {
    const { offsets } = this.graph;
    let best = -1;
    let least = Infinity;
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      if (this.keyAt(at) < least && this.watches(v, at)) {
        least = this.keyAt(at);
        best = at;
      }
    }
    this.scans[v]++;
    return best;
  }

  private takeFromBacklog(v: number): number {
    const backlog = this.backlogs.get(v) ?? this.sortEdges(v);
    for (;;) {
      const at = backlog.pop() ?? -1;
      if (at < 0 || this.watches(v, at)) return at;
    }
  }

  private sortEdges(v: number): number[] {
    const { offsets } = this.graph;
    const backlog: number[] = [];
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (this.watches(v, at)) backlog.push(at);
    }
    this.backlogs.set(v, backlog);
    return backlog.sort((first, second) => this.keyAt(second) - this.keyAt(first));
  }
}

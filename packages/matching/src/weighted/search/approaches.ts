import type { WeightedGraph } from '../weighted-graph.js';
import type { Blossoms } from './blossoms.js';
import type { Duals } from './duals.js';
import { Tournament } from './tournament.js';

/**
 * For each blossom that is not even, the edge from an even vertex with the least slack.
 *
 * Nobody is told when a tree dissolves, so a recorded edge may be stale. Its time is then too
 * early, never too late, and it is enough to `refresh` a blossom whose stale edge falls due.
 */
export class Approaches {
  /** For each vertex that is not even, the least `level - weight` over its even neighbours. */
  readonly reach: Float64Array;
  /** The arc from that neighbour, or -1. */
  private readonly arc: Int32Array;
  /** The neighbour's `evenSince` at that time. */
  private readonly stamp: Float64Array;
  /** By anchor, the blossom's vertex with the least slack. */
  private readonly nearest: Int32Array;
  /**
   * The vertices of an expanded blossom share a tournament, in which every descendant is one
   * stretch. Without it, n nested expansions would take n² steps to find their nearest vertices.
   */
  private readonly tournaments: (Tournament | undefined)[];
  private readonly place: Int32Array;
  private readonly graph: WeightedGraph;
  private readonly blossoms: Blossoms;
  private readonly duals: Duals;

  constructor(graph: WeightedGraph, blossoms: Blossoms, duals: Duals) {
    const { vertexCount } = graph;
    this.graph = graph;
    this.blossoms = blossoms;
    this.duals = duals;
    this.reach = new Float64Array(vertexCount).fill(Infinity);
    this.arc = new Int32Array(vertexCount).fill(-1);
    this.stamp = new Float64Array(vertexCount);
    this.nearest = blossoms.group.slice();
    this.tournaments = new Array<undefined>(vertexCount);
    this.place = new Int32Array(vertexCount).fill(-1);
  }

  /** When the best edge into a free blossom becomes tight. */
  dueTime(blossom: number): number {
    const anchor = this.blossoms.anchor[blossom];
    return this.keyOf(this.nearest[anchor]) + this.duals.lift[anchor];
  }

  /** The best arc into a blossom, or -1 if that is stale. */
  bestArc(blossom: number): number {
    const v = this.nearest[this.blossoms.anchor[blossom]];
    return this.isStale(v) ? -1 : this.arc[v];
  }

  /** Records an arc into `v` that beats its reach. Says whether it is also its blossom's best. */
  improve(v: number, arc: number, reach: number, evenSince: number): boolean {
    this.record(v, arc, reach, evenSince);
    const anchor = this.blossoms.group[v];
    if (this.keyOf(v) > this.keyOf(this.nearest[anchor])) return false;
    this.nearest[anchor] = v;
    return true;
  }

  /** Drops what is known of a vertex that has become even. */
  forget(v: number): void {
    this.place[v] = -1;
    this.stamp[v] = -1;
  }

  /** Replaces every stale edge of a blossom. */
  refresh(blossom: number): void {
    const { firstVertex, nextVertex, size, anchor } = this.blossoms;
    let nearest = firstVertex[blossom];
    for (let v = nearest, left = size[blossom]; left > 0; left--, v = nextVertex[v]) {
      if (this.isStale(v)) this.rescan(v);
      if (this.keyOf(v) < this.keyOf(nearest)) nearest = v;
    }
    this.nearest[anchor[blossom]] = nearest;
  }

  /** Finds the best edge of each child of a blossom that has just been expanded. */
  divide(blossom: number, children: readonly number[]): void {
    const { firstVertex, size, anchor } = this.blossoms;
    const tournament = this.tournamentOf(blossom);
    for (const child of children) {
      this.nearest[anchor[child]] = tournament.winner(this.place[firstVertex[child]], size[child]);
    }
  }

  private keyOf(v: number): number {
    return this.reach[v] + this.duals.level[v];
  }

  private isStale(v: number): boolean {
    const arc = this.arc[v];
    return this.stamp[v] !== (arc < 0 ? 0 : this.duals.evenSince[this.graph.tail(arc)]);
  }

  private rescan(v: number): void {
    const { offsets, neighbors, weights, arcs } = this.graph;
    const { evenSince, level } = this.duals;
    let best = -1;
    let reach = Infinity;
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      const u = neighbors[at];
      if (evenSince[u] > 0 && level[u] - weights[at] < reach) {
        reach = level[u] - weights[at];
        best = at;
      }
    }
    if (best < 0) this.record(v, -1, Infinity, 0);
    else this.record(v, arcs[best] ^ 1, reach, evenSince[neighbors[best]]);
  }

  private record(v: number, arc: number, reach: number, stamp: number): void {
    this.arc[v] = arc;
    this.reach[v] = reach;
    this.stamp[v] = stamp;
    if (this.place[v] >= 0) this.tournaments[v]?.replay(this.place[v]);
  }

  private tournamentOf(blossom: number): Tournament {
    const { firstVertex, nextVertex, size } = this.blossoms;
    const first = firstVertex[blossom];
    const inherited = this.place[first] >= 0 ? this.tournaments[first] : undefined;
    if (inherited) return inherited;
    const row: number[] = [];
    for (let v = first; row.length < size[blossom]; v = nextVertex[v]) row.push(v);
    const tournament = new Tournament(row, (v) => this.keyOf(v));
    row.forEach((v, place) => {
      this.tournaments[v] = tournament;
      this.place[v] = place;
    });
    return tournament;
  }
}

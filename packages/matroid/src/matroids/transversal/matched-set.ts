import type { Adjacency, BipartiteGraph } from '@second-price/graph';
import { IndependentSet, type KeepOwn } from '../../independent-set.js';
import { flagsOf, groundSet } from '../../subsets.js';
import { AlternatingSearch } from './alternating-search.js';

/** An independent set of a transversal matroid, with the one matching that proves it so. */
export class MatchedSet extends IndependentSet {
  /** Sets on the left, elements on the right. */
  private readonly graph: BipartiteGraph;
  /** The set that each element represents, or -1. */
  private readonly setOf: Int32Array;
  /** The element that represents each set, or -1. */
  private readonly elementOf: Int32Array;
  private elementSearch: AlternatingSearch | undefined;
  private setSearch: AlternatingSearch | undefined;
  /** Flags for `reach`, all 0 between calls. */
  private seen: Uint8Array | undefined;

  /** Starts empty, or with the matching in which `elementOf` represents each set. */
  constructor(graph: BipartiteGraph, elementOf: ArrayLike<number> = []) {
    super(graph.rightCount);
    this.graph = graph;
    this.setOf = new Int32Array(graph.rightCount).fill(-1);
    this.elementOf = new Int32Array(graph.leftCount).fill(-1);
    this.elementSearch = this.setSearch = this.seen = undefined;
    this.elementOf.set(elementOf);
    for (let set = 0; set < elementOf.length; set++) {
      const element = elementOf[set];
      if (element < 0) continue;
      this.setOf[element] = set;
      this.members[element] = 1;
      this.count++;
    }
  }

  canAdd(outsider: number): boolean {
    return this.fromElements().find(outsider);
  }

  protected insert(outsider: number): void {
    this.fromElements().augment(outsider);
    this.forget();
  }

  protected erase(member: number): void {
    const set = this.setOf[member];
    this.elementSearch?.revive(set);
    this.setOf[member] = this.elementOf[set] = -1;
  }

  override copy(): IndependentSet {
    return new MatchedSet(this.graph, this.elementOf);
  }

  override circuit(outsider: number): number[] {
    return this.displaceable([outsider]);
  }

  override circuitUnion(outsiders: Int32Array): Uint8Array {
    return flagsOf(this.displaceable(outsiders), this.members.length);
  }

  override substitutes(member: number): number[] {
    const reached = this.reach(this.graph.left, this.setOf, [this.setOf[member]]);
    return reached.filter((element) => !this.members[element]);
  }

  override span(): Uint8Array {
    const freeSets = groundSet(this.elementOf.length).filter((set) => this.elementOf[set] < 0);
    const spanned = new Uint8Array(this.members.length).fill(1);
    for (const element of this.reach(this.graph.left, this.setOf, freeSets))
      spanned[element] = this.members[element];
    return spanned;
  }

  override replace(member: number, banned: Uint8Array): boolean {
    const search = this.fromSets();
    const set = this.setOf[member];
    if (!search.find(set, banned)) return false;
    this.recordSwap(member, search.augment(set));
    this.setOf[member] = -1;
    this.elementSearch?.reviveAll();
    return true;
  }

  override forget(): void {
    this.setSearch?.reviveAll();
  }

  override release(): void {
    this.elementSearch = this.setSearch = this.seen = undefined;
  }

  /**
   * Two matchings differ in disjoint alternating paths, and one that joins two elements is an
   * exchange by itself. The other paths lengthen one matching or the other, and are taken in pairs.
   * Linear time.
   */
  override merge(other: this, keepOwn: KeepOwn): void {
    this.release();
    const { members } = this;
    const unpaired = members.slice();
    const extra: number[] = [];
    const settle = (own: number, theirs: number): void => {
      unpaired[own] = 0;
      if (keepOwn(own, theirs)) return;
      this.erase(own);
      this.adoptPath(theirs, other);
      this.recordSwap(own, theirs);
    };
    for (let theirs = 0; theirs < members.length; theirs++) {
      if (other.members[theirs] <= members[theirs]) continue;
      const own = this.pathEnd(theirs, other);
      if (own < 0) extra.push(theirs);
      else settle(own, theirs);
    }
    let own = 0;
    for (const theirs of extra) {
      while (unpaired[own] <= other.members[own]) own++;
      settle(own, theirs);
    }
  }

  /** The member at the far end of the path that starts at `theirs`, or -1 if a free set ends it. */
  private pathEnd(theirs: number, other: this): number {
    let element = theirs;
    do element = this.elementOf[other.setOf[element]];
    while (element >= 0 && other.members[element]);
    return element;
  }

  /** Takes over the edges of `other` from `theirs` up to the first free set. */
  private adoptPath(theirs: number, other: this): void {
    for (let element = theirs; element >= 0;) {
      const set = other.setOf[element];
      const displaced = this.elementOf[set];
      this.setOf[element] = set;
      this.elementOf[set] = element;
      element = displaced;
    }
  }

  private displaceable(outsiders: Iterable<number>): number[] {
    const sets = this.reach(this.graph.right, this.elementOf, outsiders);
    return sets.map((set) => this.elementOf[set]);
  }

  /** Every vertex of the other side that an alternating path from one of `sources` reaches. */
  private reach(side: Adjacency, mateOf: Int32Array, sources: Iterable<number>): number[] {
    const { offsets, neighbors } = side;
    const seen = (this.seen ??= new Uint8Array(Math.max(this.setOf.length, this.elementOf.length)));
    const reached: number[] = [];
    const visit = (source: number): void => {
      for (let at = offsets[source]; at < offsets[source + 1]; at++) {
        if (!seen[neighbors[at]]) reached.push(neighbors[at]);
        seen[neighbors[at]] = 1;
      }
    };
    for (const source of sources) visit(source);
    for (const vertex of reached) if (mateOf[vertex] >= 0) visit(mateOf[vertex]);
    for (const vertex of reached) seen[vertex] = 0;
    return reached;
  }

  private fromElements(): AlternatingSearch {
    this.elementSearch ??= new AlternatingSearch(
      this.graph.right,
      this.graph.left,
      this.setOf,
      this.elementOf,
    );
    return this.elementSearch;
  }

  private fromSets(): AlternatingSearch {
    this.setSearch ??= new AlternatingSearch(
      this.graph.left,
      this.graph.right,
      this.elementOf,
      this.setOf,
    );
    return this.setSearch;
  }
}

import { IndependentSet, type KeepOwn } from '../../independent-set.js';
import { flagged } from '../../subsets.js';
import type { QuotaTree } from './quota-tree.js';

/** A set within nested quotas, which counts the room left in each group. */
export class QuotaSet extends IndependentSet {
  private readonly tree: QuotaTree;
  private readonly room: Float64Array;
  /** For `replace`: the place in the layout before which a group has no substitute to offer. */
  private readonly cursors = new Map<number, number>();

  constructor(tree: QuotaTree) {
    super(tree.home.length);
    this.tree = tree;
    this.room = tree.capacity.slice();
  }

  canAdd(outsider: number): boolean {
    return this.fullGroup(this.tree.home[outsider]) < 0;
  }

  protected insert(outsider: number): void {
    this.changeRoom(outsider, -1);
  }

  protected erase(member: number): void {
    this.changeRoom(member, 1);
  }

  override exchangeClass(element: number): number {
    return this.fullGroup(this.tree.home[element]);
  }

  override circuit(outsider: number): number[] {
    const { members } = this;
    const { home, layout, start, end } = this.tree;
    const group = this.fullGroup(home[outsider]);
    const circuit: number[] = [];
    for (let at = start[group]; at < end[group]; at++) {
      if (members[layout[at]]) circuit.push(layout[at]);
    }
    return circuit;
  }

  override circuitUnion(outsiders: Int32Array): Uint8Array {
    const { home, parent } = this.tree;
    const inCircuit = new Uint8Array(parent.length);
    for (const outsider of outsiders) inCircuit[this.fullGroup(home[outsider])] = 1;
    for (let group = 1; group < parent.length; group++)
      inCircuit[group] |= inCircuit[parent[group]];
    return this.members.map((member, element) => member & inCircuit[home[element]]);
  }

  override substitutes(member: number): number[] {
    const { home, parent, layout, start, end } = this.tree;
    const found: number[] = [];
    for (let group = home[member]; (group = this.fullGroup(group)) >= 0; group = parent[group]) {
      for (let at = start[group]; at < end[group]; at++) {
        if (this.waitsFor(layout[at], group)) found.push(layout[at]);
      }
    }
    return found;
  }

  override replace(member: number, banned: Uint8Array): boolean {
    const { home, parent, layout, start, end } = this.tree;
    for (let group = home[member]; (group = this.fullGroup(group)) >= 0; group = parent[group]) {
      let at = this.cursors.get(group) ?? start[group];
      while (at < end[group] && (banned[layout[at]] || !this.waitsFor(layout[at], group))) at++;
      this.cursors.set(group, at);
      if (at === end[group]) continue;
      this.swap(member, layout[at]);
      return true;
    }
    return false;
  }

  override forget(): void {
    if (this.cursors.size > 0) this.cursors.clear();
  }

  /** Pairs from the smallest groups outwards, which keeps each count between those of the two sets. */
  override merge(other: this, keepOwn: KeepOwn): void {
    const { members } = this;
    const differing = flagged(members.map((member, element) => member ^ other.members[element]));
    this.tree.gather(differing, (met) => {
      const own = met.filter((element) => members[element]);
      const theirs = met.filter((element) => !members[element]);
      const pairs = Math.min(own.length, theirs.length);
      for (let at = 0; at < pairs; at++) {
        if (!keepOwn(own[at], theirs[at])) this.swap(own[at], theirs[at]);
      }
      return (own.length > pairs ? own : theirs).slice(pairs);
    });
  }

  /** Whether `element` is an outsider whose smallest full group is `group`. */
  private waitsFor(element: number, group: number): boolean {
    return !this.members[element] && this.fullGroup(this.tree.home[element]) === group;
  }

  /** The first full group from `from` upwards, or -1. */
  private fullGroup(from: number): number {
    let group = from;
    while (group >= 0 && this.room[group] > 0) group = this.tree.parent[group];
    return group;
  }

  private swap(leaving: number, entering: number): void {
    this.erase(leaving);
    this.insert(entering);
    this.recordSwap(leaving, entering);
  }

  private changeRoom(element: number, change: number): void {
    const { home, parent } = this.tree;
    for (let group = home[element]; group >= 0; group = parent[group]) this.room[group] += change;
  }
}

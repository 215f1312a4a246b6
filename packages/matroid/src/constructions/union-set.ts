import { IndependentSet } from '../independent-set.js';

/**
 * A set that is split into parts, each independent in its own matroid. A newcomer enters along a
 * shortest chain of elements that push each other into other parts (Edmonds).
 */
export class UnionSet extends IndependentSet {
  readonly parts: IndependentSet[] = [];
  /** The part that holds each element, or -1. */
  private readonly partOf: Int32Array;
  /** For each element that a search reached, the one that would take its place. */
  private readonly pushedBy: Int32Array;
  /** What failed searches reached. Every part spans all of it, so no chain ends there. */
  readonly stuck = new Set<number>();
  /** The last element of the chain just found, and the part with room for it. */
  private chainEnd = -1;
  private roomyPart = -1;

  constructor(size: number) {
    super(size);
    this.partOf = new Int32Array(size).fill(-1);
    this.pushedBy = new Int32Array(size);
  }

  addPart(emptySet: IndependentSet): void {
    this.parts.push(emptySet);
    this.stuck.clear();
  }

  canAdd(outsider: number): boolean {
    const reached = this.search(outsider, this.stuck);
    for (const element of reached ?? []) this.stuck.add(element);
    return reached === undefined;
  }

  protected insert(): void {
    const { parts, partOf, pushedBy } = this;
    const chain: number[] = [];
    for (let link = this.chainEnd, part = this.roomyPart; link >= 0; link = pushedBy[link]) {
      [part, partOf[link]] = [partOf[link], part];
      if (part >= 0) parts[part].remove(link);
      chain.push(link);
    }
    for (const element of chain) parts[partOf[element]].add(element);
  }

  protected erase(member: number): void {
    this.parts[this.partOf[member]].remove(member);
    this.partOf[member] = -1;
    if (this.stuck.has(member)) this.stuck.clear();
  }

  override circuit(outsider: number): number[] {
    return [...(this.search(outsider, new Set()) ?? [])].slice(1);
  }

  override release(): void {
    for (const part of this.parts) part.release();
  }

  /** Finds a chain from `outsider`, or else returns all that it reached. */
  private search(outsider: number, skipped: ReadonlySet<number>): Set<number> | undefined {
    const { parts, partOf, pushedBy } = this;
    pushedBy[outsider] = -1;
    if (this.endsChain(outsider)) return undefined;
    const reached = new Set<number>().add(outsider);
    for (const element of reached) {
      for (let part = 0; part < parts.length; part++) {
        if (part === partOf[element]) continue;
        for (const member of parts[part].circuit(element)) {
          if (reached.has(member) || skipped.has(member)) continue;
          reached.add(member);
          pushedBy[member] = element;
          if (this.endsChain(member)) return undefined;
        }
      }
    }
    return reached;
  }

  private endsChain(element: number): boolean {
    this.chainEnd = element;
    this.roomyPart = this.parts.findIndex((part) => !part.members[element] && part.canAdd(element));
    return this.roomyPart >= 0;
  }
}

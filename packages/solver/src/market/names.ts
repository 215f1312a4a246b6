import { quote } from '@second-price/graph';

/** What a good or a bidder is called. The number 7 and the string "7" are different names. */
export type Name = string | number;

/** The names of one side of a market. Ids count from 0. */
export interface Names {
  nameOf(id: number): Name;
  /** The id of `name`, or -1. */
  idOf(name: Name): number;
}

/** Gives each new name the next id. */
export class NameTable implements Names {
  private readonly names: Name[] = [];
  private readonly ids = new Map<Name, number>();

  constructor(private readonly side: 'good' | 'bidder') {}

  get count(): number {
    return this.names.length;
  }

  nameOf(id: number): Name {
    return this.names[id];
  }

  idOf(name: Name): number {
    return this.ids.get(name) ?? -1;
  }

  intern(name: Name): number {
    const known = this.ids.get(name);
    if (known !== undefined) return known;
    if (!isName(name)) {
      throw new TypeError(`A ${this.side} is named by a string or a number, not ${quote(name)}.`);
    }
    this.ids.set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}

export function isName(value: unknown): value is Name {
  return typeof value === 'string' || Number.isFinite(value);
}

/** The given names, which must be `count` different ones. Without any, the ids are the names. */
export function namesFor(side: 'good' | 'bidder', count: number, given?: readonly Name[]): Names {
  if (!given) {
    return {
      nameOf: (id) => id,
      idOf: (name) =>
        typeof name === 'number' && Number.isInteger(name) && name >= 0 && name < count ? name : -1,
    };
  }
  if (given.length !== count) {
    throw new RangeError(`The graph has ${count} ${side}s, but ${given.length} names were given.`);
  }
  const table = new NameTable(side);
  given.forEach((name, id) => {
    if (table.intern(name) !== id) throw new RangeError(`Two ${side}s are named ${quote(name)}.`);
  });
  return table;
}

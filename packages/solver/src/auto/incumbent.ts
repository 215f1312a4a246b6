import type { Random } from '@second-price/graph';
import { type Core, type Prizes, earnings } from '../core/core.js';
import { searchOf } from '../search/index.js';
import type { Search } from '../search/search.js';
import type { Finder } from './credits.js';

/** The best allocation of a core so far, and the local search that tries to beat it. */
export class Incumbent {
  /** Where the best allocation came from. Undefined while it is the start. */
  finder?: Finder;
  private search: Search;
  /** The best allocation, unless the current search has a better one. */
  private kept: { readonly prizes: Prizes; readonly profit: number };
  /** The steps of searches that were replaced. */
  private formerWork = 0;

  constructor(
    private readonly core: Core,
    start: Prizes,
    private readonly random: Random,
  ) {
    // The search for 2PM builds a better start than greedy's.
    this.search = searchOf(core, random, core.problem === '2ppm' ? start : undefined);
    this.kept = { prizes: start, profit: earnings(core, start) };
  }

  get profit(): number {
    return Math.max(this.kept.profit, this.search.profit);
  }

  get work(): number {
    return this.formerWork + this.search.work;
  }

  best(): Prizes {
    return this.search.profit > this.kept.profit ? this.search.best() : this.kept.prizes;
  }

  /** Searches for so many steps, or until the profit is `goal`. */
  improve(steps: number, goal: number): void {
    const { search, profit } = this;
    const end = search.work + steps;
    while (search.work < end && search.profit < goal) search.step();
    if (search.profit > profit) this.finder = 'local-search';
  }

  /** Returns what an allocation earns. If that is the most yet, the search goes on from there. */
  offer(prizes: Prizes, finder: Finder): number {
    const profit = earnings(this.core, prizes);
    if (profit > this.profit) {
      this.kept = { prizes, profit };
      this.finder = finder;
      this.searchFrom(prizes);
    }
    return profit;
  }

  /** Starts the search afresh, keeping the best allocation aside. */
  searchFrom(start: Prizes): void {
    this.kept = { prizes: this.best(), profit: this.profit };
    this.formerWork += this.search.work;
    this.search = searchOf(this.core, this.random, start);
  }
}

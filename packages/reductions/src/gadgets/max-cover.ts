import { quote } from '@second-price/graph';
import type { Name } from '@second-price/solver';
import { checkInteger } from '../limits.js';
import type { Reduction } from '../reduction.js';
import { type Block, assemble, labelsFor } from './gadget.js';

export interface SetSystem {
  readonly elementCount: number;
  /** The elements of each set, as ids from 0. */
  readonly sets: readonly (readonly number[])[];
}

export interface MaxCoverOptions {
  /** How many sets to choose. */
  readonly k: number;
  /** The paper's N. Default 1; `copiesForGap` gives the number that a gap needs. */
  readonly copies?: number;
  /** Different names to use in the market's names. By default, the ids. */
  readonly elementNames?: readonly Name[];
  readonly setNames?: readonly Name[];
}

/**
 * Max k-Cover as 2PPM: best profit = N × best coverage + m − k (Pinchasi et al., Claim 7).
 *
 * Each of N copies of an element is a good, with its sets and a private bidder. Every set also
 * bids on m − k dummy goods, so that only k sets can lose. Linear in the market, which has
 * m(m − k) bids for the dummies alone.
 */
export function reduceMaxCover(system: SetSystem, options: MaxCoverOptions): Reduction {
  const { k, copies = 1 } = options;
  checkSets(system);
  const { elementCount: n, sets } = system;
  const m = sets.length;
  checkInteger('k, the number of sets to choose,', k, 1, m);
  checkInteger('The number of copies', copies, 1);

  // The good of an element's copy and its private bidder share an id. Dummies and sets follow.
  const copied = copies * n;
  const dummies = m - k;
  const element = labelsFor('elements', n, options.elementNames);
  const copiesAs = (role: string): Block => ({
    role,
    count: copied,
    label: (index) => `${element(index % n)}:copy${Math.floor(index / n)}`,
    origin: (index) => ({ source: index % n, copy: Math.floor(index / n) }),
  });
  const clamp = (covered: number): number => Math.max(0, Math.min(n, covered));

  return assemble({
    problem: '2ppm',
    goal: 'maximize',
    goods: [copiesAs('element'), { role: 'dummy', count: dummies, label: String }],
    bidders: [
      copiesAs('private'),
      { role: 'set', count: m, label: labelsFor('sets', m, options.setNames) },
    ],
    choices: { noun: 'set', count: m },
    bidCount: copies * sets.reduce((sum, set) => sum + set.length, n) + dummies * m,
    toProfit: (covered) => copies * covered + dummies,
    toValue: (profit) => clamp(Math.ceil((profit - dummies) / copies)),
    toBound: (upperBound) => clamp(Math.floor((upperBound - dummies) / copies)),

    placeBids(bid) {
      for (let good = 0; good < copied; good++) bid(good, good);
      for (let first = 0; first < copied; first += n) {
        for (let set = 0; set < m; set++) for (const id of sets[set]) bid(first + id, copied + set);
      }
      for (let dummy = 0; dummy < dummies; dummy++) {
        for (let set = 0; set < m; set++) bid(copied + dummy, copied + set);
      }
    },

    allocate(isChosen, winners) {
      const others = [...isChosen.keys()].filter((set) => !isChosen[set]);
      if (others.length < dummies) {
        throw new RangeError(`${m - others.length} sets were chosen, but k is ${k}.`);
      }
      for (let good = 0; good < copied; good++) winners[good] = good;
      for (let dummy = 0; dummy < dummies; dummy++)
        winners[copied + dummy] = copied + others[dummy];
    },

    // Exactly k sets win no dummy. An element that earns has one of them as winner or runner-up.
    choose(winners, isChosen) {
      isChosen.fill(1);
      for (const winner of winners.subarray(copied)) isChosen[winner - copied] = 0;
      return new Set(sets.filter((_, set) => isChosen[set]).flat()).size;
    },
  });
}

function checkSets({ elementCount, sets }: SetSystem): void {
  checkInteger('The number of elements', elementCount, 0);
  const lists: unknown = sets;
  if (!Array.isArray(lists) || lists.length === 0) {
    throw new RangeError(`Max k-Cover needs a list of one set or more, not ${quote(sets)}.`);
  }
  for (let set = 0; set < sets.length; set++) {
    if (!Array.isArray(lists[set])) {
      throw new TypeError(`Set ${set} must be a list of elements, not ${quote(sets[set])}.`);
    }
    const subject = `An element of set ${set}`;
    for (const id of sets[set]) checkInteger(subject, id, 0, elementCount - 1);
  }
}

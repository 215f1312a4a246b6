import { BipartiteGraph, quote } from '@second-price/graph';
import { Market, type Name, allocate, verify } from '@second-price/solver';
import { checkInteger, checkSize } from '../limits.js';
import type { Reduction, Role } from '../reduction.js';

/** Goods or bidders of one role, with consecutive ids. */
export interface Block {
  readonly role: string;
  readonly count: number;
  /** What follows the role in the name of the block's node at `index`. */
  readonly label: (index: number) => string;
  /** By default the source is the index. */
  readonly origin?: (index: number) => Omit<Role, 'role'>;
}

/** All that is particular to one reduction, in ids and on checked input. */
export interface Gadget extends Pick<
  Reduction,
  'problem' | 'goal' | 'toProfit' | 'toValue' | 'toBound'
> {
  readonly goods: readonly Block[];
  readonly bidders: readonly Block[];
  /** How many bids `placeBids` makes at most. */
  readonly bidCount: number;
  readonly placeBids: (bid: (good: number, bidder: number) => void) => void;
  /** What a source solution chooses from. */
  readonly choices: { readonly noun: string; readonly count: number };
  /** Fills in the winner of each good, which starts as -1. */
  readonly allocate: (isChosen: Uint8Array, winners: Int32Array) => void;
  /** Marks the choices for a feasible allocation, and returns their value. */
  readonly choose: (winners: Int32Array, isChosen: Uint8Array) => number;
}

/** Builds a gadget's market, and puts names and checks around its maps. */
export function assemble(gadget: Gadget): Reduction {
  const { problem, goal, choices, toProfit, toValue, toBound } = gadget;
  const market = buildMarket(gadget);
  const nobody = (): Int32Array => new Int32Array(market.goodCount).fill(-1);
  return {
    market,
    problem,
    goal,
    forward(chosen) {
      const isChosen = new Uint8Array(choices.count);
      for (const id of chosen) {
        checkInteger(`The id of a chosen ${choices.noun}`, id, 0, choices.count - 1);
        isChosen[id] = 1;
      }
      const winners = nobody();
      gadget.allocate(isChosen, winners);
      return { problem, ...allocate(market, winners) };
    },
    backward({ allocation }) {
      const { valid, errors } = verify(market, { problem, allocation });
      if (!valid) throw new RangeError(`The allocation is not feasible: ${errors[0]}`);
      const winners = nobody();
      for (const { good, winner = null } of allocation) {
        if (winner !== null) winners[market.goodId(good)] = market.bidderId(winner);
      }
      const isChosen = new Uint8Array(choices.count);
      const value = gadget.choose(winners, isChosen);
      return { chosen: [...isChosen.keys()].filter((id) => isChosen[id]), value };
    },
    toProfit,
    toValue,
    toBound,
    goodRole: (good) => roleOf('good', gadget.goods, good),
    bidderRole: (bidder) => roleOf('bidder', gadget.bidders, bidder),
  };
}

/** Labels each of `count` things by its given name or else by its id. */
export function labelsFor(noun: string, count: number, names?: readonly Name[]): Block['label'] {
  if (!names) return String;
  if (names.length !== count) {
    throw new RangeError(`There are ${count} ${noun}, but ${names.length} names were given.`);
  }
  const labels = new Set<string>();
  for (const label of names.map(String)) {
    if (labels.has(label)) throw new RangeError(`Two ${noun} are named ${quote(label)}.`);
    labels.add(label);
  }
  return (id) => String(names[id]);
}

function buildMarket(gadget: Gadget): Market {
  const [goods, bidders] = [total(gadget.goods), total(gadget.bidders)];
  checkSize({ goods, bidders, bids: gadget.bidCount, named: true });
  const ends = new Int32Array(2 * gadget.bidCount);
  let filled = 0;
  gadget.placeBids((good, bidder) => {
    ends[filled++] = good;
    ends[filled++] = bidder;
  });
  const graph = BipartiteGraph.fromEdges(goods, bidders, ends.subarray(0, filled));
  return Market.fromGraph(graph, {
    goods: namesOf(gadget.goods),
    bidders: namesOf(gadget.bidders),
  });
}

function total(blocks: readonly Block[]): number {
  return blocks.reduce((sum, { count }) => sum + count, 0);
}

function namesOf(blocks: readonly Block[]): string[] {
  const names: string[] = [];
  for (const { role, count, label } of blocks) {
    for (let index = 0; index < count; index++) names.push([role, label(index)].join(':'));
  }
  return names;
}

function roleOf(noun: string, blocks: readonly Block[], id: number): Role {
  checkInteger(`The id of a ${noun}`, id, 0, total(blocks) - 1);
  let block = 0;
  let index = id;
  while (index >= blocks[block].count) index -= blocks[block++].count;
  const { role, origin } = blocks[block];
  return { role, ...(origin?.(index) ?? { source: index }) };
}

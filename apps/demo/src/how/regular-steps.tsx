import {
  type Market,
  type Theorem4Trace,
  type Theorem7Trace,
  traceRegular,
} from '@second-price/solver';
import { type LegendEntry, allocationLegend } from '../drawing/legend.js';
import { type Looks, type Placement, looksOf, plainLooks } from '../drawing/network.js';
import { Scene } from '../drawing/scene.js';
import { countOf, letterOf, listOf } from '../wording.js';
import { placeRegular } from './force-layout.js';
import type { Step, Walkthrough } from './step.js';

type Trace = Theorem4Trace | Theorem7Trace;

const matchedLegend: readonly LegendEntry[] = [
  ['line', 'runner-up', 'matched: this bidder loses'],
  ['good', 'earns', 'has a runner-up'],
];

/** Theorem 4 or Theorem 7, whichever the market falls under, from the solver's own trace. */
export function walkRegular(market: Market): Walkthrough {
  const trace = traceRegular(market);
  const placement = placeRegular(market);
  const rest =
    trace.theorem === 4
      ? [barrierStep(trace, placement), trailsStep(trace), cubicAllocationStep(market, trace)]
      : [crossingStep(trace), extraStep(trace), fullAllocationStep(market, trace)];
  return {
    placement,
    steps: [marketStep(market), auxiliaryStep(market), matchingStep(trace), ...rest],
  };
}

function goodsOf({ auxiliary }: Trace, bidders: readonly number[]): number[] {
  return bidders.flatMap((bidder) => [auxiliary.ends[2 * bidder], auxiliary.ends[2 * bidder + 1]]);
}

function missedGoods(trace: Trace): string[] {
  const covered = goodsOf(trace, trace.matched);
  return [...trace.winners.keys()].filter((good) => !covered.includes(good)).map(letterOf);
}

/** The auxiliary graph with `losers` marked, and every other edge as `edge` says. */
function auxiliaryLooks(
  trace: Trace,
  losers: number[],
  edge: (bidder: number) => string = () => '',
): Looks {
  const priced = goodsOf(trace, losers);
  return {
    good: (good) => (priced.includes(good) ? 'earns' : ''),
    bidder: () => 'gone',
    bid: (_, bidder) => (losers.includes(bidder) ? 'runner-up' : edge(bidder)),
  };
}

function marketStep({ goodCount, bidderCount, biddersOf }: Market): Step {
  return {
    title: 'The market',
    text: `Every good has ${biddersOf.degree(0)} bidders, and every bidder wants 2 goods. Selling all ${goodCount} goods takes ${goodCount} of the ${bidderCount} bidders. The question is which of them to leave as losers.`,
    result: `${bidderCount} − ${goodCount} = ${bidderCount - goodCount} losers`,
    looks: plainLooks,
    legend: [
      ['good', '', 'good'],
      ['bidder', '', 'bidder'],
      ['line', '', 'bid'],
    ],
  };
}

function auxiliaryStep({ goodCount, bidderCount }: Market): Step {
  return {
    title: 'The auxiliary graph',
    text: 'A bidder ties two goods together, so draw it as an edge between them. To choose losers is now to choose edges, and a good earns when a chosen edge touches it.',
    result: `${goodCount} vertices, ${bidderCount} edges`,
    looks: { ...plainLooks, bidder: () => 'gone', bid: () => 'firm' },
    legend: [
      ['good', '', 'good'],
      ['line', 'firm', 'bidder'],
    ],
  };
}

function matchingStep(trace: Trace): Step {
  const missed = missedGoods(trace);
  const rest =
    missed.length === 0 ? 'Here they reach every good.' : `Here they miss ${listOf(missed)}.`;
  return {
    title: 'A maximum matching',
    text: `The best losers share no good, so that each is runner-up twice. Such edges are a matching, and the blossom algorithm finds a largest one. ${rest}`,
    result: `ν = ${trace.matched.length} edges, ${2 * trace.matched.length} goods`,
    looks: auxiliaryLooks(trace, trace.matched),
    legend: matchedLegend,
  };
}

function barrierStep(trace: Trace, placement: Placement): Step {
  const { barrier, oddComponents, matched, winners } = trace;
  const shaded = oddComponents.flat();
  const inner = placement.bids.filter(({ bidder }) =>
    goodsOf(trace, [bidder]).every((good) => shaded.includes(good)),
  );
  const halo = [
    ...inner.map(({ path }) => path),
    ...shaded.map((good) => `M${placement.goods[good].x} ${placement.goods[good].y}h0`),
  ];
  const missed = oddComponents.length - barrier.length;
  const text =
    missed === 0
      ? 'The matching touches every good, so none can be larger. When a matching does miss goods, a Tutte–Berge set proves that it must: try Figure 3 or a random tree.'
      : `Take away ${listOf(barrier.map(letterOf))}, and ${oddComponents.length} pieces of odd size are left. Each has a good that it cannot pair inside, and only ${barrier.length} can find a partner in what was taken away. So every matching misses at least ${missed} goods.`;
  return {
    title: 'The Tutte–Berge set: no matching is larger',
    text,
    result: `ν ≤ (${winners.length} + ${barrier.length} − ${oddComponents.length}) / 2 = ${(winners.length - missed) / 2}`,
    looks: {
      ...auxiliaryLooks(trace, matched),
      good: (good) => (barrier.includes(good) ? 'barrier' : ''),
    },
    legend: [
      ['good', 'barrier', 'Tutte–Berge set'],
      ['bidder', 'shaded', 'odd piece'],
      ['line', 'runner-up', 'matched'],
    ],
    underlay: <path class="halo" d={halo.join('')} />,
  };
}

function trailsStep(trace: Theorem4Trace): Step {
  const { cycles, paths, matched } = trace;
  const onCycles = cycles.flatMap(({ bidders }) => bidders);
  const onPaths = paths.flatMap(({ loser, bidders }) => [loser, ...bidders]);
  const lookOf = (bidder: number): string => {
    if (onCycles.includes(bidder)) return 'wins';
    return onPaths.includes(bidder) ? 'trail' : 'faint';
  };
  return {
    title: 'Cycles and paths',
    text: 'Set the matched edges aside. The others split into cycles and paths that hold every good once. Going along one, each good is sold to the edge that follows it. A cycle comes out even. A path has one bidder to spare, who loses too.',
    result: `${countOf(cycles.length, 'cycle')}, ${countOf(paths.length, 'path')}`,
    looks: { ...auxiliaryLooks(trace, matched), bid: (_, bidder) => lookOf(bidder) },
    legend: [
      ['line', 'wins', 'cycle'],
      ['line', 'trail', 'path'],
      ['line', 'faint', 'matched, set aside'],
    ],
  };
}

function cubicAllocationStep(market: Market, trace: Theorem4Trace): Step {
  const { matched, paths, profit, winners } = trace;
  const spares = paths.length === 0 ? '' : `, and the spare bidder of each path adds one good more`;
  return {
    title: 'The allocation',
    text: `Every good is sold. Each of the ${matched.length} matched bidders makes two goods earn${spares}. To earn more while selling everything would take a larger matching, and there is none.`,
    result: `Profit n/2 + ν = ${winners.length / 2} + ${matched.length} = ${profit}`,
    looks: looksOf(new Scene(market, winners)),
    legend: allocationLegend,
  };
}

function crossingStep(trace: Theorem7Trace): Step {
  const { crossing, matched } = trace;
  return {
    title: 'Edges to the missed goods',
    text: 'No edge joins two missed goods, or the matching could grow. So every edge of a missed good leads to a matched one. These edges make a second, bipartite graph.',
    result: countOf(crossing.length, 'candidate'),
    looks: auxiliaryLooks(trace, matched, (bidder) =>
      crossing.includes(bidder) ? 'trail' : 'faint',
    ),
    legend: [['line', 'trail', 'edge of a missed good'], ...matchedLegend],
  };
}

function extraStep(trace: Theorem7Trace): Step {
  const { extra, matched } = trace;
  return {
    title: 'A second matching',
    text: 'A missed good has more of these edges than any matched good has. By Hall’s theorem, each can then take one with a partner of its own. Those bidders lose too, and now every good has a runner-up.',
    result: `${matched.length} + ${extra.length} = ${matched.length + extra.length} losers`,
    looks: {
      ...auxiliaryLooks(trace, [...matched, ...extra]),
      bid: auxiliaryLooks(trace, matched, (bidder) => (extra.includes(bidder) ? 'trail' : 'faint'))
        .bid,
    },
    legend: [['line', 'trail', 'second matching'], ...matchedLegend],
  };
}

function fullAllocationStep(market: Market, { winners, profit }: Theorem7Trace): Step {
  return {
    title: 'The allocation',
    text: 'The two matchings took at most two bidders from each good. It had four or more, so at least two remain, which is enough to sell everything. Every good earns, and nothing can beat that, under 2PM or 2PPM.',
    result: `Profit ${profit} of ${winners.length}`,
    looks: looksOf(new Scene(market, winners)),
    legend: allocationLegend,
  };
}

import {
  type ContinuousGreedyTrace,
  type Market,
  traceContinuousGreedy,
} from '@second-price/solver';
import type { VNode } from 'preact';
import { type LegendEntry, allocationLegend } from '../drawing/legend.js';
import { type Looks, type Placement, WIDTH, looksOf } from '../drawing/network.js';
import { along, inRows } from '../drawing/rows.js';
import { Scene } from '../drawing/scene.js';
import { letterOf, listOf } from '../wording.js';
import type { Step, Walkthrough } from './step.js';

type Fractional = ContinuousGreedyTrace['growth'][number];

/** Coarse enough that the rounds can be followed one by one. */
const EPSILON = 0.04;
const BAR = { top: 222, height: 120, width: 24 };

const legend: readonly LegendEntry[] = [
  ['bidder', 'loses', 'in this step’s set of losers'],
  ['good', 'earns', 'share as a loser'],
];

/** Continuous greedy's fractions growing and then rounding, from the solver's own trace. */
export function walkGreedy(market: Market): Walkthrough {
  const { growth, rounding, winners, profit } = traceContinuousGreedy(market, { epsilon: EPSILON });
  const rounds = growth.length;
  const placement = inRows(
    market,
    380,
    (good) => ({
      x: along(good, market.goodCount, 0, WIDTH),
      y: 26,
      size: 15,
      label: letterOf(good),
    }),
    (bidder) => ({
      x: along(bidder, market.bidderCount, 0, WIDTH),
      y: 192,
      size: 13,
      label: String(bidder + 1),
    }),
  );
  const stepOf = (state: Fractional, title: string, text: string): Step => ({
    title,
    text,
    result: `Expected profit ${state.expectedProfit.toFixed(2)}`,
    looks: basisLooks(state.basis),
    legend,
    underlay: <Bars {...{ placement, rounds }} fractions={state.fractions} />,
  });

  const nothing = { basis: [], fractions: placement.bidders.map(() => 0), expectedProfit: 0 };
  const losers = market.bidderCount - market.goodCount;
  const start = stepOf(
    nothing,
    'Start with no losers',
    `${losers} of these ${market.bidderCount} bidders must lose. A hasty first choice can spoil the rest, so commit to no one: let each bidder be a loser by a fraction, read as a chance, and begin at 0.`,
  );
  const grown = growth.map((state, round) =>
    stepOf(
      state,
      `Grow: round ${round + 1} of ${rounds}`,
      `Of all sets of losers that still let every good sell, bidders ${namesOf(state.basis)} now add the most. Each grows by 1/${rounds}. Goods that probably have a runner-up already count for less in the next round.`,
    ),
  );
  const merged = rounding.flatMap((state, set) => {
    const before = set === 0 ? state : rounding[set - 1];
    const moves = state.fractions.some(
      (share, at) => Math.abs(share - before.fractions[at]) > 1e-9,
    );
    const text = `The fractions are a blend of ${rounds} sets of losers, which are now merged in turn. Where this one differs from those before it, swap bidders in whichever direction earns more, so that the expected profit never falls. That leaves ${namesOf(state.basis)}.`;
    return moves ? [stepOf(state, `Round off: merge set ${set + 1}`, text)] : [];
  });
  const last = rounding[rounding.length - 1];
  const end: Step = {
    ...stepOf(
      last,
      'The allocation',
      `Every fraction is 0 or 1. Bidders ${namesOf(last.basis)} lose, and a matching sells the goods to the others. With finer rounds, the promise on any market approaches 1\u00a0−\u00a01/e of the best, about 63%.`,
    ),
    result: `Profit ${profit} of ${market.goodCount}`,
    looks: looksOf(new Scene(market, winners)),
    legend: allocationLegend,
  };
  return { placement, steps: [start, ...grown, ...merged, end] };
}

/** On most small markets the rounds agree, and leave little to round. */
export function gainsByRounding(market: Market): boolean {
  const { growth, profit } = traceContinuousGreedy(market, { epsilon: EPSILON });
  const choices = new Set(growth.map(({ basis }) => namesOf(basis)));
  return choices.size >= 3 && growth[growth.length - 1].expectedProfit < profit - 0.01;
}

function namesOf(bidders: readonly number[]): string {
  return listOf(bidders.toSorted((a, b) => a - b).map((bidder) => String(bidder + 1)));
}

function basisLooks(basis: readonly number[]): Looks {
  return {
    good: () => '',
    bidder: (bidder) => (basis.includes(bidder) ? 'loses' : ''),
    bid: (_, bidder) => (basis.includes(bidder) ? 'runner-up' : ''),
  };
}

function Bars(props: {
  placement: Placement;
  fractions: readonly number[];
  rounds: number;
}): VNode {
  const { placement, fractions, rounds } = props;
  return (
    <g>
      {placement.bidders.map(({ x }, bidder) => {
        const parts = Math.round(fractions[bidder] * rounds);
        const box = { x: -BAR.width / 2, y: -BAR.height, width: BAR.width, height: BAR.height };
        return (
          <g key={bidder} class="bar" transform={`translate(${x} ${BAR.top + BAR.height})`}>
            <rect {...box} />
            <rect {...box} class="filled" style={{ scale: `1 ${fractions[bidder]}` }} />
            <text y="18">{parts % rounds === 0 ? parts / rounds : `${parts}/${rounds}`}</text>
          </g>
        );
      })}
    </g>
  );
}

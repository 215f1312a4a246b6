import type { Sale, Solution, StopReason } from '@second-price/solver';
import { count, facts, shortened, table } from '../terminal/layout.js';
import { formatGap } from '../terminal/live-line.js';

const SALES_SHOWN = 12;
const STOPS: Record<StopReason, string> = {
  finished: '',
  'time-limit': ', stopped by the time limit',
  'work-limit': ', stopped by the work limit',
  abort: ', interrupted',
};

/** A solution for people: the start of the allocation, then the figures, which stay in view. */
export function describeSolution(solution: Solution): string[] {
  const { problem, goods, bidders, bids, profit, upperBound, guarantee, allocation } = solution;
  const allocated = allocation.reduce((sum, { winner }) => sum + Number(winner !== null), 0);
  const share = Math.floor(1000 * guarantee.ratio) / 10;
  return [
    ...describeAllocation(allocation),
    ...facts([
      ['Market', `${count(goods, 'good')}, ${count(bidders, 'bidder')}, ${count(bids, 'bid')}`],
      ['Problem', `${problem.toUpperCase()}, with ${count(allocated, 'good')} allocated`],
      [
        'Profit',
        `${profit}, verified, ${solution.optimal ? 'optimal' : `within ${formatGap(solution)} of the bound`}`,
      ],
      ['Upper bound', `${upperBound}, proven by ${solution.boundReason}`],
      ...(solution.optimal
        ? []
        : [['Guarantee', `at least ${share}% of the optimum (${guarantee.reason})`] as const]),
      ['Method', solution.methods.join(', ') || solution.algorithm],
      ['Time', `${solution.seconds.toFixed(2)} s${STOPS[solution.stoppedBy]}`],
    ]),
  ];
}

function describeAllocation(allocation: readonly Sale[]): string[] {
  if (allocation.length === 0) return [];
  const rows = allocation
    .slice(0, SALES_SHOWN)
    .map(({ good, winner, runnerUp }) =>
      [good, winner, runnerUp].map((name) => shortened(name ?? '-')),
    );
  const rest = allocation.length - rows.length;
  const more =
    rest > 0
      ? [`… and ${count(rest, 'more good')}: --output FILE.csv or --json gives them all.`]
      : [];
  return [...table([['Good', 'Winner', 'Runner-up'], ...rows]), ...more, ''];
}

import type { Progress } from '@second-price/solver';
import type { VNode } from 'preact';
import { Icon } from '../controls/icon.js';
import { Legend, type LegendEntry } from '../drawing/legend.js';
import { formatNumber } from '../wording.js';
import { Chart } from './chart.js';
import type { Answer } from './desk.js';

const legend: readonly LegendEntry[] = [
  ['line', 'profit', 'best profit found'],
  ['line', 'bound', 'bound: no allocation earns more'],
];

const endings: Record<Answer['stoppedBy'], string> = {
  finished: 'Finished',
  abort: 'Stopped, with the best answer so far,',
  'time-limit': 'Out of time',
  'work-limit': 'Out of work',
};

interface StandingProps {
  points: readonly Progress[];
  /** Absent while the solver runs. */
  answer?: Answer;
  stopping?: boolean;
}

/** The profit and the bound, as figures and over time. */
export function Standing({ points, answer, stopping }: StandingProps): VNode {
  const last = points.at(-1);
  // An answer that came in one step leaves nothing to chart.
  const instant =
    answer?.stoppedBy === 'finished' &&
    points.every(
      ({ profit, upperBound }) => profit === answer.profit && upperBound === answer.upperBound,
    );
  const figure = (value: number | undefined): string =>
    value === undefined ? '–' : formatNumber(value);
  return (
    <div class="stack">
      <div class="row apart">
        <dl class="figures">
          <div>
            <dt class="eyebrow">Profit</dt>
            <dd class="figure-number">{figure(last?.profit)}</dd>
          </div>
          <div class="lesser">
            <dt class="eyebrow">Bound</dt>
            <dd class="figure-number">{figure(last?.upperBound)}</dd>
          </div>
        </dl>
        <p role="status">
          {answer ? (
            <Verdict answer={answer} />
          ) : (
            <span class="badge neutral">{stopping ? 'Stopping…' : 'Solving…'}</span>
          )}
        </p>
      </div>
      {!instant && <Chart points={points} />}
      {!instant && <Legend entries={legend} />}
      {answer && <Account answer={answer} />}
    </div>
  );
}

function Account({ answer }: { answer: Answer }): VNode {
  return (
    <dl class="account">
      <dt>Run</dt>
      <dd>
        {endings[answer.stoppedBy]} after {answer.seconds.toFixed(2)} s
      </dd>
      <dt>Found by</dt>
      <dd>{answer.methods.join(', ')}</dd>
      <dt>Bound from</dt>
      <dd>{answer.boundReason}</dd>
    </dl>
  );
}

function Verdict({ answer: { problem, optimal, profit, upperBound } }: { answer: Answer }): VNode {
  const name = problem.toUpperCase();
  return optimal ? (
    <span class="badge">
      <Icon name="check" /> Proven best for {name}
    </span>
  ) : (
    <span class="badge neutral">
      Within {formatNumber(upperBound - profit)} of the best for {name}
    </span>
  );
}

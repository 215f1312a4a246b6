import type { VNode } from 'preact';
import { Board } from '../drawing/board.js';
import { Legend, bidLegend } from '../drawing/legend.js';
import { addressOf } from '../play/address.js';
import { type Sketch, sceneOf } from '../play/sketch.js';
import { countOf, formatNumber } from '../wording.js';
import type { Answer } from './desk.js';
import type { DegreeBin, Summary } from './summary.js';

/** A small market is drawn. A large one would be a hairball, so it gets its statistics. */
export function Portrait({ summary, answer }: { summary: Summary; answer?: Answer }): VNode {
  const { sketch, goods, maximumMatching, components } = summary;
  if (sketch) {
    return (
      <Drawing
        sketch={{ ...sketch, problem: answer?.problem ?? '2pm', wins: answer?.wins ?? [] }}
      />
    );
  }
  return (
    <section class="card stack" aria-label="Summary">
      <h2>The market at a glance</h2>
      <p class="note">
        {maximumMatching === goods
          ? 'Every good can be sold at once, so 2PPM is feasible.'
          : `At most ${formatNumber(maximumMatching)} of the goods can be sold at once, so 2PPM is infeasible.`}{' '}
        The bids make {countOf(components, 'connected part')}.
      </p>
      <Histogram caption="Goods, by their number of bids" bins={summary.goodDegrees} />
      <Histogram caption="Bidders, by their number of bids" bins={summary.bidderDegrees} />
    </section>
  );
}

function Drawing({ sketch }: { sketch: Sketch }): VNode {
  return (
    <section class="card stack" aria-label="Drawing">
      <div class="row apart">
        <h2>The market</h2>
        <a href={addressOf(sketch)}>Open in Play</a>
      </div>
      <Board scene={sceneOf(sketch)} labels={sketch} />
      <Legend entries={bidLegend} />
    </section>
  );
}

function Histogram({ caption, bins }: { caption: string; bins: readonly DegreeBin[] }): VNode {
  const tallest = Math.max(...bins.map(({ count }) => count));
  return (
    <table class="histogram">
      <caption class="eyebrow">{caption}</caption>
      <tbody>
        {bins.map(({ least, most, count }) => (
          <tr key={least}>
            <th scope="row">
              {least === most ? least : `${formatNumber(least)}–${formatNumber(most)}`}
            </th>
            <td>
              <span style={{ width: `${(72 * count) / tallest}%` }} /> {formatNumber(count)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

import './marks.css';
import type { VNode } from 'preact';

/** A class of marks.css, on a line, a good's square or a bidder's circle, and what it means. */
export type LegendEntry = readonly [shape: 'line' | 'good' | 'bidder', look: string, text: string];

export const bidLegend: readonly LegendEntry[] = [
  ['line', 'idle', 'a bid'],
  ['line', 'wins', 'the winner'],
  ['line', 'runner-up', 'the runner-up'],
];

export const allocationLegend: readonly LegendEntry[] = [
  ['good', 'earns', 'earns 1'],
  ['good', 'barren', 'earns 0'],
  ['bidder', 'wins', 'winner'],
  ['bidder', 'loses', 'loser'],
  ['line', 'wins', 'winning bid'],
  ['line', 'runner-up', 'runner-up’s bid'],
];

export function Legend({ entries }: { entries: readonly LegendEntry[] }): VNode {
  return (
    <ul class="legend" aria-label="Legend">
      {entries.map(([shape, look, text]) => (
        <li key={text}>
          <svg width={shape === 'line' ? 30 : 18} height="18" aria-hidden="true">
            {shape === 'line' && <path class={`line ${look}`} d="M2 9h26" />}
            {shape === 'good' && (
              <rect class={`mark ${look}`} x="2" y="2" width="14" height="14" rx="3" />
            )}
            {shape === 'bidder' && <circle class={`mark ${look}`} cx="9" cy="9" r="7" />}
          </svg>
          {text}
        </li>
      ))}
    </ul>
  );
}

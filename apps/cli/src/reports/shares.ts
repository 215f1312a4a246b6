// Each is rounded to the side on which the claim stays true.
import type { Guarantee, Progress } from '@second-price/solver';

/** How far the profit may be from the optimum, as a share of the bound. */
export function formatGap({ profit, upperBound }: Omit<Progress, 'seconds'>): string {
  const hundredths =
    upperBound === 0 ? 0 : Math.ceil((10_000 * (upperBound - profit)) / upperBound);
  return `${(hundredths / 100).toFixed(2)}%`;
}

export function describeGuarantee({ ratio, reason }: Guarantee): string {
  if (ratio === 1) return `optimal: ${reason}`;
  if (ratio === 0) return `no ratio: ${reason}`;
  return `at least ${Math.floor(1000 * ratio) / 10}% of the optimum: ${reason}`;
}

import { count, facts } from '../terminal/layout.js';
import { excerpt } from './excerpt.js';

/** What `match --json` prints. */
export interface MatchingReport {
  readonly vertices: number;
  readonly edges: number;
  readonly size: number;
  readonly weight?: number;
  readonly maxCardinality?: boolean;
  readonly pairs: readonly (readonly string[])[];
  /** The Tutte–Berge set, which proves that no matching is larger. */
  readonly barrier?: readonly string[];
}

export function describeMatching(report: MatchingReport): string[] {
  const { vertices, edges, size, weight, maxCardinality } = report;
  const isLargest = weight === undefined || maxCardinality;
  const sizeClaim = 2 * size === vertices ? ', perfect' : isLargest ? ', proven the largest' : '';
  const weightClaim = `, proven the heaviest${maxCardinality ? ' of that size' : ''}`;
  return [
    ...excerpt(report.pairs, {
      heading: ['Vertex', 'Mate'],
      cells: (pair) => pair,
      noun: 'pair',
      flags: '--json',
    }),
    ...facts([
      ['Graph', `${count(vertices, 'vertex', 'vertices')}, ${count(edges, 'edge')}`],
      ['Size', `${size}${sizeClaim}`],
      ['Weight', weight === undefined ? undefined : `${rounded(weight)}${weightClaim}`],
    ]),
  ];
}

/** Hides the noise in a sum of fractions, as in 0.30000000000000004. */
function rounded(weight: number): number {
  return Number.isInteger(weight) ? weight : Number(weight.toPrecision(15));
}

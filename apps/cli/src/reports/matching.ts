import { count, facts, shortened, table } from '../terminal/layout.js';

const PAIRS_SHOWN = 12;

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
  const { vertices, edges, size, weight, pairs } = report;
  const rows = pairs.slice(0, PAIRS_SHOWN).map((pair) => pair.map(shortened));
  const more =
    size > rows.length
      ? [`… and ${count(size - rows.length, 'more pair')}: --json gives them all.`]
      : [];
  const isLargest = weight === undefined || report.maxCardinality;
  const rivals = report.maxCardinality ? 'of that size' : 'possible';
  return [
    ...(size > 0 ? [...table([['Vertex', 'Mate'], ...rows]), ...more, ''] : []),
    ...facts([
      ['Graph', `${count(vertices, 'vertex', 'vertices')}, ${count(edges, 'edge')}`],
      [
        'Size',
        `${size}${2 * size === vertices ? ', perfect' : isLargest ? ', the largest possible' : ''}`,
      ],
      ...(weight === undefined ? [] : [['Weight', `${weight}, the heaviest ${rivals}`] as const]),
    ]),
  ];
}

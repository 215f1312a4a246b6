import { reduceDominatingSet, reduceMaxCover, reduceVertexCover } from '@second-price/reductions';
import { type Claim, equal, same, share } from './claim.js';
import { bestCoverage, bestProfit, smallestDominatingSet, smallestVertexCover } from './exact.js';
import { between, completeGraphOnFour, cubicGraph, setSystem, sparseGraph } from './instances.js';

/** The results of section 3, and the reduction from Dominating Set. */
export const hardnessClaims: readonly Claim[] = [
  {
    name: 'Claim 7',
    statement: 'OPT = N × coverage + m − k',
    instances: 200,
    test({ random }) {
      const system = setSystem(random);
      const m = system.sets.length;
      const [k, copies] = [between(random, 1, m), between(random, 1, 3)];
      const { market } = reduceMaxCover(system, { k, copies });
      return equal(bestProfit(market, '2ppm'), copies * bestCoverage(system, k) + m - k);
    },
  },
  {
    name: 'Claim 8',
    statement: 'OPT + vertex cover = 2n + m',
    instances: 100,
    test({ index, random }) {
      const graph = index % 2 === 0 ? cubicGraph(random, 8) : sparseGraph(random, 7);
      const profit = bestProfit(reduceVertexCover(graph).market, '2ppm');
      return equal(profit + smallestVertexCover(graph), 2 * graph.vertexCount + graph.edgeCount);
    },
  },
  {
    name: 'Figure 9',
    statement: 'K4: goods, bidders, OPT = 14, 18, 11',
    instances: 1,
    test() {
      const { market } = reduceVertexCover(completeGraphOnFour());
      return same([market.goodCount, market.bidderCount, bestProfit(market, '2ppm')], [14, 18, 11]);
    },
  },
  {
    name: 'Theorem 2',
    statement: 'cubic graphs: vertex cover ≥ 1/2 n',
    instances: 200,
    test({ random }) {
      const graph = cubicGraph(random, 12);
      return share(smallestVertexCover(graph), graph.vertexCount, 1 / 2);
    },
  },
  {
    name: 'Our reduction',
    statement: '2PM: OPT + dominating set = n',
    instances: 200,
    test({ random }) {
      const graph = sparseGraph(random, 9);
      const profit = bestProfit(reduceDominatingSet(graph).market, '2pm');
      return equal(profit + smallestDominatingSet(graph), graph.vertexCount);
    },
  },
];

/** The footnote of Theorem 2's row. */
export function theorem2Note(): string {
  const cover = smallestVertexCover(completeGraphOnFour());
  return [
    `Theorem 2 holds with the constant ${hardnessRatio(2)}, not ${hardnessRatio(1 / 2)}.`,
    `Its proof takes n/OPT ≤ 1/2 for the vertex cover of a cubic graph, but K4 has 4/${cover}:`,
    '3·OPT ≥ 3n/2 gives only n/OPT ≤ 2. The gadget, Claim 8 and APX-hardness stand.',
  ].join('\n');
}

/** Solves the paper's inequality (9), 100/99 ≤ 7/2 · (1 − α) · n/OPT + α, for α. */
function hardnessRatio(verticesPerCover: number): string {
  const reciprocalGap = 99 * ((7 / 2) * verticesPerCover - 1);
  let scale = 1;
  while (!Number.isInteger(scale * reciprocalGap)) scale *= 2;
  return `${scale * (reciprocalGap - 1)}/${scale * reciprocalGap}`;
}

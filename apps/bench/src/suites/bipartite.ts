import { maximumBipartiteMatching } from '@second-price/matching';
import { bipartiteFamilies } from '../bipartite-families.js';
import { assertSameAnswer, measure } from '../measure.js';
import { formatRatio, formatSeconds, printTable } from '../report.js';
import { runScipy } from '../scipy.js';
import type { Suite } from '../suite.js';

const RUNS = 3;

export const run: Suite = async ({ wanted }) => {
  const rows = [];
  for (const [name, draw] of Object.entries(bipartiteFamilies)) {
    if (!wanted(name)) continue;
    const graph = draw();
    const { leftCount, rightCount, edgeCount, ends } = graph;
    const ours = await measure(() => maximumBipartiteMatching(graph), RUNS);
    const scipy = runScipy('scipy-bipartite.py', [leftCount, rightCount, RUNS], ends) as {
      seconds: number;
      size: number;
    };
    assertSameAnswer(name, ours.result.size, scipy.size);
    rows.push({
      Graph: name,
      Sides: `${leftCount.toLocaleString('en')} × ${rightCount.toLocaleString('en')}`,
      Edges: edgeCount.toLocaleString('en'),
      maximumBipartiteMatching: formatSeconds(ours.seconds),
      SciPy: formatSeconds(scipy.seconds),
      'Speed-up': formatRatio(scipy.seconds / ours.seconds),
    });
  }
  printTable(rows);
};

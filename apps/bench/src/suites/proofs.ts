import { hasPublicData } from '../../../../tooling/public-data.js';
import { assertSameAnswer, geometricMean } from '../measure.js';
import { solvedMarkets } from '../public-markets.js';
import { race, range } from '../race.js';
import { formatRatio, formatSeconds, printTable } from '../report.js';
import type { Suite } from '../suite.js';

/** The time to a proven optimum on real markets, beside the plain model in HiGHS. One run each. */
export const run: Suite = async ({ wanted }) => {
  if (!hasPublicData('proofs')) return;
  const rows = [];
  const ratios = [];
  for (const known of solvedMarkets.filter(({ name }) => wanted(name))) {
    const { market, record } = await known.load();
    const { ours, peer } = await race(known.name, market, known.problem, 10);
    assertSameAnswer(known.name, ours.profit, record);
    ratios.push(peer.seconds / ours.seconds);
    rows.push({
      Market: known.name,
      Ours: `${range(ours)} in ${formatSeconds(ours.seconds)}`,
      HiGHS: `${range(peer)} in ${formatSeconds(peer.seconds)}`,
      Sooner: formatRatio(peer.seconds / ours.seconds),
    });
  }
  printTable(rows);
  if (rows.length > 0) console.log(`Geometric mean: ${formatRatio(geometricMean(ratios))}`);
};

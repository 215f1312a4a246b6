import { hasPublicData } from '../../../../tooling/public-data.js';
import { graphMarkets, openMarkets } from '../public-markets.js';
import { race, range } from '../race.js';
import { formatSeconds, printTable } from '../report.js';
import type { Suite } from '../suite.js';

/** Profit and bound after 10 s on hard public instances, beside the plain model in HiGHS. */
export const run: Suite = async ({ wanted }) => {
  if (!hasPublicData('hard-markets')) return;
  const rows = [];
  for (const known of [...openMarkets, ...graphMarkets].filter(({ name }) => wanted(name))) {
    const { market, record } = await known.load();
    const { ours, peer } = await race(known.name, market, known.problem, 10);
    if (ours.upperBound < record) throw new Error(`${known.name}: our bound is below ${record}.`);
    rows.push({
      Market: known.name,
      'Best on record': record,
      Ours: `${range(ours)} in ${formatSeconds(ours.seconds)}`,
      HiGHS: `${range(peer)} in ${formatSeconds(peer.seconds)}`,
    });
  }
  printTable(rows);
};

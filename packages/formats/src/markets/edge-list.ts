import { forEachEdgeRow } from '../graphs/edge-rows.js';
import type { Input } from '../input/input.js';
import { numberedNames } from '../numbers.js';
import { type Table, isBlank, usualWidth, withoutComments } from '../tables/table.js';
import { Tally } from '../wording.js';
import { BidCollector } from './bid-collector.js';
import { BidRows } from './bid-rows.js';
import type { FoundMarket, MarketOptions } from './options.js';

/** Reads bids without a header: a good, a bidder, and then cells that count only if asked for. */
export async function readBareBids(
  input: Input,
  table: Table,
  options: MarketOptions,
): Promise<FoundMarket> {
  const sample = withoutComments(table.sample);
  const header = { cells: numberedNames(Math.max(2, usualWidth(sample).width)), line: 0 };
  const good = options.good ?? (String(options.bidder) === '1' ? 2 : 1);
  const bidder = options.bidder ?? (String(good) === '2' ? 1 : 2);
  const bids = new BidCollector();
  const rows = new BidRows(header, sample, { ...options, good, bidder }, bids);
  const ignored = new Tally(
    'row',
    (count) => `Ignored the further cells of ${count}; --amount 3 reads zero there as no bid`,
  );
  const readsOnlyTwo = rows.positions.every((position) => position < 2);

  await forEachEdgeRow(input, table, Math.max(...rows.positions) + 1, (cells, line) => {
    if (cells.length > 2 && readsOnlyTwo && !isBlank(cells.slice(2))) ignored.add(line);
    rows.add(cells, line);
  });
  input.notes.push(
    `Read as a list without a header, with goods in column ${rows.table.good} and bidders in column ${rows.table.bidder}.`,
    ...rows.finish(),
    ...ignored.notes,
  );
  return { market: bids.finish(input.notes), format: 'edges', table: rows.table };
}

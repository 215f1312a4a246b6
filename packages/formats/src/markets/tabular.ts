import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import { edgeColumns } from '../graphs/edge-header.js';
import type { Input } from '../input/input.js';
import { isDecimal } from '../numbers.js';
import { forEachBodyRow } from '../tables/body.js';
import { suggestsRole } from '../tables/columns.js';
import { delimitedTable } from '../tables/delimited.js';
import { findHeader, openTable } from '../tables/open-table.js';
import { type Row, type Table, shapeOf, usualWidth, withoutComments } from '../tables/table.js';
import { BidCollector } from './bid-collector.js';
import { BidRows, isBidHeader } from './bid-rows.js';
import { readBareBids } from './edge-list.js';
import { gridLayout, looksLikeGrid } from './grid-layout.js';
import { readGrid } from './grid.js';
import type { FoundMarket, MarketFormat, MarketOptions } from './options.js';

/** Anything made of rows and cells: a table of bids, a grid or an edge list. */
export const tabular: MarketFormat = {
  names: ['csv', 'tsv', 'xlsx', 'grid', 'edges'],
  read: readTabular,
};

async function readTabular(input: Input, options: MarketOptions): Promise<FoundMarket> {
  const { format } = options;
  if (format === 'xlsx' && !input.workbook) throw new FormatError('This is not an xlsx workbook.');
  const isHeader = (cells: readonly string[]): boolean => isBidHeader(cells, options);
  const table =
    format === 'tsv' ? delimitedTable(input.text, '\t') : await openTable(input, options, isHeader);
  if (format === 'edges') return readBareBids(input, table, options);

  const first = firstFullRow(table);
  const grid = gridLayout(table, first);
  if (format === 'grid') return readGrid(input, table, grid);
  const known = findHeader(table, isHeader);
  // Prose can hold the usual names too, so between spaces only a row as wide as the rest counts.
  if (known && (table.delimiter !== ' ' || known.cells.length === usualWidth(table.sample).width)) {
    return readBidTable(input, table, known, options);
  }
  if (format === undefined || format === 'xlsx') {
    const hasColumns = options.good !== undefined || options.bidder !== undefined;
    if (!hasColumns && looksLikeGrid(table, grid)) return readGrid(input, table, grid);
    if (hasNoHeader(input, table, first, options)) return readBareBids(input, table, options);
  }
  input.notes.push(`Read line ${first.line} as the header. If it is a bid, give --format edges.`);
  return readBidTable(input, table, first, options);
}

async function readBidTable(
  input: Input,
  table: Table,
  header: Row,
  options: MarketOptions,
): Promise<FoundMarket> {
  const bids = new BidCollector();
  const rows = new BidRows(header, table.sample, options, bids);
  const notes = await forEachBodyRow(table, header, Math.max(rows.good, rows.bidder) + 1, rows.add);
  input.notes.push(...notes, ...rows.finish());
  const format = input.workbook ? 'xlsx' : table.delimiter === '\t' ? 'tsv' : 'csv';
  return { market: bids.finish(input.notes), format, table: rows.table };
}

/** The first row that is no title: a title fills one cell, however many separators follow it. */
function firstFullRow({ sample }: Table): Row {
  const rows = withoutComments(sample);
  const { width } = usualWidth(rows);
  const isFull = ({ cells }: Row): boolean => cells.slice(1).some(Boolean);
  const filled = rows.filter(isFull);
  const first = filled.find(({ cells }) => cells.length >= width) ?? filled.at(0);
  if (first) return first;
  if (rows.length === 0) throw new FormatError('The file holds no rows.');
  const { cells, line } = rows[0];
  throw new FormatError(
    `Expected a good and a bidder in each row, but found only ${quote(cells[0])}.`,
    line,
  );
}

/** Whether the first row is data. Where nothing shows that, it is taken for a header. */
function hasNoHeader(input: Input, table: Table, first: Row, options: MarketOptions): boolean {
  const isByName = [options.good, options.bidder].some((column) => /\D/.test(String(column ?? '')));
  const { cells } = first;
  if (isByName || cells.some((cell) => suggestsRole(cell, 'good') || suggestsRole(cell, 'bidder')))
    return false;
  if (table.delimiter === ' ' || /^(edges|edgelist|el)$/.test(input.extension)) return true;
  const { source, target } = edgeColumns(cells);
  if (source === 0 && target === 1) return true;
  const below = withoutComments(table.sample).filter(({ line }) => line > first.line);
  const recurs = (cell: string, column: number): boolean =>
    cell !== '' && below.some((row) => shapeOf(row.cells[column]) === shapeOf(cell));
  return cells.some(isDecimal) || cells.some(recurs);
}

import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import type { Input } from '../input/input.js';
import { numberedNames } from '../numbers.js';
import { forEachBodyRow } from '../tables/body.js';
import { suggestsRole } from '../tables/columns.js';
import { type Row, type Table, cellAt, isBlank } from '../tables/table.js';
import { readAmount } from './amounts.js';
import { BidCollector } from './bid-collector.js';
import type { FoundMarket } from './options.js';

/** Among numbers, this share of blanks and zeros sets a grid apart from a table of ids. */
const SPARSE = 0.15;

/** Whether the rows below `header` have names of their own, and then only marks or sparse amounts. */
export function looksLikeGrid(table: Table, header: Row): boolean {
  if (isBareMatrix(table)) return true;
  const [corner, ...names] = header.cells;
  const rows = table.sample.filter(({ line }) => line > header.line).map(({ cells }) => cells);
  const amounts = rows.flatMap((cells) => cells.slice(1, header.cells.length).map(readAmount));
  const share = (...kinds: string[]): number =>
    amounts.filter((kind) => kinds.includes(kind)).length / amounts.length;
  const hasCorner =
    corner === '' ||
    corner
      .split(/[/\\]/)
      .some((word) => suggestsRole(word, 'good') || suggestsRole(word, 'bidder'));

  if (
    names.some(
      (name) =>
        suggestsRole(name, 'good') || suggestsRole(name, 'bidder') || suggestsRole(name, 'amount'),
    )
  )
    return false;
  if (new Set(rows.map(([name]) => name)).size < rows.length * 0.75) return false;
  if (names.length < 2 && corner !== '') return false;
  // One stray word should be reported as a fault in a grid, not hide that it is one.
  if (share('yes', 'no', 'missing') >= 0.8 && share('positive', 'negative') === 0) return true;
  return hasCorner && share('word') < 0.1 && share('no', 'missing') >= SPARSE;
}

/** Zeros and ones with no names at all. As an edge list, it would have only two vertices. */
function isBareMatrix({ sample }: Table): boolean {
  return (
    sample.length > 1 &&
    sample.every(
      ({ cells }) => cells.length > 2 && cells.every((cell) => cell === '0' || cell === '1'),
    )
  );
}

/** Reads a row for each good and a column for each bidder, or the reverse if the corner says so. */
export async function readGrid(input: Input, table: Table, namedHeader: Row): Promise<FoundMarket> {
  const isBare = isBareMatrix(table);
  const header = isBare ? { cells: numberedNames(namedHeader.cells.length), line: 0 } : namedHeader;
  const rowsAreBidders = suggestsRole(header.cells[0].split(/[/\\]/)[0], 'bidder');
  const firstColumn = isBare ? 0 : 1;
  const bids = new BidCollector();
  const addName = (name: string, isBidder: boolean, line: number): void => {
    if (isBidder) bids.addBidder(name, line);
    else bids.addGood(name, line);
  };
  for (const name of columnNames(header, firstColumn)) addName(name, !rowsAreBidders, header.line);

  let rowCount = 0;
  const notes = await forEachBodyRow(
    table,
    header,
    isBare ? header.cells.length : 1,
    (cells, line) => {
      if (isBlank(cells)) return;
      const rowName = isBare ? String(++rowCount) : cellAt(cells, 0);
      if (rowName === '') throw new FormatError('This row of the grid has no name.', line);
      addName(rowName, rowsAreBidders, line);
      for (let column = firstColumn; column < cells.length; column++) {
        const cell = cellAt(cells, column);
        const amount = cell === '' || cell === '0' ? 'no' : readAmount(cell);
        if (amount === 'no' || amount === 'missing') continue;
        const name = cellAt(header.cells, column);
        if (name === '')
          throw new FormatError(`Column ${column + 1} of the grid has no name.`, line);
        if (amount === 'word') {
          throw new FormatError(
            `${quote(cell)}, under ${quote(name)}, is not a number, yes, no, x or empty.`,
            line,
          );
        }
        if (rowsAreBidders) bids.addBid(name, rowName, amount, line);
        else bids.addBid(rowName, name, amount, line);
      }
    },
  );
  const [rows, columns] = rowsAreBidders ? ['bidders', 'goods'] : ['goods', 'bidders'];
  input.notes.push(
    `Read as a grid whose rows are ${rows} and whose columns are ${columns}.`,
    ...notes,
  );
  return { market: bids.finish(input.notes), format: 'grid' };
}

function columnNames({ cells, line }: Row, firstColumn: number): Set<string> {
  const names = new Set<string>();
  for (const name of cells.slice(firstColumn)) {
    if (names.has(name))
      throw new FormatError(`Two columns of the grid are called ${quote(name)}.`, line);
    if (name !== '') names.add(name);
  }
  return names;
}

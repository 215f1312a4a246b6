import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import type { Input } from '../input/input.js';
import { forEachBodyRow } from '../tables/body.js';
import { type RowVisitor, type Table, cellAt } from '../tables/table.js';
import { readAmount } from './amounts.js';
import { BidCollector } from './bid-collector.js';
import type { GridLayout } from './grid-layout.js';
import type { FoundMarket } from './options.js';

/** Reads a row for each good and a column for each bidder, or the reverse if the corner says so. */
export async function readGrid(
  input: Input,
  table: Table,
  layout: GridLayout,
): Promise<FoundMarket> {
  const { header, nameColumn, rowsAreBidders } = layout;
  const bids = new BidCollector();
  for (const name of columnNames(layout)) {
    if (rowsAreBidders) bids.addGood(name, header.line);
    else bids.addBidder(name, header.line);
  }

  let rowCount = 0;
  const addRow: RowVisitor = (cells, line) => {
    const rowName = nameColumn < 0 ? String(++rowCount) : cellAt(cells, nameColumn);
    if (rowName === '') throw new FormatError('This row of the grid has no name.', line);
    if (rowsAreBidders) bids.addBidder(rowName, line);
    else bids.addGood(rowName, line);
    for (let column = 0; column < cells.length; column++) {
      const cell = column === nameColumn ? '' : cellAt(cells, column);
      const amount = cell === '' || cell === '0' ? 'no' : readAmount(cell);
      if (amount === 'no' || amount === 'missing') continue;
      const name = cellAt(header.cells, column);
      if (name === '') throw new FormatError(`Column ${column + 1} of the grid has no name.`, line);
      if (amount === 'word') {
        const found = `${quote(cell)}, under ${quote(name)},`;
        throw new FormatError(`${found} is not a number, yes, no, x or empty.`, line);
      }
      if (rowsAreBidders) bids.addBid(name, rowName, amount, line);
      else bids.addBid(rowName, name, amount, line);
    }
  };
  const needed = nameColumn < 0 ? header.cells.length : nameColumn + 1;
  const notes = await forEachBodyRow(table, header, needed, addRow);
  const [rows, columns] = rowsAreBidders ? ['bidders', 'goods'] : ['goods', 'bidders'];
  input.notes.push(
    `Read as a grid whose rows are ${rows} and whose columns are ${columns}.`,
    ...notes,
  );
  return { market: bids.finish(input.notes), format: 'grid' };
}

function columnNames({ header, nameColumn }: GridLayout): Set<string> {
  const names = new Set<string>();
  for (const name of header.cells.filter((cell, at) => cell !== '' && at !== nameColumn)) {
    if (names.has(name)) {
      throw new FormatError(`Two columns of the grid are called ${quote(name)}.`, header.line);
    }
    names.add(name);
  }
  return names;
}

import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import { Columns, positionsOf, suggestsRole } from '../tables/columns.js';
import { type Row, cellAt } from '../tables/table.js';
import { listed } from '../wording.js';
import { type Amount, readAmount } from './amounts.js';
import type { BidCollector } from './bid-collector.js';
import type { MarketOptions, ReadTable } from './options.js';
import { RowFilter } from './row-filter.js';

type Side = 'good' | 'bidder';

/** Whether a row names the good's and the bidder's columns, but for those given by number. */
export function isBidHeader(cells: readonly string[], options: MarketOptions): boolean {
  const sides = (['good', 'bidder'] as const).filter(
    (side) => !/^\d+$/.test(String(options[side])),
  );
  const isNamed = (side: Side): boolean =>
    cells.some((cell) => suggestsRole(cell, side)) ||
    (options[side] !== undefined && positionsOf(cells, String(options[side])).length > 0);
  if (cells.length < 2) return false;
  return sides.length > 0 ? sides.every(isNamed) : isNamed('good') || isNamed('bidder');
}

/** Turns rows into bids, once it has found their columns in a header. */
export class BidRows {
  readonly table: ReadTable;
  /** The positions, from 0, of all the cells that are read. */
  readonly positions: readonly number[];
  readonly good: number;
  readonly bidder: number;
  private readonly amount: number;
  private readonly columns: Columns;
  private readonly filter: RowFilter;

  constructor(
    header: Row,
    sample: readonly Row[],
    options: MarketOptions,
    private readonly bids: BidCollector,
  ) {
    const columns = new Columns(header, sample);
    const [good, bidder, amount] = (['good', 'bidder', 'amount'] as const).map((role) => {
      const column = options[role];
      return column === undefined || column === false ? -1 : columns.given(column, role);
    });
    this.good = good >= 0 ? good : usualColumn(columns, 'good', [bidder, amount]);
    this.bidder = bidder >= 0 ? bidder : usualColumn(columns, 'bidder', [this.good, amount]);
    if (this.good === this.bidder) {
      throw columns.error('bidder', `--good and --bidder both name column ${this.good + 1}.`);
    }
    this.amount =
      options.amount === undefined ? columns.usual('amount', [this.good, this.bidder]) : amount;
    this.columns = columns;
    this.filter = new RowFilter(options.where ?? [], columns);
    this.positions = [this.good, this.bidder, this.amount, ...this.filter.columns].filter(
      (at) => at >= 0,
    );
    this.table = {
      ...columns.top,
      good: this.good + 1,
      bidder: this.bidder + 1,
      ...(this.amount >= 0 && { amount: this.amount + 1 }),
    };
  }

  readonly add = (cells: readonly string[], line: number): void => {
    if (!this.filter.keeps(cells)) return;
    const amount = this.amount < 0 ? 'yes' : this.amountOf(cellAt(cells, this.amount), line);
    this.bids.addRow(cellAt(cells, this.good), cellAt(cells, this.bidder), amount, line);
  };

  /** Returns notes. */
  finish(): string[] {
    return this.filter.finish();
  }

  private amountOf(cell: string, line: number): Amount {
    const amount = readAmount(cell);
    if (amount !== 'word') return amount;
    if (this.filter.selectsOn(this.amount)) return 'yes';
    const column = this.columns.argumentFor(this.amount);
    throw new FormatError(
      `The amount ${quote(cell)} is not a number, yes or no. Say which rows are bids, as in --where ${column}=yes, or count every row with --no-amount.`,
      line,
    );
  }
}

function usualColumn(columns: Columns, side: Side, taken: readonly number[]): number {
  const position = columns.usual(side, taken);
  if (position >= 0) return position;
  const { good, bidder } = columns.top.candidates;
  const advice =
    good.length + bidder.length > 0
      ? `Give its name or number with --${side}`
      : 'Give names or numbers with --good and --bidder, or --format edges if there is no header';
  const orGrid = columns.top.columns.length > 2 ? '. For a grid, give --format grid' : '';
  throw columns.error(
    side,
    `None of the columns ${listed(columns.top.columns)} is known as the ${side}. ${advice}${orGrid}.`,
  );
}

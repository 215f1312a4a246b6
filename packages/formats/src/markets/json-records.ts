import { quote } from '@second-price/graph';
import { ColumnError, FormatError } from '../errors.js';
import { numberedNames } from '../numbers.js';
import type { Json, JsonRecord } from '../tables/json-values.js';
import { SAMPLE_ROWS } from '../tables/table.js';
import type { BidCollector } from './bid-collector.js';
import { BidRows, isBidHeader } from './bid-rows.js';
import type { MarketOptions } from './options.js';

/** Records as rows of a table. The keys of the first ones are its header. */
export class RecordList {
  rows?: BidRows;
  /** Why the records are not bids. It counts only if no other list has them. */
  refusal?: ColumnError;
  private waiting: { record: JsonRecord; line: number }[] = [];
  private keys: string[] = [];
  private arePairs = false;

  constructor(
    readonly key: string | undefined,
    private readonly options: MarketOptions,
    private readonly bids: BidCollector,
  ) {}

  add(record: JsonRecord, line: number): void {
    if (this.rows) this.addRecord(this.rows, record, line);
    else if (!this.refusal && this.waiting.push({ record, line }) === SAMPLE_ROWS) this.start();
  }

  /** Settles the columns, and reads the records that have waited for that. */
  start(): void {
    const { waiting } = this;
    if (waiting.length === 0) return;
    this.waiting = [];
    const [{ record: first, line }] = waiting;
    const options = { ...this.options };
    this.arePairs = Array.isArray(first);
    if (!Array.isArray(first)) {
      this.keys = [
        ...new Set(
          waiting.flatMap(({ record }) => (Array.isArray(record) ? [] : [...record.keys()])),
        ),
      ];
    } else if (isBidHeader(first.map(previewText), options)) {
      this.keys = first.map(previewText);
      waiting.shift();
    } else {
      this.keys = numberedNames(Math.max(2, first.length));
      options.good ??= 1;
      options.bidder ??= 2;
      if (first.length === 3) options.amount ??= 3;
    }
    const sample = waiting.map(({ record }) => ({
      cells: this.valuesOf(record).map(previewText),
      line: Infinity,
    }));
    try {
      this.rows = new BidRows(
        { cells: this.keys.map((key) => key.trim()), line },
        sample,
        options,
        this.bids,
      );
    } catch (error) {
      if (!(error instanceof ColumnError) || this.key === undefined) throw error;
      this.refusal = error;
      return;
    }
    for (const { record, line } of waiting) this.addRecord(this.rows, record, line);
  }

  private valuesOf(record: JsonRecord): Json[] {
    return Array.isArray(record) ? record : this.keys.map((key) => record.get(key) ?? null);
  }

  private addRecord(rows: BidRows, record: JsonRecord, line: number): void {
    if (Array.isArray(record) !== this.arePairs)
      throw new FormatError('The bids mix arrays and objects.', line);
    const values = this.valuesOf(record);
    if (values.length < 2)
      throw new FormatError(`Expected [good, bidder], but found ${quote(values)}.`, line);
    const cells = this.keys.map(() => '');
    const listSide =
      [rows.bidder, rows.good].find((at) => Array.isArray(values[at])) ?? rows.bidder;
    for (const at of rows.positions) {
      if (at !== listSide) cells[at] = scalarText(values.at(at) ?? null, this.keys[at], line);
    }
    const names = values.at(listSide) ?? null;
    if (isEmptyList(names) && listSide === rows.good) this.bids.addBidder(cells[rows.bidder], line);
    else if (isEmptyList(names)) rows.add(cells, line);
    for (const name of Array.isArray(names) ? names : [names]) {
      cells[listSide] = scalarText(name, this.keys[listSide], line);
      rows.add(cells, line);
    }
  }
}

export function isEmptyList(value: Json | undefined): boolean {
  return Array.isArray(value) && value.length === 0;
}

function previewText(value: Json): string {
  return typeof value === 'object' && value !== null ? quote(value) : String(value ?? '');
}

export function scalarText(value: Json, key: string, line: number): string {
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  throw new FormatError(
    `Expected a string or a number for ${quote(key)}, but found ${quote(value)}.`,
    line,
  );
}

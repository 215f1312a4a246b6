import { quote } from '@second-price/graph';
import { ColumnError, FormatError } from '../errors.js';
import { numberedNames } from '../numbers.js';
import { suggestsRole } from '../tables/columns.js';
import type { Json, JsonRecord } from '../tables/json-values.js';
import { SAMPLE_ROWS } from '../tables/table.js';
import { Tally } from '../wording.js';
import type { BidCollector } from './bid-collector.js';
import { BidRows, isBidHeader } from './bid-rows.js';
import { isBareMatrix } from './grid-layout.js';
import type { MarketOptions } from './options.js';

/** Records as rows of a table. The keys of the first ones are its header. */
export class RecordList {
  rows?: BidRows;
  /** Why the records are not bids. It counts only if no other list has them. */
  refusal?: ColumnError;
  private waiting: { record: JsonRecord; line: number }[] = [];
  private keys: readonly string[] = [];
  private knownKeys = new Set<string>();
  /** One row, written over for each record. */
  private cells: string[] = [];
  private arePairs = false;
  private areBarePairs = false;
  private readonly ignored = new Tally('row', (rows) => `Ignored the further values of ${rows}`);

  /** `columns` names the values of records that are arrays. */
  constructor(
    readonly key: string | undefined,
    private readonly options: MarketOptions,
    private readonly bids: BidCollector,
    private readonly columns?: readonly Json[],
  ) {}

  add(record: JsonRecord, line: number): void {
    if (this.rows) this.addRecord(this.rows, record, line);
    else if (!this.refusal && this.waiting.push({ record, line }) === SAMPLE_ROWS) this.start();
  }

  /** Settles the columns, and reads the records that have waited for that. */
  start(): void {
    if (this.waiting.length === 0) return;
    const [{ line }] = this.waiting;
    const options = this.takeHeader();
    const waiting = this.waiting.splice(0);
    const header = { cells: this.keys.map((key) => key.trim()), line };
    const sample = waiting.slice(0, 5).map(({ record }) => ({
      cells: this.keys.map((_, at) => previewText(this.valueAt(record, at))),
      line: Infinity,
    }));
    try {
      this.rows = new BidRows(header, sample, options, this.bids);
    } catch (error) {
      if (!(error instanceof ColumnError) || this.key === undefined) throw error;
      this.refusal = error;
      return;
    }
    this.knownKeys = new Set(this.keys);
    this.cells = this.keys.map(() => '');
    for (const { record, line } of waiting) this.addRecord(this.rows, record, line);
  }

  /** Returns notes. */
  finish(): string[] {
    return [...(this.rows?.finish() ?? []), ...this.ignored.notes];
  }

  /** Sets `keys`, and returns the options that go with them. */
  private takeHeader(): MarketOptions {
    const { options, waiting, columns } = this;
    const [{ record: first, line }] = waiting;
    const records = waiting.map(({ record }) => record);
    if (!Array.isArray(first)) {
      const keys = records.flatMap((record) => (Array.isArray(record) ? [] : [...record.keys()]));
      this.keys = [...new Set(keys)];
      return options;
    }
    this.arePairs = true;
    this.keys = (columns ?? first).map(previewText);
    if (columns) return options;
    if (isBidHeader(this.keys, options)) {
      waiting.shift();
      return options;
    }
    if (records.every(Array.isArray) && isBareMatrix(records as Json[][])) {
      throw new FormatError('Expected [good, bidder] pairs. Save a grid as CSV.', line);
    }
    this.areBarePairs = true;
    this.keys = numberedNames(Math.max(2, first.length));
    const { good = 1, bidder = 2, amount = first.length === 3 ? 3 : undefined } = options;
    return { ...options, good, bidder, amount };
  }

  private valueAt(record: JsonRecord, at: number): Json {
    return (Array.isArray(record) ? record.at(at) : record.get(this.keys[at])) ?? null;
  }

  /** Either side may be a list of names, which then stands for a row each. */
  private addRecord(rows: BidRows, record: JsonRecord, line: number): void {
    const { cells, keys } = this;
    this.check(rows, record, line);
    const listSide = Array.isArray(this.valueAt(record, rows.good)) ? rows.good : rows.bidder;
    for (const at of rows.positions) {
      cells[at] = at === listSide ? '' : scalarText(this.valueAt(record, at), keys[at], line);
    }
    const names = this.valueAt(record, listSide);
    if (isEmptyList(names) && listSide === rows.good) this.bids.addBidder(cells[rows.bidder], line);
    else if (isEmptyList(names)) rows.add(cells, line);
    for (const name of Array.isArray(names) ? names : [names]) {
      cells[listSide] = scalarText(name, keys[listSide], line);
      rows.add(cells, line);
    }
  }

  private check(rows: BidRows, record: JsonRecord, line: number): void {
    if (Array.isArray(record) !== this.arePairs) {
      throw new FormatError('The bids mix arrays and objects.', line);
    }
    if (!Array.isArray(record)) {
      for (const key of record.keys()) if (!this.knownKeys.has(key)) this.checkLateKey(key, line);
    } else if (record.length < 2) {
      throw new FormatError(`Expected [good, bidder], but found ${quote(record)}.`, line);
    } else if (this.areBarePairs && record.some((_, at) => !rows.positions.includes(at))) {
      this.ignored.add(line);
    }
  }

  /** A key that would have been a column, had it come in time, must not be passed over. */
  private checkLateKey(key: string, line: number): void {
    const roles = ['good', 'bidder', 'amount'] as const;
    if (!roles.some((role) => this.options[role] === undefined && suggestsRole(key, role))) return;
    throw new FormatError(
      `The key ${quote(key)} is in none of the first ${SAMPLE_ROWS} records. Give every record the same keys.`,
      line,
    );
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

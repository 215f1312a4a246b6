import type { Market } from '@second-price/solver';
import type { TablePreview } from '../errors.js';
import type { Format } from '../input/format.js';
import type { InputOptions } from '../input/input.js';
import type { Column } from '../tables/columns.js';
import type { TableOptions } from '../tables/open-table.js';

export interface MarketOptions extends InputOptions, TableOptions {
  /** One of `marketFormats`. Detected by default. */
  readonly format?: string;
  /** The column of goods, by header or from 1. Found by its usual names by default. */
  readonly good?: Column;
  /** The column of bidders, likewise. */
  readonly bidder?: Column;
  /** The column in which zero, no and false mean no bid, likewise. `false` reads none. */
  readonly amount?: Column | false;
  /** Conditions on rows, as `'column=value'` or `'column!=value'`. */
  readonly where?: readonly string[];
  /** For PrefLib, how many of each voter's first ranks or categories are bids. */
  readonly top?: number;
  /** Reads a graph, whose vertices are the goods and whose edges are the bidders. */
  readonly auxiliary?: boolean;
}

/** The top of a table of bids, and the columns that were read, counting from 1. */
export interface ReadTable extends TablePreview {
  readonly good: number;
  readonly bidder: number;
  readonly amount?: number;
}

export interface FoundMarket {
  readonly market: Market;
  /** One of `marketFormats`. */
  readonly format: string;
  /** Present where the file is a table of bids. */
  readonly table?: ReadTable;
}

export type MarketFormat = Format<MarketOptions, FoundMarket>;

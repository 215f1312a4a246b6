import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import type { Input } from '../input/input.js';
import { suggestsRole } from '../tables/columns.js';
import {
  type Json,
  type JsonRecord,
  type JsonVisitor,
  forEachJsonValue,
  looksLikeJson,
} from '../tables/json-values.js';
import { listed } from '../wording.js';
import { BidCollector } from './bid-collector.js';
import { isBidHeader } from './bid-rows.js';
import { RecordList, isEmptyList, scalarText } from './json-records.js';
import type { FoundMarket, MarketFormat, MarketOptions } from './options.js';

export const json: MarketFormat = {
  names: ['json', 'jsonl'],
  recognises: looksLikeJson,
  async read(input, options) {
    const reader = new JsonMarket(options);
    await forEachJsonValue(input.text, reader);
    return reader.finish(input);
  },
};

/** Tells the shapes of a document apart: a record, lists of records, columns, or goods as keys. */
class JsonMarket implements JsonVisitor {
  private readonly bids = new BidCollector();
  /** The records under each key of the top-level object. Those at the top have no key. */
  private readonly lists = new Map<string | undefined, RecordList>();
  private readonly notes: string[] = [];
  private documents = 0;
  private hadItems = false;

  constructor(private readonly options: MarketOptions) {}

  item(record: JsonRecord, line: number, key?: string): void {
    this.hadItems = true;
    this.listUnder(key).add(record, line);
  }

  document(value: Json, line: number): void {
    const { hadItems } = this;
    this.hadItems = false;
    this.documents++;
    if (Array.isArray(value)) {
      if (hadItems && value.length > 0)
        throw new FormatError(
          `Expected only bids in the list, but found ${quote(value[0])}.`,
          line,
        );
      if (value.length > 0) this.listUnder().add(value, line);
    } else if (!(value instanceof Map)) {
      throw new FormatError(`Expected an array or an object, but found ${quote(value)}.`, line);
    } else if (hadItems || isEmptyList(value.get('bids'))) this.addDeclaredNames(value, line);
    else if (![...value.values()].every(Array.isArray)) this.listUnder().add(value, line);
    else if (isBidHeader([...value.keys()], this.options))
      this.addColumns(value as Map<string, Json[]>, line);
    else for (const [good, bidders] of value) this.listUnder().add([good, bidders], line);
  }

  finish(input: Input): FoundMarket {
    if (this.documents === 0) throw new FormatError('The file holds no JSON value.');
    const lists = [...this.lists.values()];
    for (const list of lists) list.start();
    const read = lists.filter((list) => list.rows);
    const refusal = (this.lists.get('bids') ?? (read.length === 0 ? lists.at(0) : undefined))
      ?.refusal;
    if (refusal) throw refusal;
    if (read.length > 1) {
      throw new FormatError(
        `Several lists could be the bids: ${listed(read.map(({ key }) => key ?? ''))}. Keep one.`,
      );
    }
    const skipped = lists.filter((list) => !list.rows).map(({ key }) => key ?? '');
    if (skipped.length > 0) input.notes.push(`Found no bids in ${listed(skipped)}.`);
    const rows = read.at(0)?.rows;
    input.notes.push(...this.notes, ...(rows?.finish() ?? []));
    return {
      market: this.bids.finish(input.notes),
      format: this.documents > 1 ? 'jsonl' : 'json',
      table: rows?.table,
    };
  }

  private listUnder(key?: string): RecordList {
    const list = this.lists.get(key) ?? new RecordList(key, this.options, this.bids);
    this.lists.set(key, list);
    return list;
  }

  /** Beside its bids, a document may list `goods` and `bidders` that have none. */
  private addDeclaredNames(document: Map<string, Json>, line: number): void {
    for (const list of this.lists.values()) list.start();
    for (const [key, names] of document) {
      if (!Array.isArray(names) || names.length === 0) continue;
      const texts = names.map((name) => scalarText(name, key, line));
      if (suggestsRole(key, 'good')) for (const name of texts) this.bids.addGood(name, line);
      else if (suggestsRole(key, 'bidder'))
        for (const name of texts) this.bids.addBidder(name, line);
      else if (this.lists.has(key))
        throw new FormatError(
          `Expected only bids in ${quote(key)}, but found ${quote(names[0])}.`,
          line,
        );
      else if (this.documents === 1) this.notes.push(`Found no bids in ${quote(key)}.`);
    }
  }

  private addColumns(columns: Map<string, Json[]>, line: number): void {
    const entries = [...columns];
    const [first] = columns.values();
    if (entries.some(([, values]) => values.length !== first.length)) {
      throw new FormatError(
        `The lists ${listed([...columns.keys()])} differ in length, so they are not columns of bids.`,
        line,
      );
    }
    first.forEach((_, row) => {
      this.listUnder().add(new Map(entries.map(([key, values]) => [key, values[row]])), line);
    });
  }
}

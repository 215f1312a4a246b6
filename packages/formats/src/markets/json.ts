import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import type { Input } from '../input/input.js';
import { suggestsRole } from '../tables/columns.js';
import {
  type Json,
  type JsonObject,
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
  /** The keys of lists that hold no bids. */
  private readonly skipped = new Set<string>();
  private documents = 0;
  private hadItems = false;

  constructor(private readonly options: MarketOptions) {}

  item(record: JsonRecord, line: number, key?: string, siblings?: JsonObject): void {
    this.hadItems = true;
    // pandas can write a table as its "columns" and then its "data".
    this.listUnder(key, key === 'data' ? siblings?.get('columns') : undefined).add(record, line);
  }

  document(value: Json, line: number): void {
    if (value instanceof Map) this.addObject(value, line);
    else if (!Array.isArray(value)) {
      throw new FormatError(`Expected an array or an object, but found ${quote(value)}.`, line);
    } else if (value.length > 0 && this.hadItems) {
      throw new FormatError(`Expected only bids in the list, but found ${quote(value[0])}.`, line);
    } else if (value.length > 0) this.listUnder().add(value, line);
    this.hadItems = false;
    this.documents++;
  }

  finish(input: Input): FoundMarket {
    if (this.documents === 0) throw new FormatError('The file holds no JSON value.');
    const list = this.listOfBids();
    if (this.skipped.size > 0) input.notes.push(`Found no bids in ${listed([...this.skipped])}.`);
    input.notes.push(...(list?.finish() ?? []));
    const format = this.documents > 1 ? 'jsonl' : 'json';
    return { market: this.bids.finish(input.notes), format, table: list?.rows?.table };
  }

  private listOfBids(): RecordList | undefined {
    const lists = [...this.lists.values()];
    for (const list of lists) list.start();
    const read = lists.filter(({ rows }) => rows);
    const meant = this.lists.get('bids') ?? read.at(0) ?? lists.at(0);
    if (meant?.refusal) throw meant.refusal;
    if (read.length > 1) {
      const keys = listed(read.map(({ key }) => key ?? ''));
      throw new FormatError(`Several lists could be the bids: ${keys}. Keep one.`);
    }
    for (const { key = '', rows } of lists) if (!rows) this.skipped.add(key);
    return meant;
  }

  private listUnder(key?: string, columns?: Json): RecordList {
    let list = this.lists.get(key);
    if (!list) {
      const header = Array.isArray(columns) && columns.length > 0 ? columns : undefined;
      this.lists.set(key, (list = new RecordList(key, this.options, this.bids, header)));
    }
    return list;
  }

  private addObject(object: JsonObject, line: number): void {
    const holdsLists = this.hadItems || isEmptyList(object.get('bids'));
    if (!holdsLists && ![...object.values()].every(isContainer)) {
      this.listUnder().add(object, line);
    } else if (holdsLists && this.isOneBid(object)) {
      for (const key of object.keys()) if (!this.lists.get(key)?.rows) this.lists.delete(key);
      this.listUnder().add(object, line);
    } else if (holdsLists) this.addDeclaredNames(object, line);
    else if (isBidHeader([...object.keys()], this.options)) this.addColumns(object, line);
    else if ([...object.values()].every(Array.isArray)) {
      for (const [good, bidders] of object) this.listUnder().add([good, bidders], line);
    } else {
      const example = '[{ "good": …, "bidder": … }], at the top or under "bids"';
      throw new FormatError(`Expected a list of bids, as in ${example}.`, line);
    }
  }

  /** A line of JSON Lines may have lists of its own. `"goods": 3` is a count, not a good. */
  private isOneBid(object: JsonObject): boolean {
    const keys = [...object].filter(([key, value]) => !isContainer(value) && !/s$/i.test(key));
    const header = keys.map(([key]) => key);
    return !object.has('bids') && isBidHeader(header, this.options);
  }

  /** Beside its bids, a document may list `goods` and `bidders` that have none. */
  private addDeclaredNames(document: JsonObject, line: number): void {
    for (const key of document.keys()) this.lists.get(key)?.start();
    for (const [key, names] of document) {
      if (!Array.isArray(names) || key === 'columns') continue;
      const [isGood, isBidder] = [suggestsRole(key, 'good'), suggestsRole(key, 'bidder')];
      for (const name of names) {
        if (isGood) this.bids.addGood(scalarText(name, key, line).trim(), line);
        else if (isBidder) this.bids.addBidder(scalarText(name, key, line).trim(), line);
        else if (!this.lists.get(key)?.rows) this.skipped.add(key);
        else
          throw new FormatError(`Expected only bids in ${quote(key)}, not ${quote(name)}.`, line);
      }
    }
  }

  /** Each column is a list or, as pandas writes it, an object keyed by row. */
  private addColumns(object: JsonObject, line: number): void {
    const columns = [...object] as [string, JsonRecord][];
    const rows = [...columns[0][1].keys()];
    const cellOf = (column: JsonRecord, row: string | number): Json | undefined =>
      Array.isArray(column) ? column.at(Number(row)) : column.get(String(row));
    if (columns.some(([, column]) => [...column.keys()].length !== rows.length)) {
      const keys = listed([...object.keys()]);
      throw new FormatError(`${keys} differ in length, so they are not columns of bids.`, line);
    }
    for (const row of rows) {
      const record = new Map(columns.map(([key, column]) => [key, cellOf(column, row) ?? null]));
      this.listUnder().add(record, line);
    }
  }
}

function isContainer(value: Json): value is JsonRecord {
  return typeof value === 'object' && value !== null;
}

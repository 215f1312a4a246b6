import { quote } from '@second-price/graph';
import { ColumnError, type ColumnRole, type TablePreview } from '../errors.js';
import { isInteger } from '../numbers.js';
import { listed } from '../wording.js';
import type { Row } from './table.js';

/** A column, by its header or by its number from 1. */
export type Column = string | number;

const PREVIEW_ROWS = 5;
const LONGEST_HEADER = 100;
const KEY = '(?:id|name|no|nr|num|number|code|key|ref)?s?';
const CURRENCY = '(?:in)?(?:usd|eur|gbp|jpy|chf|cad|aud|cny|inr)?';
const USUAL_NAMES: Record<ColumnRole, RegExp> = {
  good: new RegExp(`^(?:good|item|lot|auction|tender|keyword)s?${KEY}$`),
  bidder: new RegExp(`^(?:bidder|buyer|advertiser|competitor)s?${KEY}$`),
  amount: new RegExp(`^(?:(?:bid|amount|value)s?){1,2}${CURRENCY}$`),
};

/** A header without case, padding, punctuation or a unit in brackets. */
export function plainName(header: string): string {
  if (header.length > LONGEST_HEADER) return header;
  return header
    .toLowerCase()
    .replace(/(?<=\w\s*)[([].*[)\]]\s*$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function suggestsRole(header: string, role: ColumnRole): boolean {
  return USUAL_NAMES[role].test(plainName(header));
}

/** The positions of the headers that `name` means: exactly if any, or else in any spelling. */
export function positionsOf(headers: readonly string[], name: string): number[] {
  const plain = plainName(name);
  const exact = positionsWhere(headers, (header) => header === name.trim());
  return exact.length > 0 || plain === ''
    ? exact
    : positionsWhere(headers, (header) => plainName(header) === plain);
}

function positionsWhere(headers: readonly string[], holds: (header: string) => boolean): number[] {
  return headers.flatMap((header, position) => (holds(header) ? [position] : []));
}

/** Finds columns in a header, and never guesses between two. Positions count from 0. */
export class Columns {
  readonly top: TablePreview;

  constructor(
    private readonly header: Row,
    sample: readonly Row[],
  ) {
    const numbers = (role: ColumnRole): number[] => this.suggested(role).map((at) => at + 1);
    const below = sample.filter(({ line }) => line > header.line);
    this.top = {
      columns: header.cells,
      preview: below.slice(0, PREVIEW_ROWS).map(({ cells }) => cells),
      candidates: { good: numbers('good'), bidder: numbers('bidder'), amount: numbers('amount') },
    };
  }

  /** The column that was asked for. A header wins over a number. */
  given(column: Column, role: ColumnRole | 'where'): number {
    const { cells } = this.header;
    const named = typeof column === 'string' ? positionsOf(cells, column) : [];
    if (named.length === 1) return named[0];
    if (named.length > 1) {
      const numbers = named.map((at) => at + 1).join(' and ');
      throw this.error(
        role,
        `Columns ${numbers} are each called ${quote(column)}. Give --${role} the number of one.`,
      );
    }
    const number = isInteger(String(column)) ? Number(column) : 0;
    if (number >= 1 && number <= cells.length) return number - 1;
    throw this.error(
      role,
      `There is no column ${quote(column)} for --${role}. The columns are ${listed(cells)}, or 1 to ${cells.length}.`,
    );
  }

  /** The one column, not yet `taken`, whose name suggests the role, or -1. */
  usual(role: ColumnRole, taken: readonly number[]): number {
    const fitting = this.suggested(role).filter((at) => !taken.includes(at));
    if (fitting.length <= 1) return fitting.at(0) ?? -1;
    const names = fitting.map((at) => this.header.cells[at]);
    const flags = fitting.slice(0, PREVIEW_ROWS).map((at) => `--${role} ${this.argumentFor(at)}`);
    if (role === 'amount') flags.push('--no-amount');
    throw this.error(
      role,
      `Several columns could be the ${role}: ${listed(names)}. Choose with ${flags.join(' or ')}.`,
    );
  }

  error(role: ColumnRole | 'where', reason: string): ColumnError {
    return new ColumnError(reason, this.header.line, role, this.top);
  }

  /** How to name a column on a command line: its header where that needs no quoting. */
  argumentFor(position: number): string {
    const name = this.header.cells[position];
    const isSimple = /^\w[\w.-]*$/.test(name) && positionsOf(this.header.cells, name).length === 1;
    return isSimple ? name : String(position + 1);
  }

  private suggested(role: ColumnRole): number[] {
    return positionsWhere(this.header.cells, (header) => suggestsRole(header, role));
  }
}

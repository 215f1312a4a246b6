import { quote } from '@second-price/graph';
import type { ClaimedSolution, Problem } from '@second-price/solver';
import { FormatError } from './errors.js';
import type { Source } from './input/bytes.js';
import { type Input, type InputOptions, type Noted, withInput } from './input/input.js';
import { checkLimit, limits } from './limits.js';
import { isMissing } from './markets/amounts.js';
import { parseDecimal } from './numbers.js';
import { forEachBodyRow } from './tables/body.js';
import { plainName, suggestsRole } from './tables/columns.js';
import {
  type Json,
  type JsonRecord,
  forEachJsonValue,
  looksLikeJson,
} from './tables/json-values.js';
import { findHeader, openTable } from './tables/open-table.js';
import { cellAt } from './tables/table.js';
import { listed } from './wording.js';
import { unguardCell } from './writers/cell-guard.js';

export interface SolutionFile extends Noted {
  /** Ready for the solver's `verify`. Every name is a string. */
  readonly solution: ClaimedSolution;
}

type ClaimedSale = ClaimedSolution['allocation'][number];

/**
 * Reads what `solutionToJson` or `solutionToCsv` wrote, also after a spreadsheet or a person has
 * edited it. It checks the form alone: whether the allocation is right is for `verify` to say.
 */
export function readSolution(source: Source, options: InputOptions = {}): Promise<SolutionFile> {
  return withInput(source, options, async (input) => ({
    solution: await (looksLikeJson(input) ? readJson(input) : readTable(input)),
  }));
}

/** Where the good, the winner and the runner-up are among headers or keys; -1 where absent. */
function positionsIn(names: readonly string[]): number[] {
  const plain = names.map(plainName);
  const good = plain.includes('good')
    ? plain.indexOf('good')
    : names.findIndex((name) => suggestsRole(name, 'good'));
  return [good, plain.indexOf('winner'), plain.indexOf('runnerup')];
}

function isHeader(names: readonly string[]): boolean {
  const [good, winner] = positionsIn(names);
  return good >= 0 && winner >= 0;
}

async function readTable(input: Input): Promise<ClaimedSolution> {
  const table = await openTable(input, {}, isHeader);
  const header = findHeader(table, isHeader);
  if (!header) {
    throw new FormatError(
      'Expected a solution: JSON, or a table with the columns good, winner and perhaps runnerUp.',
      table.sample.at(0)?.line,
    );
  }
  const positions = positionsIn(header.cells);
  const allocation: ClaimedSale[] = [];
  const notes = await forEachBodyRow(table, header, positions[0] + 1, (cells, line) => {
    const [good, ...bidders] = positions.map((at) => (at < 0 ? '' : cellAt(cells, at)));
    if (good === '') throw new FormatError('The good is missing.', line);
    const [winner, runnerUp] = bidders.map((cell) => (isMissing(cell) ? null : unguardCell(cell)));
    checkLimit(
      allocation.push({ good: unguardCell(good), winner, runnerUp }),
      limits.names,
      'goods',
      line,
    );
  });
  input.notes.push(...notes);
  return { allocation };
}

async function readJson(input: Input): Promise<ClaimedSolution> {
  const allocation: ClaimedSale[] = [];
  let claims = undefined as Omit<ClaimedSolution, 'allocation'> | undefined;
  await forEachJsonValue(input.text, {
    item(record, line, key = 'allocation') {
      if (plainName(key) === 'allocation')
        checkLimit(allocation.push(saleOf(record, line)), limits.names, 'goods', line);
    },
    document(value, line) {
      if (claims)
        throw new FormatError('There is a second solution. Give each a file of its own.', line);
      const fields = new Map(
        value instanceof Map ? [...value].map(([key, field]) => [plainName(key), field]) : [],
      );
      const rest = value instanceof Map ? fields.get('allocation') : value;
      if (!Array.isArray(rest))
        throw new FormatError('The solution has no "allocation" list.', line);
      if (rest.length > 0)
        throw new FormatError(
          `Expected only objects in the allocation, but found ${quote(rest[0])}.`,
          line,
        );
      claims = claimsOf(fields, line);
    },
  });
  if (!claims) throw new FormatError('The file holds no JSON value.');
  return { ...claims, allocation };
}

function saleOf(record: JsonRecord, line: number): ClaimedSale {
  if (Array.isArray(record))
    throw new FormatError('Expected { "good": …, "winner": … }, but found an array.', line);
  const values = [...record.values()];
  const positions = positionsIn([...record.keys()]);
  if (positions[1] < 0 && record.size > positions.filter((at) => at >= 0).length) {
    throw new FormatError(`There is no "winner" among ${listed([...record.keys()])}.`, line);
  }
  const [good, winner, runnerUp] = positions.map((at) => {
    const value = at < 0 ? null : values[at];
    if (value === null || typeof value === 'string') return value;
    throw new FormatError(`Expected a name or null, but found ${quote(value)}.`, line);
  });
  if (good === null) throw new FormatError('The good is missing.', line);
  return { good, winner, runnerUp };
}

function claimsOf(fields: Map<string, Json>, line: number): Omit<ClaimedSolution, 'allocation'> {
  const textOf = (key: string): string | undefined => {
    const value = fields.get(key) ?? null;
    if (value === null) return undefined;
    return typeof value === 'object' ? quote(value) : String(value).trim().toLowerCase();
  };
  const oneOf = (key: string, known: readonly string[]): string | undefined => {
    const text = textOf(key);
    if (text === undefined || known.includes(text)) return text;
    throw new FormatError(
      `Expected ${known.join(' or ')} for "${key}", but found ${quote(text)}.`,
      line,
    );
  };
  const [profit, upperBound] = ['profit', 'upperBound'].map((key) => {
    const text = textOf(key.toLowerCase());
    return text === undefined ? undefined : parseDecimal(text, `"${key}"`, line);
  });
  const optimal = oneOf('optimal', ['true', 'false']);
  const problem = oneOf('problem', ['2pm', '2ppm']) as Problem | undefined;
  return {
    problem,
    profit,
    upperBound,
    optimal: optimal === undefined ? undefined : optimal === 'true',
  };
}

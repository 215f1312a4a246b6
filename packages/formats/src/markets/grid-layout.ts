import { numberedNames } from '../numbers.js';
import { suggestsRole } from '../tables/columns.js';
import { type Row, type Table, cellAt, withoutComments } from '../tables/table.js';
import { type Amount, readAmount } from './amounts.js';

/** Among numbers, this share of blanks and zeros sets a grid apart from a table of ids. */
const SPARSE = 0.15;

export interface GridLayout {
  /** Its line is 0 where the file has no header. */
  readonly header: Row;
  /** The position of the rows' names, or -1 where they have none. */
  readonly nameColumn: number;
  readonly rowsAreBidders: boolean;
}

/** Where the names of a grid are, given the first row that is as wide as the rest. */
export function gridLayout({ sample }: Table, first: Row): GridLayout {
  const rows = withoutComments(sample);
  if (isBareMatrix(rows.map(({ cells }) => cells))) {
    const header = { cells: numberedNames(first.cells.length), line: 0 };
    return { header, nameColumn: -1, rowsAreBidders: false };
  }
  const header = cornerlessHeader(rows, first) ?? first;
  const nameColumn = Math.max(0, header.cells.findIndex(namesASide));
  const [rowSide] = header.cells[nameColumn].split(/[/\\]/);
  return { header, nameColumn, rowsAreBidders: suggestsRole(rowSide, 'bidder') };
}

/** Whether the rows have names of their own, and beside them only marks or sparse amounts. */
export function looksLikeGrid({ sample }: Table, { header, nameColumn }: GridLayout): boolean {
  if (nameColumn < 0) return true;
  const others = (cells: readonly string[]): string[] =>
    cells.slice(0, header.cells.length).filter((_, at) => at !== nameColumn);
  const corner = header.cells[nameColumn];
  const names = others(header.cells);
  const rows = withoutComments(sample).filter(({ line }) => line > header.line);
  const rowNames = new Set(rows.map(({ cells }) => cellAt(cells, nameColumn)));
  if (names.some((name) => namesASide(name) || suggestsRole(name, 'amount'))) return false;
  if (rowNames.size < rows.length * 0.75 || (names.length < 2 && corner !== '')) return false;

  const amounts = rows.flatMap(({ cells }) => others(cells).map(readAmount));
  const share = (...kinds: Amount[]): number =>
    amounts.filter((kind) => kinds.includes(kind)).length / amounts.length;
  // One stray word should be reported as a fault in a grid, not hide that it is one.
  if (share('yes', 'no', 'missing') >= 0.8 && share('positive', 'negative') === 0) return true;
  const hasCorner = corner === '' || namesASide(corner);
  return hasCorner && share('word') < 0.1 && share('no', 'missing') >= SPARSE;
}

/** Zeros and ones with no names at all. As an edge list, it would have only two vertices. */
export function isBareMatrix(rows: readonly (readonly unknown[])[]): boolean {
  const isBit = (cell: unknown): boolean => cell === '0' || cell === '1';
  return rows.length > 1 && rows.every((cells) => cells.length > 2 && cells.every(isBit));
}

/** As in "item", or "good\bidder". */
function namesASide(cell: string): boolean {
  const words = cell.split(/[/\\]/);
  return words.some((word) => suggestsRole(word, 'good') || suggestsRole(word, 'bidder'));
}

/** R leaves the corner out, so its header is one cell short, and `first` is already data. */
function cornerlessHeader(rows: readonly Row[], first: Row): Row | undefined {
  const above = rows.findLast(({ line }) => line < first.line);
  const [name, ...marks] = first.cells;
  if (above?.cells.length !== marks.length || marks.length < 2) return undefined;
  const isData =
    name !== '' && !namesASide(name) && marks.every((mark) => readAmount(mark) !== 'word');
  return isData ? { cells: ['', ...above.cells], line: above.line } : undefined;
}

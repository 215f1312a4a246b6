import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import type { Input } from '../input/input.js';
import { isDecimal, isInteger } from '../numbers.js';
import {
  type Row,
  type RowVisitor,
  type Table,
  cellAt,
  isBlank,
  isComment,
  withoutComments,
} from '../tables/table.js';
import { Tally, counted } from '../wording.js';

/** So many numbered edges make one word in a line above them a title, not a name. */
const MANY_EDGES = 10;

/**
 * Visits the rows of an edge list, each of at least `needed` cells. It passes over comments, and
 * over a title or a header, which are the lines up to `start` or else those that are no edges.
 */
export async function forEachEdgeRow(
  input: Input,
  table: Table,
  needed: number,
  visit: RowVisitor,
  start = firstEdgeLine(table),
): Promise<void> {
  const titles = new Tally('line', (lines) => `Skipped ${lines} above the first edge`);
  const comments = new Tally('comment', (lines) => `Skipped ${lines} among the edges`);
  let edges = 0;
  await table.forEachRow((cells, line) => {
    if (isBlank(cells)) return;
    if (isComment(cells)) {
      if (edges > 0) comments.add(line);
    } else if (line < start) titles.add(line);
    else {
      checkRow(cells, needed, table.delimiter === ' ', line);
      edges++;
      visit(cells, line);
    }
  });
  if (edges === 0) throw new FormatError('The file lists no edges.');
  input.notes.push(...titles.notes, ...comments.notes);
  const promised = /^%\s*(?:bip|a?sym)\b.*\n%\s*(\d+)\s/.exec(input.head)?.[1];
  if (promised !== undefined && Number(promised) > edges) {
    throw new FormatError(
      `The header promises ${counted(Number(promised), 'edge')}, but the file has ${edges}.`,
      2,
    );
  }
}

function checkRow(cells: readonly string[], needed: number, isSpaced: boolean, line: number): void {
  if (cells.length < needed) {
    throw new FormatError(
      `Expected ${needed} cells, but found only ${quote(cells.join(' '))}.`,
      line,
    );
  }
  // A word here would be the rest of a name with a space in it.
  if (isSpaced && needed === 2 && cells.length > 2 && !isDecimal(cells[2])) {
    throw new FormatError(
      `Expected a number after the two names, but found ${quote(cells[2])}. Put quotes around a name with spaces.`,
      line,
    );
  }
}

function firstEdgeLine({ sample }: Table): number {
  const rows = withoutComments(sample);
  const hasWordThird = ({ cells }: Row): boolean => cellAt(cells, 2) !== '' && !isDecimal(cells[2]);
  const integersIn = ({ cells }: Row): number => cells.slice(0, 2).filter(isInteger).length;
  const wordsAreUsual = rows.filter(hasWordThird).length > rows.length / 2;
  const isTitle = (row: Row, index: number): boolean => {
    if (isInteger(row.cells[0]) && !hasWordThird(row)) return false;
    if (integersIn(row) === 2 || index === rows.length - 1) return false;
    if (row.cells.length < 2 || (hasWordThird(row) && !wordsAreUsual)) return true;
    const numbered = rows.slice(index + 1).filter((later) => integersIn(later) === 2).length;
    const firstNumbered = rows.findIndex((later) => integersIn(later) === 2);
    return (
      numbered === rows.length - firstNumbered &&
      numbered >= (integersIn(row) === 0 ? 2 : MANY_EDGES) &&
      firstNumbered <= 3
    );
  };
  return rows.find((row, index) => !isTitle(row, index))?.line ?? 0;
}

import { printable } from '@second-price/formats';
import stringWidth from 'string-width';
import { paint } from './streams.js';

const WIDEST_NAME = 32;

/** Lines with aligned columns. Cells are made safe to print, and the first row is a heading. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const [heading, ...body] = aligned(rows);
  return [paint().bold(heading), ...body];
}

/** Lines of a label and its value. */
export function facts(rows: readonly (readonly [label: string, value: string])[]): string[] {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, value]) => `${paint().bold(label.padEnd(width))}  ${printable(value)}`);
}

function aligned(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) =>
    Math.max(...cells.map((row) => stringWidth(row[column]))),
  );
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat(widths[column] - stringWidth(cell));
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}

/** A name that leaves room for the other columns. */
export function shortened(name: string | number): string {
  const characters = Array.from(String(name));
  return characters.length > WIDEST_NAME
    ? `${characters.slice(0, WIDEST_NAME - 1).join('')}…`
    : String(name);
}

/** As in "1 good" and "2 goods". */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`;
}

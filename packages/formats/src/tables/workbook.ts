// Loaded on demand, so that reading text never pays for the zip and XML libraries.
import { type Unzipped, strFromU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { FormatError } from '../errors.js';
import { checkWorkbookSize } from '../input/input.js';
import { checkLimit, limits } from '../limits.js';
import { Sampler, type Table } from './table.js';

export interface Sheet {
  readonly name: string;
  readonly table: Table;
}

/** The sheets of an xlsx file. Zip files have their index last, so this cannot stream. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    // Stored again without compression, the library has only checked parts, and nothing to inflate.
    const stored = new Blob([zipSync(parts, { level: 0 })]);
    const sheets = await readWorkbook(stored, { parseNumber: numberText });
    // A sheet that is only a chart has no data.
    const withCells = sheets.filter(({ data }) => Array.isArray(data));
    return withCells.map(({ sheet, data }) => ({ name: sheet, table: tableOf(data) }));
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError(
      'The workbook is damaged or cut short. Save it again, as .xlsx or as CSV.',
    );
  }
}

function unpack(bytes: Uint8Array): Unzipped {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      const isNeeded = /\.(xml|rels)$/.test(name);
      if (isNeeded) checkWorkbookSize((size += originalSize));
      return isNeeded;
    },
  });
  if (!('xl/workbook.xml' in parts)) {
    throw new FormatError(
      'This is a zip archive, but not an xlsx workbook. Unpack it, or save it as .xlsx or as CSV.',
    );
  }
  const cells = Object.values(parts).reduce((sum, part) => sum + extentOf(strFromU8(part)), 0);
  checkLimit(cells, limits.workbookCells, 'cells in the workbook');
  return parts;
}

/** The library fills the rectangle up to the farthest cell, so one stray cell can ask for billions. */
function extentOf(xml: string): number {
  let row = 0;
  let lastRow = 0;
  let rows = 0;
  let columns = 1;
  for (const [tag, kind] of xml.matchAll(/<(?:\w+:)?(row|c)\s[^<>]*>/g)) {
    if (kind === 'c' && tag.endsWith('/>')) continue;
    const [, letters = '', digits = ''] = /\s(?:\w+:)?r\s*=\s*["']([A-Z]*)([^"']*)/.exec(tag) ?? [];
    if (kind === 'row') row = digits === '' ? row + 1 : Number(digits);
    else rows = Math.max(rows, row, Number(digits));
    lastRow = Math.max(lastRow, row);
    columns = Math.max(columns, columnNumber(letters));
  }
  return Math.max(lastRow, rows * columns);
}

/** A is 1, and AA is 27. */
function columnNumber(letters: string): number {
  return Array.from(letters).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
}

/** Long integers keep every digit. Others lose the noise of binary fractions. */
function numberText(stored: string): string {
  return /^\d+$/.test(stored) ? stored : String(Number(stored));
}

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toISOString().replace(/(T00:00:00)?\.000Z$/, '');
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'string' ? value : '';
}

function tableOf(data: readonly (readonly unknown[])[]): Table {
  const rows = data.map((row) => row.map(cellText));
  // A table need not start in column A.
  const margin = rows.reduce((least, cells) => {
    const first = cells.findIndex((cell) => cell !== '');
    return first < 0 ? least : Math.min(least, first);
  }, Infinity);
  const visitAll: Table['forEachRow'] = (visit) => {
    rows.forEach((cells, index) => {
      visit(margin > 0 ? cells.slice(margin) : cells, index + 1);
    });
    return Promise.resolve();
  };
  const sampler = new Sampler();
  void visitAll(sampler.add);
  return { sample: sampler.sample, forEachRow: visitAll };
}

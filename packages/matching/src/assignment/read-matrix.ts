import { quote } from '@second-price/graph';
import { isEdgeList as isArray } from '../input/rows.js';
import type { CostReader } from './cost-reader.js';
import { DenseTable } from './dense-table.js';

/** Rows of equal length. `null`, `±Infinity` and `±Number.MAX_VALUE` forbid a cell. */
export type CostMatrix = readonly ArrayLike<number | null>[];

/** Checks and copies a matrix. */
export function readMatrix(matrix: unknown, reader: CostReader): DenseTable {
  if (!Array.isArray(matrix)) {
    throw new TypeError(`The matrix must be an array of rows, not ${quote(matrix)}.`);
  }
  const rows = Array.from(matrix, (cells: unknown, row) => {
    if (isArray(cells)) return cells;
    throw new TypeError(`Row ${row} must be an array of costs, not ${quote(cells)}.`);
  });
  const columnCount = rows.at(0)?.length ?? 0;
  const ragged = rows.findIndex((cells) => cells.length !== columnCount);
  if (ragged >= 0) {
    const cells = Array.from(rows[ragged]);
    throw new RangeError(
      `Row ${ragged} is ${quote(cells)}, of length ${cells.length}, but row 0 has length ${columnCount}.`,
    );
  }
  const table = new DenseTable(rows.length, columnCount);
  rows.forEach((cells, row) => {
    reader.read(cells, table.rows[row], (column) => `Row ${row}, column ${column}`);
  });
  return table;
}

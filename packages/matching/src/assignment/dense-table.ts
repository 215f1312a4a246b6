import type { CostTable, RowLists } from './cost-table.js';
import { Shortlists } from './shortlists.js';

/** A matrix in which forbidden cells cost Infinity. */
export class DenseTable implements CostTable {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly squareSize: number;
  /** Views of one buffer. */
  readonly rows: Float64Array[];

  /** Starts with zeros. */
  constructor(rowCount: number, columnCount: number) {
    const cells = new Float64Array(rowCount * columnCount);
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.squareSize = columnCount ** 2;
    this.rows = [];
    for (let row = 0; row < rowCount; row++) {
      this.rows.push(cells.subarray(row * columnCount, (row + 1) * columnCount));
    }
  }

  listRows(price: Float64Array, rowCount: number): RowLists {
    const spare = new Array<Float64Array>(rowCount - this.rowCount);
    return new Shortlists(this.rows.concat(spare.fill(new Float64Array(this.columnCount))), price);
  }

  transpose(rows: Int32Array, columns: Int32Array): DenseTable {
    const table = new DenseTable(columns.length, rows.length);
    for (let from = 0; from < rows.length; from++) {
      const costs = this.rows[rows[from]];
      for (let to = 0; to < columns.length; to++) table.rows[to][from] = costs[columns[to]];
    }
    return table;
  }
}

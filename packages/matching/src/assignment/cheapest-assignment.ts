import { assignRows } from './assign-rows.js';
import type { CostTable } from './cost-table.js';

/** What an assignment says of the rows, or of the columns. */
export interface Side {
  readonly mate: Int32Array;
  readonly dual: Float64Array;
  /** 1 for the members of a smallest cover of the allowed cells. */
  readonly inCover: Uint8Array;
}

export interface Assigned {
  readonly rows: Side;
  readonly columns: Side;
}

/**
 * Finds a cheapest among the largest assignments.
 *
 * If some rows cannot all be assigned, they and the crowded columns that they compete for are a
 * problem of their own (Dulmage and Mendelsohn, 1958): every largest assignment gives all those
 * columns to those rows. It is solved from the columns' side, so no cost needs a huge stand-in.
 */
export function cheapestAssignment(table: CostTable, whole: boolean): Assigned {
  const rows = emptySide(table.rowCount);
  const columns = emptySide(table.columnCount);
  const tall = table.rowCount > table.columnCount;
  const [short, long] = tall ? [columns, rows] : [rows, columns];
  const wide = tall ? table.transpose(leftOver(rows), leftOver(columns)) : table;
  const part = { rows: short, columns: long };
  const crowded = settle(wide, whole, part, leftOver(short), leftOver(long));
  if (crowded.length > 0) {
    const competing = leftOver(short);
    const turned = { rows: long, columns: short };
    settle(wide.transpose(competing, crowded), whole, turned, crowded, competing);
  }
  return { rows, columns };
}

/** Assigns a table, whose rows and columns have these ids in `into`. Returns those left crowded. */
function settle(
  table: CostTable,
  whole: boolean,
  { rows, columns }: Assigned,
  rowIds: Int32Array,
  columnIds: Int32Array,
): Int32Array {
  const { columnOfRow, paid, price } = assignRows(table, whole);
  rowIds.forEach((id, row) => {
    const column = columnOfRow[row];
    if (column < 0 || price[column] === Infinity) return;
    rows.mate[id] = columnIds[column];
    rows.dual[id] = paid[row] + price[column];
    rows.inCover[id] = 1;
    columns.mate[columnIds[column]] = id;
    columns.dual[columnIds[column]] = 0 - price[column];
  });
  return columnIds.filter((_, column) => price[column] === Infinity);
}

function emptySide(count: number): Side {
  return {
    mate: new Int32Array(count).fill(-1),
    dual: new Float64Array(count),
    inCover: new Uint8Array(count),
  };
}

/** The members of a side that have no mate yet. */
function leftOver({ mate }: Side): Int32Array {
  return mate.map((_, id) => id).filter((id) => mate[id] < 0);
}

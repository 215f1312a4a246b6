import { FormatError } from '../errors.js';
import type { Input } from '../input/input.js';
import { checkLimit, checkName, limits } from '../limits.js';
import { parseDecimal } from '../numbers.js';
import { plainName } from '../tables/columns.js';
import { findHeader, openTable } from '../tables/open-table.js';
import { cellAt } from '../tables/table.js';
import { Tally } from '../wording.js';
import { EdgeCollector } from './edge-collector.js';
import { forEachEdgeRow } from './edge-rows.js';
import type { FoundGraph, GraphFormat, GraphOptions } from './options.js';

const COLUMN_NAMES = [
  /^(source|src|from|node1)(node)?(id)?$/,
  /^(target|dst|to|node2)(node)?(id)?$/,
  /^weight$/,
];

/** Two names and perhaps a weight in each row. SNAP's and KONECT's files are of this kind. */
export const edgeList: GraphFormat = { names: ['edges', 'snap', 'konect'], read: readEdgeList };

async function readEdgeList(input: Input, options: GraphOptions): Promise<FoundGraph> {
  const table = await openTable(input, options, isHeader);
  const header = findHeader(table, isHeader);
  const [source, target, weight] = header ? columnsOf(header.cells) : [0, 1, 2];
  const bipartite = options.bipartite ?? /^%\s*bip\b/.test(input.head);
  const [left, right] = bipartite ? ['left ', 'right '] : ['', ''];
  const ids = new Map<string, number>();
  const idOf = (side: string, cell: string, line: number): number => {
    if (cell === '') throw new FormatError('An end of this edge is missing.', line);
    const known = ids.get(side + cell);
    if (known !== undefined) return known;
    checkName(cell, line);
    checkLimit(ids.size + 1, limits.names, 'vertices', line);
    return ids.set(side + cell, ids.size).size - 1;
  };

  const edges = new EdgeCollector();
  const commas = new Tally('weight', (weights) => `Read a decimal comma in ${weights}`);
  const addEdge = (cells: readonly string[], line: number): void => {
    const first = idOf(left, cellAt(cells, source), line);
    const second = idOf(right, cellAt(cells, target), line);
    const text = weight < 0 ? '' : cellAt(cells, weight);
    if (text.includes(',')) commas.add(line);
    edges.add(
      first,
      second,
      text === '' ? undefined : parseDecimal(text, 'the weight', line),
      line,
    );
  };
  await forEachEdgeRow(
    input,
    table,
    Math.max(source, target) + 1,
    addEdge,
    header && header.line + 1,
  );
  input.notes.push(...commas.notes);
  if (bipartite) input.notes.push('Read as a bipartite graph: each column has its own vertices.');
  return edges.finish([...ids.keys()], 'edges', input.notes);
}

function columnsOf(cells: readonly string[]): number[] {
  return COLUMN_NAMES.map((names) => cells.findIndex((cell) => names.test(plainName(cell))));
}

function isHeader(cells: readonly string[]): boolean {
  const [source, target] = columnsOf(cells);
  return source >= 0 && target >= 0 && !/^[#%]/.test(cells[0]);
}

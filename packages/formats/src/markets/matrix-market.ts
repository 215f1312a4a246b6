import { BipartiteGraph } from '@second-price/graph';
import { Market } from '@second-price/solver';
import { entriesWithMirrors, looksLikeMatrix, readMatrix } from '../graphs/matrix.js';
import { numberedNames } from '../numbers.js';
import { counted } from '../wording.js';
import { ignoredAmountNotes, repeatNotes } from './bid-collector.js';
import type { MarketFormat } from './options.js';

/** Rows are goods, columns are bidders, and every stored entry is a bid. */
export const matrixMarket: MarketFormat = {
  names: ['mtx'],
  recognises: looksLikeMatrix,
  async read(input) {
    const matrix = await readMatrix(input);
    const { rowCount, columnCount, values } = matrix;
    const graph = BipartiteGraph.fromEdges(
      rowCount,
      columnCount,
      entriesWithMirrors(matrix).entries.view(),
    );
    const market = Market.fromGraph(graph, {
      goods: numberedNames(rowCount),
      bidders: numberedNames(columnCount),
    });
    input.notes.push(
      ...repeatNotes(graph.edgeCount, market),
      ...ignoredAmountNotes(values?.length ?? 0),
    );
    if (matrix.storedZeros > 0)
      input.notes.push(
        `Read ${counted(matrix.storedZeros, 'stored zero')} as bidding, like any other entry.`,
      );
    return { market, format: 'mtx' };
  },
};

import type { Market, Problem } from '@second-price/solver';
import loadHighs, { type ModelData } from 'highs';

export interface PeerAnswer {
  /** 0 where HiGHS found no allocation. */
  readonly profit: number;
  readonly upperBound: number;
  readonly seconds: number;
}

/** Solves the textbook model with HiGHS. Loading HiGHS and building the model are not timed. */
export async function plainHighs(
  market: Market,
  problem: Problem,
  timeLimit: number,
): Promise<PeerAnswer> {
  const highs = await loadHighs();
  const data = { ...plainModel(market, problem), sense: highs.constants.objectiveSense.maximize };
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: timeLimit });
    const start = performance.now();
    model.run();
    const seconds = (performance.now() - start) / 1000;
    const hasSolution = model.info.get('primal_solution_status') === 2;
    const bound = Math.floor(Number(model.info.get('mip_dual_bound')) + 1e-6);
    return {
      profit: hasSolution ? Math.round(model.getObjectiveValue()) : 0,
      upperBound: bound > 0 && bound < market.goodCount ? bound : market.goodCount,
      seconds,
    };
  });
}

/** The columns are who loses and what earns, both binary, and then who wins what. */
function plainModel(market: Market, problem: Problem): ModelData {
  const { goodCount, bidderCount, biddersOf, goodsOf } = market;
  const firstWin = bidderCount + goodCount;
  const winsOf = (bids: Int32Array): number[] => Array.from(bids, (bid) => firstWin + bid);
  const [starts, indices, values, rowLower, rowUpper]: number[][] = [[0], [], [], [], []];
  const addRow = (
    plus: Iterable<number>,
    minus: Iterable<number>,
    lower: number,
    upper: number,
  ): void => {
    for (const column of plus) values[indices.push(column) - 1] = 1;
    for (const column of minus) values[indices.push(column) - 1] = -1;
    starts.push(indices.length);
    rowLower.push(lower);
    rowUpper.push(upper);
  };

  for (let good = 0; good < goodCount; good++) {
    const earns = [bidderCount + good];
    addRow(earns, biddersOf.neighborsOf(good), -Infinity, 0);
    if (problem === '2ppm') addRow(winsOf(biddersOf.edgesOf(good)), [], 1, 1);
    else addRow(winsOf(biddersOf.edgesOf(good)), earns, 0, 0);
  }
  for (let bidder = 0; bidder < bidderCount; bidder++) {
    addRow([bidder, ...winsOf(goodsOf.edgesOf(bidder))], [], -Infinity, 1);
  }
  const size = { numCols: firstWin + market.bidCount, numRows: rowLower.length };
  return {
    ...size,
    colCost: new Float64Array(size.numCols).fill(1, bidderCount, firstWin),
    colLower: new Float64Array(size.numCols),
    colUpper: new Float64Array(size.numCols).fill(1),
    integrality: new Int32Array(size.numCols).fill(1, 0, firstWin),
    rowLower,
    rowUpper,
    matrix: { format: 'csr', ...size, starts, indices, values },
  };
}

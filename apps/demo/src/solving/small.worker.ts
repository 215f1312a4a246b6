import { BipartiteGraph } from '@second-price/graph';
import { Market, type Problem, solve } from '@second-price/solver';
import { expose } from 'comlink';
import { winnersIn } from '../drawing/scene.js';

/** A market without its names or methods, which a message cannot carry. */
interface PlainMarket {
  goodCount: number;
  bidderCount: number;
  ends: Int32Array;
}

export interface SmallAnswer {
  winners: number[];
  profit: number;
  upperBound: number;
}

async function solvePlain(plain: PlainMarket, problem: Problem): Promise<SmallAnswer> {
  const graph = BipartiteGraph.fromEdges(plain.goodCount, plain.bidderCount, plain.ends);
  const market = Market.fromGraph(graph);
  const { allocation, profit, upperBound } = await solve(market, { problem });
  return { winners: winnersIn(market, allocation), profit, upperBound };
}

export type SolvePlain = typeof solvePlain;
expose(solvePlain);

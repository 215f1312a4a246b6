import type { Market, Problem } from '@second-price/solver';
import type { SmallAnswer, SolvePlain } from './small.worker.js';
import { WorkerConnection } from './worker-connection.js';

const worker = new WorkerConnection<SolvePlain>(
  () => new Worker(new URL('./small.worker.ts', import.meta.url), { type: 'module' }),
);

/** Solves a market that is drawn on the page. The solver is fetched at the first call. */
export function solveSmall(market: Market, problem: Problem): Promise<SmallAnswer> {
  const { goodCount, bidderCount, graph } = market;
  return worker.call((solve) => solve({ goodCount, bidderCount, ends: graph.ends }, problem));
}

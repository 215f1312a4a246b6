import { Market, type Problem, type Solution, solve } from '@second-price/solver';
import { type PeerAnswer, plainHighs } from './plain-highs.js';

/** Runs `auto` and then plain HiGHS under one limit. Throws if either refutes the other's bound. */
export async function race(
  name: string,
  market: Market,
  problem: Problem,
  timeLimit: number,
): Promise<{ ours: Solution; peer: PeerAnswer }> {
  // A new market, as the solver keeps the matching of one that it has seen.
  const ours = await solve(Market.fromGraph(market.graph), { problem, timeLimit });
  const peer = await plainHighs(market, problem, timeLimit);
  if (peer.profit > ours.upperBound || ours.profit > peer.upperBound) {
    throw new Error(`${name}: we answer ${range(ours)}, HiGHS ${range(peer)}.`);
  }
  return { ours, peer };
}

/** "88" for a proven optimum, and otherwise "1040–1047". */
export function range({ profit, upperBound }: PeerAnswer): string {
  return profit === upperBound ? `${profit}` : `${profit}–${upperBound}`;
}

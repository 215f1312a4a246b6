import { profitOf } from '../allocation.js';
import type { Answer } from '../answer.js';
import type { Market } from '../market/market.js';
import { Partition, type Piece } from '../market/partition.js';

/** Some components of a market. Without ids, it is the whole market. */
type Place = Pick<Piece, 'market'> & Partial<Piece>;

/** Some components of a market, with an answer in their own ids. */
export interface Part extends Place {
  readonly answer: Answer;
  readonly profit: number;
}

export function partOf({ market, goods, bidders }: Place, answer: Answer): Part {
  return { market, goods, bidders, answer, profit: profitOf(market, answer.winners) };
}

/** Joins one or more disjoint parts of a market. Bounds add up, and the weakest guarantee holds. */
export function merge(market: Market, parts: readonly Part[]): Part {
  if (parts.length === 1) return parts[0];
  const ofGood = new Int32Array(market.goodCount).fill(-1);
  const ofBidder = new Int32Array(market.bidderCount).fill(-1);
  const winnerOf = ofGood.slice();
  for (const { goods = [], bidders = [], answer } of parts) {
    for (const bidder of bidders) ofBidder[bidder] = 0;
    answer.winners.forEach((winner, good) => {
      ofGood[goods[good]] = 0;
      if (winner >= 0) winnerOf[goods[good]] = bidders[winner];
    });
  }
  const partition = new Partition(market, { count: 1, ofGood, ofBidder });
  const piece = partition.piece(0);
  const answers = parts.map(({ answer }) => answer);
  const withProfit = answers.filter(({ bound }) => bound.value > 0);
  const credited = withProfit.length > 0 ? withProfit : answers;
  const reasons = [...new Set(credited.map(({ bound }) => bound.reason))];
  return partOf(piece, {
    winners: piece.goods.map((good) => partition.bidderInPiece(winnerOf[good])),
    bound: {
      value: answers.reduce((sum, { bound }) => sum + bound.value, 0),
      reason: reasons.length > 1 ? `a sum over components (${reasons.join('; ')})` : reasons[0],
    },
    methods: [...new Set(credited.flatMap(({ methods }) => methods))],
    guarantee: credited.map(({ guarantee }) => guarantee).sort((a, b) => a.ratio - b.ratio)[0],
  });
}

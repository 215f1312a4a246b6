import { quote } from '@second-price/graph';
import type { Market } from '../market/market.js';

/** Names the first good or bidder whose degree is not allowed, as in `"ann" has 3`. */
export function degreeFault(
  market: Market,
  side: 'good' | 'bidder',
  isAllowed: (degree: number) => boolean,
): string | undefined {
  const { offsets } = side === 'good' ? market.biddersOf : market.goodsOf;
  for (let id = 0; id < offsets.length - 1; id++) {
    const degree = offsets[id + 1] - offsets[id];
    if (isAllowed(degree)) continue;
    return `${quote(side === 'good' ? market.goodName(id) : market.bidderName(id))} has ${degree}`;
  }
  return undefined;
}

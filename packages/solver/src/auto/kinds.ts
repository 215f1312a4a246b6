import type { Adjacency } from '@second-price/graph';
import type { Market } from '../market/market.js';
import { type Labels, labelComponents } from '../market/partition.js';

/**
 * Groups the components that one exact method could take together. Those methods all need degrees
 * of at most 2 on one side, so the kinds are: goods of degree at most 2, (d, 2)-regular for each d,
 * and everything else.
 */
export function labelKinds(market: Market): Labels {
  const components = labelComponents(market);
  const goods = degreeRanges(market.biddersOf, components.ofGood, components.count);
  const bidders = degreeRanges(market.goodsOf, components.ofBidder, components.count);
  const labels = new Map<number, number>();
  const labelOf = goods.max.map((degree, component) => {
    const isRegular =
      goods.min[component] === degree &&
      bidders.min[component] === 2 &&
      bidders.max[component] === 2;
    const kind = degree <= 2 ? 2 : isRegular ? degree : 0;
    const label = labels.get(kind) ?? labels.size;
    labels.set(kind, label);
    return label;
  });
  return {
    count: labels.size,
    ofGood: components.ofGood.map((component) => labelOf[component]),
    ofBidder: components.ofBidder.map((component) => labelOf[component]),
  };
}

function degreeRanges(
  side: Adjacency,
  componentOf: Int32Array,
  count: number,
): { min: Int32Array; max: Int32Array } {
  const min = new Int32Array(count).fill(2 ** 31 - 1);
  const max = new Int32Array(count);
  for (let id = 0; id < componentOf.length; id++) {
    min[componentOf[id]] = Math.min(min[componentOf[id]], side.degree(id));
    max[componentOf[id]] = Math.max(max[componentOf[id]], side.degree(id));
  }
  return { min, max };
}

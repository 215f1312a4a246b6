import { BipartiteGraph, cubicTreeWithTriangles, randomRegularGraph } from '@second-price/graph';
import { Market } from '@second-price/solver';
import { checkInteger, checkSize } from '../limits.js';

/**
 * A random (d, 2)-regular market: every good has `degree` bidders (default 3), and every bidder
 * two goods. Two goods may share several bidders.
 */
export function regularMarket(options: { goods: number; degree?: number; seed?: number }): Market {
  const { goods, degree = 3, seed } = options;
  checkInteger('The number of goods', goods, 2);
  checkInteger('The degree', degree, 1);
  checkRegularSize(goods, degree);
  if ((goods * degree) % 2 !== 0) {
    throw new RangeError(
      `Every bidder makes two bids, but ${goods} goods of ${degree} bids each make an odd number.`,
    );
  }
  return withAuxiliary(goods, randomRegularGraph(goods, degree, { seed }).ends);
}

/**
 * Disjoint copies (default 1) of Figure 3 of Pinchasi et al., a centre joined to three triangles.
 * Each has 10 goods and earns 9, the least that a (3, 2)-regular market can (Proposition 5).
 */
export function tightMarket({ copies = 1 }: { copies?: number } = {}): Market {
  checkInteger('The number of copies', copies, 1);
  const { vertexCount, ends } = cubicTreeWithTriangles(1);
  checkRegularSize(copies * vertexCount, 3);
  const copied = new Int32Array(copies * ends.length).map(
    (_, at) => ends[at % ends.length] + vertexCount * Math.floor(at / ends.length),
  );
  return withAuxiliary(copies * vertexCount, copied);
}

/**
 * The (3, 2)-regular market of a random cubic tree with `inner` inner vertices and a triangle on
 * each leaf: 4 × inner + 6 goods. On these, 2PM can earn more than 2PPM.
 */
export function cubicTreeMarket({ inner, seed }: { inner: number; seed?: number }): Market {
  checkInteger('The number of inner vertices', inner, 0);
  checkRegularSize(4 * inner + 6, 3);
  const { vertexCount, ends } = cubicTreeWithTriangles(inner, { seed });
  return withAuxiliary(vertexCount, ends);
}

function checkRegularSize(goods: number, degree: number): void {
  checkSize({ goods, bidders: Math.floor((goods * degree) / 2), bids: goods * degree });
}

/** The market whose auxiliary graph has these edge ends. */
function withAuxiliary(goods: number, ends: Int32Array): Market {
  const bids = new Int32Array(2 * ends.length);
  for (let at = 0; at < ends.length; at++) {
    bids[2 * at] = ends[at];
    bids[2 * at + 1] = at >> 1;
  }
  return Market.fromGraph(BipartiteGraph.fromEdges(goods, ends.length / 2, bids));
}

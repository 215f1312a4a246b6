import { Random } from '@second-price/graph';
import type { Market } from '@second-price/solver';
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { scaleLinear } from 'd3-scale';
import { type Placement, type Point, WIDTH } from '../drawing/network.js';
import { bidsOf } from '../drawing/rows.js';
import { letterOf } from '../wording.js';

const HEIGHT = 380;
const MARGIN = 26;
const ATTEMPTS = 12;
const TICKS = 150;

/** The positions of a bid's good and bidder in a list of all goods, then all bidders. */
type Ends = readonly [number, number];

/**
 * Places a market in which every bidder has two goods. A bidder's two bids make one smooth curve,
 * so the same drawing is the auxiliary graph once the bidders are hidden.
 */
export function placeRegular(market: Market): Placement {
  const { goodCount, bidderCount } = market;
  const bids = bidsOf(market);
  const links = bids.map(({ good, bidder }): Ends => [good, goodCount + bidder]);
  const random = new Random(1);
  // Forces settle into whatever tangle is nearest, so the clearest of several starts is kept.
  const [{ points }] = Array.from({ length: ATTEMPTS }, () => {
    const points = fitted(settle(goodCount + bidderCount, links, random));
    return { points, clutter: clutterOf(points, links) };
  }).sort((a, b) => a.clutter - b.clutter);

  const scale = goodCount > 12 ? 0.85 : 1;
  const goods = points
    .slice(0, goodCount)
    .map((at, id) => ({ ...at, size: 14 * scale, label: letterOf(id) }));
  const bidders = points
    .slice(goodCount)
    .map((at, id) => ({ ...at, size: 10 * scale, label: String(id + 1) }));
  const curves = bids.map(({ good, bidder }) => {
    const [first, second] = market.goodsOf.neighborsOf(bidder);
    const far = goods[good === first ? second : first];
    return { good, bidder, path: halfCurve(goods[good], bidders[bidder], far) };
  });
  return { height: HEIGHT, goods, bidders, bids: curves };
}

function settle(count: number, links: readonly Ends[], random: Random): Point[] {
  const nodes = Array.from({ length: count }, () => ({
    x: 400 * random.next() - 200,
    y: 400 * random.next() - 200,
  }));
  forceSimulation(nodes)
    .alphaDecay(4 / TICKS)
    .velocityDecay(0.2)
    .force(
      'bids',
      forceLink(links.map(([source, target]) => ({ source, target })))
        .distance(30)
        .strength(0.8),
    )
    .force('apart', forceManyBody().strength(-120))
    .force('clear', forceCollide(19))
    .force('x', forceX().strength(0.03))
    .force('y', forceY().strength(0.04))
    .stop()
    .tick(TICKS);
  return nodes;
}

function fitted(points: readonly Point[]): Point[] {
  const axis = (values: number[], length: number): ((value: number) => number) =>
    scaleLinear([Math.min(...values), Math.max(...values)], [MARGIN, length - MARGIN]);
  const toX = axis(
    points.map(({ x }) => x),
    WIDTH,
  );
  const toY = axis(
    points.map(({ y }) => y),
    HEIGHT,
  );
  return points.map(({ x, y }) => ({ x: toX(x), y: toY(y) }));
}

/** Counts crossings, and more heavily the marks that sit on a line which is not their own. */
function clutterOf(points: readonly Point[], links: readonly Ends[]): number {
  const turn = (a: Point, b: Point, c: Point): number =>
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  const segments = links.map(([from, to]) => [points[from], points[to]]);
  let clutter = 0;
  for (const [a, b] of segments) {
    for (const [c, d] of segments) {
      if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) clutter++;
    }
    for (const mark of points) {
      const detour = distance(a, mark) + distance(mark, b) - distance(a, b);
      if (mark !== a && mark !== b && detour < 12) clutter += 4;
    }
    // Marks that almost touch hide the bid between them.
    clutter += Math.max(0, 40 - distance(a, b)) / 10;
  }
  return clutter;
}

/** The first half of the parabola from `near` through `middle` to `far`. */
function halfCurve(near: Point, middle: Point, far: Point): string {
  const control = [middle.x - (far.x - near.x) / 4, middle.y - (far.y - near.y) / 4];
  return `M${near.x} ${near.y}Q${control.join(' ')} ${middle.x} ${middle.y}`;
}

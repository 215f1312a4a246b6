import { BipartiteGraph } from '@second-price/graph';
import { expect, test } from 'vitest';
import { Market, MarketBuilder } from '../src/index.js';

test('a repeated bid counts once, and the rest keep their order', () => {
  const market = Market.fromBids([
    ['b', 'x'],
    ['a', 'y'],
    ['b', 'x'],
    ['b', 'y'],
  ]);
  expect([...market.bids()]).toEqual([
    ['b', 'x'],
    ['a', 'y'],
    ['b', 'y'],
  ]);
});

test('names are kept as given, and each side has its own', () => {
  const market = Market.fromBids([
    ['007', '__proto__'],
    [7, 7],
    ['7', '007'],
  ]);
  expect([market.goodCount, market.bidderCount]).toEqual([3, 3]);
  expect([market.goodId('007'), market.bidderId('007'), market.goodId(8)]).toEqual([0, 2, -1]);
  expect(market.bidderName(0)).toBe('__proto__');
});

test('a good without a bid is still a good', () => {
  expect(Market.fromBids([], { goods: ['lamp'] }).goodCount).toBe(1);
});

test('a graph without names is named by its ids', () => {
  const market = Market.fromGraph(BipartiteGraph.fromEdges(1, 2, [[0, 1]]));
  expect([...market.bids()]).toEqual([[0, 1]]);
  expect([1, 2, '1', 0.5].map((name) => market.bidderId(name))).toEqual([1, -1, -1, -1]);
});

test('bad input is refused with its position and value', () => {
  expect(() =>
    Market.fromBids([
      ['a', 'b'],
      ['c', null],
    ]),
  ).toThrow(/Bid 1 .* \["c", null\]/);
  expect(() => Market.fromBids([[NaN, 'b']])).toThrow('NaN');
  expect(() => Market.fromBids(['ab'])).toThrow('"ab"');
  expect(() => Market.fromBids(undefined)).toThrow('not undefined');
  const graph = BipartiteGraph.fromEdges(2, 0, []);
  expect(() => Market.fromGraph(graph, { goods: ['a', 'a'] })).toThrow('Two goods are named "a"');
  expect(() => Market.fromGraph(graph, { goods: ['a'] })).toThrow('2 goods, but 1 names');
});

test('a built market cannot be changed through its builder', () => {
  const builder = new MarketBuilder();
  builder.build();
  expect(() => builder.addBid('lamp', 'ann')).toThrow('already built');
});

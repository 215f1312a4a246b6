import { inspect, solve } from '@second-price/solver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  boundedMarket,
  cubicTreeMarket,
  degreeTwoMarket,
  farApartMarket,
  randomMarket,
  regularMarket,
  tightMarket,
} from '../src/index.js';
import { bestProfit } from './exhaustive.js';

const between = (min, max) => fc.integer({ min, max });
const exactly = (degree) => ({ min: degree, max: degree });

test('a regular market has d bidders on each good, and two goods for each bidder', () => {
  const property = fc.property(between(1, 20), between(1, 7), fc.nat(), (pairs, degree, seed) => {
    expect(inspect(regularMarket({ goods: 2 * pairs, degree, seed }))).toMatchObject({
      goods: 2 * pairs,
      goodDegrees: exactly(degree),
      bidderDegrees: exactly(2),
    });
  });
  fc.assert(property);
});

test('each copy of Figure 3 earns 9 of 10', async () => {
  expect(bestProfit(tightMarket(), '2ppm')).toBe(9);
  const market = tightMarket({ copies: 7 });
  expect(inspect(market).components).toBe(7);
  const solution = await solve(market, { problem: '2ppm', algorithm: 'regular' });
  expect(solution).toMatchObject({ goods: 70, profit: 63, optimal: true });
});

test('a cubic tree is one (3, 2)-regular component', () => {
  expect(inspect(cubicTreeMarket({ inner: 100 }))).toMatchObject({
    goods: 406,
    components: 1,
    goodDegrees: exactly(3),
    bidderDegrees: exactly(2),
  });
});

test('a degree-two market is feasible whenever it has bidders enough', () => {
  const property = fc.property(between(1, 30), between(2, 40), fc.nat(), (goods, bidders, seed) => {
    const { goodDegrees, shortage } = inspect(degreeTwoMarket({ goods, bidders, seed }));
    expect([goodDegrees, shortage === null]).toEqual([exactly(2), bidders >= goods]);
  });
  fc.assert(property);
});

test('a bounded market keeps both bounds, even with the fewest bidders', () => {
  const options = fc.record({
    goods: between(1, 25),
    goodDegree: between(1, 9),
    bidderDegree: between(1, 12),
    seed: fc.nat(),
  });
  const property = fc.property(options, (chosen) => {
    const { goodDegrees, bidderDegrees } = inspect(boundedMarket(chosen));
    expect(goodDegrees).toEqual(exactly(chosen.goodDegree));
    expect(bidderDegrees.max).toBeLessThanOrEqual(chosen.bidderDegree);
  });
  fc.assert(property, { numRuns: 500 });
});

test('a random market keeps its degrees, and a complete one is feasible', () => {
  const property = fc.property(between(8, 40), between(1, 8), fc.nat(), (goods, degree, seed) => {
    const options = { goods, bidders: goods, minDegree: degree, maxDegree: degree, seed };
    const market = randomMarket({ ...options, popularity: 0.95, complete: true });
    expect(inspect(market)).toMatchObject({ goodDegrees: exactly(degree), shortage: null });
  });
  fc.assert(property);
});

test('by default goods have 2 to 8 bidders, some of them popular', () => {
  const { bidders, goodDegrees, bidderDegrees } = inspect(randomMarket({ goods: 2000 }));
  expect([bidders, goodDegrees]).toEqual([2500, { min: 2, max: 8 }]);
  expect(bidderDegrees.max).toBeGreaterThan(100);
  const even = inspect(randomMarket({ goods: 2000, popularity: 0 }));
  expect(even.bidderDegrees.max).toBeLessThan(20);
});

test('far apart, 2PM earns all but the hubs and 2PPM earns 1', () => {
  const property = fc.property(between(1, 3), between(1, 5), fc.nat(), (hubs, others, seed) => {
    const market = farApartMarket({ goods: hubs + others, hubs, seed });
    expect([bestProfit(market, '2pm'), bestProfit(market, '2ppm')]).toEqual([others, 1]);
  });
  fc.assert(property);
});

const families = {
  regularMarket,
  degreeTwoMarket,
  boundedMarket,
  randomMarket,
  farApartMarket,
  cubicTreeMarket,
};

test.each(Object.keys(families))('%s depends on its seed alone', (name) => {
  const bids = (seed) => [...families[name]({ goods: 30, inner: 9, hubs: 4, seed }).bids()];
  expect(bids(5)).toEqual(bids(5));
  expect(bids(5)).not.toEqual(bids(6));
});

test.each(Object.entries({ ...families, tightMarket }))('%s refuses a huge size', (_, generate) => {
  expect(() => generate({ goods: 1e10, inner: 1e10, copies: 1e10 })).toThrow('limit is 1.5 GiB');
});

test.each([
  [regularMarket, { goods: 5 }, '5 goods of 3 bids each make an odd number'],
  [regularMarket, { goods: 1, degree: 4 }, 'goods must be an integer of at least 2, not 1'],
  [tightMarket, { copies: NaN }, 'not NaN'],
  [degreeTwoMarket, { goods: 3, bidders: 1 }, 'cannot have 2 bidders in a market of 1'],
  [boundedMarket, { goods: 10, bidders: 29 }, 'at least 30, not 29'],
  [boundedMarket, { goods: 10, bidders: 'many' }, 'not "many"'],
  [randomMarket, { goods: 10, bidders: 9, complete: true }, 'takes 10 bidders, not 9'],
  [randomMarket, { goods: 10, minDegree: 4, maxDegree: 3 }, 'from 1 to 3, not 4'],
  [randomMarket, { goods: 10, minDegree: 1.5 }, 'fewest bidders on a good'],
  [randomMarket, { goods: 10, popularity: 1 }, 'below 1, not 1'],
  [farApartMarket, { goods: 4, hubs: 4 }, 'from 1 to 3, not 4'],
])('impossible parameters get the reason (%#)', (generate, options, reason) => {
  expect(() => generate(options)).toThrow(reason);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Market, MarketBuilder } from '../src/index.js';

const name = fc.oneof(
  fc.integer({ min: -3, max: 9 }),
  fc.string({ unit: fc.constantFrom('a', '\0', 'é', '\u0100', '\uffff', '\ud800'), maxLength: 6 }),
  // Around the longest text that lies in its slot, and made of the bytes that mark its end.
  fc
    .tuple(fc.nat(14), fc.string({ unit: fc.constantFrom('\0', '\x01', '\x02'), maxLength: 2 }))
    .map(([length, end]) => 'a'.repeat(length) + end),
);

test('a builder numbers names as a Map would, whatever their characters', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(name, name, fc.nat(300)), { maxLength: 900, size: 'max' }),
      (rows) => {
        const builder = new MarketBuilder();
        for (const [good, bidder, dice] of rows) {
          if (dice === 0) builder.addGood(good);
          builder.addBid(good, bidder);
        }
        const market = builder.build();
        const distinct = new Map(
          rows.map((row) => [JSON.stringify(row.slice(0, 2)), row.slice(0, 2)]),
        );
        const goods = [...new Set(rows.map(([good]) => good))];
        expect([...market.bids()]).toEqual([...distinct.values()]);
        expect(goods.map((good) => market.goodId(good))).toEqual(goods.map((_, id) => id));
        expect(market.goodId('absent')).toBe(-1);
      },
    ),
    { numRuns: 30 },
  );
});

test('a very long name comes back whole', () => {
  const names = ['x'.repeat(200_001), '€'.repeat(9_001)];
  expect([...Market.fromBids([names]).bids()]).toEqual([names]);
});

test('a refused bid leaves the builder as it was', () => {
  const builder = new MarketBuilder();
  expect(() => builder.addBid('lamp', NaN)).toThrow('A bidder is named by a string or a number');
  builder.addBid('vase', 'Ann');
  expect([...builder.build().bids()]).toEqual([['vase', 'Ann']]);
});

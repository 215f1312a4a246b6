import { verify } from '@second-price/solver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copiesForGap, reduceMaxCover } from '../src/index.js';
import { bestProfit, carelessAllocation, subsets } from './exhaustive.js';

const instances = (mostElements, mostSets, mostCopies) =>
  fc
    .tuple(fc.integer({ min: 1, max: mostElements }), fc.integer({ min: 1, max: mostSets }))
    .chain(([elementCount, count]) =>
      fc.record({
        elementCount: fc.constant(elementCount),
        sets: fc.array(fc.array(fc.nat(elementCount - 1), { maxLength: 3 }), {
          minLength: count,
          maxLength: count,
        }),
        k: fc.integer({ min: 1, max: count }),
        copies: fc.integer({ min: 1, max: mostCopies }),
      }),
    );
const coverage = ({ sets }, chosen) => new Set(chosen.flatMap((set) => sets[set])).size;
const choices = ({ sets, k }) => subsets(sets.length).filter((chosen) => chosen.length === k);

test('the two optima determine each other (Claim 7)', () => {
  const property = fc.property(instances(4, 5, 3), (instance) => {
    const most = Math.max(...choices(instance).map((chosen) => coverage(instance, chosen)));
    const { market, toProfit, toValue, toBound } = reduceMaxCover(instance, instance);
    const best = bestProfit(market, '2ppm');
    expect([toProfit(most), toValue(best), toBound(best)]).toEqual([best, most, most]);
    expect(toBound(best + instance.copies - 1)).toBe(most);
  });
  fc.assert(property, { numRuns: 200 });
});

test('k sets go forward to their profit, and come back as they were', () => {
  const property = fc.property(instances(6, 5, 3), (instance) => {
    const { market, forward, backward, toProfit } = reduceMaxCover(instance, instance);
    for (const chosen of choices(instance)) {
      const solution = forward(chosen);
      const value = coverage(instance, chosen);
      expect(verify(market, solution)).toEqual({
        valid: true,
        profit: toProfit(value),
        errors: [],
      });
      expect(backward(solution)).toEqual({ chosen, value });
    }
    expect(verify(market, forward([])).errors).toEqual([]);
  });
  fc.assert(property);
});

test('a careless allocation comes back as k sets, without loss of profit', () => {
  const property = fc.property(instances(10, 8, 4), fc.nat(), (instance, seed) => {
    const reduction = reduceMaxCover(instance, instance);
    const solution = carelessAllocation(reduction, seed);
    const { profit } = verify(reduction.market, solution);
    const { chosen, value } = reduction.backward(solution);
    expect([chosen.length, value]).toEqual([instance.k, coverage(instance, chosen)]);
    expect(value).toBeGreaterThanOrEqual(reduction.toValue(profit));
    expect(reduction.toProfit(value)).toBeGreaterThanOrEqual(profit);
  });
  fc.assert(property, { numRuns: 500 });
});

test('copiesForGap gives the fewest copies that keep the gap', () => {
  const percent = fc.integer({ min: 51, max: 100 });
  const property = fc.property(instances(10, 40, 1), percent, (instance, wanted) => {
    const { k, sets, elementCount } = instance;
    const ratio = wanted / 100;
    const reached = (copies) =>
      (0.5 * copies * elementCount + sets.length - k) / (copies * elementCount + sets.length - k);
    const copies = copiesForGap(instance, { k, ratio, sourceRatio: 0.5 });
    expect(reached(copies)).toBeLessThan(ratio);
    if (copies > 1) expect(reached(copies - 1)).toBeGreaterThanOrEqual(ratio);
  });
  fc.assert(property, { numRuns: 500 });
});

const system = { elementCount: 2, sets: [[0], [0, 1]] };

test('a role gives the element and its copy', () => {
  const { market, goodRole } = reduceMaxCover(system, { k: 1, copies: 3, elementNames: [...'xy'] });
  expect(goodRole(market.goodId('element:y:copy2'))).toEqual({
    role: 'element',
    source: 1,
    copy: 2,
  });
});

test('a gadget too large for memory is refused before it is built', () => {
  expect(() => reduceMaxCover(system, { k: 1, copies: 1e12 })).toThrow('the limit is 1.5 GiB');
  const sets = Array(50_000).fill([0]);
  expect(() => reduceMaxCover({ elementCount: 1, sets }, { k: 1 })).toThrow('2,500,000,001 bids');
});

test('bad input is refused with its value', () => {
  expect(() => reduceMaxCover(system, { k: 0 })).toThrow('from 1 to 2, not 0');
  expect(() => reduceMaxCover(system, { k: 1, copies: 0.5 })).toThrow('not 0.5');
  expect(() => reduceMaxCover({ ...system, sets: [[2]] }, { k: 1 })).toThrow(/set 0 .* not 2/);
  expect(() => reduceMaxCover({ ...system, sets: [3] }, { k: 1 })).toThrow(/Set 0 .* not 3/);
  expect(() => reduceMaxCover({ ...system, sets: [] }, { k: 1 })).toThrow('one set or more');
  expect(() => reduceMaxCover(system, { k: 1 }).forward([0, 1])).toThrow('but k is 1');
  expect(() => copiesForGap(system, { k: 1, ratio: 0.6 })).toThrow('above 0.6321');
});

import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { Market, exportModel } from '../src/index.js';
import { bruteForce, marketOf } from './brute-force.js';
import { problems, testMarkets } from './cores.js';

const highs = await loadHighs();

/** The optimum that HiGHS reads from the file, or null where it finds no solution. */
function optimumOf(market, problem, format) {
  const data = [...exportModel(market, { problem, format })].join('');
  return highs.withModel({ format, data }, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    if (model.run().modelStatus === highs.constants.modelStatus.infeasible) return null;
    return Math.abs(Math.round(model.getObjectiveValue()));
  });
}

describe.each(['lp', 'mps'])('%s', (format) => {
  test.each(problems)('the model of %s has the optimum of brute force', (problem) => {
    const property = fc.property(testMarkets('2pm'), (market) => {
      expect(optimumOf(market, problem, format)).toBe(bruteForce(market, problem));
    });
    fc.assert(property, { numRuns: 25 });
  });

  test('a good without bidders makes 2PPM infeasible', () => {
    expect(optimumOf(marketOf([[0, 1], []]), '2ppm', format)).toBe(null);
  });

  test('names stay comments in short ASCII lines', () => {
    const names = ['x\nEnd\nENDATA', '\u001b[31m', 'é'.repeat(900), ...Array(300).keys()];
    const market = Market.fromBids(names.map((name) => [names[0], name]));
    const text = [...exportModel(market, { format })].join('');
    expect(text.split('\n').filter((line) => !/^[ -~]{0,255}$/.test(line))).toEqual([]);
    expect(optimumOf(market, '2pm', format)).toBe(1);
  });
});

test('a wrong argument is quoted at once', () => {
  expect(() => exportModel(marketOf([]), { format: 'xml' })).toThrow('not "xml"');
  expect(() => exportModel(marketOf([]), { problem: '3pm' })).toThrow('not "3pm"');
  expect(() => exportModel(marketOf([]), 'mps')).toThrow('must be an object');
  expect(() => exportModel([[1, 2]])).toThrow('exportModel needs a Market');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IndexedHeap, Random } from '../src/index.js';

test('the heap yields its keys in order after any changes', () => {
  const change = fc.tuple(fc.nat(15), fc.option(fc.integer({ min: -9, max: 9 })));
  fc.assert(
    fc.property(fc.array(change, { maxLength: 80, size: 'max' }), (changes) => {
      const heap = new IndexedHeap(16);
      const model = new Map();
      for (const [item, key] of changes) {
        for (const target of [heap, model]) {
          if (key === null) target.delete(item);
          else target.set(item, key);
        }
      }
      const popped = Array.from({ length: heap.size }, () => model.get(heap.pop()));
      expect(popped).toEqual([...model.values()].sort((a, b) => a - b));
      expect(heap.pop()).toBe(-1);
    }),
  );
});

test('one seed gives one sequence, and another seed another', () => {
  expect(new Random(5).permutation(50)).toEqual(new Random(5).permutation(50));
  expect(new Random(5).permutation(50)).not.toEqual(new Random(5 + 2 ** 32).permutation(50));
});

test('draws are spread evenly', () => {
  const random = new Random();
  const counts = new Array(10).fill(0);
  for (let draw = 0; draw < 100_000; draw++) counts[random.below(10)]++;
  for (const count of counts) expect(Math.abs(count - 10_000)).toBeLessThan(400);
});

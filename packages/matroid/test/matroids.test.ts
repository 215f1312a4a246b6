import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bases, checkAxioms, circuits } from '../src/index.js';
import { forSizes, list, models, range, sorted, without } from './models.js';

const circuitsOf = ({ subsets, independent }) =>
  subsets.filter((set) => !independent(set) && set.every((e) => independent(without(set, [e]))));

test('every construction satisfies the axioms, and has the ranks of its definition', () => {
  forSizes(
    (size) => [models(size)],
    ({ matroid, ground, subsets, rank, independent }) => {
      expect(checkAxioms(matroid)).toBeNull();
      expect(matroid.rank()).toBe(rank(ground));
      expect(subsets.map((set) => matroid.rank(set.toReversed()))).toEqual(subsets.map(rank));
      expect(subsets.map((set) => matroid.isIndependent(set))).toEqual(subsets.map(independent));
    },
  );
});

test('closures, bases, loops, coloops and fundamental circuits match their definitions', () => {
  forSizes(
    (size) => [models(size), fc.shuffledSubarray(range(size))],
    (model, set) => {
      const { matroid, ground, rank } = model;
      const coloops = (of) => sorted(of.filter((e) => rank(without(of, [e])) < rank(of)));
      expect(matroid.closure(set)).toEqual(ground.filter((e) => rank([...set, e]) === rank(set)));
      expect(matroid.loops()).toEqual(ground.filter((e) => rank([e]) === 0));
      expect(matroid.coloops()).toEqual(coloops(ground));
      expect(matroid.coloops(set)).toEqual(coloops(set));
      const basis = matroid.basis(set);
      const raising = set.filter((_, at) => rank(set.slice(0, at + 1)) > rank(set.slice(0, at)));
      expect(basis).toEqual(sorted(raising));
      for (const element of ground) {
        const circuit = circuitsOf(model).find((c) => !without(c, [...basis, element]).length);
        expect(matroid.fundamentalCircuit(basis, element)).toEqual(circuit ?? null);
      }
    },
    400,
  );
});

test('an independent set answers rightly after any sequence of changes and questions', () => {
  forSizes(
    (size) => [
      models(size, 3),
      list(fc.tuple(fc.nat(Math.max(size - 1, 0)), fc.nat(3)), size && 40),
    ],
    ({ matroid, ground, independent }, steps) => {
      const set = matroid.emptySet();
      let members = [];
      for (const [element, action] of steps) {
        const trades = (out, into) => independent([...without(members, [out]), into]);
        if (members.includes(element) && action === 0) {
          set.remove(element);
          members = without(members, [element]);
        } else if (members.includes(element)) {
          const possible = without(ground, members).filter((other) => trades(element, other));
          const missing = without(possible, set.substitutes(element));
          expect(without(set.substitutes(element), possible)).toEqual([]);
          expect(missing.filter((other) => !independent([...members, other]))).toEqual([]);
        } else if (!independent([...members, element])) {
          expect(set.canAdd(element)).toBe(false);
          expect(sorted(set.circuit(element))).toEqual(members.filter((m) => trades(m, element)));
        } else if (action === 0) {
          expect(set.canAdd(element)).toBe(true);
        } else {
          expect(set.tryAdd(element)).toBe(true);
          members = sorted([...members, element]);
        }
      }
      expect(set.elements()).toEqual(members);
    },
    500,
  );
});

test('enumeration yields each basis and each circuit once', () => {
  const lines = (sets) => [...sets].map(String).sort();
  forSizes(
    (size) => [models(size)],
    (model) => {
      expect([...bases(model.matroid)].map(String)).toEqual(lines(model.bases));
      expect(lines(circuits(model.matroid))).toEqual(lines(circuitsOf(model)));
    },
  );
});

import { Random } from '@second-price/graph';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  continuousGreedy,
  continuousGreedyStepwise,
  coverage,
  doubleGreedy,
  facilityLocation,
  lazyGreedy,
  lazyGreedyStepwise,
  partitionMatroid,
  submodularFunction,
  sumOf,
  uniformMatroid,
  weightedRank,
} from '../src/index.js';
import { forSizes, list, models, range, subsetsOf, total, without } from './models.js';

const BEST_RATIO = 1 - 1 / Math.E;

/** Objectives of every kind, each with its definition. */
function objectives(size) {
  const amount = fc.constantFrom(0, 1, 2, 7, 0.25);
  const covering = fc
    .tuple(
      list(fc.array(fc.nat(7), { maxLength: 4 }), size),
      fc.option(list(amount, 8), { nil: undefined, freq: 2 }),
    )
    .map(([sets, weights]) => ({
      objective: coverage(sets, { weights }),
      value: (set) => total([...new Set(set.flatMap((e) => sets[e]))], weights ?? Array(8).fill(1)),
    }));
  const facility = list(list(amount, 3), size).map((rows) => ({
    objective: facilityLocation(rows),
    value: (set) =>
      total(
        range(3),
        range(3).map((c) => Math.max(0, ...set.map((e) => rows[e][c]))),
      ),
  }));
  const rank = fc.tuple(models(size, 1), list(amount, size)).map(([model, weights]) => ({
    objective: weightedRank(model.matroid, weights),
    value: (set) =>
      Math.max(
        ...subsetsOf(set)
          .filter(model.independent)
          .map((s) => total(s, weights)),
      ),
  }));
  const custom = list(amount, size).map((weights) => {
    const value = (set) => 1 + Math.sqrt(total(set, weights));
    return { objective: submodularFunction(size, value), value };
  });
  const single = fc.oneof(covering, facility, rank, custom);
  const sum = fc.tuple(single, single, amount).map(([a, b, weight]) => ({
    objective: sumOf([a.objective, b.objective], { weights: [1, weight] }),
    value: (set) => a.value(set) + weight * b.value(set),
  }));
  return fc.oneof(covering, single, single, sum);
}

function expectHonest(result, value, feasible) {
  const best = Math.max(...feasible.map(value));
  expect(feasible).toContainEqual(result.elements);
  expect(result.value).toBeCloseTo(value(result.elements), 10);
  expect(result.value + 1e-12).toBeGreaterThanOrEqual(result.guarantee * best);
  expect(result.upperBound + 1e-12).toBeGreaterThanOrEqual(best);
}

const abortingAt = (looks) => ({
  get aborted() {
    return looks-- <= 0;
  },
});

test('values and gains equal the expectations over all subsets, wherever the point has been', () => {
  const moves = (size) =>
    list(fc.tuple(fc.nat(Math.max(size - 1, 0)), fc.constantFrom(0, 1, 1, 0.5, 0.9)), size && 12);
  forSizes(
    (size) => [objectives(size), moves(size), fc.boolean()],
    ({ objective, value }, steps, fractional) => {
      const ground = range(objective.size);
      const smooth = fractional && objective.exact;
      const marginals = smooth ? objective.extension({}) : objective.selection();
      const point = ground.map(() => 0);
      for (const [element, to] of steps)
        marginals.move(element, (point[element] = smooth ? to : Math.floor(to)));
      const sets = subsetsOf(ground);
      const values = sets.map(value);
      const expected = (at) =>
        sets.reduce(
          (sum, set, index) =>
            sum + at.reduce((p, x, e) => p * (set.includes(e) ? x : 1 - x), values[index]),
          0,
        );
      expect(marginals.value()).toBeCloseTo(expected(point), 10);
      for (const e of ground) {
        expect(marginals.gain(e)).toBeCloseTo(
          expected(point.with(e, 1)) - expected(point.with(e, 0)),
          10,
        );
      }
    },
  );
});

test('an item is uncovered again after thousands of coverers have come and gone', () => {
  const marginals = coverage(range(5000).map(() => [0])).extension({});
  for (const to of [0.9, 1, 0]) for (const element of range(5000)) marginals.move(element, to);
  expect(marginals.gain(0)).toBeCloseTo(1, 10);
});

test('lazy greedy always picks a best element that fits, and keeps its guarantee and bound', () => {
  forSizes(
    (size) => [objectives(size), models(size)],
    ({ objective, value }, { matroid, ground, independent, independents }) => {
      const result = lazyGreedy(objective, matroid);
      expectHonest(result, value, independents);
      expect(result.guarantee).toBeGreaterThanOrEqual(0.5);
      for (const at of range(result.order.length + 1)) {
        const before = result.order.slice(0, at);
        const options = ground.map((e) => [...without(before, [e]), e]).filter(independent);
        const best = Math.max(value(before), ...options.map(value));
        expect(value(result.order.slice(0, at + 1))).toBeCloseTo(best, 10);
      }
    },
    300,
  );
});

test('continuous greedy returns a basis, and keeps its guarantee and bound', () => {
  forSizes(
    (size) => [
      objectives(size),
      models(size),
      fc.constantFrom(0.01, 0.05, 0.5),
      fc.constantFrom(1, 8),
      fc.nat(),
    ],
    ({ objective, value }, { matroid, bases }, epsilon, samples, seed) => {
      const steps = [];
      const onStep = (step) => steps.push(step);
      const result = continuousGreedy(objective, matroid, { epsilon, samples, seed, onStep });
      expectHonest(result, value, bases);
      expect(steps.length).toBe(2 * result.steps);
      expect(steps.at(-1).elements).toEqual(result.elements);
      expect(range(matroid.size).filter((e) => steps.at(-1).point[e] > 0)).toEqual(result.elements);
      if (!objective.exact) return;
      expect(result.guarantee).toBeGreaterThanOrEqual(BEST_RATIO - epsilon);
      expect(result.value + 1e-6).toBeGreaterThanOrEqual(result.guarantee * result.upperBound);
      expect(
        steps.filter((step, at) => at > 0 && step.value < steps[at - 1].value - 1e-10),
      ).toEqual([]);
    },
    400,
  );
});

test('a run that is stopped at any moment gives a feasible set, and claims no more than it has', () => {
  forSizes(
    (size) => [objectives(size), models(size, 1), fc.nat(12)],
    ({ objective, value }, { matroid, independents, subsets }, looks) => {
      const options = () => ({ epsilon: 0.05, signal: abortingAt(looks) });
      expectHonest(lazyGreedy(objective, matroid, options()), value, independents);
      expectHonest(continuousGreedy(objective, matroid, options()), value, independents);
      expectHonest(doubleGreedy(objective, options()), value, subsets);
    },
  );
});

// Element 0 looks best, but blocks element 1, and leaves element 2 nothing to add.
const trap = [
  coverage([[0, 1], [2], [0]], { weights: [1, 0.01, 1] }),
  partitionMatroid([[0, 1], [2]]),
];

test('where greedy gets half, continuous greedy clears 1 - 1/e', () => {
  expect(lazyGreedy(...trap)).toMatchObject({ elements: [0], value: 1.01, guarantee: 0.5 });
  expect(continuousGreedy(...trap)).toMatchObject({ elements: [1, 2], value: 2 });
});

test('sampled gradients escape the same trap, and the seed fixes the run', () => {
  const sampled = submodularFunction(3, (set) => trap[0].value(set));
  const result = continuousGreedy(sampled, trap[1], { seed: 5 });
  expect(result.value).toBe(2);
  expect(result.guarantee).toBeGreaterThan(BEST_RATIO - 0.01);
  expect(continuousGreedy(sampled, trap[1], { seed: 5 })).toEqual(result);
});

test('no element is picked twice when the gains run out', () => {
  const objective = coverage([[0], [0], [], [0]]);
  expect(lazyGreedy(objective, uniformMatroid(4, 3)).order).toHaveLength(1);
  expect(new Set(continuousGreedy(objective, uniformMatroid(4, 3)).elements).size).toBe(3);
});

test('lazy greedy follows plain greedy through gains of every magnitude', () => {
  const random = new Random(1);
  const weights = range(600).map(() => 2 ** (60 * random.next()));
  const sets = range(600).map(() => [...new Set(range(3).map(() => random.below(600)))]);
  const { order } = lazyGreedy(coverage(sets, { weights }), uniformMatroid(600, 600));
  for (const element of order) {
    expect(total(sets[element], weights)).toBe(Math.max(...sets.map((set) => total(set, weights))));
    for (const item of sets[element]) weights[item] = 0;
  }
  expect(total(sets.flat(), weights)).toBe(0);
});

test('progress is reported, and a callback or the event loop can abort', async () => {
  const inCallback = new AbortController();
  const reports = [];
  const onProgress = (progress) => inCallback.abort(reports.push(progress));
  expect(continuousGreedy(...trap, { signal: inCallback.signal, onProgress }).stopped).toBe(true);
  expect(reports).toEqual([{ done: 0, total: 36 }]);

  const signal = AbortSignal.timeout(0);
  const stepwise = continuousGreedyStepwise(...trap, { signal });
  expect(stepwise.next().value).toEqual({ done: 1, total: 36 });
  await new Promise((resolve) => signal.addEventListener('abort', resolve));
  expect(stepwise.next()).toMatchObject({ done: true, value: { stopped: true, value: 1.01 } });
});

test('lazy greedy pauses often enough for an abort to land in the middle', () => {
  const controller = new AbortController();
  const problem = [coverage(range(5000).map((item) => [item])), uniformMatroid(5000, 4000)];
  const stepwise = lazyGreedyStepwise(...problem, { signal: controller.signal });
  let step = stepwise.next();
  for (; !step.done; step = stepwise.next()) if (step.value.done > 0) controller.abort();
  expect(step.value).toMatchObject({ stopped: true, value: step.value.order.length });
  expect(step.value.value).toBeLessThan(2000);
  expect(step.value.upperBound).toBeGreaterThanOrEqual(4000);
});

test('double greedy cuts a third of the heaviest directed cut always, and half on average', () => {
  forSizes(
    (size) => [
      fc.constant(size),
      fc.array(list(fc.nat(size), 2), { maxLength: 14 }),
      fc.constantFrom(0, 0, -2),
    ],
    (size, arcs, offset) => {
      const cut = (set) =>
        offset + arcs.filter(([u, v]) => set.includes(u) && !set.includes(v)).length;
      const subsets = subsetsOf(range(size));
      const results = range(8).map((seed) => doubleGreedy(submodularFunction(size, cut), { seed }));
      const best = Math.max(...subsets.map(cut));
      expect(results[0].upperBound).toBeGreaterThanOrEqual(best);
      if (results[0].value >= 0) expectHonest(results[0], cut, subsets);
      if (offset < 0) return;
      expect(results[0].guarantee).toBe(1 / 3);
      expect(
        total(
          range(8),
          results.map(({ value }) => value),
        ) / 8,
      ).toBeGreaterThanOrEqual(best / 2);
    },
  );
});

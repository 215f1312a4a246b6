import fc from 'fast-check';
import * as api from '../src/index.js';

// Each model pairs a matroid with its definition, which shares no code with the library.

export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const subsetsOf = (items) =>
  range(2 ** items.length).map((mask) => items.filter((_, index) => mask & (1 << index)));
export const without = (set, others) => set.filter((element) => !others.includes(element));
export const sorted = (set) => [...set].sort((a, b) => a - b);
export const total = (set, weights) => set.reduce((sum, element) => sum + weights[element], 0);
export const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });

function model(name, matroid, definition) {
  const ground = range(matroid.size);
  const subsets = subsetsOf(ground);
  const table = subsets.map(definition);
  const maskOf = (set) => set.reduce((mask, element) => mask | (1 << element), 0);
  const independent = (set) => table[maskOf(set)];
  const independents = subsets.filter(independent);
  const ranks = [];
  subsets.forEach((set, mask) => {
    ranks[mask] = table[mask] ? set.length : Math.max(...set.map((e) => ranks[mask ^ (1 << e)]));
  });
  const rank = (set) => ranks[maskOf(set)];
  const bases = independents.filter((set) => set.length === rank(ground));
  const described = { [fc.toStringMethod]: () => name };
  return { name, matroid, ground, subsets, independent, independents, rank, bases, ...described };
}

const called = (name, ...args) => `${name}(${args.map((arg) => fc.stringify(arg)).join(', ')})`;
const made = (name, args, definition) =>
  model(called(name, ...args), api[name](...args), definition);
const within = (set, group) => set.filter((element) => group.includes(element)).length;

function isForest(edges) {
  const degree = (vertex) => edges.flat().filter((end) => end === vertex).length;
  const rest = edges.filter(([u, v]) => degree(u) > 1 && degree(v) > 1);
  return edges.length === 0 || (rest.length < edges.length && isForest(rest));
}

function determinant(rows) {
  if (rows.length === 0) return 1;
  const minor = (column) => rows.slice(1).map((row) => row.toSpliced(column, 1));
  return rows[0].reduce((sum, entry, at) => sum + (-1) ** at * entry * determinant(minor(at)), 0);
}

function primitives(size) {
  const subset = fc.subarray(range(size));
  const uniform = fc
    .nat(size + 1)
    .map((rank) => made('uniformMatroid', [size, rank], (set) => set.length <= rank));
  const partition = fc.tuple(list(fc.nat(2), size), list(fc.nat(2), 3)).map(([partOf, caps]) => {
    const parts = caps.map((_, part) => range(size).filter((e) => partOf[e] === part));
    return made('partitionMatroid', [parts, caps], (set) =>
      parts.every((part, index) => within(set, part) <= caps[index]),
    );
  });
  const paths = ['', 'a', 'b', 'aa', 'ab', 'aaa'];
  const laminar = fc
    .tuple(
      list(fc.constantFrom(...paths), size),
      fc.array(fc.tuple(fc.constantFrom(...paths), fc.nat(3))),
    )
    .map(([pathOf, limits]) => {
      const quotas = limits.map(([path, capacity]) => ({
        elements: range(size).filter((element) => pathOf[element].startsWith(path)),
        capacity: capacity + Number(path.length < 2),
      }));
      return made('laminarMatroid', [size, quotas], (set) =>
        quotas.every(({ elements, capacity }) => within(set, elements) <= capacity),
      );
    });
  const graphic = list(list(fc.nat(4), 2), size).map((edges) =>
    made('graphicMatroid', [edges], (set) => isForest(set.map((edge) => edges[edge]))),
  );
  const linear = fc
    .tuple(
      fc.array(list(fc.integer({ min: -2, max: 2 }), size), { minLength: 1, maxLength: 4 }),
      fc.constantFrom(undefined, 2, 3, 2 ** 31 - 1, 2 ** 32 + 15),
    )
    .map(([rows, prime]) =>
      made('linearMatroid', [rows, { prime }], (set) =>
        subsetsOf(rows)
          .filter((chosen) => chosen.length === set.length)
          .map((chosen) => determinant(chosen.map((row) => set.map((column) => row[column]))))
          .some((minor) => minor % (prime ?? Infinity) !== 0),
      ),
    );
  const transversal = fc
    .array(subset, { maxLength: 6 })
    .map((sets) =>
      made('transversalMatroid', [size, sets], (set) =>
        subsetsOf(set).every((part) => sets.filter((s) => within(part, s)).length >= part.length),
      ),
    );
  const oracle = fc.tuple(fc.oneof(graphic, linear), fc.boolean()).map(([inner, byRank]) => {
    const matroid = byRank
      ? api.matroidFromRank(size, inner.rank)
      : api.matroidFromIndependence(size, inner.independent);
    return model(called('oracle', inner), matroid, inner.independent);
  });
  return fc.oneof(uniform, partition, laminar, graphic, linear, transversal, oracle);
}

const derived = (name, inner, args, definition) =>
  model(called(name, inner, ...args), api[name](inner.matroid, ...args), definition);
const combined = (name, parts, definition) =>
  model(called(name, parts), api[name](parts.map((part) => part.matroid)), definition);

/** Matroids of every kind, under up to `depth` constructions. */
export function models(size, depth = 2) {
  if (depth === 0) return primitives(size);
  const inner = (innerSize) => fc.constant(null).chain(() => models(innerSize, depth - 1));
  const dual = inner(size).map((m) =>
    derived('dual', m, [], (set) => m.rank(without(m.ground, set)) === m.rank(m.ground)),
  );
  const truncation = fc
    .tuple(inner(size), fc.nat(size))
    .map(([m, rank]) =>
      derived('truncation', m, [rank], (s) => s.length <= rank && m.independent(s)),
    );
  const minor = fc
    .tuple(inner(size + 1), fc.nat(size), fc.constantFrom('deletion', 'contraction'))
    .map(([m, gone, name]) => {
      const fixed = name === 'contraction' ? [gone] : [];
      const lift = (set) => [...fixed, ...set.map((element) => element + Number(element >= gone))];
      return derived(name, m, [[gone]], (set) => m.rank(lift(set)) === set.length + m.rank(fixed));
    });
  const directSum = fc
    .nat(size)
    .chain((cut) =>
      fc
        .tuple(inner(cut), inner(size - cut))
        .map(([a, b]) =>
          combined(
            'directSum',
            [a, b],
            (set) =>
              a.independent(set.filter((e) => e < cut)) &&
              b.independent(set.filter((e) => e >= cut).map((e) => e - cut)),
          ),
        ),
    );
  const union = fc
    .tuple(inner(size), inner(size))
    .map(([a, b]) =>
      combined('union', [a, b], (set) =>
        subsetsOf(set).some((part) => a.independent(part) && b.independent(without(set, part))),
      ),
    );
  return fc.oneof(
    primitives(size),
    { arbitrary: dual, weight: 2 },
    truncation,
    minor,
    directSum,
    union,
  );
}

/** Checks a property on arguments drawn for a ground set of up to 7 elements. RUNS scales it up. */
export function forSizes(draw, check, runs = 200) {
  const sizes = fc.oneof(fc.nat(7), fc.constantFrom(6, 7));
  const cases = sizes.chain((size) => fc.tuple(...draw(size)));
  const numRuns = runs * Number(process.env.RUNS ?? 1);
  fc.assert(
    fc.property(cases, (args) => void check(...args)),
    { numRuns },
  );
}

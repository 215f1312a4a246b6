import fc from 'fast-check';

const edgesBetween = (first, second, maxLength) =>
  first === 0 || second === 0
    ? fc.constant([])
    : fc.array(fc.tuple(fc.nat(first - 1), fc.nat(second - 1)), { maxLength, size: 'max' });

/** Multigraphs with loops and isolated vertices, sparse enough to be rich in blossoms. */
export const graphs = (most) =>
  fc.nat(most).chain((n) => fc.record({ n: fc.constant(n), edges: edgesBetween(n, n, 2 * n + 2) }));

export const bipartiteGraphs = (most) =>
  fc.tuple(fc.nat(most), fc.nat(most)).chain(([left, right]) =>
    fc.record({
      left: fc.constant(left),
      right: fc.constant(right),
      edges: edgesBetween(left, right, 2 * (left + right)),
    }),
  );

/** The size of a maximum matching that avoids the vertices in the bit set `gone`. */
export function bruteForceSize(n, edges, gone = 0, known = new Map()) {
  let v = 0;
  while (v < n && (gone >> v) & 1) v++;
  if (v === n) return 0;
  if (known.has(gone)) return known.get(gone);
  let best = bruteForceSize(n, edges, gone | (1 << v), known);
  for (const [a, b] of edges) {
    const both = (1 << a) | (1 << b);
    if (a === b || (a !== v && b !== v) || gone & both) continue;
    best = Math.max(best, 1 + bruteForceSize(n, edges, gone | both, known));
  }
  known.set(gone, best);
  return best;
}

/** Bipartite edges with right vertex r renamed `left + r`. */
export const joined = (left, edges) => edges.map(([l, r]) => [l, left + r]);

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** The edges that a greedy pass keeps when it skips those that `skips` marks. */
export function someMatching(n, edges, skips) {
  const mate = new Array(n).fill(-1);
  edges.forEach(([u, v], edge) => {
    if (skips[edge] || u === v || mate[u] >= 0 || mate[v] >= 0) return;
    mate[u] = v;
    mate[v] = u;
  });
  return mate;
}

export const skips = fc.array(fc.boolean(), { maxLength: 30 });

export const VALID = { valid: true, fault: null };

import { readFileSync } from 'node:fs';
import { Graph, Random, randomGraph } from '@second-price/graph';

/** Edges as `[u, v, weight]`. */
export type WeightedRows = [number, number, number][];

type Families = Record<string, (random: Random) => WeightedRows>;

const MOST = 1e6;

/** Weights are uniform integers from 1 to 10^6. */
export const randomFamilies: Families = {
  'random, 5,000 vertices': (random) => sparse(5000, random, () => 1 + random.below(MOST)),
  'complete, 400 vertices': (random) => complete(400, () => 1 + random.below(MOST)),
  'random, 100,000 vertices': (random) => sparse(1e5, random, () => 1 + random.below(MOST)),
};

/** Ties, fractions, and the structure that makes blossoms large. */
export const structuredFamilies: Families = {
  'weights 1 to 3': (random) => sparse(20_000, random, () => 1 + random.below(3)),
  'fractional weights': (random) => sparse(20_000, random, () => random.next()),
  'nearly equal weights': (random) => sparse(20_000, random, () => MOST + random.below(1000)),
  'near points in the plane': (random) => nearPoints(140, random),
  'far points in the plane': (random) => {
    const points = Array.from({ length: 400 }, () => [random.next(), random.next()]);
    return complete(400, (u, v) => Math.round(MOST * distance(points[u], points[v])));
  },
  'Swiss pairing': (random) => {
    const scores = Array.from({ length: 500 }, () => random.below(4) + random.below(4));
    return complete(500, (u, v) => 1000 - 20 * (scores[u] - scores[v]) ** 2 + random.below(5));
  },
};

/** Reads the `e u v weight` lines of a DIMACS file, whose ids start at 1. */
export function readEdgeFile(path: string): WeightedRows {
  const lines = readFileSync(path, 'utf8').matchAll(/^e (\d+) (\d+) (\d+)/gm);
  return Array.from(lines, ([, u, v, weight]) => [Number(u) - 1, Number(v) - 1, Number(weight)]);
}

export function toGraph(rows: WeightedRows): Graph {
  return Graph.fromEdges(1 + rows.reduce((last, [u, v]) => Math.max(last, u, v), -1), rows);
}

/** Five edges for each vertex. */
function sparse(vertexCount: number, random: Random, weigh: () => number): WeightedRows {
  const { ends, edgeCount } = randomGraph(vertexCount, 5 * vertexCount, {
    seed: random.below(MOST),
  });
  return Array.from({ length: edgeCount }, (_, e) => [ends[2 * e], ends[2 * e + 1], weigh()]);
}

function complete(vertexCount: number, weigh: (u: number, v: number) => number): WeightedRows {
  const rows: WeightedRows = [];
  for (let u = 0; u < vertexCount; u++) {
    for (let v = u + 1; v < vertexCount; v++) rows.push([u, v, weigh(u, v)]);
  }
  return rows;
}

/** A point in each cell of a grid, joined to those of the eight cells around. Near is heavy. */
function nearPoints(side: number, random: Random): WeightedRows {
  const points = Array.from({ length: side * side }, (_, v) => [
    (v % side) + random.next(),
    Math.floor(v / side) + random.next(),
  ]);
  const rows: WeightedRows = [];
  points.forEach((point, u) => {
    for (const v of [u + 1, u + side - 1, u + side, u + side + 1]) {
      if (v >= points.length || Math.abs((u % side) - (v % side)) > 1) continue;
      rows.push([u, v, MOST - Math.round(1e4 * distance(point, points[v]))]);
    }
  });
  return rows;
}

function distance([x1, y1]: number[], [x2, y2]: number[]): number {
  return Math.hypot(x1 - x2, y1 - y2);
}

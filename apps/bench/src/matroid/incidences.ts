import { BipartiteGraph, Random } from '@second-price/graph';

export interface Shape {
  /** Incidences for each left vertex. */
  readonly degree: number;
  /** Right vertices for each left vertex. */
  readonly ratio: number;
  /** Whether a few vertices on each side have most incidences. */
  readonly skewed: boolean;
}

/** Few and many right vertices to spare, each with even and with skewed degrees. */
export const shapes: Readonly<Record<string, Shape>> = {
  'few spare, uniform': { degree: 4, ratio: 1.02, skewed: false },
  'few spare, skewed': { degree: 4, ratio: 1.02, skewed: true },
  'many spare, uniform': { degree: 5, ratio: 2, skewed: false },
  'many spare, skewed': { degree: 5, ratio: 2, skewed: true },
};

/** A random graph with shuffled ids, in which a planted matching covers the left side. */
export function randomIncidences(count: number, { degree, ratio, skewed }: Shape): BipartiteGraph {
  const random = new Random(1);
  const left = random.permutation(Math.round(count / degree));
  const right = random.permutation(Math.round(left.length * ratio));
  const partner = random.permutation(right.length);
  const draw = (ids: Int32Array): number =>
    ids[Math.floor(ids.length * random.next() ** (skewed ? 3 : 1))];
  const ends = new Int32Array(2 * count);
  for (let edge = 0; edge < count; edge++) {
    ends[2 * edge] = edge < left.length ? edge : draw(left);
    ends[2 * edge + 1] = edge < left.length ? partner[edge] : draw(right);
  }
  return BipartiteGraph.fromEdges(left.length, right.length, ends);
}

export function randomWeights(count: number): Float64Array {
  const random = new Random(2);
  return Float64Array.from({ length: count }, () => 1 + random.below(2 ** 30));
}

import { Graph, Random } from '@second-price/graph';
import { skewedVertex } from './graph-families.js';

type Edges = Iterable<[number, number]>;

/** Shapes on which a matching algorithm can turn quadratic. Each has about `size` edges. */
export const hardShapes: Record<string, (size: number, random: Random) => Edges> = {
  *path(size) {
    for (let v = 0; v < size; v++) yield [v, v + 1];
  },
  *'odd cycle'(size) {
    const length = size | 1;
    for (let v = 0; v < length; v++) yield [v, (v + 1) % length];
  },
  *'strip of triangles'(size) {
    for (let edge = 0; edge < size; edge++) yield [edge >> 1, (edge >> 1) + 1 + (edge & 1)];
  },
  /** Two towers of blossoms, each closed around the last, joined at their innermost vertices. */
  *'nested blossoms'(size) {
    const height = Math.floor(size / 3) | 1;
    for (const first of [0, height]) {
      for (let v = first + 1; v < first + height; v += 2) {
        yield [v, v + 1];
        yield [v, v - 1];
        yield [v + 1, Math.max(first, v - 2)];
      }
    }
    yield [0, height];
  },
  *star(size) {
    for (let v = 1; v <= size; v++) yield [0, v];
  },
  *'triangles on ten hubs'(size, random) {
    for (let corner = 10; corner < 0.6 * size; corner += 3) {
      for (let side = 0; side < 3; side++) yield [corner + side, corner + ((side + 1) % 3)];
      for (let side = 0; side < 2; side++) yield [corner + side, random.below(10)];
    }
  },
  *'separate pentagons'(size) {
    for (let v = 0; v < size - (size % 5); v++) yield [v, v % 5 === 4 ? v - 4 : v + 1];
  },
  *'square grid with holes'(size, random) {
    const side = Math.round(Math.sqrt(size / 1.8));
    for (let v = 0; v < side * side; v++) {
      if (v % side > 0 && random.next() < 0.9) yield [v, v - 1];
      if (v >= side && random.next() < 0.9) yield [v, v - side];
    }
  },
  *complete(size) {
    for (let u = 0; u * u < 2 * size; u++) for (let v = 0; v < u; v++) yield [u, v];
  },
  *'half graph'(size) {
    for (let u = 0; u * u < 2 * size; u++)
      for (let v = 0; v <= u + 1; v++) yield [2 * u, 2 * v + 1];
  },
  *'skewed bipartite'(size, random) {
    const side = Math.floor(size / 5);
    for (let edge = 0; edge < size; edge++) {
      yield [random.below(side), side + skewedVertex(side, random)];
    }
  },
  *'lopsided bipartite'(size, random) {
    const side = Math.floor(size / 100);
    for (let edge = 0; edge < size; edge++) {
      yield [random.below(side), side + random.below(10 * side)];
    }
  },
};

export function graphOf(edges: Edges): Graph {
  const ends = Int32Array.from([...edges].flat());
  return Graph.fromEdges(ends.reduce((most, vertex) => Math.max(most, vertex)) + 1, ends);
}

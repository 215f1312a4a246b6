import { expect, test } from 'vitest';
import { Adjacency, Random } from '../src/index.js';

test.each(['first', 'second', 'both'])(
  'many scattered edges are listed in order under %s',
  (under) => {
    const random = new Random(1);
    const vertexCount = 5 * 4096;
    const ends = new Int32Array(1_100_000).map(() => random.below(vertexCount));
    const { offsets, neighbors, edgeIds } = new Adjacency(vertexCount, ends, under);
    const next = offsets.slice();
    const isMisplaced = (vertex, at) => {
      if (under === (at & 1 ? 'first' : 'second')) return false;
      const position = next[vertex]++;
      return neighbors[position] !== ends[at ^ 1] || edgeIds[position] !== at >> 1;
    };
    expect(ends.findIndex(isMisplaced)).toBe(-1);
    expect(next.subarray(0, -1)).toEqual(offsets.subarray(1));
  },
);

import { expect, test } from 'vitest';
import {
  checkBipartiteMatching,
  checkCapacitatedMatching,
  checkEdgeCover,
  checkHallViolator,
  checkMatching,
  maximumMatching,
} from '../src/index.js';
import { VALID } from './small-graphs.js';

const rows = (text) => text.split(' ').map((row) => [...row].map(Number));
const chosen = (graph, edges) => ({ size: edges.length, edges, pairs: edges.map((e) => graph[e]) });

/** Tests that `honest` passes, and that each change to it is found out. */
function testChecker(what, check, honest, changes) {
  test(`a right ${what} passes`, () => expect(check(honest)).toEqual(VALID));
  test.each([undefined, null, 3, {}])(`%s is not a ${what}`, (claim) => {
    expect(check(claim).valid).toBe(false);
  });
  test.each(changes)(`a ${what} with %j fails`, (change, fault) => {
    expect(check({ ...honest, ...change })).toEqual({
      valid: false,
      fault: expect.stringContaining(fault),
    });
  });
}

const fork = rows('01 02 03 34 55');
testChecker(
  'matching',
  (claim) => checkMatching(fork, claim),
  { ...chosen(fork, [0, 3]), mate: [1, 0, -1, 4, 3, -1], barrier: [0] },
  [
    [{ size: 3 }, 'size is 3, but there are 2 edges'],
    [{ edges: [0, 9] }, 'edges[1] is 9, which is not an edge'],
    [{ edges: [0, 0.5] }, 'edges[1] is 0.5'],
    [chosen(fork, [0, 0]), 'edges lists 0 twice'],
    [chosen(fork, [0, 1]), 'The vertex 0 is matched twice'],
    [chosen(fork, [0, 3, 4]), 'The vertex 5 is matched twice'],
    [{ pairs: rows('02 34') }, 'pairs[0] is [0, 2], but edge 0 is [0, 1]'],
    [{ mate: [2, -1, 0, 4, 3, -1] }, 'mate[0] is 2'],
    [{ mate: [1, 0, 5, 4, 3, 2] }, 'mate[2] is 5'],
    [{ mate: [1, 0, -1, 4, 3, -1, 7, 6] }, 'vertices that the graph lacks'],
    [{ barrier: [0, 0] }, 'barrier lists 0 twice'],
    [{ barrier: [6] }, 'barrier[0] is 6, which is not a vertex'],
    [{ barrier: [0, 1] }, 'allows a matching of 3 edges, but this one has 2'],
    [{ ...chosen(fork, [2]), mate: [3, -1, -1, 0, -1, -1] }, 'but this one has 1'],
  ],
);

const gapped = rows('01 12 23 55');
testChecker(
  'cover',
  (claim) => checkEdgeCover(gapped, claim),
  { ...chosen(gapped, [0, 2, 3]), isolated: [4], barrier: [] },
  [
    [chosen(gapped, [0, 2]), 'The vertex 5 is not covered'],
    [{ ...chosen(gapped, [0, 2]), isolated: [4, 5] }, 'The vertex 5 is not isolated'],
    [chosen(gapped, [0, 1, 2, 3]), 'allows a cover of 3 edges, but this one has 4'],
  ],
);

const zigzag = rows('00 10 20 21');
testChecker(
  'bipartite matching',
  (claim) => checkBipartiteMatching(zigzag, claim),
  {
    ...chosen(zigzag, [0, 3]),
    leftMate: [0, -1, 1],
    rightMate: [0, 2],
    cover: { left: [2], right: [0] },
  },
  [
    [chosen(zigzag, [0, 1]), 'The vertex 0 is matched twice'],
    [chosen(zigzag, [2, 3]), 'The vertex 2 is matched twice'],
    [{ leftMate: [-1, 0, 1] }, 'leftMate[0] is -1'],
    [{ rightMate: [1, 2] }, 'rightMate[0] is 1'],
    [{ cover: { left: [0, 2], right: [] } }, 'The cover misses edge 1'],
    [{ cover: { left: [0, 1, 2], right: [] } }, 'allows a matching of 3 edges'],
  ],
);

testChecker(
  'Hall violator',
  (claim) => checkHallViolator(zigzag, claim),
  { left: [0, 1], right: [0] },
  [
    [{ left: [0, 2] }, 'Edge 3 leads to a neighbour not in right'],
    [{ left: [0, 0] }, 'left lists 0 twice'],
    [{ left: [0] }, 'they have 1 and 1'],
  ],
);

testChecker(
  'capacitated matching',
  (claim) => checkCapacitatedMatching(zigzag, claim, { rightCapacity: [2, Infinity] }),
  { ...chosen(zigzag, [0, 1, 3]), cover: { left: [], right: [0] } },
  [
    [chosen(zigzag, [0, 1, 2]), 'The vertex 0 has more edges than its capacity of 2'],
    [chosen(zigzag, [2, 3]), 'The vertex 2 has more edges than its capacity of 1'],
    [chosen(zigzag, [0, 1]), 'allows a matching of 3 edges, but this one has 2'],
    [{ cover: { left: [], right: [0, 1] } }, 'allows a matching of Infinity'],
  ],
);

test('a labelled result with a stranger in its mate fails', () => {
  const edges = [['a', 'b']];
  const result = maximumMatching(edges);
  expect(checkMatching(edges, { ...result, mate: { ...result.mate, c: 'd' } }).valid).toBe(false);
});

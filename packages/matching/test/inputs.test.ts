import { runInNewContext } from 'node:vm';
import Graphology from 'graphology';
import { expect, test } from 'vitest';
import {
  BipartiteGraph,
  Graph,
  checkBipartiteMatching,
  checkMatching,
  gallaiEdmonds,
  hallViolator,
  maximumBipartiteMatching,
  maximumCapacitatedMatching,
  maximumMatching,
} from '../src/index.js';
import { VALID, range } from './small-graphs.js';

const rows = (text) => text.split(' ').map((row) => row.split('-'));
const path = rows('0-1 1-2 2-3').map((row) => row.map(Number));

function graphology(text, options) {
  const graph = new Graphology(options);
  for (const [source, target] of rows(text)) graph.mergeEdge(source, target);
  return graph;
}

test.each([
  ['rows', path],
  ['rows with weights', path.map((row) => [...row, -1])],
  ['typed rows', path.map((row) => Uint8Array.from(row))],
  ['a flat array', Int32Array.from(path.flat())],
  ['a flat array of another realm', runInNewContext('Int32Array.of(0, 1, 1, 2, 2, 3)')],
  ['a Graph', Graph.fromEdges(4, path)],
  ['a Graph that has lost its class', structuredClone(Graph.fromEdges(4, path))],
])('%s may describe a graph', (_, input) => {
  const { mate, edges } = maximumMatching(input);
  expect([...mate, ...edges]).toEqual([1, 0, 3, 2, 0, 2]);
});

test('an empty edge list has an empty matching', () => {
  expect(maximumMatching([])).toMatchObject({ size: 0, pairs: [], barrier: [] });
  expect(maximumBipartiteMatching([]).cover).toEqual({ left: [], right: [] });
  expect(hallViolator([])).toBeNull();
});

test('any string is a label, and the result survives JSON', () => {
  const edges = rows('__proto__-constructor constructor- -size size-1 1-length');
  const result = maximumMatching(edges);
  expect(Object.entries(result.mate)).toContainEqual(['__proto__', 'constructor']);
  expect(result.mate.toString).toBeUndefined();
  expect(checkMatching(edges, result)).toEqual(VALID);
  const initial = JSON.parse(JSON.stringify(result.mate));
  expect(maximumMatching(edges, { initial }).pairs).toEqual(result.pairs);
});

test('each side of a bipartite graph has its own names, of its own kind', () => {
  const edges = [
    ['a', 0],
    ['b', 0],
    ['b', 2],
  ];
  const result = maximumBipartiteMatching(edges);
  expect([result.leftMate, result.rightMate]).toEqual([
    { a: 0, b: 2 },
    { 0: 'a', 2: 'b' },
  ]);
  expect(checkBipartiteMatching(edges, result)).toEqual(VALID);
  expect(maximumBipartiteMatching(rows('x-x')).pairs).toEqual([['x', 'x']]);
});

test('a graphology graph keeps its isolated nodes and its order of edges', () => {
  const graph = graphology('b-a c-c b-c d-c', { multi: true });
  graph.addNode('alone');
  const { edges, missable } = gallaiEdmonds(graph);
  expect(Array.from(edges, (edge) => graph.source(graph.edges()[edge]))).toEqual(['b', 'd']);
  expect(missable).toEqual(['alone']);
});

test('the sides of a graphology graph come from isLeft, or else from its directions', () => {
  const graph = graphology('ann-cup cup-bo', { type: 'undirected' });
  const sided = { graph, isLeft: (node) => node !== 'cup' };
  expect(hallViolator(sided)).toEqual({ left: ['ann', 'bo'], right: ['cup'] });
  expect(hallViolator(graphology('ann-cup bo-cup'))).toEqual(hallViolator(sided));
  expect(() => hallViolator(graph)).toThrow('"ann" and "cup", both on the left. Pass { graph,');
  expect(() => hallViolator({ graph, isLeft: () => false })).toThrow('both on the right.');
});

test('the pairs of a large matching are there when asked for, and when copied', () => {
  const edges = range(2000).map((edge) => [2 * edge + 1, 2 * edge]);
  expect(structuredClone(maximumMatching(edges)).pairs).toEqual(edges);
});

test.each([
  [[2, NaN], 'Edge 3 has the vertex NaN, but an id must be an integer from 0.'],
  [[1.5, 2], 'Edge 3 has the vertex 1.5, but an id'],
  [[-1, 2], 'Edge 3 has the vertex -1, but an id'],
  [[Infinity, 2], 'Edge 3 has the vertex Infinity, but an id'],
  [[2, 2e9], 'Edge 3 has the vertex 2000000000, too large to index an array.'],
  [[2, '3'], 'Edge 3 has the vertex "3", but earlier vertices are numbers.'],
  [[2, null], 'Edge 3 has the vertex null, not a number or a string.'],
  [[2n, 1], 'Edge 3 has the vertex 2n, not a number or a string.'],
  [[2], 'Edge 3 must be a row [u, v], not [2].'],
  ['ab', 'Edge 3 must be a row [u, v], not "ab".'],
  [undefined, 'Edge 3 must be a row [u, v], not undefined.'],
])('bad row %# is refused with its value and position', (row, message) => {
  expect(() => maximumMatching([...path, row])).toThrow(message);
  expect(() => maximumBipartiteMatching([...path, row])).toThrow(message);
});

test('an input of the wrong kind is named', () => {
  expect(() => maximumMatching([['a', 1]])).toThrow('1, but earlier vertices are strings.');
  expect(() => maximumMatching(Int32Array.of(0, 1, 2))).toThrow('an even length, not 3.');
  expect(() => maximumMatching(undefined)).toThrow('graphology graph, not undefined.');
  expect(() => maximumMatching(BipartiteGraph.fromEdges(0, 0, []))).toThrow('a BipartiteGraph.');
  expect(() => maximumBipartiteMatching(Graph.fromEdges(0, []))).toThrow('not a Graph.');
  expect(() => hallViolator(path, [0, 1])).toThrow('must have a leftMate, but is [0, 1].');
});

test('a warm start may come from a graph that has since changed', () => {
  for (const initial of [[3, -1, -1, 0], [-1, 2, 1], [9, 1, null, undefined, 5, 4], []]) {
    expect(maximumMatching(path, { initial }).size).toBe(2);
  }
  const initial = { a: 'gone', b: 'c' };
  expect(maximumMatching(rows('a-b b-c'), { initial }).pairs).toEqual([['b', 'c']]);
});

test.each([
  [[1, 2, 1, -1], 'pairs 1 with 2, but one of them has another partner.'],
  [[1, 0, NaN], 'pairs 2 with NaN, which is not a vertex.'],
  [[-2], 'pairs 0 with -2, which is not a vertex.'],
  [path, 'pairs 0 with [0, 1], which is not a vertex.'],
  [maximumMatching(path), "must be a result's mate or leftMate, not an object."],
  [new Map([[0, 1]]), "must be a result's mate or leftMate"],
  [null, 'not null.'],
])('bad warm start %# is refused', (initial, message) => {
  expect(() => maximumMatching(path, { initial })).toThrow(message);
});

test('a warm start in ids is refused for a graph of labels, and the reverse', () => {
  expect(() => maximumMatching(rows('a-b'), { initial: [1, 0] })).toThrow('not [1, 0].');
  expect(() => maximumMatching(path, { initial: { 0: 'b' } })).toThrow('pairs 0 with "b"');
});

test.each([
  [-1, 'rightCapacity is -1, not an integer from 0 or Infinity.'],
  ['2', 'rightCapacity is "2"'],
  [null, 'rightCapacity is null'],
  [{ x: 1 }, 'rightCapacity of "y" is undefined'],
  [() => 0.5, 'rightCapacity of "x" is 0.5'],
])('the capacity %j is refused', (rightCapacity, message) => {
  expect(() => maximumCapacitatedMatching(rows('a-x a-y'), { rightCapacity })).toThrow(message);
});

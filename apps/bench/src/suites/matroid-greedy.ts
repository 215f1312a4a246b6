import { BipartiteGraph, Random, randomGraph } from '@second-price/graph';
import { maximumBipartiteMatching } from '@second-price/matching';
import {
  coverage,
  dual,
  graphicMatroid,
  lazyGreedy,
  maxWeightBasis,
  partitionMatroid,
  transversalMatroid,
} from '@second-price/matroid';
import { bareKruskal, bareLazyGreedy } from '../matroid/bare-loops.js';
import { randomIncidences, randomWeights, shapes } from '../matroid/incidences.js';
import { assertSameAnswer, measure } from '../measure.js';
import { formatRatio, formatSeconds, printTable } from '../report.js';
import type { Suite } from '../suite.js';

const SIZE = 1e6;

/** Two tasks that must give the same number. */
interface Race {
  readonly peerName: string;
  readonly ours: () => number;
  readonly peer: () => number;
}

function graphic(vertexCount: number): Race {
  const graph = randomGraph(vertexCount, SIZE);
  const weights = randomWeights(SIZE);
  return {
    peerName: 'bare Kruskal',
    ours: () => maxWeightBasis(graphicMatroid(graph), weights).weight,
    peer: () => bareKruskal(graph, weights),
  };
}

function transversal(graph: BipartiteGraph, isDual: boolean): Race {
  const weights = randomWeights(graph.rightCount);
  return {
    peerName: 'one matching',
    ours: () => {
      const primal = transversalMatroid(graph);
      const { length } = maxWeightBasis(isDual ? dual(primal) : primal, weights).elements;
      return isDual ? graph.rightCount - length : length;
    },
    peer: () => maximumBipartiteMatching(graph).size,
  };
}

/** Items have random weights, so that there are no ties and both sides must pick alike. */
function covering(setSize: number, count: number, partCount: number): Race {
  const random = new Random(1);
  const [setCount, itemCount] = [SIZE / setSize, SIZE / 5];
  const ends = new Int32Array(2 * SIZE);
  for (let edge = 0; edge < SIZE; edge++) {
    const stride = itemCount / setSize;
    ends[2 * edge] = Math.floor(edge / setSize);
    ends[2 * edge + 1] = (edge % setSize) * stride + random.below(stride);
  }
  const sets = BipartiteGraph.fromEdges(setCount, itemCount, ends).left;
  const weights = randomWeights(itemCount).map((weight) => weight + random.next());
  const objective = coverage(sets, { weights });
  const parts = Int32Array.from({ length: setCount }, (_, set) => set % partCount);
  const quotas = partitionMatroid(parts, count / partCount);
  return {
    peerName: 'bare lazy greedy',
    ours: () => Math.round(lazyGreedy(objective, quotas).value / 1e4),
    peer: () => Math.round(bareLazyGreedy(sets, weights, count, partCount) / 1e4),
  };
}

const races = new Map<string, () => Race>();
for (const vertices of [1e5, 5e5])
  races.set(`graphic, ${vertices} vertices`, () => graphic(vertices));
for (const [name, shape] of Object.entries(shapes)) {
  races.set(`transversal, ${name}`, () => transversal(randomIncidences(SIZE, shape), false));
  races.set(`dual transversal, ${name}`, () => transversal(randomIncidences(SIZE, shape), true));
}
for (const [setSize, count, partCount] of [
  [10, 100, 1],
  [10, 1e4, 1],
  [100, 1e3, 1],
  [4, 5e4, 1],
  [10, 100, 10],
  [10, 1e4, 100],
]) {
  const quotas = partCount > 1 ? `, under ${partCount} quotas` : '';
  races.set(`coverage, ${count} sets of ${setSize}${quotas}`, () =>
    covering(setSize, count, partCount),
  );
}

/** Greedy on a million edges or incidences, beside code that knows no matroids. */
export const run: Suite = async ({ wanted }) => {
  const rows = [];
  for (const [name, prepare] of races) {
    if (!wanted(name)) continue;
    const race = prepare();
    const [ours, peer] = [await measure(race.ours, 5), await measure(race.peer, 5)];
    assertSameAnswer(name, ours.result, peer.result);
    rows.push({
      Case: name,
      Ours: formatSeconds(ours.seconds),
      Peer: race.peerName,
      'Its time': formatSeconds(peer.seconds),
      'Ours ÷ peer': formatRatio(ours.seconds / peer.seconds),
    });
  }
  printTable(rows);
};

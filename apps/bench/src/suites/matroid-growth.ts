import { Random, randomGraph } from '@second-price/graph';
import {
  continuousGreedy,
  coverage,
  dual,
  graphicMatroid,
  matroidIntersection,
  partitionMatroid,
  transversalMatroid,
} from '@second-price/matroid';
import { type Shape, randomIncidences, randomWeights, shapes } from '../matroid/incidences.js';
import { measure } from '../measure.js';
import { formatRatio, formatSeconds, printTable } from '../report.js';
import type { Suite } from '../suite.js';

/** Builds an input of a given size. The task returns its answer as a share of its proven bound. */
type Prepare = (size: number) => () => number;

function ascent(shape: Shape): Prepare {
  return (size) => {
    const graph = randomIncidences(size, shape);
    return () => {
      const result = continuousGreedy(coverage(graph.right), dual(transversalMatroid(graph)));
      return result.value / result.upperBound;
    };
  };
}

/** A forest with a quota on each colour. The quotas add up to about the size of a spanning tree. */
function colourfulForest(quota: number, weighted: boolean): Prepare {
  return (size) => {
    const random = new Random(3);
    const graph = randomGraph(0.4 * size, size);
    const colours = Int32Array.from({ length: size }, () => random.below((0.44 * size) / quota));
    const weights = weighted ? randomWeights(size) : undefined;
    return () => {
      const matroids = [graphicMatroid(graph), partitionMatroid(colours, quota)] as const;
      const { weight, upperBound } = matroidIntersection(...matroids, { weights });
      return weight / upperBound;
    };
  };
}

const cases: [name: string, size: number, prepare: Prepare][] = [];
for (const [name, shape] of Object.entries(shapes)) {
  cases.push([`continuous greedy, ${name}`, 1e5, ascent(shape)]);
}
for (const quota of [1, 20]) {
  cases.push([`intersection, plain, quota ${quota}`, 1e4, colourfulForest(quota, false)]);
  cases.push([`intersection, weighted, quota ${quota}`, 1e4, colourfulForest(quota, true)]);
}

/** How the time grows when the input grows tenfold. */
export const run: Suite = async ({ wanted }) => {
  const rows = [];
  for (const [name, size, prepare] of cases) {
    if (!wanted(name)) continue;
    const small = await measure(prepare(size), 3);
    const large = await measure(prepare(10 * size), name.startsWith('intersection') ? 1 : 2);
    rows.push({
      Case: name,
      Size: size,
      Time: formatSeconds(small.seconds),
      'At 10×': formatSeconds(large.seconds),
      Growth: formatRatio(large.seconds / small.seconds),
      'Answer ÷ bound at 10×': large.result.toFixed(3),
    });
  }
  printTable(rows);
};

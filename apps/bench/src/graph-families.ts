import {
  Graph,
  Random,
  cubicTreeWithTriangles,
  randomGraph,
  randomRegularGraph,
} from '@second-price/graph';

/** The graphs on which cardinality matching is measured, before their ids are shuffled. */
export const graphFamilies: Record<string, (seed: number) => Graph> = {
  'random cubic': (seed) => randomRegularGraph(1e6, 3, { seed }),
  'random, mean degree 3': (seed) => randomGraph(1e6, 1.5e6, { seed }),
  'random, mean degree 10': (seed) => randomGraph(5e5, 2.5e6, { seed }),
  'power law': (seed) => powerLawGraph(1e6, 3e6, new Random(seed)),
  'triangular lattice': (seed) => triangularLattice(1000, 0.6, new Random(seed)),
  'cubic tree with triangles': (seed) => cubicTreeWithTriangles(249_999, { seed }),
};

/** The same graph with its vertices renamed at random, which takes away all locality. */
export function shuffleVertices(graph: Graph, random: Random): Graph {
  const renamed = random.permutation(graph.vertexCount);
  return Graph.fromEdges(
    graph.vertexCount,
    graph.ends.map((vertex) => renamed[vertex]),
  );
}

/** Draws i with a chance proportional to 1/√i, so degrees follow a power law of exponent 3. */
export function skewedVertex(count: number, random: Random): number {
  return Math.floor(count * random.next() ** 2);
}

function powerLawGraph(vertexCount: number, edgeCount: number, random: Random): Graph {
  const ends = new Int32Array(2 * edgeCount);
  for (let at = 0; at < ends.length; at += 2) {
    do {
      ends[at] = skewedVertex(vertexCount, random);
      ends[at + 1] = skewedVertex(vertexCount, random);
    } while (ends[at] === ends[at + 1]);
  }
  return Graph.fromEdges(vertexCount, ends);
}

function triangularLattice(side: number, keptShare: number, random: Random): Graph {
  const ends: number[] = [];
  const offer = (u: number, v: number): void => {
    if (random.next() < keptShare) ends.push(u, v);
  };
  for (let v = 0; v < side * side; v++) {
    const hasRight = v % side < side - 1;
    const hasBelow = v + side < side * side;
    if (hasRight) offer(v, v + 1);
    if (hasBelow) offer(v, v + side);
    if (hasRight && hasBelow) offer(v, v + side + 1);
  }
  return Graph.fromEdges(side * side, Int32Array.from(ends));
}

/**
 * Neighbour lists with their weights inline, and without the edges that no best matching uses.
 *
 * An arc is an edge with a direction. Edge e has the arcs `2 * e` and `2 * e + 1`, so `arc ^ 1`
 * is the reverse of `arc`.
 */
export class WeightedGraph {
  readonly vertexCount: number;
  /** Vertex v owns the positions from `offsets[v]` up to, but not including, `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  /** The vertex at the far end of each position. */
  readonly neighbors: Int32Array;
  /** The weight at each position. */
  readonly weights: Float64Array;
  /** The arc at each position, which leaves the position's owner. */
  readonly arcs: Int32Array;
  private readonly ends: Int32Array;

  /** Leaves out loops, and edges that weigh no more than `useless`. */
  constructor(vertexCount: number, ends: Int32Array, edgeWeights: Float64Array, useless: number) {
    this.vertexCount = vertexCount;
    this.ends = ends;
    this.offsets = new Int32Array(vertexCount + 1);
    const positions = this.countDegrees(edgeWeights, useless);
    this.neighbors = new Int32Array(positions);
    this.weights = new Float64Array(positions);
    this.arcs = new Int32Array(positions);
    this.placeEdges(edgeWeights, useless);
  }

  tail(arc: number): number {
    return this.ends[arc];
  }

  head(arc: number): number {
    return this.ends[arc ^ 1];
  }

  /** Sets each offset to where its vertex's positions end. Returns their total. */
  private countDegrees(edgeWeights: Float64Array, useless: number): number {
    const { ends, offsets, vertexCount } = this;
    for (let edge = 0; edge < edgeWeights.length; edge++) {
      const u = ends[2 * edge];
      const v = ends[2 * edge + 1];
      if (u === v || edgeWeights[edge] <= useless) continue;
      offsets[u]++;
      offsets[v]++;
    }
    for (let v = 0; v < vertexCount; v++) offsets[v + 1] += offsets[v];
    return offsets[vertexCount];
  }

  /** Fills each list from its end, which leaves each offset at its list's start. */
  private placeEdges(edgeWeights: Float64Array, useless: number): void {
    const { ends, offsets, neighbors, weights, arcs } = this;
    for (let edge = edgeWeights.length - 1; edge >= 0; edge--) {
      const u = ends[2 * edge];
      const v = ends[2 * edge + 1];
      const weight = edgeWeights[edge];
      if (u === v || weight <= useless) continue;
      const atU = --offsets[u];
      const atV = --offsets[v];
      neighbors[atU] = v;
      neighbors[atV] = u;
      weights[atU] = weights[atV] = weight;
      arcs[atU] = 2 * edge;
      arcs[atV] = 2 * edge + 1;
    }
  }
}

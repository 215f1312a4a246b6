import type { Vertex } from '../input/names.js';
import {
  type BipartiteInput,
  type NamedBipartite,
  type SideOf,
  readBipartite,
} from '../input/read-bipartite.js';
import type { GraphInput } from '../input/read-graph.js';
import { type WeightOptions, findWeights } from '../input/read-weights.js';
import type { CostReader } from './cost-reader.js';

/** A bipartite graph with costs. `null`, `±Infinity` and `±Number.MAX_VALUE` forbid an edge. */
export type SparseCosts =
  | BipartiteInput
  | readonly (readonly [Vertex, Vertex, number | null] | readonly (Vertex | null)[])[];

export interface CostOptions {
  /**
   * A cost for each edge id or, for a graphology graph, the name of an edge attribute.
   * By default a row's third entry, or the attribute `weight`.
   */
  readonly weights?: ArrayLike<number | null> | string;
}

/** What results call the left (0) or the right (1) vertices of this input. */
export type CellSide<Input, Side extends 0 | 1> = SideOf<
  Input extends readonly (readonly (infer Entry)[])[]
    ? null extends Entry
      ? [NonNullable<Input[number][0]>, NonNullable<Input[number][1]>][]
      : Input
    : Input,
  Side
>;

export interface NamedCells<Left extends Vertex, Right extends Vertex> extends NamedBipartite<
  Left,
  Right
> {
  /** By edge id, as the reader gives them. */
  readonly costs: Float64Array;
}

/** Checks a bipartite graph and the costs of its edges. */
export function readCells<Input extends SparseCosts>(
  input: Input,
  { weights }: CostOptions,
  reader: CostReader,
): NamedCells<CellSide<Input, 0>, CellSide<Input, 1>> {
  const named = readBipartite(input as BipartiteInput);
  const { edgeCount } = named.graph;
  const source = ('isLeft' in input ? input.graph : input) as GraphInput;
  const cells = findWeights(source, edgeCount, weights as WeightOptions['weights']);
  const costs = new Float64Array(edgeCount);
  reader.read(cells, costs, (edge) => `Edge ${edge}`);
  return { ...named, costs } as NamedCells<CellSide<Input, 0>, CellSide<Input, 1>>;
}

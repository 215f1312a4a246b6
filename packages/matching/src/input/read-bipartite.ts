import { BipartiteGraph, quote } from '@second-price/graph';
import {
  type Attributes,
  type GraphologyGraph,
  isGraphology,
  readGraphology,
} from './graphology.js';
import { Names, type Vertex } from './names.js';
import { type EdgeRow, Numbering, countEdges, isEdgeList, readEnds } from './rows.js';

/** A graphology graph, with the test that tells its two sides apart. */
export interface SidedGraphology {
  readonly graph: GraphologyGraph;
  readonly isLeft: (node: string, attributes: Attributes) => boolean;
}

/**
 * A bipartite graph: `[left, right]` rows, a flat array of ends, a `BipartiteGraph`, or a
 * graphology graph. Without `isLeft`, the left nodes of that are the sources of its edges.
 */
export type BipartiteInput =
  readonly EdgeRow[] | Int32Array | BipartiteGraph | GraphologyGraph | SidedGraphology;

/** What results call the left (0) or the right (1) vertices of this input. */
export type SideOf<Input, Side extends 0 | 1> = Input extends readonly never[]
  ? number
  : Input extends readonly (infer Row extends readonly unknown[])[]
    ? Widened<Row[Side]>
    : Input extends GraphologyGraph | SidedGraphology
      ? string
      : number;

type Widened<V> = V extends string ? string : number;

export interface NamedBipartite<Left extends Vertex, Right extends Vertex> {
  readonly graph: BipartiteGraph;
  readonly left: Names<Left>;
  readonly right: Names<Right>;
}

/** Checks an input and gives it as a `BipartiteGraph`. One that is that already costs nothing. */
export function readBipartite<Input extends BipartiteInput>(
  input: Input,
): NamedBipartite<SideOf<Input, 0>, SideOf<Input, 1>> {
  if (isBipartiteGraph(input)) {
    return { graph: input, left: new Names(input.leftCount), right: new Names(input.rightCount) };
  }
  if (isEdgeList(input)) {
    const edgeCount = countEdges(input);
    const [left, right] = [new Numbering(edgeCount), new Numbering(edgeCount)];
    return build(readEnds(input, left, right), left.names(), right.names());
  }
  if (isGraphology(input)) return splitGraphology(input);
  if (isSided(input)) return splitGraphology(input.graph, input.isLeft);
  const found = 'vertexCount' in Object(input) ? 'a Graph' : quote(input);
  throw new TypeError(
    `Expected an edge list, a BipartiteGraph, a graphology graph or { graph, isLeft }, not ${found}.`,
  );
}

function build<Left extends Vertex, Right extends Vertex>(
  ends: Int32Array,
  left: Names<Left>,
  right: Names<Right>,
): NamedBipartite<Left, Right> {
  return { graph: BipartiteGraph.fromEdges(left.count, right.count, ends), left, right };
}

function splitGraphology<Left extends Vertex, Right extends Vertex>(
  graph: GraphologyGraph,
  isLeft?: SidedGraphology['isLeft'],
): NamedBipartite<Left, Right> {
  const { ends, idOfNode } = readGraphology(graph);
  const onLeft = new Uint8Array(idOfNode.size);
  if (!isLeft) for (let at = 0; at < ends.length; at += 2) onLeft[ends[at]] = 1;

  const [left, right] = [new Map<string, number>(), new Map<string, number>()];
  const idOnSide: number[] = [];
  graph.forEachNode((node, attributes) => {
    if (isLeft?.(node, attributes)) onLeft[idOnSide.length] = 1;
    const side = onLeft[idOnSide.length] ? left : right;
    idOnSide.push(side.size);
    side.set(node, side.size);
  });

  for (let at = 0; at < ends.length; at += 2) {
    const [source, target] = [ends[at], ends[at + 1]];
    if (onLeft[source] === onLeft[target]) {
      const nodes = [...idOfNode.keys()];
      const joins = `Edge ${at / 2} joins ${quote(nodes[source])} and ${quote(nodes[target])}`;
      const advice = isLeft ? '' : ' Pass { graph, isLeft } to tell the sides apart.';
      throw new RangeError(`${joins}, both on the ${onLeft[source] ? 'left' : 'right'}.${advice}`);
    }
    ends[at] = idOnSide[onLeft[source] ? source : target];
    ends[at + 1] = idOnSide[onLeft[source] ? target : source];
  }
  return build(ends, new Names(left), new Names(right));
}

/** Goes by shape, as a program may load both the ESM and the CJS copy of the class. */
function isBipartiteGraph(input: unknown): input is BipartiteGraph {
  const graph = input as Partial<BipartiteGraph> | null | undefined;
  return typeof graph?.leftCount === 'number' && ArrayBuffer.isView(graph.left?.neighbors);
}

function isSided(input: unknown): input is SidedGraphology {
  const sided = input as Partial<SidedGraphology> | null | undefined;
  return isGraphology(sided?.graph) && typeof sided.isLeft === 'function';
}

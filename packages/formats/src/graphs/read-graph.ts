import type { Source } from '../input/bytes.js';
import { findFormat } from '../input/format.js';
import { type Input, type Noted, withInput } from '../input/input.js';
import { dimacs } from './dimacs.js';
import { edgeList } from './edge-list.js';
import { graph6 } from './graph6.js';
import { matrixMarket } from './matrix-market.js';
import type { FoundGraph, GraphFormat, GraphOptions } from './options.js';

const formats: readonly GraphFormat[] = [edgeList, matrixMarket, dimacs, graph6];

/** The names that `readGraph` accepts as `format`. */
export const graphFormats: readonly string[] = formats.flatMap(({ names }) => names);

export type GraphFile = FoundGraph & Noted;

/** Reads an undirected multigraph in any of `graphFormats`, in linear time. Rejects with a FormatError. */
export function readGraph(source: Source, options: GraphOptions = {}): Promise<GraphFile> {
  return withInput(source, options, (input) => findGraph(input, options));
}

export function findGraph(input: Input, options: GraphOptions): Promise<FoundGraph> {
  return (findFormat(formats, input, options.format) ?? edgeList).read(input, options);
}

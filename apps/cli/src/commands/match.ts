import { type GraphFile, type GraphOptions, graphFormats, readGraph } from '@second-price/formats';
import { maximumMatching, maximumWeightMatching } from '@second-price/matching';
import { Command } from 'commander';
import { forEachFile } from '../files/batch.js';
import { UsageError } from '../failure.js';
import { load } from '../files/load.js';
import { examples } from '../options/examples.js';
import { addFileOptions } from '../options/market-options.js';
import { type MatchingReport, describeMatching } from '../reports/matching.js';
import { note, printJson, printLines } from '../terminal/streams.js';

interface Flags extends Omit<GraphOptions, 'name'> {
  readonly weighted?: boolean;
  readonly unweighted?: boolean;
  readonly maxCardinality?: boolean;
  readonly json?: boolean;
}

export function matchCommand(): Command {
  const command = new Command('match')
    .summary('find a largest or heaviest matching in a graph')
    .description(
      'Finds the heaviest matching of a graph that has weights, and the largest of any other. Several files give one line of JSON each.',
    )
    .argument(
      '<file...>',
      'an edge list, SNAP, KONECT, DIMACS, PACE, Matrix Market or graph6; may be gzipped; - is stdin',
    )
    .option('--unweighted', 'ignore the weights')
    .option('--weighted', "use a matrix's values as weights")
    .option('--max-cardinality', 'find the heaviest among the largest matchings')
    .option('--json', 'print the whole matching as one line of JSON')
    .optionsGroup('Reading the graph:')
    .option(
      '--bipartite',
      'the two columns of a list, or the rows and columns of a matrix, are different vertices',
    )
    .option('--no-bipartite', 'they are the same vertices');
  return addFileOptions(command, graphFormats)
    .addHelpText(
      'after',
      examples([
        'match friends.txt',
        'match room-mates.csv --max-cardinality --json',
        'match matrix.mtx --bipartite   # its structural rank',
      ]),
    )
    .action(run);
}

function run(files: readonly string[], flags: Flags): Promise<void> {
  if (flags.weighted && flags.unweighted)
    throw new UsageError('Give --weighted or --unweighted, not both.');
  return forEachFile(files, async (file, isBatch) => {
    const report = match(await load(file, readGraph, flags), flags);
    await (flags.json || isBatch
      ? printJson({ file, ...report })
      : printLines(describeMatching(report)));
  });
}

function match(file: GraphFile, flags: Flags): MatchingReport {
  const { graph, names } = file;
  const weights = chosenWeights(file, flags);
  const sizes = { vertices: graph.vertexCount, edges: graph.edgeCount };
  const named = (pairs: readonly [number, number][]): string[][] =>
    pairs.map((pair) => pair.map((vertex) => names[vertex]));
  if (weights) {
    const { maxCardinality = false } = flags;
    const { size, weight, pairs } = maximumWeightMatching(graph, { weights, maxCardinality });
    return { ...sizes, size, weight, maxCardinality, pairs: named(pairs) };
  }
  const { size, pairs, barrier } = maximumMatching(graph);
  return { ...sizes, size, pairs: named(pairs), barrier: barrier.map((vertex) => names[vertex]) };
}

/** A matrix's values are seldom meant as weights, so they count only when asked for. */
function chosenWeights({ weights, format }: GraphFile, flags: Flags): Float64Array | undefined {
  if (flags.weighted && !weights)
    throw new UsageError('--weighted needs a graph whose edges have weights.');
  if (flags.unweighted) return undefined;
  if (flags.weighted || format !== 'mtx') return weights;
  if (weights) note('Ignored the values of the matrix. --weighted uses them as weights.');
  return undefined;
}

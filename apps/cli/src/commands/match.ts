import { type GraphFile, type GraphOptions, graphFormats, readGraph } from '@second-price/formats';
import {
  type Verdict,
  checkMatching,
  checkMaximumWeightMatching,
  maximumMatching,
  maximumWeightMatching,
} from '@second-price/matching';
import { Command, Option } from 'commander';
import { UsageError } from '../failure.js';
import { type BatchFlags, addBatchOptions, forEachFile } from '../files/batch.js';
import { displayName, load } from '../files/load.js';
import { examples } from '../options/examples.js';
import { addFileOptions } from '../options/market-options.js';
import { type MatchingReport, describeMatching } from '../reports/matching.js';
import { joinLines, note } from '../terminal/streams.js';

interface Flags extends Omit<GraphOptions, 'name'>, BatchFlags {
  readonly weighted?: boolean;
  readonly unweighted?: boolean;
  readonly maxCardinality?: boolean;
}

export function matchCommand(): Command {
  const command = new Command('match')
    .summary('find a largest or heaviest matching in a graph')
    .description(
      'Finds the heaviest matching of a graph that has weights, and the largest of any other, and checks its certificate. Several files give one line of JSON each.',
    )
    .argument(
      '<file...>',
      'an edge list, SNAP, KONECT, DIMACS, PACE, Matrix Market or graph6; may be gzipped; - is stdin',
    )
    .option('--unweighted', 'ignore the weights')
    .addOption(new Option('--weighted', "use a matrix's values as weights").conflicts('unweighted'))
    .option('--max-cardinality', 'find the heaviest among the largest matchings');
  addBatchOptions(command, 'the whole matching')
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
  return forEachFile(files, flags, {
    async answer(file) {
      const found = await load(file, readGraph, flags);
      const weights = chosenWeights(found, displayName(file), flags);
      return match({ ...found, weights }, flags);
    },
    toText: (report) => joinLines(describeMatching(report)),
  });
}

/** A matrix's values are seldom meant as weights, so they count only when asked for. */
function chosenWeights(
  { weights, format }: GraphFile,
  name: string,
  { weighted, unweighted }: Flags,
): Float64Array | undefined {
  if (weighted && !weights) throw new UsageError(`${name}: --weighted, but no edge has a weight.`);
  if (unweighted) return undefined;
  if (weighted || format !== 'mtx') return weights;
  if (weights) note(`${name}: Ignored the values of the matrix. --weighted uses them as weights.`);
  return undefined;
}

function match(
  { graph, names, weights }: GraphFile,
  { maxCardinality = false }: Flags,
): MatchingReport {
  const sizes = { vertices: graph.vertexCount, edges: graph.edgeCount };
  const named = (vertices: readonly number[]): string[] => vertices.map((id) => names[id]);
  if (weights) {
    const options = { weights, maxCardinality };
    const heaviest = maximumWeightMatching(graph, options);
    demandValid(checkMaximumWeightMatching(graph, heaviest, options));
    const { size, weight, pairs } = heaviest;
    return { ...sizes, size, weight, maxCardinality, pairs: pairs.map(named) };
  }
  const largest = maximumMatching(graph);
  demandValid(checkMatching(graph, largest));
  const { size, pairs, barrier } = largest;
  return { ...sizes, size, pairs: pairs.map(named), barrier: named(barrier) };
}

function demandValid({ valid, fault }: Verdict): void {
  if (!valid) throw new Error(`The matching failed its check: ${fault}`);
}

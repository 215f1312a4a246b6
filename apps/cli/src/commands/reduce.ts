import {
  type GraphOptions,
  graphFormats,
  marketToCsv,
  readGraph,
  readSetSystem,
} from '@second-price/formats';
import {
  copiesForGap,
  reduceDominatingSet,
  reduceMaxCover,
  reduceVertexCover,
} from '@second-price/reductions';
import { Command, Option } from 'commander';
import { UsageError } from '../failure.js';
import { load } from '../files/load.js';
import { examples } from '../options/examples.js';
import { addFileOptions } from '../options/market-options.js';
import { decimal, wholeNumber } from '../options/numbers.js';
import { type SolverFlags, addSolverOptions } from '../options/solver-options.js';
import { type SourceProblem, describeAnswer, sourceAnswer } from '../reports/source-answer.js';
import { solveLive } from '../solve-live.js';
import { count } from '../terminal/layout.js';
import { note, print, printJson, printLines } from '../terminal/streams.js';

interface Flags extends SolverFlags {
  readonly solve?: boolean;
  readonly json?: boolean;
}

interface MaxCoverFlags extends Flags {
  readonly k: number;
  readonly copies?: number;
  readonly gap?: number;
  readonly encoding?: string;
}

export function reduceCommand(): Command {
  return new Command('reduce')
    .summary('turn a hard problem into a market, or solve it through one')
    .description(
      "Writes a hardness gadget to stdout as CSV, ready for solve. With --solve, answers in the problem's own words instead.",
    )
    .usage('<problem> <file> [options]')
    .commandsGroup('Problems:')
    .helpCommand(false)
    .addCommand(graphProblem('vertex-cover', 'Vertex cover', '2PPM (Theorem 2)', reduceVertexCover))
    .addCommand(graphProblem('dominating-set', 'Dominating set', '2PM', reduceDominatingSet))
    .addCommand(maxCover())
    .addHelpText(
      'after',
      examples([
        'reduce vertex-cover graph.gr > market.csv',
        'reduce dominating-set graph.g6 --solve --time-limit 60',
        'reduce max-cover scp41.txt -k 10 --solve --json',
      ]),
    );
}

function graphProblem(
  name: string,
  title: string,
  target: string,
  reduce: typeof reduceVertexCover,
): Command {
  const command = new Command(name)
    .description(`the smallest ${title.toLowerCase()} of a graph, as ${target}`)
    .argument('<file>', 'PACE, DIMACS, an edge list, Matrix Market or graph6; - is stdin');
  return addAnswerOptions(addFileOptions(command, graphFormats)).action(
    async (file: string, flags: Flags & GraphOptions) => {
      checkFlags(command);
      const { graph, names, weights } = await load(file, readGraph, flags);
      if (weights) note('The weights of the edges play no part.');
      const reduction = reduce(graph, { names });
      const vertices = count(graph.vertexCount, 'vertex', 'vertices');
      await answer(flags, {
        name,
        reduction,
        names,
        instance: `${vertices}, ${count(graph.edgeCount, 'edge')}`,
        identity: `the smallest ${title.toLowerCase()} has ${reduction.toProfit(0)} − profit vertices`,
        valueLabel: title,
        valueText: (size) => count(size, 'vertex', 'vertices'),
        chosenLabel: 'Vertices',
      });
    },
  );
}

function maxCover(): Command {
  const gap = new Option(
    '--gap <ratio>',
    'take the fewest copies that keep the gap of Theorem 1 below this ratio, as in 0.65',
  );
  const command = new Command('max-cover')
    .description('the k sets that cover the most elements, as 2PPM (Theorem 1)')
    .argument('<file>', 'a set system in OR-Library form, whose costs play no part; - is stdin')
    .requiredOption('-k, --k <sets>', 'how many sets to choose', wholeNumber)
    .option('--copies <N>', 'copies of each element (default: 1)', wholeNumber)
    .addOption(gap.argParser(decimal).conflicts('copies'))
    .option('--encoding <name>', 'overrule the detected encoding, as in utf-16');
  return addAnswerOptions(command).action(async (file: string, flags: MaxCoverFlags) => {
    checkFlags(command);
    const system = await load(file, readSetSystem, flags);
    const { k, gap: ratio } = flags;
    const copies = ratio === undefined ? (flags.copies ?? 1) : copiesForGap(system, { k, ratio });
    const [elementNames, names] = [system.elementCount, system.sets.length].map(numberedFromOne);
    const elements = count(system.elementCount, 'element');
    const reduction = reduceMaxCover(system, { k, copies, elementNames, setNames: names });
    await answer(flags, {
      name: 'max-cover',
      reduction,
      names,
      instance: `${elements}, ${count(names.length, 'set')}, k = ${k}, N = ${copies}`,
      identity: `the best choice of ${count(k, 'set')} covers (profit − ${reduction.toProfit(0)}) / ${copies} elements`,
      valueLabel: 'Covered',
      valueText: (covered) => `${covered} of ${elements}`,
      chosenLabel: 'Sets',
    });
  });
}

function numberedFromOne(length: number): string[] {
  return Array.from({ length }, (_, id) => String(id + 1));
}

function addAnswerOptions(command: Command): Command {
  return addSolverOptions(
    command
      .optionsGroup('Solving:')
      .option('--solve', 'solve the market and map the answer back, instead of writing it')
      .option('--json', 'print that answer as one line of JSON'),
  );
}

/** A flag for solving would otherwise be ignored in silence. */
function checkFlags(command: Command): void {
  const idle = command.options.find(
    (option) =>
      option.helpGroupHeading === 'Solving:' &&
      command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (idle?.long && !command.getOptionValue('solve')) {
    throw new UsageError(`${idle.long} needs --solve: without it, reduce only writes the market.`);
  }
}

async function answer(flags: Flags, source: SourceProblem): Promise<void> {
  const { market, problem } = source.reduction;
  if (flags.solve) {
    const found = sourceAnswer(source, await solveLive(market, { ...flags, problem }));
    await (flags.json ? printJson(found) : printLines(describeAnswer(source, found)));
  } else {
    note(`Solve with --problem ${problem}. At the optimum, ${source.identity}.`);
    await print(marketToCsv(market));
  }
}

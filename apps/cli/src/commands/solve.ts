import { readMarket, solutionToCsv, solutionToJson, solutionToSvg } from '@second-price/formats';
import { InfeasibleError, type Market, type Solution, algorithms } from '@second-price/solver';
import { Command } from 'commander';
import { INTERRUPTED, UsageError, raiseExitCode, reportFailure } from '../failure.js';
import { displayName, load } from '../files/load.js';
import { OutputFile } from '../files/output-file.js';
import { repeated } from '../options/choice.js';
import { examples } from '../options/examples.js';
import { MARKET_FILE, type MarketFlags, addMarketOptions } from '../options/market-options.js';
import { type SolverFlags, addSolverOptions, problemOption } from '../options/solver-options.js';
import { describeSolution } from '../reports/solution.js';
import { solveLive, wasInterrupted } from '../solve-live.js';
import { count } from '../terminal/layout.js';
import { note, print, printJson, printLines } from '../terminal/streams.js';

interface Flags extends MarketFlags, SolverFlags {
  readonly json?: boolean;
  readonly output?: readonly string[];
}

const writers = {
  csv: (_: Market, solution: Solution) => solutionToCsv(solution),
  json: (_: Market, solution: Solution) => solutionToJson(solution),
  svg: solutionToSvg,
};
const outputKinds = Object.keys(writers) as (keyof typeof writers)[];

export function solveCommand(): Command {
  const command = new Command('solve')
    .summary('find the most profitable allocation, with a proven bound')
    .description(
      'Finds the most profitable allocation, verifies it, and proves an upper bound. Several files give one line of JSON each.',
    )
    .argument('<file...>', MARKET_FILE)
    .addOption(problemOption().default('2pm'))
    .option('--json', 'print the whole solution as one line of JSON')
    .option(
      '-o, --output <file>',
      'also write a .csv, .json or .svg file; may be repeated',
      repeated,
    );
  return addMarketOptions(addSolverOptions(command))
    .addHelpText('after', algorithmHelp)
    .addHelpText(
      'after',
      examples([
        'solve bids.csv',
        'solve bids.xlsx --problem 2ppm --output allocation.csv --output picture.svg',
        'solve reviews.csv --good paper --bidder reviewer --where bid=yes',
        'solve markets/*.csv.gz --time-limit 60 > results.jsonl',
      ]),
    )
    .action((files: string[], flags: Flags) =>
      files.length === 1 ? solveOne(files[0], flags) : solveMany(files, flags),
    );
}

function algorithmHelp(): string {
  const width = Math.max(...algorithms.map(({ name }) => name.length));
  return [
    '\nAlgorithms:',
    ...algorithms.map(({ name, summary }) => `${name.padEnd(width)}  ${summary}`),
  ].join('\n  ');
}

async function solveOne(file: string, flags: Flags): Promise<void> {
  const outputs = (flags.output ?? []).map((path) => new OutputFile(path, outputKinds, file));
  try {
    const { market } = await load(file, readMarket, flags);
    const solution = await solveLive(market, flags);
    // The files come first, since a closed pipe ends the process. One that fails loses no answer.
    for (const output of outputs) {
      try {
        output.write(writers[output.kind](market, solution));
      } catch (error) {
        reportFailure(error);
      }
    }
    await (flags.json ? print(solutionToJson(solution)) : printLines(describeSolution(solution)));
  } catch (error) {
    const failure = failureOf(error, file);
    if (flags.json && error instanceof InfeasibleError) await printJson(failure);
  }
}

async function solveMany(files: readonly string[], flags: Flags): Promise<void> {
  if (flags.output)
    throw new UsageError(
      '--output takes the solution of one file. For several, redirect the JSON lines: > results.jsonl',
    );
  for (const [done, file] of files.entries()) {
    if (wasInterrupted()) {
      note(`Interrupted, with ${count(files.length - done, 'file')} not started.`);
      raiseExitCode(INTERRUPTED);
      return;
    }
    try {
      const { market } = await load(file, readMarket, flags);
      const labelled = { file, ...(await solveLive(market, flags)) };
      await print(solutionToJson(labelled));
    } catch (error) {
      await printJson(failureOf(error, file));
    }
  }
}

/** Reports a failure, and returns what stands for it among JSON lines. */
function failureOf(error: unknown, file: string): object {
  const sentence = reportFailure(error, displayName(file));
  const shortage =
    error instanceof InfeasibleError ? { goods: error.goods, bidders: error.bidders } : undefined;
  return { file, error: sentence, shortage };
}

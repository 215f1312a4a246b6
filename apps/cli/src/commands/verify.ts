import { printable, readMarket, readSolution } from '@second-price/formats';
import { type Problem, type Verdict, verify } from '@second-price/solver';
import { Command } from 'commander';
import { ANSWER_IS_NO, raiseExitCode } from '../failure.js';
import { load } from '../files/load.js';
import { examples } from '../options/examples.js';
import { MARKET_FILE, type MarketFlags, addMarketOptions } from '../options/market-options.js';
import { problemOption } from '../options/solver-options.js';
import { count } from '../terminal/layout.js';
import { paint, printJson, printLines } from '../terminal/streams.js';

const FAULTS_SHOWN = 20;

interface Flags extends MarketFlags {
  readonly problem?: Problem;
  readonly solutionEncoding?: string;
  readonly json?: boolean;
}

export function verifyCommand(): Command {
  const command = new Command('verify')
    .summary('check an allocation against its market')
    .description(
      'Checks that an allocation is feasible and earns what it claims. It does not prove an upper bound again.',
    )
    .argument('<file>', MARKET_FILE)
    .argument('<solution>', 'JSON or CSV from solve, or a table with the columns good and winner')
    .addOption(
      problemOption('the problem to check for; by default the one that the solution names, or 2pm'),
    )
    .option('--solution-encoding <name>', 'as --encoding, which is for the market alone')
    .option('--json', 'print the verdict and every fault as one line of JSON');
  return addMarketOptions(command)
    .addHelpText(
      'after',
      examples([
        'verify bids.csv allocation.csv --problem 2ppm',
        'solve bids.csv --json | second-price verify bids.csv -',
      ]),
    )
    .action(run);
}

async function run(file: string, solutionFile: string, flags: Flags): Promise<void> {
  const { market } = await load(file, readMarket, flags);
  const { solution } = await load(solutionFile, readSolution, { encoding: flags.solutionEncoding });
  const problem = flags.problem ?? solution.problem ?? '2pm';
  const verdict = verify(market, { ...solution, problem });
  if (!verdict.valid) raiseExitCode(ANSWER_IS_NO);
  await (flags.json
    ? printJson({ problem, ...verdict })
    : printLines(describe(verdict, problem.toUpperCase())));
}

function describe({ valid, profit, errors }: Verdict, problem: string): string[] {
  const { green, red } = paint();
  if (valid) return [`${green('Valid')} for ${problem}, with profit ${profit}.`];
  const rest = errors.length - FAULTS_SHOWN;
  return [
    `${red('Invalid')} for ${problem}, with ${count(errors.length, 'fault')}:`,
    ...errors.slice(0, FAULTS_SHOWN).map((error) => `  ${printable(error)}`),
    ...(rest > 0 ? [`  … and ${rest} more: --json gives them all.`] : []),
  ];
}

import { readMarket } from '@second-price/formats';
import { inspect } from '@second-price/solver';
import { Command } from 'commander';
import { forEachFile } from '../files/batch.js';
import { load } from '../files/load.js';
import { examples } from '../options/examples.js';
import { MARKET_FILE, type MarketFlags, addMarketOptions } from '../options/market-options.js';
import { describeInspection } from '../reports/inspection.js';
import { printJson, printLines } from '../terminal/streams.js';

interface Flags extends MarketFlags {
  readonly json?: boolean;
}

export function inspectCommand(): Command {
  const command = new Command('inspect')
    .summary('describe a market, and what the theorems promise for it')
    .description(
      'Gives the sizes, degrees and components of a market, whether 2PPM is feasible, and which theorems apply. Several files give one line of JSON each.',
    )
    .argument('<file...>', MARKET_FILE)
    .option('--json', 'print one line of JSON');
  return addMarketOptions(command)
    .addHelpText('after', examples(['inspect bids.csv', 'inspect cubic.txt --auxiliary --json']))
    .action(run);
}

function run(files: readonly string[], flags: Flags): Promise<void> {
  return forEachFile(files, async (file, isBatch) => {
    const { market, format } = await load(file, readMarket, flags);
    const inspection = inspect(market);
    await (flags.json || isBatch
      ? printJson({ file, format, ...inspection })
      : printLines(describeInspection(inspection, format)));
  });
}

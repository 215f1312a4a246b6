import { readMarket } from '@second-price/formats';
import { inspect } from '@second-price/solver';
import { Command } from 'commander';
import { type BatchFlags, addBatchOptions, forEachFile } from '../files/batch.js';
import { load } from '../files/load.js';
import { examples } from '../options/examples.js';
import { MARKET_FILE, type MarketFlags, addMarketOptions } from '../options/market-options.js';
import { describeInspection } from '../reports/inspection.js';
import { joinLines } from '../terminal/streams.js';

export function inspectCommand(): Command {
  const command = new Command('inspect')
    .summary('describe a market, and what the theorems promise')
    .description(
      'Gives the sizes, degrees and components of a market, whether 2PPM is feasible, and which theorems apply. Several files give one line of JSON each.',
    )
    .argument('<file...>', MARKET_FILE);
  return addMarketOptions(addBatchOptions(command, 'the description'))
    .addHelpText('after', examples(['inspect bids.csv', 'inspect cubic.txt --auxiliary --json']))
    .action(run);
}

function run(files: readonly string[], flags: MarketFlags & BatchFlags): Promise<void> {
  return forEachFile(files, flags, {
    async answer(file) {
      const { market, format } = await load(file, readMarket, flags);
      return { format, ...inspect(market) };
    },
    toText: (report) => joinLines(describeInspection(report)),
  });
}

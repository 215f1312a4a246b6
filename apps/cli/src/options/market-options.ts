import { type MarketOptions, marketFormats } from '@second-price/formats';
import type { Command } from 'commander';
import { choice, repeated } from './choice.js';
import { wholeNumber } from './numbers.js';

export type MarketFlags = Omit<MarketOptions, 'name'>;

export const MARKET_FILE =
  'a table or grid of bids, JSON, an edge list, Matrix Market or PrefLib; may be gzipped; - is stdin';

export function addMarketOptions(command: Command): Command {
  command
    .optionsGroup('Reading the market:')
    .option('--good <column>', 'the column of goods, by name or from 1')
    .option('--bidder <column>', 'the column of bidders')
    .option('--amount <column>', 'the column in which zero, no and false mean no bid')
    .option('--no-amount', 'count every row as a bid')
    .option(
      '--where <column=value>',
      'keep only such rows; also column!=value; may be repeated',
      repeated,
    )
    .option(
      '--top <n>',
      "in PrefLib files, take each voter's first n ranks or categories",
      wholeNumber,
    )
    .option('--auxiliary', 'read a graph: its vertices are the goods, and its edges the bidders');
  return addFileOptions(command, marketFormats).optionsGroup('Options:');
}

/** The flags that markets and graphs share. */
export function addFileOptions(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(choice('--format <format>', 'overrule the detected format', formats))
    .option('--sheet <sheet>', 'the sheet of a workbook, by name or from 1')
    .option('--encoding <name>', 'overrule the detected encoding, as in windows-1250');
}

import { createReadStream, statSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readMarket } from '@second-price/formats';
import { Random } from '@second-price/graph';
import Papa from 'papaparse';
import { assertSameAnswer, measure } from '../measure.js';
import { formatRatio, formatSeconds, printTable } from '../report.js';
import type { Suite } from '../suite.js';

interface Case {
  readonly name: string;
  readonly bids: number;
  readonly header: string;
  readonly row: (bid: number, random: Random) => string;
}

const grouped = (bids: number, name: string): Case => ({
  name,
  bids,
  header: 'good,bidder',
  row: (bid, random) => `g${Math.floor(bid / 10)},b${random.below(bids / 10)}`,
});

const cases: readonly Case[] = [
  grouped(1e6, 'grouped by good, 10^6'),
  grouped(1e7, 'grouped by good, 10^7'),
  {
    name: 'shuffled, 10^7',
    bids: 1e7,
    header: 'good,bidder',
    row: (_, random) => `g${random.below(1e6)},b${random.below(1e6)}`,
  },
  {
    name: 'quoted export, 10^7',
    bids: 1e7,
    header: '"auction_id","bid","bidder","placed"',
    row: (bid, random) =>
      `"${1_600_000_000 + Math.floor(bid / 10)}","${1 + random.below(999)}.50","user${random.below(1e6)}@example.org","2003-06-${10 + random.below(20)}"`,
  },
];

/** From a CSV file to a `Market`, beside Papa Parse streaming the same file and keeping nothing. */
export const run: Suite = async ({ wanted }) => {
  const folder = await mkdtemp(join(tmpdir(), 'second-price-'));
  const rows = [];
  try {
    for (const each of cases.filter(({ name }) => wanted(name))) {
      rows.push(await compare(each, join(folder, 'bids.csv')));
    }
  } finally {
    await rm(folder, { recursive: true });
  }
  printTable(rows);
};

async function compare(each: Case, path: string): Promise<Record<string, string>> {
  await writeFile(path, textOf(each));
  const bare = await measure(() => countRows(path), 2);
  const ours = await measure(() => countBids(path), 2);
  assertSameAnswer(each.name, ours.result, bare.result - 1);
  return {
    File: each.name,
    Size: `${Math.round(statSync(path).size / 1e6)} MB`,
    readMarket: formatSeconds(ours.seconds),
    'Papa Parse': formatSeconds(bare.seconds),
    Ratio: formatRatio(ours.seconds / bare.seconds),
    'Peak memory so far': `${Math.round(process.resourceUsage().maxRSS / 1024)} MiB`,
  };
}

function* textOf({ bids, header, row }: Case): Generator<string> {
  const random = new Random(1);
  yield `${header}\n`;
  for (let start = 0; start < bids; start += 10_000) {
    yield Array.from({ length: 10_000 }, (_, at) => `${row(start + at, random)}\n`).join('');
  }
}

/** The bids in the file: those of the market, and those that it merged. */
async function countBids(path: string): Promise<number> {
  const { market, notes } = await readMarket(createReadStream(path, { highWaterMark: 2 ** 20 }));
  const merged = /Merged ([\d,]+) repeated/.exec(notes.join())?.[1] ?? '0';
  return market.bidCount + Number(merged.replaceAll(',', ''));
}

function countRows(path: string): Promise<number> {
  return new Promise((resolve, reject) => {
    let rows = 0;
    Papa.parse(createReadStream(path, 'utf8'), {
      chunk: ({ data }) => (rows += data.length),
      complete() {
        resolve(rows);
      },
      error: reject,
    });
  });
}

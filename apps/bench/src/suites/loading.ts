import { createReadStream, statSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { readMarket } from '@second-price/formats';
import { Random } from '@second-price/graph';
import Papa from 'papaparse';
import { assertSameAnswer, measure } from '../measure.js';
import { formatRatio, formatSeconds, printTable } from '../report.js';
import type { Suite } from '../suite.js';

/** A file with a tenth as many goods as bids, and as many bidders as goods. */
interface Shape {
  readonly name: string;
  readonly header: string;
  readonly delimiter: string;
  readonly isShuffled?: boolean;
  readonly row: (good: number, bidder: number, random: Random) => string;
}

const grouped: Shape = {
  name: 'grouped',
  header: 'good,bidder',
  delimiter: ',',
  row: (good, bidder) => `g${good},b${bidder}`,
};

const shapes: readonly Shape[] = [
  grouped,
  { ...grouped, name: 'shuffled', isShuffled: true },
  {
    ...grouped,
    name: 'long names',
    isShuffled: true,
    row: (good, bidder) => `spring sale lot ${good},user${bidder}@example.org`,
  },
  {
    name: 'quoted export',
    header: '"auction_id","bid","bidder","placed"',
    delimiter: ',',
    row: (good, bidder, random) =>
      `"${1_600_000_000 + good}","${1 + random.below(999)}.50","user${bidder}@example.org","2003-06-${10 + random.below(20)}"`,
  },
  {
    name: 'edge list',
    header: '% bip',
    delimiter: ' ',
    row: (good, bidder) => `${good} ${bidder}`,
  },
];

const cases = [
  ...[5, 6].map((exponent) => ({ shape: grouped, exponent })),
  ...shapes.map((shape) => ({ shape, exponent: 7 })),
];

/** From a file to a `Market`, beside Papa Parse streaming the same file and keeping nothing. */
export const run: Suite = async ({ wanted }) => {
  const folder = await mkdtemp(join(tmpdir(), 'second-price-'));
  const path = join(folder, 'bids.txt');
  const rows = [];
  try {
    for (const { shape, exponent } of cases) {
      const name = `${shape.name}, 10^${exponent}`;
      if (!wanted(name)) continue;
      await writeFile(path, textOf(shape, 10 ** exponent));
      rows.push(await compare(name, path, shape.delimiter));
    }
  } finally {
    await rm(folder, { recursive: true });
  }
  printTable(rows);
};

async function compare(
  name: string,
  path: string,
  delimiter: string,
): Promise<Record<string, string>> {
  const { size } = statSync(path);
  const runs = size < 300e6 ? 2 : 1;
  const peak = { heap: 0 };
  const bare = await measure(() => countRows(path, delimiter), runs);
  const ours = await measure(() => countBids(path, peak), runs);
  assertSameAnswer(name, ours.result, bare.result - 1);
  return {
    File: name,
    Size: megabytes(size),
    readMarket: formatSeconds(ours.seconds),
    'Papa Parse': formatSeconds(bare.seconds),
    Ratio: formatRatio(ours.seconds / bare.seconds),
    'Peak heap': megabytes(peak.heap),
    'Peak memory so far': megabytes(1024 * process.resourceUsage().maxRSS),
  };
}

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}

function* textOf({ header, isShuffled, row }: Shape, bids: number): Generator<string> {
  const random = new Random(1);
  const line = (bid: number): string => {
    const good = isShuffled ? random.below(bids / 10) : Math.floor(bid / 10);
    return `${row(good, random.below(bids / 10), random)}\n`;
  };
  yield `${header}\n`;
  for (let start = 0; start < bids; start += 10_000) {
    yield Array.from({ length: 10_000 }, (_, at) => line(start + at)).join('');
  }
}

/** The bids in the file: those of the market, and those that it merged. */
async function countBids(path: string, peak: { heap: number }): Promise<number> {
  const watchHeap = (): number =>
    (peak.heap = Math.max(peak.heap, getHeapStatistics().used_heap_size));
  const watch = setInterval(watchHeap, 20);
  const { market, notes } = await readMarket(createReadStream(path, { highWaterMark: 2 ** 20 }));
  clearInterval(watch);
  watchHeap();
  const merged = /Merged ([\d,]+) repeated/.exec(notes.join())?.[1] ?? '0';
  return market.bidCount + Number(merged.replaceAll(',', ''));
}

function countRows(path: string, delimiter: string): Promise<number> {
  return new Promise((resolve, reject) => {
    let rows = 0;
    Papa.parse(createReadStream(path, 'utf8'), {
      delimiter,
      chunk: ({ data }) => (rows += data.length),
      complete() {
        resolve(rows);
      },
      error: reject,
    });
  });
}

import { quote } from '@second-price/graph';

/** Leaves room to solve the market within the heap that Node has by default. */
const MOST_BYTES = 1.5 * 2 ** 30;
/** The edge list, its copy, and the neighbour lists of both sides. */
const BYTES_PER_BID = 33;
const BYTES_PER_NODE = 24;
/** A string, and its entry in a Map. */
const BYTES_PER_NAME = 136;

interface Size {
  readonly goods: number;
  readonly bidders: number;
  readonly bids: number;
  readonly named?: boolean;
}

/** Refuses a market that would not fit in memory. Call it before allocating anything. */
export function checkSize({ goods, bidders, bids, named = false }: Size): void {
  const perNode = BYTES_PER_NODE + (named ? BYTES_PER_NAME : 0);
  const bytes = (goods + bidders) * perNode + bids * BYTES_PER_BID;
  if (bytes <= MOST_BYTES) return;
  const show = (amount: number): string => amount.toLocaleString('en-US');
  const gibibytes = (amount: number): string =>
    `${show(Math.ceil((10 * amount) / 2 ** 30) / 10)} GiB`;
  throw new RangeError(
    `A market of ${show(goods)} goods, ${show(bidders)} bidders and ${show(bids)} bids would ` +
      `take about ${gibibytes(bytes)}, and the limit is ${gibibytes(MOST_BYTES)}.`,
  );
}

/** `subject` begins a sentence, as in "The number of goods". */
export function checkInteger(subject: string, value: number, least: number, most = Infinity): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new RangeError(`${subject} must be an integer ${range}, not ${quote(value)}.`);
}

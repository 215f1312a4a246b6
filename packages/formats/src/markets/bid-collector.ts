import { type Market, MarketBuilder } from '@second-price/solver';
import { FormatError } from '../errors.js';
import { checkLimit, checkName, limits } from '../limits.js';
import { Tally, counted } from '../wording.js';
import { type Amount, isMissing } from './amounts.js';
import { doubtsAbout } from './doubts.js';

const BIDS_BETWEEN_COUNTS = 4096;

/** Builds a market within the limits, and counts all that does not become a bid of its own. */
export class BidCollector {
  private readonly builder = new MarketBuilder();
  private readonly nobody = new Tally(
    'row',
    (rows) => `Found no bidder in ${rows}, and kept only the good`,
  );
  private readonly declined = new Tally(
    'amount',
    (amounts) => `Read ${amounts} of zero, no or false as no bid`,
  );
  private readonly missing = new Tally(
    'row',
    (rows) => `Read ${rows} with an empty amount as bidding`,
  );
  private readonly negative = new Tally(
    'negative amount',
    (amounts) => `Read ${amounts} as bidding`,
  );
  /** Whether any amount said more than yes or no. */
  private hasSizes = false;

  addGood(good: string, line: number): void {
    if (good === '') throw new FormatError('The good is missing.', line);
    checkName(good, line);
    checkLimit(this.builder.addGood(good) + 1, limits.names, 'goods', line);
  }

  addBidder(bidder: string, line: number): void {
    checkName(bidder, line);
    checkLimit(this.builder.addBidder(bidder) + 1, limits.names, 'bidders', line);
  }

  /** Adds a row of a list of bids, which may turn out to name only a good. */
  addRow(good: string, bidder: string, amount: Amount, line: number): void {
    const hasBidder = !isMissing(bidder);
    if (hasBidder && amount !== 'no') {
      this.addBid(good, bidder, amount, line);
    } else {
      this.addGood(good, line);
      (hasBidder ? this.declined : this.nobody).add(line);
    }
  }

  addBid(good: string, bidder: string, amount: Amount, line: number): void {
    const { bidsAdded } = this.builder;
    // Counting names interrupts the builder's batches, so it is done only now and then.
    if (bidsAdded % BIDS_BETWEEN_COUNTS === 0 || good === '') {
      this.addGood(good, line);
      this.addBidder(bidder, line);
    }
    checkLimit(bidsAdded + 1, limits.bids, 'bids', line);
    checkName(good, line);
    checkName(bidder, line);
    this.builder.addBid(good, bidder);
    if (amount === 'positive') this.hasSizes = true;
    else if (amount === 'missing') this.missing.add(line);
    else if (amount === 'negative') this.negative.add(line);
  }

  /** Returns the market, and adds to `notes`. */
  finish(notes: string[]): Market {
    const market = this.builder.build();
    checkLimit(Math.max(market.goodCount, market.bidderCount), limits.names, 'goods or bidders');
    notes.push(
      ...repeatNotes(this.builder.bidsAdded, market),
      ...[this.nobody, this.declined, this.missing, this.negative].flatMap((tally) => tally.notes),
      ...doubtsAbout(market),
      ...ignoredAmountNotes(this.hasSizes ? this.builder.bidsAdded - this.missing.count : 0),
    );
    return market;
  }
}

export function repeatNotes(bidsListed: number, market: Market): string[] {
  const repeats = bidsListed - market.bidCount;
  return repeats > 0 ? [`Merged ${counted(repeats, 'repeated bid')}.`] : [];
}

export function ignoredAmountNotes(amounts: number): string[] {
  return amounts > 0
    ? [`Ignored the size of ${counted(amounts, 'amount')}: a bid is yes or no.`]
    : [];
}

const MOST_TRIALS = 12;
/** How far the sum may miss the cap, as a share of it. Any price gives a true bound. */
const TOLERANCE = 1e-4;

/** The columns that a cap applies to: the first `count` of each array. */
export interface CappedColumns {
  readonly count: number;
  /** Where a gradient step would take each column, were losing free. */
  readonly targets: Float64Array;
  readonly stepSize: Float64Array;
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
}

/**
 * The limit on how many bidders lose, with the multiplier that enforces it.
 *
 * In 2PPM the rows imply this limit, but the multipliers of the seats would take hundreds of
 * iterations to agree on what a loser is worth. This one is solved for in each iteration instead.
 */
export class LoserCap {
  /** What each loser is charged. */
  price = 0;

  /** `highestPrice` ends the search where more than `most` are fixed to lose. */
  constructor(
    readonly most: number,
    private readonly highestPrice: number,
    private readonly columns: CappedColumns,
  ) {}

  /** Finds the least price at which steps of this scale keep the cap: Newton's method, in a bracket. */
  adjust(scale: number): void {
    const { count, targets, stepSize, lower, upper } = this.columns;
    let tooLow = -1;
    let tooHigh = Infinity;
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const { price } = this;
      let excess = -this.most;
      let slope = 0;
      for (let column = 0; column < count; column++) {
        const value = targets[column] - price * scale * stepSize[column];
        if (value <= lower[column]) excess += lower[column];
        else if (value >= upper[column]) excess += upper[column];
        else {
          excess += value;
          slope += scale * stepSize[column];
        }
      }
      if (Math.abs(excess) <= TOLERANCE * this.most || (excess < 0 && price === 0)) return;
      if (excess > 0 && price === this.highestPrice) return;
      if (excess > 0) tooLow = price;
      else tooHigh = price;
      const newton = Math.max(0, price + excess / slope);
      const halfway = Math.min(2 * price + 1, (Math.max(0, tooLow) + tooHigh) / 2);
      this.price = Math.min(
        this.highestPrice,
        newton > tooLow && newton < tooHigh ? newton : halfway,
      );
    }
  }
}

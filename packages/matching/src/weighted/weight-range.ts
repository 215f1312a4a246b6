/**
 * With whole weights every dual is a multiple of 1/2, which a double holds exactly up to 2^52.
 * No sum in the search exceeds four times the largest weight or dual.
 */
const LARGEST_EXACT = 2 ** 50;

/** Duals reach about the largest weight times the number of vertices, and must stay finite. */
const LARGEST_FLOAT = 1e290;

const ADVICE = 'Scale the weights down; fractions are matched in floating point.';

/** What is known of the weights of the edges that could be chosen. */
export interface WeightSurvey {
  /** Whether all are integers. */
  readonly whole: boolean;
  /** The weight that is furthest from 0, and its edge. */
  readonly extreme: number;
  readonly extremeEdge: number;
}

/** Without `maxCardinality`, weights up to 0 are never chosen, so they may be anything. */
export function surveyWeights(
  ends: Int32Array,
  weights: Float64Array,
  maxCardinality: boolean,
): WeightSurvey {
  const useless = maxCardinality ? -Infinity : 0;
  let whole = true;
  let extreme = 0;
  let extremeEdge = -1;
  for (let edge = 0; edge < weights.length; edge++) {
    const weight = weights[edge];
    if (weight <= useless || ends[2 * edge] === ends[2 * edge + 1]) continue;
    if (Math.floor(weight) !== weight) whole = false;
    if (Math.abs(weight) > Math.abs(extreme)) {
      extreme = weight;
      extremeEdge = edge;
    }
  }
  return { whole, extreme, extremeEdge };
}

export function checkNoOverflow({ extreme, extremeEdge }: WeightSurvey): void {
  if (Math.abs(extreme) <= LARGEST_FLOAT) return;
  throw new RangeError(
    `Edge ${extremeEdge} has the weight ${extreme}, but sums of weights beyond ±${LARGEST_FLOAT} could overflow.`,
  );
}

export function checkExactWeights({ extreme, extremeEdge }: WeightSurvey): void {
  if (Math.abs(extreme) <= LARGEST_EXACT) return;
  throw new RangeError(
    `Edge ${extremeEdge} has the weight ${extreme}, but integers are matched exactly only within ±2^50. ${ADVICE}`,
  );
}

/** Refuses an answer whose duals, which were never beyond `±extent`, may have been rounded. */
export function checkExactDuals(extent: number): void {
  if (extent <= LARGEST_EXACT) return;
  throw new RangeError(
    `These weights need duals of up to ${extent}, but duals are exact only within ±2^50. ${ADVICE}`,
  );
}

/** The total weight of some edges. If it is to be `exact`, one that may be rounded is refused. */
export function totalWeight(weights: Float64Array, edges: Int32Array, exact: boolean): number {
  let total = 0;
  for (const edge of edges) {
    total += weights[edge];
    if (exact && Math.abs(total) > Number.MAX_SAFE_INTEGER) {
      throw new RangeError(`The matched weights add up to more than ±(2^53 - 1). ${ADVICE}`);
    }
  }
  return total;
}

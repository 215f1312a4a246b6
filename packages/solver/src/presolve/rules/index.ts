import type { Rule } from '../rule.js';
import { hopelessGood, lastRunnerUp, loneBid, seatlessBidder } from './degrees.js';
import { dominatedBidder, needlessGood, reservedSeat } from './dominance.js';
import { crown, tightSet } from './matching-structure.js';
import { surplusBidders, surplusTwins } from './surplus.js';

export const rules: readonly Rule[] = [
  tightSet,
  hopelessGood,
  seatlessBidder,
  loneBid,
  lastRunnerUp,
  surplusTwins,
  surplusBidders,
  dominatedBidder,
  needlessGood,
  reservedSeat,
  crown,
];

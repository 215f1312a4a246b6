import { type BipartiteInput, type SideOf, readBipartite } from '../input/read-bipartite.js';
import { EVEN, ODD } from '../search/labels.js';
import { type KnownMatching, knownMates, matchSides } from './match-sides.js';
import type { Sides } from './maximum-bipartite-matching.js';
import { labelReach } from './reach.js';

/**
 * Explains why not every left vertex can be matched: `left` has too few neighbours, `right`
 * (Hall, 1935). Returns null when every left vertex can be.
 *
 * `left` is the smallest set with the greatest shortfall, which is the number of left vertices
 * that a maximum matching misses. A smaller set may fall short by less. Costs one matching, or
 * linear time when `matching` is a maximum one.
 */
export function hallViolator<Input extends BipartiteInput>(
  input: Input,
  matching?: KnownMatching,
): Sides<SideOf<Input, 0>, SideOf<Input, 1>> | null {
  const named = readBipartite(input);
  const matched = matchSides(named, knownMates(matching));
  labelReach(matched.left, matched.right);
  const left = named.left.select(matched.left.parity, EVEN);
  return left.length === 0 ? null : { left, right: named.right.select(matched.right.parity, ODD) };
}

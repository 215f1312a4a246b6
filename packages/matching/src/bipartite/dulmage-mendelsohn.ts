import type { Vertex } from '../input/names.js';
import { type BipartiteInput, type SideOf, readBipartite } from '../input/read-bipartite.js';
import { EVEN, ODD, UNREACHED } from '../search/labels.js';
import { type KnownMatching, knownMates, matchSides } from './match-sides.js';
import { type BipartiteMatching, type Sides, describeSides } from './maximum-bipartite-matching.js';
import { labelReach } from './reach.js';
import { squareBlocks } from './square-blocks.js';

export interface DulmageMendelsohn<
  Left extends Vertex = number,
  Right extends Vertex = Left,
> extends BipartiteMatching<Left, Right> {
  /** The left vertices that some maximum matching misses, and all their neighbours. */
  readonly leftSurplus: Sides<Left, Right>;
  /** The right vertices that some maximum matching misses, and all their neighbours. */
  readonly rightSurplus: Sides<Left, Right>;
  /** The rest, which every maximum matching pairs among themselves. */
  readonly square: Sides<Left, Right>;
  /**
   * The square part, split as finely as possible. Within it, a left vertex has neighbours only in
   * its own block and later ones. In each block `left[i]` and `right[i]` are matched.
   */
  readonly blocks: Sides<Left, Right>[];
}

/**
 * Splits a bipartite graph into the parts that every maximum matching respects (Dulmage and
 * Mendelsohn, "Coverings of Bipartite Graphs", 1958).
 *
 * With rows on the left, the order `rightSurplus`, `blocks`, `leftSurplus` makes a matrix block
 * upper triangular. The parts are unique; the order of unrelated blocks is not promised. Costs one
 * matching, or linear time when `matching` is a maximum one.
 */
export function dulmageMendelsohn<Input extends BipartiteInput>(
  input: Input,
  matching?: KnownMatching,
): DulmageMendelsohn<SideOf<Input, 0>, SideOf<Input, 1>> {
  const named = readBipartite(input);
  const { left, right } = named;
  const matched = matchSides(named, knownMates(matching));
  labelReach(matched.left, matched.right);
  labelReach(matched.right, matched.left);
  const part = (onLeft: number, onRight: number): Sides<SideOf<Input, 0>, SideOf<Input, 1>> => ({
    left: left.select(matched.left.parity, onLeft),
    right: right.select(matched.right.parity, onRight),
  });
  return Object.assign(describeSides(named, matched), {
    leftSurplus: part(EVEN, ODD),
    rightSurplus: part(ODD, EVEN),
    square: part(UNREACHED, UNREACHED),
    blocks: squareBlocks(matched).map((block) => ({
      left: left.vertices(block),
      right: block.map((l) => right.vertex(matched.left.mate[l])),
    })),
  });
}

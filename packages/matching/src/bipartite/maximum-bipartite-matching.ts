import type { MatchingOptions } from '../general/maximum-matching.js';
import type { Mates, Vertex } from '../input/names.js';
import { type BipartiteInput, type SideOf, readBipartite } from '../input/read-bipartite.js';
import { type MatchedEdges, describeEdges, matchedEdges } from '../pairs.js';
import { ODD, UNREACHED } from '../search/labels.js';
import { matchSides } from './match-sides.js';

/** Some vertices of each side. */
export interface Sides<Left extends Vertex = number, Right extends Vertex = Left> {
  readonly left: Left[];
  readonly right: Right[];
}

export interface BipartiteMatching<
  Left extends Vertex = number,
  Right extends Vertex = Left,
> extends MatchedEdges<Left, Right> {
  /** The right partner of each left vertex. */
  readonly leftMate: Mates<Left, Right>;
  /** The left partner of each right vertex. */
  readonly rightMate: Mates<Right, Left>;
  /** König's certificate: `size` vertices that touch every edge. No vertex cover is smaller. */
  readonly cover: Sides<Left, Right>;
}

/**
 * Finds a largest matching of a bipartite graph, and a smallest vertex cover, which has the same
 * size (Kőnig, 1931) and so proves it largest.
 *
 * O(nm) at worst, and close to linear on most graphs. The same input gives the same matching, but
 * which of the largest is not promised.
 */
export function maximumBipartiteMatching<Input extends BipartiteInput>(
  input: Input,
  { initial }: MatchingOptions = {},
): BipartiteMatching<SideOf<Input, 0>, SideOf<Input, 1>> {
  const named = readBipartite(input);
  const { graph, left, right } = named;
  const { leftMate, rightMate, leftParity, rightParity } = matchSides(named, initial, 'cover');
  // Unreached vertices are matched among themselves, so those of one side cover their edges.
  for (let l = 0; l < leftParity.length; l++) if (leftParity[l] === UNREACHED) leftParity[l] = ODD;
  return describeEdges(matchedEdges(graph.left, leftMate, false), graph.ends, left, right, {
    leftMate: left.mates(leftMate, right),
    rightMate: right.mates(rightMate, left),
    cover: { left: left.select(leftParity, ODD), right: right.select(rightParity, ODD) },
  });
}

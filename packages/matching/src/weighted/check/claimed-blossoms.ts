import { quote } from '@second-price/graph';
import { claimedList, field } from '../../check/claimed-matching.js';
import { demand } from '../../check/verdict.js';
import type { Names, Vertex } from '../../input/names.js';
import { addDuals, claimedNumber } from './arithmetic.js';

/** The blossoms of a claimed certificate as a tree. Node 0 is the graph, and blossom b is b + 1. */
export class ClaimedBlossoms {
  /** For each node, its dual plus those of the blossoms around it. */
  readonly dualWithin: Float64Array;
  private readonly nodeOf: Int32Array;
  private readonly parent: Int32Array;
  private readonly depth: Int32Array;
  /** An ancestor of each node, spaced so that any climb takes O(log n) steps (Myers, 1983). */
  private readonly jump: Int32Array;

  /** Demands well-formed blossoms whose duals, multiplied by `sign`, are not negative. */
  constructor(list: unknown, names: Names<Vertex>, sign: number, exact: boolean) {
    const blossoms = claimedList(list, 'duals.blossoms');
    this.dualWithin = new Float64Array(blossoms.length + 1);
    this.nodeOf = new Int32Array(names.count);
    this.parent = new Int32Array(blossoms.length + 1);
    this.depth = new Int32Array(blossoms.length + 1);
    this.jump = new Int32Array(blossoms.length + 1);
    for (let node = 1; node <= blossoms.length; node++) {
      const blossom = blossoms[node - 1];
      this.attach(node, field(blossom, 'parent'));
      this.fill(node, field(blossom, 'vertices'), names);
      const dual = sign * claimedNumber(field(blossom, 'dual'), () => `${nameOf(node)}.dual`);
      demand(dual >= 0, () => `${nameOf(node)}.dual has the wrong sign.`);
      this.dualWithin[node] = addDuals(this.dualWithin[this.parent[node]], dual, exact);
    }
  }

  /** The innermost node around two vertices. */
  around(u: number, v: number): number {
    const { parent, depth, jump, nodeOf } = this;
    let [a, b] = [nodeOf[u], nodeOf[v]];
    if (depth[a] < depth[b]) [a, b] = [b, a];
    while (depth[a] > depth[b]) a = depth[jump[a]] >= depth[b] ? jump[a] : parent[a];
    while (a !== b) {
      const step = jump[a] === jump[b] ? parent : jump;
      a = step[a];
      b = step[b];
    }
    return a;
  }

  /** Demands that in each blossom all vertices but one are matched with each other. */
  demandFull(mate: Int32Array): void {
    const left = new Int32Array(this.parent.length);
    mate.forEach((partner, v) => {
      left[this.nodeOf[v]]++;
      if (partner >= 0) left[this.around(v, partner)]--;
    });
    for (let node = left.length - 1; node > 0; node--) {
      demand(
        left[node] === 1,
        () => `${nameOf(node)} has ${left[node]} vertices that are not matched within it, not 1.`,
      );
      left[this.parent[node]]++;
    }
  }

  private attach(node: number, claimed: unknown): void {
    demand(
      typeof claimed === 'number' &&
        Number.isInteger(claimed) &&
        claimed >= -1 &&
        claimed < node - 1,
      () => `${nameOf(node)}.parent is ${quote(claimed)}, not an earlier blossom or -1.`,
    );
    const { depth, jump } = this;
    const parent = claimed + 1;
    const far = jump[parent];
    this.parent[node] = parent;
    depth[node] = depth[parent] + 1;
    jump[node] = depth[parent] - depth[far] === depth[far] - depth[jump[far]] ? jump[far] : parent;
  }

  private fill(node: number, list: unknown, names: Names<Vertex>): void {
    for (const vertex of Array.from(claimedList(list, `${nameOf(node)}.vertices`))) {
      const id = names.idOf(vertex);
      demand(id >= 0, () => `${nameOf(node)} lists ${quote(vertex)}, which is not a vertex.`);
      demand(this.nodeOf[id] === 0, () => `duals.blossoms lists ${quote(vertex)} twice.`);
      this.nodeOf[id] = node;
    }
  }
}

function nameOf(node: number): string {
  return `duals.blossoms[${node - 1}]`;
}

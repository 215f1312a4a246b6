import { quote } from '@second-price/graph';
import type { Names, Vertex } from '../input/names.js';
import { isEdgeList } from '../input/rows.js';
import { demand } from './verdict.js';

/** A field of a claimed result, which may be anything at all. */
export function field(claim: unknown, name: string): unknown {
  return (claim as Record<string, unknown> | null | undefined)?.[name];
}

export function claimedList(list: unknown, name: string): ArrayLike<unknown> {
  demand(isEdgeList(list), () => `${name} is ${quote(list)}, not an array.`);
  return list;
}

/** Marks the ids of a claimed list of distinct vertices. */
export function claimedSet(list: unknown, name: string, names: Names<Vertex>): Uint8Array {
  const vertices = claimedList(list, name);
  const members = new Uint8Array(names.count);
  for (let at = 0; at < vertices.length; at++) {
    const id = names.idOf(vertices[at]);
    demand(id >= 0, () => `${name}[${at}] is ${quote(vertices[at])}, which is not a vertex.`);
    demand(members[id] === 0, () => `${name} lists ${names.quote(id)} twice.`);
    members[id] = 1;
  }
  return members;
}

export function countMembers(members: Uint8Array): number {
  return members.reduce((count, member) => count + member, 0);
}

/** Demands that `edges` are distinct edges, which `size` and `pairs` describe. Returns them. */
export function claimedEdges(
  ends: Int32Array,
  first: Names<Vertex>,
  second: Names<Vertex>,
  result: unknown,
): Int32Array {
  const edges = claimedList(field(result, 'edges'), 'edges');
  const pairs = claimedList(field(result, 'pairs'), 'pairs');
  const size = field(result, 'size');
  demand(
    size === edges.length && size === pairs.length,
    () => `size is ${quote(size)}, but there are ${edges.length} edges and ${pairs.length} pairs.`,
  );
  const seen = new Uint8Array(ends.length / 2);
  return Int32Array.from(edges, (edge, at) => {
    demand(
      typeof edge === 'number' && edge in seen,
      () => `edges[${at}] is ${quote(edge)}, which is not an edge.`,
    );
    demand(seen[edge]++ === 0, () => `edges lists ${edge} twice.`);
    const [u, v] = [first.vertex(ends[2 * edge]), second.vertex(ends[2 * edge + 1])];
    demand(
      field(pairs[at], '0') === u && field(pairs[at], '1') === v,
      () => `pairs[${at}] is ${quote(pairs[at])}, but edge ${edge} is ${quote([u, v])}.`,
    );
    return edge;
  });
}

/** Demands that `size`, `edges`, `pairs` and `mate` describe one matching. Returns it in ids. */
export function claimedMatching(
  ends: Int32Array,
  names: Names<Vertex>,
  result: unknown,
): Int32Array {
  const mate = new Int32Array(names.count).fill(-1);
  for (const edge of claimedEdges(ends, names, names, result)) {
    recordPartner(mate, names, ends[2 * edge], ends[2 * edge + 1]);
    recordPartner(mate, names, ends[2 * edge + 1], ends[2 * edge]);
  }
  demandMates(result, 'mate', mate, names, names);
  return mate;
}

export function recordPartner(
  mate: Int32Array,
  names: Names<Vertex>,
  id: number,
  partner: number,
): void {
  demand(mate[id] < 0, () => `The vertex ${names.quote(id)} is matched twice.`);
  mate[id] = partner;
}

/** Demands that the field `name` of a result holds the partners in `mate`, and no others. */
export function demandMates(
  result: unknown,
  name: string,
  mate: Int32Array,
  names: Names<Vertex>,
  partners: Names<Vertex>,
): void {
  const table = field(result, name);
  demand(typeof table === 'object' && table !== null, () => `${name} is ${quote(table)}.`);
  let listed = 0;
  mate.forEach((partner, id) => {
    const claimed = names.entry(table, id);
    if (claimed !== undefined) listed++;
    demand(
      partner < 0 ? (claimed ?? -1) === -1 : claimed === partners.vertex(partner),
      () => `${name}[${names.quote(id)}] is ${quote(claimed)}, which disagrees with edges.`,
    );
  });
  const entries = isEdgeList(table) ? table.length : Object.keys(table).length;
  demand(entries === listed, () => `${name} has entries for vertices that the graph lacks.`);
}

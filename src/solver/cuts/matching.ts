/*
 * Reads a maximum flow as a bipartite matching, if the network is one.
 *
 * Alternating paths start at the unmatched nodes of one side, cross by any edge and come back by a matched one. Let A
 * be the nodes that they reach on the first side, and B those on the other. B holds all the neighbours of A and is
 * smaller, so A cannot be fully matched (Hall). B and the first side's nodes outside A touch every edge, and there is
 * one of them for each matched pair, so they are a minimum vertex cover (König).
 */
import type { AmountColumn } from '../../network/amount-column';
import { compare, INF, ONE } from '../../network/exact';
import { nodeRoles, Role, type Network } from '../../network/network';
import { append } from '../../support/lists';
import { failCheck } from '../certificate';

/** Some nodes of one side that have too few neighbours for all of them to be matched. */
export interface HallSet {
  /** The left side is the one nearer the source. */
  readonly side: 'left' | 'right';
  readonly nodes: readonly number[];
  readonly neighbours: readonly number[];
}

export interface Matching {
  /** The edges from left to right that carry flow. */
  readonly pairs: readonly number[];
  /** A smallest set of nodes that touches every edge from left to right. */
  readonly cover: readonly number[];
  /** Absent if every node is matched. The set is on the left side, unless every node there is matched. */
  readonly hall?: HallSet;
}

interface Bipartite {
  readonly left: readonly number[];
  readonly right: readonly number[];
  /** The edges from left to right. */
  readonly edges: readonly number[];
}

/**
 * One side of the matching: terminals that each have a limit of 1, or else the neighbours of a single terminal, each by
 * one edge of capacity 1. `near` and `far` are the ends of the edges, as seen from the terminals.
 */
function sideAt(
  network: Network,
  terminals: readonly number[],
  near: Int32Array,
  far: Int32Array,
): number[] | undefined {
  const { nodeCapacity, capacity } = network;
  if (terminals.every((node) => compare(nodeCapacity.get(node) ?? INF, ONE) === 0)) return [...terminals];
  if (terminals.length > 1 || (nodeCapacity.get(terminals[0]) ?? INF) !== INF) return undefined;
  const roles = nodeRoles(network);
  const side = new Set<number>();
  for (let edge = near.indexOf(terminals[0]); edge >= 0; edge = near.indexOf(terminals[0], edge + 1)) {
    const node = far[edge];
    if (capacity.units[edge] !== capacity.denominator || side.has(node) || roles[node] !== Role.Inner) return undefined;
    if (compare(nodeCapacity.get(node) ?? INF, ONE) < 0) return undefined;
    side.add(node);
  }
  return [...side];
}

function bipartite(network: Network): Bipartite | undefined {
  const { tail, head, capacity, sources, sinks } = network;
  if (network.lower.size > 0 || network.undirected?.includes(1)) return undefined;
  const left = sideAt(network, sources, tail, head);
  const right = left && sideAt(network, sinks, head, tail);
  // With one node on each side, the network is only a path.
  if (!left?.length || !right?.length || left.length + right.length < 3) return undefined;
  const [isLeft, isRight] = [new Set(left), new Set(right)];
  if (left.some((node) => isRight.has(node))) return undefined;
  const edges: number[] = [];
  for (let edge = 0; edge < tail.length; edge++) {
    const [from, to] = [tail[edge], head[edge]];
    if (isLeft.has(from) && isRight.has(to) && capacity.units[edge] >= capacity.denominator) edges.push(edge);
    else if (!(from === sources[0] && !isLeft.has(from)) && !(to === sinks[0] && !isRight.has(to))) return undefined;
  }
  return { left, right, edges };
}

/**
 * The nodes that alternating paths reach from the unmatched nodes of `side`. `near` is each edge's end on that side.
 */
function alternatingReach(
  side: readonly number[],
  edges: readonly number[],
  [near, far]: readonly Int32Array[],
  partner: ReadonlyMap<number, number>,
): Omit<HallSet, 'side'> {
  const adjacent = new Map<number, number[]>();
  for (const edge of edges) append(adjacent, near[edge], far[edge]);
  const nodes = new Set(side.filter((node) => !partner.has(node)));
  const neighbours = new Set<number>();
  for (const node of nodes) {
    for (const neighbour of adjacent.get(node) ?? []) {
      neighbours.add(neighbour);
      nodes.add(partner.get(neighbour) ?? failCheck('the matching can be made larger'));
    }
  }
  return { nodes: side.filter((node) => nodes.has(node)), neighbours: [...neighbours].sort((a, b) => a - b) };
}

/** Undefined unless the network is a unit bipartite matching, and `flow`, a maximum flow, is whole. */
export function matchingOf(network: Network, flow: AmountColumn): Matching | undefined {
  const graph = bipartite(network);
  if (!graph) return undefined;
  const { tail, head } = network;
  const { left, right, edges } = graph;
  const pairs = edges.filter((edge) => flow.units[edge] !== 0);
  if (pairs.some((edge) => flow.units[edge] !== flow.denominator)) return undefined;
  const partner = new Map<number, number>();
  for (const edge of pairs) partner.set(tail[edge], head[edge]).set(head[edge], tail[edge]);
  const fromLeft = alternatingReach(left, edges, [tail, head], partner);
  const reached = new Set(fromLeft.nodes);
  const cover = new Set([...left.filter((node) => !reached.has(node)), ...fromLeft.neighbours]);
  if (cover.size !== pairs.length || edges.some((edge) => !cover.has(tail[edge]) && !cover.has(head[edge])))
    failCheck('the matching and the vertex cover differ');
  let hall: HallSet | undefined;
  if (pairs.length < left.length) hall = { side: 'left', ...fromLeft };
  else if (pairs.length < right.length)
    hall = { side: 'right', ...alternatingReach(right, edges, [head, tail], partner) };
  return { pairs, cover: [...cover], hall };
}

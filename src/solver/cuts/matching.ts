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
import { IntList } from '../../support/lists';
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
  readonly edges: Int32Array;
}

/** By node: 1 if it is in `nodes`. On a large matching, sets of numbers take longer than the solve. */
function marksOf({ names }: Network, nodes: readonly number[]): Uint8Array {
  const marks = new Uint8Array(names.length);
  for (const node of nodes) marks[node] = 1;
  return marks;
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
  const side: number[] = [];
  const isOnSide = marksOf(network, []);
  for (let edge = near.indexOf(terminals[0]); edge >= 0; edge = near.indexOf(terminals[0], edge + 1)) {
    const node = far[edge];
    if (capacity.units[edge] !== capacity.denominator || isOnSide[node] || roles[node] !== Role.Inner) return undefined;
    if (compare(nodeCapacity.get(node) ?? INF, ONE) < 0) return undefined;
    isOnSide[node] = 1;
    side.push(node);
  }
  return side;
}

function bipartite(network: Network): Bipartite | undefined {
  const { tail, head, capacity, sources, sinks } = network;
  if (network.lower.size > 0 || network.undirected?.includes(1)) return undefined;
  const left = sideAt(network, sources, tail, head);
  const right = left && sideAt(network, sinks, head, tail);
  // With one node on each side, the network is only a path.
  if (!left?.length || !right?.length || left.length + right.length < 3) return undefined;
  const [isLeft, isRight] = [marksOf(network, left), marksOf(network, right)];
  if (left.some((node) => isRight[node])) return undefined;
  const edges = new IntList(tail.length);
  for (let edge = 0; edge < tail.length; edge++) {
    const from = tail[edge];
    const to = head[edge];
    if (isLeft[from] && isRight[to] && capacity.units[edge] >= capacity.denominator) edges.push(edge);
    else if (!(from === sources[0] && !isLeft[from]) && !(to === sinks[0] && !isRight[to])) return undefined;
  }
  return { left, right, edges: edges.view() };
}

/**
 * The nodes that alternating paths reach from the unmatched nodes of `side`. `near` is each edge's end on that side, and
 * `partner` is −1 for an unmatched node.
 */
function alternatingReach(
  side: readonly number[],
  edges: Int32Array,
  [near, far]: readonly Int32Array[],
  partner: Int32Array,
): Omit<HallSet, 'side'> {
  const firstEdge = new Int32Array(partner.length).fill(-1);
  const nextEdge = new Int32Array(near.length);
  for (let i = 0; i < edges.length; i++) {
    nextEdge[edges[i]] = firstEdge[near[edges[i]]];
    firstEdge[near[edges[i]]] = edges[i];
  }
  const isNeighbour = new Uint8Array(partner.length);
  const queue = side.filter((node) => partner[node] < 0);
  for (let i = 0; i < queue.length; i++) {
    for (let edge = firstEdge[queue[i]]; edge >= 0; edge = nextEdge[edge]) {
      if (isNeighbour[far[edge]]) continue;
      isNeighbour[far[edge]] = 1;
      queue.push(partner[far[edge]] < 0 ? failCheck('the matching can be made larger') : partner[far[edge]]);
    }
  }
  const neighbours: number[] = [];
  for (let node = 0; node < isNeighbour.length; node++) if (isNeighbour[node]) neighbours.push(node);
  return { nodes: side.filter((node) => partner[node] < 0 || isNeighbour[partner[node]]), neighbours };
}

/** Undefined unless the network is a unit bipartite matching, and `flow`, a maximum flow, is whole. */
export function matchingOf(network: Network, flow: AmountColumn): Matching | undefined {
  const graph = bipartite(network);
  if (!graph) return undefined;
  const { tail, head } = network;
  const { left, right, edges } = graph;
  const pairs: number[] = [];
  const partner = new Int32Array(network.names.length).fill(-1);
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    if (flow.units[edge] === 0) continue;
    if (flow.units[edge] !== flow.denominator) return undefined;
    pairs.push(edge);
    partner[tail[edge]] = head[edge];
    partner[head[edge]] = tail[edge];
  }
  const fromLeft = alternatingReach(left, edges, [tail, head], partner);
  const isReached = marksOf(network, fromLeft.nodes);
  const cover = left.filter((node) => !isReached[node]).concat(fromLeft.neighbours);
  const isInCover = marksOf(network, cover);
  if (cover.length !== pairs.length || edges.some((edge) => !isInCover[tail[edge]] && !isInCover[head[edge]]))
    failCheck('the matching and the vertex cover differ');
  let hall: HallSet | undefined;
  if (pairs.length < left.length) hall = { side: 'left', ...fromLeft };
  else if (pairs.length < right.length)
    hall = { side: 'right', ...alternatingReach(right, edges, [head, tail], partner) };
  return { pairs, cover, hall };
}

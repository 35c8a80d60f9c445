import { isUndirected, nodeRoles, Role, type Network } from '../network/network';
import type { Sides } from './problem';
import type { Reduction } from './reduction';

/**
 * A cut can pass through a node, between its entry, where flow comes in, and its exit, where flow leaves. These bits
 * stand for the entry and the exit.
 */
export const ENTRY = 1;
export const EXIT = 2;

export interface Cut {
  /** By node: 1 if more flow could still get to it from the sources' side. */
  readonly reached: Uint8Array;
  /** The edges that cross from the source side, all saturated. */
  readonly edges: Int32Array;
  /** The nodes whose own capacity, supply or demand is in the cut. */
  readonly nodes: readonly number[];
  /**
   * The edges that a lower bound forces to carry flow back across the cut. Their bounds are subtracted from its
   * capacity.
   */
  readonly returning: readonly number[];
  readonly unique: boolean;
}

/** By node: which of ENTRY and EXIT lie on the source side. */
export function sideBits(network: Network, { reached, nodes }: Pick<Cut, 'reached' | 'nodes'>): Uint8Array {
  const side = new Uint8Array(reached.length);
  for (let node = 0; node < side.length; node++) side[node] = reached[node] * (ENTRY | EXIT);
  const terminals = new Set([...network.sources, ...network.sinks]);
  for (const node of nodes) if (!terminals.has(node)) side[node] = ENTRY;
  return side;
}

export function crosses(side: Uint8Array, from: number, to: number): boolean {
  return (side[from] & EXIT) !== 0 && (side[to] & ENTRY) === 0;
}

export function crossingEdges(network: Network, side: Uint8Array): Int32Array {
  const { tail, head } = network;
  // An array with room for every edge wastes nothing, since the operating system allocates a page of memory only when
  // it is written.
  const edges = new Int32Array(tail.length);
  let count = 0;
  for (let edge = 0; edge < tail.length; edge++) {
    if (side[tail[edge]] === side[head[edge]] && side[tail[edge]] !== ENTRY) continue;
    const isBackward = isUndirected(network, edge) && crosses(side, head[edge], tail[edge]);
    if (isBackward || crosses(side, tail[edge], head[edge])) edges[count++] = edge;
  }
  return edges.subarray(0, count);
}

/** The cut round the problem's nodes that are marked in `inside`, in the network's own terms. */
export function cutAround<A>(reduction: Reduction<A>, inside: Uint8Array, unique: boolean): Cut {
  const { network, problem } = reduction;
  const reached = inside.subarray(0, network.names.length);
  const nodes: number[] = [];
  for (const [node, edge] of reduction.limitEdges) {
    if (inside[problem.tail[edge]] && !inside[problem.head[edge]]) nodes.push(node);
  }
  const side = sideBits(network, { reached, nodes });
  const returning = [...network.lower.keys()].filter(
    (edge) => !(side[network.tail[edge]] & EXIT) && side[network.head[edge]] & ENTRY,
  );
  return { reached, edges: crossingEdges(network, side), nodes: nodes.sort((a, b) => a - b), returning, unique };
}

/** The minimum cut nearest the source, or nearest the sink. */
export function minimumCut<A>(reduction: Reduction<A>, sides: Sides, nearest: 'source' | 'sink' = 'source'): Cut {
  const { fromSource, toSink } = sides;
  let unique = true;
  for (let node = 0; unique && node < reduction.problem.nodeCount; node++)
    unique = fromSource[node] + toSink[node] === 1;
  return cutAround(reduction, nearest === 'source' ? fromSource : toSink.map((reaches) => 1 - reaches), unique);
}

/** The source side of the cut: every source, and each inner node that more flow could still enter. */
export function sourceSide(network: Network, cut: Cut): Int32Array {
  const nodes = new Int32Array(network.names.length);
  let count = 0;
  nodeRoles(network).forEach((role, node) => {
    if (role === Role.Source || (role === Role.Inner && cut.reached[node])) nodes[count++] = node;
  });
  return nodes.subarray(0, count);
}

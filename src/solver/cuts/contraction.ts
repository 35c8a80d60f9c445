import type { Vector } from '../../network/arithmetic';
import { NodeSets, type Groups } from '../node-sets';
import type { FiniteNetwork } from './finite-network';

/** The connected components formed by the edges for which `joins` returns true, ignoring their directions. */
export function groupsJoinedBy<A>(
  { nodeCount, tail, head }: FiniteNetwork<A>,
  joins: (edge: number) => boolean,
): Groups {
  const sets = new NodeSets(nodeCount);
  for (let edge = 0; edge < tail.length; edge++) if (joins(edge)) sets.join(tail[edge], head[edge]);
  return sets.groups();
}

/** By node of a two-way network: the capacity of the cut round it. */
export function degrees<A>({ math, nodeCount, tail, head, capacity }: FiniteNetwork<A>): Vector<A> {
  const degree = math.vector(nodeCount);
  for (let edge = 0; edge < tail.length; edge++) {
    if (tail[edge] === head[edge]) continue;
    degree[tail[edge]] = math.add(degree[tail[edge]], capacity[edge]);
    degree[head[edge]] = math.add(degree[head[edge]], capacity[edge]);
  }
  return degree;
}

/** The two-way network in which each group is one node. */
export function contracted<A>(network: FiniteNetwork<A>, { count, group }: Groups): FiniteNetwork<A> {
  const tail = new Int32Array(network.tail.length);
  const head = new Int32Array(tail.length);
  const capacity = network.math.vector(tail.length);
  let kept = 0;
  for (let edge = 0; edge < tail.length; edge++) {
    tail[kept] = group[network.tail[edge]];
    head[kept] = group[network.head[edge]];
    if (tail[kept] !== head[kept]) capacity[kept++] = network.capacity[edge];
  }
  return {
    ...network,
    nodeCount: count,
    tail: tail.subarray(0, kept),
    head: head.subarray(0, kept),
    capacity: capacity.slice(0, kept),
    undirected: new Uint8Array(kept).fill(1),
  };
}

/*
 * Finds nodes of a two-way network that no light cut separates (Nagamochi and Ibaraki 1992).
 *
 * Visit the nodes one by one, always taking the one that is most strongly attached to those already visited. When an
 * edge brings a node's attachment up to some amount, at least that much can flow between the edge's two ends.
 */
import type { Vector } from '../../network/arithmetic';
import { Heap } from '../../support/heap';
import { NodeSets, type Groups } from '../node-sets';
import type { FiniteNetwork } from './finite-network';

/** Node u's neighbours, and the capacities of the edges to them, are at first[u] up to first[u + 1]. */
interface Neighbours<A> {
  readonly first: Int32Array;
  readonly neighbour: Int32Array;
  readonly width: Vector<A>;
}

function neighboursIn<A>({ math, nodeCount, tail, head, capacity }: FiniteNetwork<A>): Neighbours<A> {
  const first = new Int32Array(nodeCount + 1);
  const neighbour = new Int32Array(2 * tail.length);
  const width = math.vector(neighbour.length);
  countInto(first, tail);
  countInto(first, head);
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  const fill = (from: Int32Array, to: Int32Array): void => {
    for (let edge = 0; edge < from.length; edge++) {
      const place = --first[from[edge]];
      neighbour[place] = to[edge];
      width[place] = capacity[edge];
    }
  };
  fill(tail, head);
  fill(head, tail);
  return { first, neighbour, width };
}

function countInto(counts: Int32Array, nodes: Int32Array): void {
  for (let i = 0; i < nodes.length; i++) counts[nodes[i]]++;
}

/** Groups of nodes that no cut below `bound` separates. */
export function inseparableGroups<A>(network: FiniteNetwork<A>, bound: A): Groups {
  const { math, nodeCount } = network;
  const { first, neighbour, width } = neighboursIn(network);
  const attachment = math.vector(nodeCount);
  const heap = new Heap(attachment, (a, b) => math.less(b, a));
  for (let node = 0; node < nodeCount; node++) heap.push(node);
  const isVisited = new Uint8Array(nodeCount);
  const sets = new NodeSets(nodeCount);
  const visit = (node: number): void => {
    isVisited[node] = 1;
    for (let i = first[node], end = first[node + 1]; i < end; i++) {
      const other = neighbour[i];
      if (isVisited[other]) continue;
      const amount = math.add(attachment[other], width[i]);
      if (!math.less(amount, bound)) sets.join(node, other);
      attachment[other] = amount;
      heap.raise(other);
    }
  };
  for (let i = 0; i < nodeCount; i++) visit(heap.pop());
  return sets.groups();
}

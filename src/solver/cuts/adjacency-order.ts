/*
 * Finds nodes of a two-way network that no light cut separates (Nagamochi and Ibaraki 1992).
 *
 * Visit the nodes one by one, always taking the one that is most strongly attached to those already visited. When an
 * edge brings a node's attachment up to some amount, at least that much can flow between the edge's two ends.
 */
import type { Arithmetic, Vector } from '../../network/arithmetic';
import { NodeSets, type Groups } from '../node-sets';
import type { FiniteNetwork } from './finite-network';

const VISITED = -1;

/**
 * A binary heap that starts with every node, and has the most strongly attached on top. The shared `Heap` could
 * serve, but it made a global cut of 100,000 random edges take 11% more instructions.
 */
class NodeHeap<A> {
  readonly attachment: Vector<A>;
  /** By node: its index in the heap, or VISITED. */
  readonly place: Int32Array;
  private readonly nodes: Int32Array;

  constructor(
    private readonly math: Arithmetic<A>,
    private size: number,
  ) {
    this.attachment = math.vector(size);
    this.nodes = new Int32Array(size).map((_, node) => node);
    this.place = this.nodes.slice();
  }

  raise(node: number, amount: A): void {
    const { math, attachment, nodes, place } = this;
    attachment[node] = amount;
    let i = place[node];
    for (; i > 0 && math.less(attachment[nodes[(i - 1) >> 1]], amount); i = (i - 1) >> 1)
      place[(nodes[i] = nodes[(i - 1) >> 1])] = i;
    place[(nodes[i] = node)] = i;
  }

  pop(): number {
    const { math, attachment, nodes, place } = this;
    const top = nodes[0];
    const last = nodes[--this.size];
    let i = 0;
    for (let child = 1; child < this.size; i = child, child = 2 * i + 1) {
      if (child + 1 < this.size && math.less(attachment[nodes[child]], attachment[nodes[child + 1]])) child++;
      if (!math.less(attachment[last], attachment[nodes[child]])) break;
      place[(nodes[i] = nodes[child])] = i;
    }
    place[(nodes[i] = last)] = i;
    place[top] = VISITED;
    return top;
  }
}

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
  const heap = new NodeHeap(math, nodeCount);
  const { attachment, place } = heap;
  const sets = new NodeSets(nodeCount);
  const visit = (node: number): void => {
    for (let i = first[node], end = first[node + 1]; i < end; i++) {
      const other = neighbour[i];
      if (place[other] === VISITED) continue;
      const amount = math.add(attachment[other], width[i]);
      if (!math.less(amount, bound)) sets.join(node, other);
      heap.raise(other, amount);
    }
  };
  for (let i = 0; i < nodeCount; i++) visit(heap.pop());
  return sets.groups();
}

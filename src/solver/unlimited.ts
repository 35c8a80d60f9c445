import { isUndirected, type Parts } from '../network/network';
import { append } from '../support/lists';
import { cutCapacity, type FlowProblem } from './problem';
import type { Reduction } from './reduction';

/** Searches breadth first from the source along unlimited edges. Each node reached maps to the one before it. */
function unlimitedTree<A>(problem: FlowProblem<A>): Map<number, number> {
  const { math, tail, head, capacity, reverseCapacity } = problem;
  const neighbours = new Map<number, number[]>();
  const count = capacity.includes(math.infinity) ? tail.length : 0;
  for (let edge = 0; edge < count; edge++) {
    if (capacity[edge] !== math.infinity) continue;
    append(neighbours, tail[edge], head[edge]);
    if (reverseCapacity?.[edge] === math.infinity) append(neighbours, head[edge], tail[edge]);
  }
  const previous = new Map([[problem.source, -1]]);
  for (const node of previous.keys()) {
    for (const next of neighbours.get(node) ?? []) if (!previous.has(next)) previous.set(next, node);
  }
  return previous;
}

/** A path from source to sink on which nothing has a limit, if there is one. */
export function unlimitedPath<A>(problem: FlowProblem<A>): number[] | undefined {
  const previous = unlimitedTree(problem);
  if (!previous.has(problem.sink)) return undefined;
  const path: number[] = [];
  for (let node = problem.sink; node >= 0; node = previous.get(node) ?? -1) path.push(node);
  return path.reverse();
}

/**
 * An upper bound on the flow of a bounded problem: the capacity of the cut round the nodes that the source reaches
 * along unlimited edges.
 */
export function flowBound<A>(problem: FlowProblem<A>): A {
  const side = new Uint8Array(problem.nodeCount);
  for (const node of unlimitedTree(problem).keys()) side[node] = 1;
  return cutCapacity(problem, side);
}

/** An unlimited path from a source to a sink, in terms of the network's own nodes and edges, if there is one. */
export function writtenUnlimitedPath<A>(reduction: Reduction<A>): Parts | undefined {
  const path = unlimitedPath(reduction.problem);
  if (!path) return undefined;
  const { network } = reduction;
  const nodes = reduction.writtenNodes(path);
  const place = new Map(nodes.map((node, index) => [node, index]));
  const leads = (from: number, to: number): boolean => nodes[(place.get(from) ?? NaN) + 1] === to;
  const edges: number[] = [];
  network.tail.forEach((tail, edge) => {
    const head = network.head[edge];
    const isOnPath = leads(tail, head) || (isUndirected(network, edge) && leads(head, tail));
    if (isOnPath && network.capacity.units[edge] === Infinity) edges.push(edge);
  });
  const order = (edge: number): number =>
    Math.min(place.get(network.tail[edge]) ?? 0, place.get(network.head[edge]) ?? 0);
  return { nodes, edges: edges.sort((a, b) => order(a) - order(b)) };
}

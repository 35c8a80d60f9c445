// Chooses the edges that the primal simplex method starts with, and the order in which it scans them.
import { compareIn, type Vector } from '../../network/arithmetic';
import { IntList } from '../../support/lists';
import { isDense } from './shape';
import type { Transshipment } from './transshipment';

/** How many edges per node count as cheap. A cheapest flow uses few edges at each node, and mostly the cheap ones. */
const CHEAP_PER_NODE = 10;
const SAMPLE_SIZE = 512;
/** If more than this fraction of all edges would lower the cost, `furtherEdges` returns all the remaining edges. */
const ADD_ALL_FRACTION = 1 / 8;

/** The highest cost that counts as cheap in a dense network. */
function cheapLimit<A, C>({ costs: { math, cost }, nodeCount }: Transshipment<A, C>): C {
  const sample = Array.from({ length: SAMPLE_SIZE }, (_, i) => cost[Math.floor(((i * 0.618_034) % 1) * cost.length)]);
  sample.sort((a, b) => compareIn(math, a, b));
  return sample[Math.floor(((CHEAP_PER_NODE * nodeCount) / cost.length) * SAMPLE_SIZE)];
}

/**
 * Reorders the edges by taking them in turn from several parts of the list. Files list a node's edges together, so
 * without this each block that the simplex method searches would cover only one region of the network.
 */
export function interleaved(edges: Int32Array, nodeCount: number): Int32Array {
  const result = new Int32Array(edges.length);
  const stride = Math.ceil(edges.length / Math.max(3, Math.floor(edges.length / nodeCount)));
  for (let offset = 0, count = 0; offset < stride; offset++) {
    for (let index = offset; index < edges.length; index += stride) result[count++] = edges[index];
  }
  return result;
}

function edgesUpTo<A, C>({ math, capacity, costs }: Transshipment<A, C>, limit: C, isTaken: Uint8Array): Int32Array {
  const { math: costMath, cost } = costs;
  const edges = new IntList(cost.length);
  for (let edge = 0; edge < cost.length; edge++)
    if (!costMath.less(limit, cost[edge]) && isTaken[edge] === 0 && math.isPositive(capacity[edge])) edges.push(edge);
  return edges.view();
}

/**
 * The edges that the simplex method starts with. In a dense network those are the cheap ones. In a sparse network they
 * are all the edges, since the cheap ones alone cannot carry the flow.
 */
export function firstEdges<A, C>(problem: Transshipment<A, C>): Int32Array {
  return edgesUpTo(problem, isDense(problem) ? cheapLimit(problem) : problem.costs.math.infinity, problem.isFixed);
}

/**
 * The edges to add to the simplex method next: those not yet taken that have a negative reduced cost. If there are
 * many, it returns all the edges not yet taken, since the prices are then far from optimal and the others would soon be
 * needed.
 */
export function furtherEdges<A, C>(problem: Transshipment<A, C>, prices: Vector<C>, isTaken: Uint8Array): Int32Array {
  const { math, tail, head, capacity } = problem;
  const { math: costMath, cost } = problem.costs;
  if (!isDense(problem)) return new Int32Array(0);
  const edges = new IntList(cost.length);
  for (let edge = 0; edge < cost.length; edge++) {
    const saves = costMath.less(costMath.add(cost[edge], prices[tail[edge]]), prices[head[edge]]);
    if (saves && isTaken[edge] === 0 && math.isPositive(capacity[edge])) edges.push(edge);
  }
  return edges.length > ADD_ALL_FRACTION * cost.length ? edgesUpTo(problem, costMath.infinity, isTaken) : edges.view();
}

import { compareIn } from '../../network/arithmetic';
import type { Transshipment } from './transshipment';

/**
 * The order in which the simplex method scans the edges that have a capacity. The first `cheapCount` are the cheapest.
 */
export interface ArcOrder {
  readonly edges: Int32Array;
  readonly cheapCount: number;
}

/** How many edges per node count as cheap. A cheapest flow uses few edges at each node, and mostly the cheap ones. */
const CHEAP_PER_NODE = 10;
const SAMPLE = 512;

/**
 * The highest cost that counts as cheap. Undefined for a sparse network, whose cheap edges cannot carry the flow, so
 * that solving them first wastes time.
 */
function cheapLimit<A, C>({ costs: { math, cost }, nodeCount }: Transshipment<A, C>): C | undefined {
  const share = (CHEAP_PER_NODE * nodeCount) / cost.length;
  if (share > 0.25) return undefined;
  const sample = Array.from({ length: SAMPLE }, (_, i) => cost[Math.floor(((i * 0.618_034) % 1) * cost.length)]);
  sample.sort((a, b) => compareIn(math, a, b));
  return sample[Math.floor(share * SAMPLE)];
}

/**
 * Files list a node's edges together. Interleaving several parts of the list gives each search block edges from several
 * regions.
 */
function interleave(from: Int32Array, into: Int32Array, streams: number): void {
  const stride = Math.ceil(from.length / streams);
  for (let offset = 0, count = 0; offset < stride; offset++) {
    for (let index = offset; index < from.length; index += stride) into[count++] = from[index];
  }
}

export function orderArcs<A, C>(problem: Transshipment<A, C>): ArcOrder {
  const { math, capacity, costs, nodeCount } = problem;
  const limit = cheapLimit(problem);
  // The cheap edges fill this array from the front, and the others from the back.
  const partitioned = new Int32Array(capacity.length);
  let cheapCount = 0;
  let firstExpensive = partitioned.length;
  for (let edge = 0; edge < capacity.length; edge++) {
    if (!math.isPositive(capacity[edge])) continue;
    if (limit !== undefined && costs.math.less(limit, costs.cost[edge])) partitioned[--firstExpensive] = edge;
    else partitioned[cheapCount++] = edge;
  }
  const edges = new Int32Array(cheapCount + partitioned.length - firstExpensive);
  interleave(partitioned.subarray(0, cheapCount), edges, Math.max(3, Math.floor(cheapCount / nodeCount)));
  edges.set(partitioned.subarray(firstExpensive), cheapCount);
  return { edges, cheapCount };
}

import { equal, negative, type Vector } from '../../network/arithmetic';
import { terminalsOf, type Terminal } from '../../network/terminals';
import { requireCosts, type Costs, type DoubleColumns, type FlowProblem } from '../problem';
import type { Reduction } from '../reduction';

/**
 * A minimum-cost flow problem in standard form: each node's outflow minus its inflow equals its supply, and each edge
 * carries between 0 and its capacity.
 */
export interface Transshipment<A, C = unknown> extends Pick<
  FlowProblem<A>,
  'math' | 'nodeCount' | 'tail' | 'head' | 'capacity'
> {
  readonly costs: Costs<C>;
  /** By node: its supply, which is negative for a demand. */
  readonly supply: Vector<A>;
  /** By edge: 1 if its whole flow is known in advance. It then carries nothing in this problem. */
  readonly isFixed: Uint8Array;
}

/** A flow, with node prices that prove it cheapest. certificate.ts states the conditions. */
export interface PricedFlow<A, C = unknown> {
  readonly flow: Vector<A>;
  readonly prices: Vector<C>;
}

/** The edges between a helper terminal and the real ones, if sending `value` must fill them all. Otherwise none. */
export function forcedEdges<A>(reduction: Reduction<A>, value: A, terminal: Terminal): number[] {
  const { math, problem, network, limitEdges } = reduction;
  const nodes = terminalsOf(network, terminal);
  const edges = limitEdges.has(nodes[0]) ? nodes.map((node) => limitEdges.get(node) ?? -1) : [];
  const total = edges.reduce((sum, edge) => math.add(sum, problem.capacity[edge]), math.zero);
  return equal(math, total, value) ? edges : [];
}

/** Calls `use` with each flow that is known in advance: each lower bound, and the capacity of each edge in `forced`. */
export function forFixedFlow<A>(
  { math, capacity, reverseCapacity = [] }: FlowProblem<A>,
  forced: readonly number[],
  use: (edge: number, amount: A) => void,
): void {
  for (let i = 0; i < forced.length; i++) use(forced[i], capacity[forced[i]]);
  for (let edge = 0; edge < reverseCapacity.length; edge++) {
    if (math.less(reverseCapacity[edge], math.zero)) use(edge, negative(math, reverseCapacity[edge]));
  }
}

/** The problem of sending `value`, after the flow that is known in advance has been subtracted. */
export function transshipmentOf<A>(problem: FlowProblem<A>, value: A, forced: readonly number[]): Transshipment<A> {
  const { math, nodeCount, tail, head, source, sink } = problem;
  const capacity = problem.reverseCapacity ? problem.capacity.slice() : problem.capacity;
  const isFixed = new Uint8Array(tail.length);
  for (const edge of forced) isFixed[edge] = 1;
  const supply = math.vector(nodeCount);
  supply[source] = value;
  supply[sink] = negative(math, value);
  forFixedFlow(problem, forced, (edge, amount) => {
    if (!isFixed[edge]) capacity[edge] = math.subtract(capacity[edge], amount);
    supply[tail[edge]] = math.subtract(supply[tail[edge]], amount);
    supply[head[edge]] = math.add(supply[head[edge]], amount);
  });
  return { math, nodeCount, tail, head, capacity, costs: requireCosts(problem), supply, isFixed };
}

export type DoubleTransshipment = Transshipment<number, number> & DoubleColumns;

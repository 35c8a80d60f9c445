import { equal, negative, type Vector } from '../../network/arithmetic';
import { terminalsOf, type Terminal } from '../../network/terminals';
import { requireCosts, type Costs, type FlowProblem } from '../problem';
import type { Reduction } from '../reduction';

/** The engines' problem: each node sends out exactly its supply more than it takes in, on edges from 0 to their capacity. */
export interface Transshipment<A, C = unknown> extends Pick<
  FlowProblem<A>,
  'math' | 'nodeCount' | 'tail' | 'head' | 'capacity'
> {
  readonly costs: Costs<C>;
  /** Negative for a demand. */
  readonly supply: Vector<A>;
}

/** Under the prices, an edge with room costs at least the rise in price along it, and one with flow at most that. */
export interface PricedFlow<A, C = unknown> {
  readonly flow: Vector<A>;
  readonly prices: Vector<C>;
}

/** A helper's edges, if `value` leaves no choice but to fill them all. */
export function forcedEdges<A>(reduction: Reduction<A>, value: A, terminal: Terminal): number[] {
  const { math, problem, network, limitEdges } = reduction;
  const nodes = terminalsOf(network, terminal);
  const edges = limitEdges.has(nodes[0]) ? nodes.map((node) => limitEdges.get(node) ?? -1) : [];
  const total = edges.reduce((sum, edge) => math.add(sum, problem.capacity[edge]), math.zero);
  return equal(math, total, value) ? edges : [];
}

/** Calls `use` with the flow that is settled beforehand: each lower bound, and the capacity of each edge in `forced`. */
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

/** What is left to decide of a flow of `value`, once the fixed flow is taken out. */
export function transshipmentOf<A>(problem: FlowProblem<A>, value: A, forced: readonly number[]): Transshipment<A> {
  const { math, nodeCount, tail, head, source, sink } = problem;
  const capacity = problem.capacity.slice();
  const supply = math.vector(nodeCount);
  supply[source] = value;
  supply[sink] = negative(math, value);
  forFixedFlow(problem, forced, (edge, amount) => {
    capacity[edge] = math.subtract(capacity[edge], amount);
    supply[tail[edge]] = math.subtract(supply[tail[edge]], amount);
    supply[head[edge]] = math.add(supply[head[edge]], amount);
  });
  return { math, nodeCount, tail, head, capacity, costs: requireCosts(problem), supply };
}

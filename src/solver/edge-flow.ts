import { min, type Vector } from '../network/arithmetic';
import { halfCapacity, halfFlow } from './arcs';
import type { ResidualGraph } from './residual-graph';

/**
 * Converts the flow on arcs to a flow on the problem's edges. What an arc has gained since the start first cancels any
 * opposite flow, and then fills its edges in file order. The result depends only on the arcs' net flows, so undoing a
 * step restores every edge.
 */
export function flowOnEdges<A>(graph: ResidualGraph<A>): Vector<A> {
  const { math, problem, arcs, start } = graph;
  const flow = start.slice();
  /** Raises a half's flow toward `ceiling` by at most `amount`, and returns what is left of that. */
  const raise = (half: number, ceiling: A, amount: A): A => {
    const share = min(math, amount, math.subtract(ceiling, halfFlow(math, flow, half)));
    if (!math.isPositive(share)) return amount;
    const edge = half >> 1;
    flow[edge] = half & 1 ? math.subtract(flow[edge], share) : math.add(flow[edge], share);
    return math.subtract(amount, share);
  };
  const startingFlow = arcs.totals(math, (half) => halfFlow(math, start, half));
  for (let arc = 0; arc < startingFlow.length; arc++) {
    let gain = math.subtract(graph.flow[arc], startingFlow[arc]);
    if (!math.isPositive(gain)) continue;
    const halves = arcs.halvesOf(arc);
    for (const half of halves) gain = raise(half, min(math, halfCapacity(problem, half), math.zero), gain);
    for (const half of halves) gain = raise(half, halfCapacity(problem, half), gain);
  }
  return flow;
}

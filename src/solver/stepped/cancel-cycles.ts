/*
 * Klein's cycle cancelling. Two flows of one value differ by residual cycles, so a flow is cheapest exactly when no
 * residual cycle has a negative cost. Each step fills one such cycle, which keeps the value and lowers the cost. With
 * whole numbers it saves at least 1, so it ends, but the number of steps can grow with the amounts.
 */
import { pricesOrCycle } from '../cheapest/bellman-ford';
import { requireCosts } from '../problem';
import type { ResidualGraph } from '../residual-graph';
import type { Step } from './step';

export function residualPrices<A>(graph: ResidualGraph<A>): ReturnType<typeof pricesOrCycle> {
  const { nodeCount, head, reverse } = graph;
  const open = [...head.keys()].filter((arc) => graph.isOpen(arc));
  return pricesOrCycle({ nodeCount, tail: reverse.map((arc) => head[arc]), head, costs: requireCosts(graph) }, open);
}

/** The graph must have no cycle with a negative cost and unlimited capacity. */
export function* cancelCycles<A>(graph: ResidualGraph<A>): Generator<Step<A>> {
  for (let { cycle } = residualPrices(graph); cycle; { cycle } = residualPrices(graph)) {
    const amount = graph.bottleneck(cycle);
    graph.push(cycle, amount);
    yield { kind: 'cancel', arcs: cycle, amount };
  }
}

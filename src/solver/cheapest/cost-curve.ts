import { toExact } from '../../network/arithmetic';
import { add, isZero, multiply, ONE, type Exact } from '../../network/exact';
import type { Network } from '../../network/network';
import { failCheck } from '../certificate';
import { ResidualGraph } from '../residual-graph';
import { cheapestPaths } from '../stepped/cheapest-path';
import { reduce } from '../stepped/run';
import { totalCost } from './certificate';
import { cheapestFast } from './engine';

export interface CostPoint {
  readonly value: Exact;
  readonly cost: Exact;
}

const MOST_PATHS = 200;

/**
 * The least cost as a function of the amount sent. The first point is at `value`, and each further point comes from
 * augmenting along a cheapest path. The list ends at the maximum flow, or after MOST_PATHS paths. If a path has
 * unlimited capacity, the curve is a straight line from there on, and one last point is added at twice the amount.
 */
export function costsFrom(network: Network, value: Exact): CostPoint[] {
  const reduction = reduce(network, 'cheapest-path');
  const { math, problem } = reduction;
  const { flow } = cheapestFast(reduction, math.fromAmount(value)) ?? failCheck('the engine found no flow');
  const graph = new ResidualGraph(problem, flow);
  const nextPath = cheapestPaths(graph);
  let point = { value, cost: totalCost(network, math, reduction.edgeFlow(flow)) };
  const points = [point];
  for (let path = nextPath(); path && points.length <= MOST_PATHS; path = nextPath()) {
    const room = graph.bottleneck(path.arcs);
    const unlimitedAmount = isZero(point.value) ? ONE : point.value;
    const amount = room === math.infinity ? unlimitedAmount : toExact(math, room);
    point = { value: add(point.value, amount), cost: add(point.cost, multiply(amount, graph.unitCost(path.arcs))) };
    points.push(point);
    if (room === math.infinity) break;
    graph.push(path.arcs, room);
  }
  return points;
}

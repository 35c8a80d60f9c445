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
 * The least cost against the amount, from `value` upward: the first point is at `value`, and each further one follows a
 * cheapest path. It ends at the maximum, or after a limited number of paths. A path without a limit doubles the amount,
 * and is the last.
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

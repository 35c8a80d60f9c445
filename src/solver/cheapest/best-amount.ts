/*
 * Chooses the amount to send from a range. With a return edge from the sink to the source, bounded by the range, every
 * flow is a circulation, and the amount is what that edge carries.
 *
 * The least cost is a convex function of the amount. The best amount is the one with the least cost, and on a tie the
 * smallest. So an amount is best exactly when sending less would cost more, and sending more would not cost less. At an
 * end of the range, only one of these conditions applies.
 */
import { equal, extended, negative, toExact } from '../../network/arithmetic';
import { compare, ZERO, type Exact } from '../../network/exact';
import { networkOfEdges, type SendRange } from '../../network/network';
import { failCheck } from '../certificate';
import { sendUpTo } from '../fast/maximise';
import { ExtraEdges, requireCosts, residualProblem, type FlowProblem } from '../problem';
import { Reduction } from '../reduction';
import { ResidualDistances } from './distances';
import { cheapestFast } from './engine';
import type { PricedFlow } from './transshipment';

/**
 * The problem with an added edge from the sink to the source. That edge comes last, and has no cost and no lower bound.
 */
export function withReturnEdge<A>(problem: FlowProblem<A>, capacity: A): FlowProblem<A> {
  const { math, cost } = requireCosts(problem);
  const extra = new ExtraEdges(problem);
  extra.add(problem.sink, problem.source, capacity);
  const costs = { math, cost: extended(math, cost, cost.length + 1) };
  return { ...extra.build(problem.nodeCount, problem.source, problem.sink), costs };
}

function asCirculation<A>({ network, problem, math }: Reduction<A>, { least, most }: SendRange): Reduction<A> {
  const closed = withReturnEdge(problem, math.fromAmount(most));
  const costs = requireCosts(closed);
  const edges = networkOfEdges({
    names: new Int32Array(problem.nodeCount),
    tail: closed.tail,
    head: closed.head,
    edgeLine: new Int32Array(0),
    capacity: math.toColumn(closed.capacity),
    cost: costs.math.toColumn(costs.cost),
  });
  const lower = new Map(network.lower).set(problem.tail.length, least);
  return new Reduction({ ...edges, lower, send: ZERO }, math, true);
}

/**
 * The amount in the range with the least cost, and on a tie the smallest. Some amount in the range must be feasible,
 * and the cost must be bounded.
 */
export function bestAmount<A>(reduction: Reduction<A>, range: SendRange): A {
  const { math, problem } = reduction;
  const circulation = asCirculation(reduction, range);
  const { flow, prices } = cheapestFast(circulation, math.zero) ?? failCheck('the engine found no circulation');
  const costs = requireCosts(circulation.problem);
  const { tail, head } = circulation.problem;
  const isTight = (edge: number): boolean =>
    equal(costs.math, costs.math.add(costs.cost[edge], prices[tail[edge]]), prices[head[edge]]);
  const returnEdge = problem.tail.length;
  if (!isTight(returnEdge)) return flow[returnEdge];
  // The cheapest circulations differ only on edges with a reduced cost of zero. To find the smallest amount, send as
  // much as possible back from the sink to the source along those edges.
  const ties = residualProblem(circulation.problem, flow);
  for (let edge = 0; edge <= returnEdge; edge++) {
    if (edge < returnEdge && isTight(edge)) continue;
    ties.capacity[edge] = math.zero;
    if (ties.reverseCapacity) ties.reverseCapacity[edge] = math.zero;
  }
  const spare = math.subtract(flow[returnEdge], math.fromAmount(range.least));
  const back = sendUpTo(ties, ties.nodeCount, problem.sink, problem.source, spare);
  return math.subtract(flow[returnEdge], back?.sent ?? failCheck('a finite amount was unbounded'));
}

/** The marginal cost of the last unit of a cheapest flow. Undefined if no smaller amount can be sent. */
export function lastUnitCost<A>(problem: FlowProblem<A>, distances: ResidualDistances<A>): Exact | undefined {
  const { math } = distances;
  const [back] = distances.pathCosts(problem.sink, [problem.source]);
  return back === math.infinity ? undefined : toExact(math, negative(math, back));
}

/** Throws unless `value`, the amount of a cheapest flow whose prices have been checked, is the best in the range. */
export function certifyAmount<A>(problem: FlowProblem<A>, found: PricedFlow<A>, value: Exact, range: SendRange): void {
  const distances = new ResidualDistances(problem, found);
  const [overLeast, underMost] = [compare(value, range.least), compare(range.most, value)];
  if (overLeast < 0 || underMost < 0) failCheck('the amount is outside its range');
  const last = overLeast > 0 ? lastUnitCost(problem, distances) : undefined;
  if (last && compare(last, ZERO) >= 0) failCheck('sending less is as cheap');
  const { math } = distances;
  if (underMost > 0 && math.less(distances.pathCosts(problem.source, [problem.sink])[0], math.zero))
    failCheck('sending more is cheaper');
}

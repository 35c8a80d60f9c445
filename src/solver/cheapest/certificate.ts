/*
 * Checks in linear time that a legal flow is cheapest, against the network as written. An edge's reduced cost is its
 * cost plus its tail's price minus its head's price. It must not be negative if the edge could carry more, or positive
 * if the edge could carry less. No residual cycle then has a negative cost, because the prices cancel round a cycle.
 */
import { equal, negative, toExact, type Arithmetic, type Vector } from '../../network/arithmetic';
import { costOf } from '../../network/costs';
import { add, INF, magnitude, multiply, ZERO, type Exact } from '../../network/exact';
import { isUndirected, Role, type Network } from '../../network/network';
import { Throughput } from '../../network/throughput';
import { failCheck } from '../certificate';

/** A node with a limit or a cost has one price where flow enters it, and another where flow leaves. */
export interface Prices<C = unknown> {
  readonly entry: Vector<C>;
  readonly exit: Vector<C>;
  /** The prices at the helper source, which feeds every source, and at the helper sink, which every sink feeds. */
  readonly source: C;
  readonly sink: C;
}

/** Throws unless the prices prove `flow` the cheapest of its value. */
export function certifyCheapest<A, C>(
  network: Network,
  math: Arithmetic<A>,
  flow: Vector<A>,
  costMath: Arithmetic<C>,
  prices: Prices<C>,
  fault = 'a cheaper flow exists',
): void {
  const { entry, exit } = prices;
  const check = (cost: C, before: C, after: C, amount: A, least: A, most: A): void => {
    const reduced = costMath.subtract(costMath.add(cost, before), after);
    if (
      costMath.less(reduced, costMath.zero)
        ? math.less(amount, most)
        : costMath.isPositive(reduced) && math.less(least, amount)
    )
      failCheck(fault);
  };
  const { tail, head, lower, nodeCapacity, nodeCost } = network;
  const capacity = math.fromColumn(network.capacity);
  const cost = network.cost ? costMath.fromColumn(network.cost) : costMath.vector(tail.length);
  for (let edge = 0; edge < tail.length; edge++) {
    const bound = lower.get(edge);
    check(
      cost[edge],
      exit[tail[edge]],
      entry[head[edge]],
      flow[edge],
      bound ? math.fromAmount(bound) : math.zero,
      capacity[edge],
    );
    if (isUndirected(network, edge))
      check(cost[edge], exit[head[edge]], entry[tail[edge]], negative(math, flow[edge]), math.zero, capacity[edge]);
  }
  const throughput = new Throughput(network, math, flow);
  throughput.roles.forEach((role, node) => {
    if (role !== Role.Inner && !equal(costMath, entry[node], exit[node])) failCheck('a terminal has two prices');
    const [before, after] = [
      role === Role.Source ? prices.source : entry[node],
      role === Role.Sink ? prices.sink : exit[node],
    ];
    const own = nodeCost?.get(node);
    check(
      own ? costMath.fromAmount(own) : costMath.zero,
      before,
      after,
      throughput.used(node),
      math.zero,
      math.fromAmount(nodeCapacity.get(node) ?? INF),
    );
  });
}

export function totalCost<A>(network: Network, math: Arithmetic<A>, flow: Vector<A>): Exact {
  let total = ZERO;
  for (let edge = 0; network.cost && edge < flow.length; edge++) {
    if (!equal(math, flow[edge], math.zero))
      total = add(total, multiply(magnitude(toExact(math, flow[edge])), costOf(network, edge)));
  }
  if (!network.nodeCost) return total;
  const throughput = new Throughput(network, math, flow);
  for (const [node, cost] of network.nodeCost) total = add(total, multiply(toExact(math, throughput.used(node)), cost));
  return total;
}

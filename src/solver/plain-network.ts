import type { AmountColumn } from '../network/amount-column';
import { arithmeticFor, toExact } from '../network/arithmetic';
import { INF, isZero, ZERO, type Amount, type Exact } from '../network/exact';
import { isUndirected, type Network } from '../network/network';
import { TERMINALS, type Terminal } from '../network/terminals';
import { forcedEdges, transshipmentOf } from './cheapest/transshipment';
import { requireCosts } from './problem';
import { HELPER, Reduction } from './reduction';
import { flowBound, unlimitedPath } from './unlimited';

/**
 * A network reduced to directed arcs between one source and one sink, with the same maximum flow. The network must have
 * no lower bounds.
 */
export interface PlainNetwork {
  /**
   * The nodes that follow the network's own. Each is the exit half of a split node, or a helper that joins all the
   * sources or all the sinks.
   */
  readonly addedNodes: readonly ({ readonly exitOf: number } | Terminal)[];
  readonly source: number;
  readonly sink: number;
  readonly capacity: AmountColumn;
  readonly arcCount: number;
  /** An undirected edge gives two arcs, which share an entry of `capacity`. */
  arcs(): Iterable<readonly [tail: number, head: number, capacityIndex: number]>;
  /** An amount that no flow exceeds; inf if the network is unbounded. */
  flowBound(): Amount;
}

function addedNodesOf(reduction: Reduction<unknown>): PlainNetwork['addedNodes'] {
  const { problem, network } = reduction;
  return Array.from({ length: problem.nodeCount - network.names.length }, (_, index) => {
    const node = network.names.length + index;
    if (reduction.owner(node) !== HELPER) return { exitOf: reduction.owner(node) };
    return node === problem.source ? 'source' : 'sink';
  });
}

export function plainNetwork(network: Network): PlainNetwork {
  const reduction = new Reduction(network, arithmeticFor(network));
  const { problem, math } = reduction;
  const { source, sink, tail, head } = problem;
  const isDoubled = (edge: number): boolean => isUndirected(network, edge) && !reduction.twins.has(edge);
  return {
    addedNodes: addedNodesOf(reduction),
    source,
    sink,
    capacity: math.toColumn(problem.capacity),
    arcCount: tail.reduce((count, _, edge) => count + 1 + Number(isDoubled(edge)), 0),
    *arcs() {
      for (let edge = 0; edge < tail.length; edge++) {
        yield [tail[edge], head[edge], edge];
        if (isDoubled(edge)) yield [head[edge], tail[edge], edge];
      }
    },
    flowBound: () => (unlimitedPath(problem) ? INF : math.toAmount(flowBound(problem))),
  };
}

export interface PricedArc {
  readonly tail: number;
  readonly head: number;
  readonly lower: Exact;
  readonly capacity: Amount;
  readonly cost: Exact;
}

/** A network with costs, reduced to directed arcs and exact supplies, with the same least cost. */
export interface PricedNetwork extends Pick<PlainNetwork, 'addedNodes' | 'source' | 'sink'> {
  readonly arcs: readonly PricedArc[];
  /** By node: its supply, which is negative for a demand. */
  readonly supplies: ReadonlyMap<number, Exact>;
}

/**
 * Reduces a network to directed arcs and supplies, for sending `value`. If that uses up every supply or every demand,
 * and no node has a cost, those terminals get their amounts directly and have no edges to a helper source or sink.
 */
export function pricedNetwork(network: Network, value?: Exact): PricedNetwork {
  const reduction = new Reduction(network, arithmeticFor({ ...network, send: value }), true);
  const { problem, math } = reduction;
  const { source, sink, tail, head } = problem;
  const costs = requireCosts(problem);
  const amount = math.fromAmount(value ?? ZERO);
  const forced = new Set(
    value && !network.nodeCost ? TERMINALS.flatMap((terminal) => forcedEdges(reduction, amount, terminal)) : [],
  );
  const supply = transshipmentOf({ ...problem, reverseCapacity: undefined }, amount, [...forced]).supply;
  const arcs = [...tail.keys()]
    .filter((edge) => !forced.has(edge))
    .map((edge) => ({
      tail: tail[edge],
      head: head[edge],
      lower: network.lower.get(edge) ?? ZERO,
      capacity: math.toAmount(problem.capacity[edge]),
      cost: toExact(costs.math, costs.cost[edge]),
    }));
  const supplies = Array.from(supply, (one, node) => [node, toExact(math, one)] as const).filter(
    ([, one]) => !isZero(one),
  );
  return { addedNodes: addedNodesOf(reduction), source, sink, arcs, supplies: new Map(supplies) };
}

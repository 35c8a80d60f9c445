/*
 * What one more unit would cost, and what one more unit of each capacity would save.
 *
 * A capacity's saving is the negated cost of the cheapest residual cycle that uses one more unit of it. The node prices
 * give only an upper bound on that: if two full edges are in series, either may have a negative reduced cost, although
 * widening one alone saves nothing. So the reduced costs select the candidates, and a search for the rest of each one's
 * cycle finds its true saving.
 */
import { amountAt } from '../../network/amount-column';
import { min, negative, toExact, type Vector } from '../../network/arithmetic';
import { compare, finite, INF, type Amount, type Exact } from '../../network/exact';
import type { Network, Part } from '../../network/network';
import { append } from '../../support/lists';
import { grouped } from '../../text/wording';
import { failCheck } from '../certificate';
import { ResidualDistances } from '../cheapest/distances';
import { cheapestFast } from '../cheapest/engine';
import { requireCosts, type FlowProblem } from '../problem';
import type { Reduction } from '../reduction';
import { withFixedShares } from '../sharing/share';
import { terminalShares, type TerminalShare } from '../sharing/shortage';
import type { Optimal, SolveOptions } from '../solution';
import { reduce } from '../stepped/run';

/** The capacity of an edge, or a node's own limit, and what it is worth. */
export interface CapacityPrice extends Part {
  readonly flow: Exact;
  readonly capacity: Amount;
  /** The rate at which the least cost falls as this capacity alone grows, with the same amount sent. */
  readonly saving: Exact;
}

/** With a rule for sharing, these rates are for changes that leave each sink the share that it has. */
export interface ShadowPrices {
  readonly value: Exact;
  readonly cost: Exact;
  /** The rate at which the least cost rises as more is sent. It is infinite at the maximum. */
  readonly nextUnit: Amount;
  /** Both lists are in file order. The nodes are those that have a limit. */
  readonly edges: readonly CapacityPrice[];
  readonly nodes: readonly CapacityPrice[];
}

/** By edge of the problem: its saving. Edges in `skipped` are left at zero. */
function savingsOf<A>(
  { tail, head, nodeCount }: FlowProblem<A>,
  distances: ResidualDistances<A>,
  skipped: ReadonlySet<number | undefined>,
  onProgress: SolveOptions['onProgress'],
): Vector<unknown> {
  const { math, reduced, part } = distances;
  const candidates = [...tail.keys()].filter((edge) => math.less(reduced[edge], math.zero) && !skipped.has(edge));
  const [entering, leaving] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  for (const edge of candidates) {
    entering[part[head[edge]]]++;
    leaving[part[tail[edge]]]++;
  }
  // One search serves all the edges that enter a part (a set of nodes that distances.ts has merged), or all that leave
  // it. Each edge is assigned to whichever of its two possible searches serves more edges.
  const searches = { from: new Map<number, number[]>(), to: new Map<number, number[]>() };
  for (const edge of candidates) {
    const [from, to] = [part[head[edge]], part[tail[edge]]];
    if (entering[from] >= leaving[to]) append(searches.from, from, edge);
    else append(searches.to, to, edge);
  }
  const savings = math.vector(tail.length);
  let done = 0;
  for (const direction of ['from', 'to'] as const) {
    const [near, far] = direction === 'from' ? [head, tail] : [tail, head];
    for (const edges of searches[direction].values()) {
      if (done++ % 64 === 0)
        onProgress?.(`prices, search ${grouped(done)} of ${grouped(searches.from.size + searches.to.size)}`);
      const ends = edges.map((edge) => ({ node: far[edge], limit: negative(math, reduced[edge]) }));
      distances
        .search(near[edges[0]], direction, ends)
        .forEach((length, index) => (savings[edges[index]] = math.subtract(ends[index].limit, length)));
    }
  }
  return savings;
}

/** The cost of one more unit to whichever sink with room is the cheapest to reach. */
function nextUnitToSinks<A>(
  { problem, limitEdges }: Reduction<A>,
  distances: ResidualDistances<A>,
  sinks: readonly TerminalShare[],
): unknown {
  const { math, cost } = requireCosts(problem);
  const open = sinks.filter(({ amount, limit }) => compare(amount, limit) < 0).map(({ node }) => node);
  return distances
    .pathCosts(problem.source, open)
    .map((path, index) => math.add(path, cost[limitEdges.get(open[index]) ?? -1]))
    .reduce((least, total) => min(math, least, total), math.infinity);
}

/** `solution` must be a cheapest flow of the network. */
export function shadowPrices(
  network: Network,
  solution: Optimal,
  onProgress?: SolveOptions['onProgress'],
): ShadowPrices {
  const { value, flow, cost = failCheck('the costs were left out') } = solution;
  const shares = network.share && network.sinks.length > 1 ? terminalShares(network, flow, network.sinks) : undefined;
  const asked = shares
    ? withFixedShares(network, new Map(shares.map(({ node, amount }) => [node, amount])), value)
    : network;
  const reduction = reduce(asked, 'fast');
  const { problem, twins, limitEdges } = reduction;
  onProgress?.('prices', 'stage');
  const found = cheapestFast(reduction, reduction.math.fromAmount(value)) ?? failCheck('the engine found no flow');
  const distances = new ResidualDistances(problem, found);
  const { math } = distances;
  const savings = savingsOf(problem, distances, new Set(shares?.map(({ node }) => limitEdges.get(node))), onProgress);
  const nextUnit = shares
    ? nextUnitToSinks(reduction, distances, shares)
    : distances.pathCosts(problem.source, [problem.sink])[0];
  const edges = Array.from(network.tail, (_, id): CapacityPrice => {
    // A cheapest flow never uses an undirected edge both ways, so its saving is the larger of its two directions'
    // savings.
    const back = savings[twins.get(id) ?? id];
    const saving = toExact(math, math.less(savings[id], back) ? back : savings[id]);
    return { kind: 'edge', id, flow: finite(amountAt(flow, id)), capacity: amountAt(network.capacity, id), saving };
  });
  const limited = [...network.nodeCapacity].flatMap(([node, limit]) => (limit === INF ? [] : node));
  const nodes = terminalShares(network, flow, limited).map(({ node, amount, limit }): CapacityPrice => {
    const saving = toExact(math, savings[limitEdges.get(node) ?? -1]);
    return { kind: 'node', id: node, flow: amount, capacity: limit, saving };
  });
  return { value, cost, nextUnit: math.toAmount(nextUnit), edges, nodes };
}

import type { AmountColumn } from '../network/amount-column';
import { proseText } from '../network/amount-text';
import { arithmeticFor, toExact } from '../network/arithmetic';
import { hasCosts } from '../network/costs';
import { compare, finite, INF, isZero, subtract, sum, ZERO, type Exact } from '../network/exact';
import { nodeName, type Network } from '../network/network';
import { Throughput } from '../network/throughput';
import type { Cut } from '../solver';
import { brief, grouped, listed } from '../text/wording';

export interface Demand {
  readonly node: number;
  readonly wanted: Exact;
  readonly received: Exact;
  readonly shortfall: Exact;
}

const MOST_NAMED_SHORT = 4;

/** The sinks that have a demand, with the largest shortfall first. */
export function demandsOf(network: Network, flow: AmountColumn): Demand[] {
  const sinks = network.sinks.filter((node) => (network.nodeCapacity.get(node) ?? INF) !== INF);
  if (sinks.length === 0) return [];
  const math = arithmeticFor(network);
  const throughput = new Throughput(network, math, math.fromColumn(flow));
  const demands = sinks.map((node) => {
    const wanted = finite(network.nodeCapacity.get(node) ?? ZERO);
    const received = toExact(math, throughput.used(node));
    return { node, wanted, received, shortfall: subtract(wanted, received) };
  });
  return demands.sort((a, b) => compare(b.shortfall, a.shortfall));
}

export function unmet(demands: readonly Demand[]): Demand[] {
  return demands.filter(({ shortfall }) => !isZero(shortfall));
}

/** Says which demands are not met, and by how much. Undefined for a network without demands. */
export function demandsSentence(
  network: Network,
  demands: readonly Demand[],
  most = MOST_NAMED_SHORT,
): string | undefined {
  if (demands.length === 0) return undefined;
  const short = unmet(demands);
  if (short.length === 0)
    return demands.length === 1 ? 'The demand is met.' : `All ${grouped(demands.length)} demands are met.`;
  const nameOf = ({ node }: Demand): string => brief(nodeName(network, node));
  const [first] = short;
  if (short.length === 1)
    return `${nameOf(first)} goes short by ${proseText(first.shortfall)}: it gets ${proseText(first.received)} of ${proseText(first.wanted)}.`;
  const total = proseText(sum(short.map(({ shortfall }) => shortfall)));
  const names = listed(
    short.map((demand) => `${nameOf(demand)} by ${proseText(demand.shortfall)}`),
    most,
  );
  return `${grouped(short.length)} of ${grouped(demands.length)} demands go short, by ${total} in all: ${names}.`;
}

/**
 * A note for when several sinks lie beyond the minimum cut. They share the flow that crosses it, and may share it in
 * more than one way.
 */
export function sharingNote(network: Network, demands: readonly Demand[], cut: Cut | undefined): string | undefined {
  const isShared =
    cut &&
    !hasCosts(network) &&
    unmet(demands).length > 0 &&
    network.sinks.filter((node) => !cut.reached[node]).length > 1;
  return isShared ? 'Another maximum flow may share the shortfall differently.' : undefined;
}

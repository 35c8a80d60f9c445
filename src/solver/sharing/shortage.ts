/*
 * Finds, in linear time, what all the flows of one value have in common at the sinks.
 *
 * Two such flows differ by residual cycles. A cycle through the helper sink moves flow from a donor, which is a sink
 * that gets something, to a receiver, which is a sink with room for more. Sinks that are linked by such moves form a
 * group. No move leaves a group, so its total is the same in every flow, and so are the groups themselves. A sink whose
 * demand is met and that is in no group is always fully served.
 */
import type { AmountColumn } from '../../network/amount-column';
import { arithmeticFor, toExact } from '../../network/arithmetic';
import { compare, finite, isZero, sum, type Amount, type Exact } from '../../network/exact';
import type { Network } from '../../network/network';
import { demandOf } from '../../network/sharing';
import { Throughput } from '../../network/throughput';
import { append } from '../../support/lists';
import { NodeSets } from '../node-sets';
import { OpenHalves } from '../open-halves';
import { Reduction } from '../reduction';

export interface TerminalShare {
  readonly node: number;
  /** The amount that the terminal ships or receives in this flow. */
  readonly amount: Exact;
  readonly limit: Amount;
}

/**
 * Sinks that compete for the same flow, and together get less than their demand. Each of them falls short of its demand
 * in at least one flow of this value.
 */
export interface SinkGroup {
  readonly sinks: readonly number[];
  /** What they get together, in every flow of this value. */
  readonly amount: Exact;
  /** The sum of their demands, which is infinite if one of them has none. */
  readonly demand: Amount;
}

export function terminalShares(network: Network, flow: AmountColumn, nodes: readonly number[]): TerminalShare[] {
  const math = arithmeticFor(network);
  const throughput = new Throughput(network, math, math.fromColumn(flow));
  return nodes.map((node) => ({ node, amount: toExact(math, throughput.used(node)), limit: demandOf(network, node) }));
}

/**
 * Groups the nodes that are linked by residual paths from donors to receivers. Returns a function that maps each node
 * to the number of its group.
 */
function linkedNodes(
  network: Network,
  flow: AmountColumn,
  donors: readonly number[],
  receivers: readonly number[],
): (node: number) => number {
  const reduction = new Reduction(network, arithmeticFor(network));
  const { problem, math } = reduction;
  const halves = new OpenHalves(problem, reduction.problemFlow(math.fromColumn(flow)));
  const fromDonor = halves.reached(donors, 'from', (_, other) => other !== problem.sink);
  const sets = new NodeSets(problem.nodeCount);
  halves.reached(receivers, 'to', (node, other) => {
    if (!fromDonor[other]) return false;
    sets.join(node, other);
    return true;
  });
  const { group } = sets.groups();
  return (node) => group[node];
}

/**
 * `sinks` holds what each sink gets in `flow`. The sinks that are in no group are fully served by every flow of its
 * value.
 */
export function sinkGroups(network: Network, flow: AmountColumn, sinks: readonly TerminalShare[]): SinkGroup[] {
  const hasRoom = ({ amount, limit }: TerminalShare): boolean => compare(amount, limit) < 0;
  const receivers = sinks.filter(hasRoom).map(({ node }) => node);
  if (receivers.length === 0) return [];
  const donors = sinks.filter(({ amount }) => !isZero(amount)).map(({ node }) => node);
  const groupOf = sinks.length > 1 ? linkedNodes(network, flow, donors, receivers) : () => 0;
  const groups = new Map<number, TerminalShare[]>();
  for (const sink of sinks) if (!isZero(sink.limit)) append(groups, groupOf(sink.node), sink);
  return [...groups.values()]
    .filter((members) => members.some(hasRoom))
    .map((members) => ({
      sinks: members.map(({ node }) => node),
      amount: finite(sum(members.map(({ amount }) => amount))),
      demand: sum(members.map(({ limit }) => limit)),
    }));
}

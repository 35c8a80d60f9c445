/*
 * Checks that a legal flow is fair, against the network as written. It is fair exactly when no flow can be moved from
 * one sink to another whose level is lower (Fujishige, 1980). If each sink's cost per unit is set to its level, this is
 * the condition for a cheapest flow. So the certificate of a cheapest flow is reused, with prices taken from the nodes'
 * levels.
 */
import { toExact, WHOLE_DOUBLES, type Vector } from '../../network/arithmetic';
import { compare, rational, type Exact } from '../../network/exact';
import type { ShareRule } from '../../network/network';
import { demandOf } from '../../network/sharing';
import { Throughput } from '../../network/throughput';
import { certifyCheapest } from '../cheapest/certificate';
import type { Reduction } from '../reduction';
import type { FairFlow } from './fair-flow';
import { levelOf } from './water-level';

/** Each amount's rank among the distinct ones. Only the order of the levels matters, and ranks are whole numbers. */
function ranksOf(amounts: readonly Exact[]): Int32Array {
  const order = [...amounts.keys()].sort((a, b) => compare(amounts[a], amounts[b]));
  const ranks = new Int32Array(amounts.length);
  for (let i = 1; i < order.length; i++)
    ranks[order[i]] = ranks[order[i - 1]] + Number(compare(amounts[order[i - 1]], amounts[order[i]]) < 0);
  return ranks;
}

/** Throws unless the levels prove `flow`, which is on the network's own edges, fair under `rule`. */
export function certifyFair<A>(
  reduction: Reduction<A>,
  flow: Vector<A>,
  rule: ShareRule,
  { levels, levelIndex }: Pick<FairFlow<unknown>, 'levels' | 'levelIndex'>,
): void {
  const { network, problem, math } = reduction;
  const throughput = new Throughput(network, math, flow);
  const own = network.sinks.map((sink) => levelOf(rule, toExact(math, throughput.used(sink)), demandOf(network, sink)));
  const ranks = ranksOf([...own, ...levels]);
  const priceOf = (node: number): number => -ranks[own.length + levelIndex[node]];
  const nodeCost = new Map(network.sinks.map((sink, index) => [sink, rational(BigInt(ranks[index]))]));
  const entry = new Float64Array(network.names.length).map((_, node) => priceOf(node));
  const exit = entry.map((_, node) => priceOf(reduction.exit(node)));
  const prices = { entry, exit, source: priceOf(problem.source), sink: 0 };
  certifyCheapest({ ...network, cost: undefined, nodeCost }, math, flow, WHOLE_DOUBLES, prices, 'a fairer flow exists');
}

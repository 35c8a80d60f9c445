import type { AmountColumn } from '../../network/amount-column';
import { arithmeticFor, toExact } from '../../network/arithmetic';
import type { Exact } from '../../network/exact';
import type { Network } from '../../network/network';
import type { OnProgress } from '../../support/progress';
import { grouped } from '../../text/wording';
import { Rerouter } from '../analysis/rerouter';
import { Reduction } from '../reduction';
import { ResidualGraph } from '../residual-graph';
import { sinkGroups, terminalShares, type TerminalShare } from './shortage';

/** A sink, with the bounds of what it gets over all the flows of one value. */
export interface SinkRange extends TerminalShare {
  readonly least: Exact;
  readonly most: Exact;
}

/** `sinks` in depth-first order, in which each is usually near the one before. */
function nearbyOrder<A>(
  { first, head, nodeCount, source, sink }: ResidualGraph<A>,
  sinks: ReadonlySet<number>,
): number[] {
  const isSeen = new Uint8Array(nodeCount);
  isSeen[sink] = 1;
  const order: number[] = [];
  const stack = [...sinks, source];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (isSeen[node]) continue;
    isSeen[node] = 1;
    if (sinks.has(node)) order.push(node);
    for (let arc = first[node]; arc < first[node + 1]; arc++) if (!isSeen[head[arc]]) stack.push(head[arc]);
  }
  return order;
}

/**
 * The range of each sink. A sink gets its least when as much flow as possible is rerouted from it to the other sinks,
 * and its most when as much as possible is rerouted from them to it. These two searches are needed only for a sink that
 * competes with others (see shortage.ts).
 *
 * Each search starts from the flow that the last one left, since any flow of this value will do. Flow that was brought
 * a long way to one sink then moves only a short way to the next.
 */
export function sinkRanges(network: Network, flow: AmountColumn, onProgress?: OnProgress): SinkRange[] {
  const sinks = terminalShares(network, flow, network.sinks);
  const competing = new Set(
    sinkGroups(network, flow, sinks).flatMap((group) => (group.sinks.length > 1 ? group.sinks : [])),
  );
  const fixed = sinks.map((sink) => ({ ...sink, least: sink.amount, most: sink.amount }));
  if (competing.size === 0) return fixed;
  const reduction = new Reduction(network, arithmeticFor(network));
  const { problem, math } = reduction;
  const graph = new ResidualGraph(problem, reduction.problemFlow(math.fromColumn(flow)));
  const { residual, reverse } = graph;
  const rerouter = new Rerouter(graph);
  /** Sends as much as possible round cycles that use `arc`, which is a sink's arc to or from the helper sink. */
  const fill = (arc: number): void => {
    rerouter.setResidual(arc, math.zero);
    rerouter.setResidual(reverse[arc], math.zero);
    const sent = rerouter.send(graph.head[arc], graph.tail(arc), residual[arc]);
    rerouter.setResidual(arc, math.subtract(residual[arc], sent));
    rerouter.setResidual(reverse[arc], math.add(residual[reverse[arc]], sent));
    rerouter.keep();
  };
  const order = nearbyOrder(graph, competing);
  const extremes = (bound: 'least' | 'most'): Map<number, Exact> =>
    new Map(
      order.map((node, index) => {
        onProgress?.(`finding the ${bound} that sink ${grouped(index + 1)} of ${grouped(order.length)} can get`);
        const arc = graph.findArc(node, graph.sink);
        fill(bound === 'most' ? arc : reverse[arc]);
        return [node, toExact(math, residual[reverse[arc]])];
      }),
    );
  const [least, most] = [extremes('least'), extremes('most')];
  return fixed.map((sink) => ({
    ...sink,
    least: least.get(sink.node) ?? sink.amount,
    most: most.get(sink.node) ?? sink.amount,
  }));
}

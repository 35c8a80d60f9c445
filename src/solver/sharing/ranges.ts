import type { AmountColumn } from '../../network/amount-column';
import { arithmeticFor, toExact } from '../../network/arithmetic';
import { add, subtract, type Exact } from '../../network/exact';
import type { Network } from '../../network/network';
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

/**
 * The range of each sink. A sink can lose as much as can be rerouted from it to the other sinks, and gain as much as can
 * be rerouted from them to it. Only a sink that has others in its group needs these two searches.
 */
export function sinkRanges(network: Network, flow: AmountColumn, onProgress?: (message: string) => void): SinkRange[] {
  const sinks = terminalShares(network, flow, network.sinks);
  const competing = new Set(
    sinkGroups(network, flow, sinks).flatMap((group) => (group.sinks.length > 1 ? group.sinks : [])),
  );
  const fixed = sinks.map((sink) => ({ ...sink, least: sink.amount, most: sink.amount }));
  if (competing.size === 0) return fixed;
  const reduction = new Reduction(network, arithmeticFor(network));
  const { problem, math } = reduction;
  const graph = new ResidualGraph(problem, reduction.problemFlow(math.fromColumn(flow)));
  const rerouter = new Rerouter(graph);
  /** How much can go round a cycle that uses `arc`, which is a sink's arc to or from the helper sink. */
  const roomRound = (arc: number): Exact => {
    rerouter.setResidual(graph.reverse[arc], math.zero);
    const sent = rerouter.send(graph.head[arc], graph.tail(arc), graph.residual[arc]);
    rerouter.undo();
    return toExact(math, sent);
  };
  return fixed.map((sink, index) => {
    if (!competing.has(sink.node)) return sink;
    onProgress?.(`sink ${grouped(index + 1)} of ${grouped(sinks.length)}`);
    const arc = graph.findArc(sink.node, graph.sink);
    return {
      ...sink,
      least: subtract(sink.amount, roomRound(graph.reverse[arc])),
      most: add(sink.amount, roomRound(arc)),
    };
  });
}

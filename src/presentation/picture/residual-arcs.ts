import { amountText } from '../../network/amount-text';
import { costOf } from '../../network/costs';
import { isZero, negate, type Exact } from '../../network/exact';
import { isUndirected, type Network } from '../../network/network';

export interface ResidualPart {
  readonly edge: number;
  /** Whether the arc runs in the edge's written direction. */
  readonly isForward: boolean;
  /**
   * Set for an undirected edge with a cost, which has two arcs each way: one takes flow back and refunds its cost, and
   * one adds flow.
   */
  readonly takesBack?: boolean;
}

/**
 * One arc of the residual view. It combines all the residual capacity from one node to another that has the same cost.
 */
export interface ResidualArc {
  readonly from: number;
  readonly to: number;
  readonly cost?: Exact;
  readonly parts: ResidualPart[];
}

export function residualArcs(network: Network): ResidualArc[] {
  const { tail, head } = network;
  const arcs = new Map<string, ResidualArc>();
  const add = (part: ResidualPart, isRefund: boolean): void => {
    const { edge, isForward } = part;
    const [from, to] = isForward ? [tail[edge], head[edge]] : [head[edge], tail[edge]];
    const cost = network.cost && (isRefund ? negate(costOf(network, edge)) : costOf(network, edge));
    const key = `${from} ${to} ${cost && amountText(cost)}`;
    const arc = arcs.get(key) ?? { from, to, cost, parts: [] };
    arc.parts.push(part);
    arcs.set(key, arc);
  };
  tail.forEach((from, edge) => {
    if (from === head[edge]) return;
    const isSplit = isUndirected(network, edge) && !isZero(costOf(network, edge));
    for (const isForward of [true, false]) {
      if (isSplit) for (const takesBack of [false, true]) add({ edge, isForward, takesBack }, takesBack);
      else add({ edge, isForward }, !isForward);
    }
  });
  return [...arcs.values()];
}

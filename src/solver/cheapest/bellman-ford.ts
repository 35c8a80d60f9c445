/*
 * The Bellman-Ford algorithm. It finds either node prices under which no arc has a negative reduced cost, or a cycle of
 * negative cost. Exactly one of the two exists.
 *
 * Every price starts at 0, and an arc lowers its head's price to its tail's price plus its cost. The arcs that last
 * lowered each price form a forest, unless they close a cycle, which then has a negative cost. Within n rounds, either
 * no price changes or such a cycle appears.
 */
import type { Vector } from '../../network/arithmetic';
import type { Costs, FlowProblem } from '../problem';

type Arcs = Pick<FlowProblem<unknown>, 'nodeCount' | 'tail' | 'head'> & { readonly costs: Costs };

function cycleIn(treeArc: Int32Array, tail: Int32Array): number[] | undefined {
  const walkOf = new Int32Array(treeArc.length).fill(-1);
  for (let start = 0; start < treeArc.length; start++) {
    let node = start;
    for (; walkOf[node] < 0 && treeArc[node] >= 0; node = tail[treeArc[node]]) walkOf[node] = start;
    if (walkOf[node] !== start) continue;
    const cycle = [treeArc[node]];
    for (let back = tail[treeArc[node]]; back !== node; back = tail[treeArc[back]]) cycle.push(treeArc[back]);
    return cycle.reverse();
  }
  return undefined;
}

/** Only the arcs in `usable` count. The prices mean nothing if there is a cycle. */
export function pricesOrCycle(
  { nodeCount, tail, head, costs }: Arcs,
  usable: readonly number[],
): { prices: Vector<unknown>; cycle?: number[] } {
  const { math, cost } = costs;
  const prices = math.vector(nodeCount);
  const treeArc = new Int32Array(nodeCount).fill(-1);
  for (;;) {
    let isSettled = true;
    for (const arc of usable) {
      const offer = math.add(prices[tail[arc]], cost[arc]);
      if (!math.less(offer, prices[head[arc]])) continue;
      prices[head[arc]] = offer;
      treeArc[head[arc]] = arc;
      isSettled = false;
    }
    const cycle = isSettled ? undefined : cycleIn(treeArc, tail);
    if (isSettled || cycle) return { prices, cycle };
  }
}

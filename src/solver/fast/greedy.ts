// Greedy first passes, which move some of the excess before a method starts.
import type { ArcGraph } from './arc-graph';

/**
 * Moves excess straight to neighbouring deficits, which needs no search. The deficit with the fewest unprocessed
 * neighbours is served first, since the others have more chances left. `feedersLeft` is working memory with an entry
 * per node.
 */
export function pushToNeighbours(graph: ArcGraph, feedersLeft: Int32Array): void {
  const { nodeCount, first, head, reverse, residual, excess } = graph;

  function mostConstrainedArc(start: number, end: number): number {
    let best = -1;
    let fewest = head.length;
    for (let arc = start; arc < end; arc++) {
      const other = head[arc];
      if (feedersLeft[other] >= fewest || excess[other] >= 0 || residual[arc] <= 0) continue;
      fewest = feedersLeft[other];
      best = arc;
    }
    return best;
  }

  function pushAlong(node: number, arc: number): void {
    const amount = Math.min(excess[node], -excess[head[arc]], residual[arc]);
    if (amount <= 0) return;
    excess[node] -= amount;
    excess[head[arc]] += amount;
    residual[arc] -= amount;
    residual[reverse[arc]] += amount;
  }

  /** Only the first push looks for the best arc, which keeps the work linear at a node with many neighbours. */
  function feedFrom(node: number): void {
    const start = first[node];
    const end = first[node + 1];
    for (let arc = start; arc < end; arc++) feedersLeft[head[arc]]--;
    const best = mostConstrainedArc(start, end);
    if (best < 0) return;
    pushAlong(node, best);
    for (let arc = start; arc < end && excess[node] > 0; arc++) pushAlong(node, arc);
  }

  for (let node = 0; node < nodeCount; node++) feedersLeft[node] = first[node + 1] - first[node];
  for (let node = 0; node < nodeCount; node++) if (excess[node] > 0) feedFrom(node);
}

/**
 * `pushWave` stops when more than this many nodes are queued. In a wider network it mostly sends excess the wrong way.
 */
const WIDEST_FRONT = 4;

/**
 * One wave of Karzanov's algorithm: in topological order, each node passes on all the excess that it can. Small amounts
 * then travel a long path together, where a labelling algorithm might send them one by one, in quadratic time. Nodes on
 * a cycle, or downstream of one, are never processed.
 */
export function pushWave({ nodeCount, first, head, reverse, residual, excess, spare: order }: ArcGraph): void {
  /** By node: the number of open arcs into it from nodes that have not been processed. */
  const pending = new Int32Array(nodeCount).fill(0);
  for (let arc = 0; arc < head.length; arc++) if (residual[arc] > 0) pending[head[arc]]++;
  let count = 0;
  for (let node = 0; node < nodeCount; node++) if (pending[node] === 0) order[count++] = node;
  for (let turn = 0; turn < count && count - turn <= WIDEST_FRONT; turn++) {
    const node = order[turn];
    for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
      const next = head[arc];
      // An open arc to a node with nothing pending leads back upstream, and was opened by the wave itself.
      if (residual[arc] <= 0 || pending[next] === 0) continue;
      if (--pending[next] === 0) order[count++] = next;
      const amount = Math.max(0, Math.min(excess[node], residual[arc]));
      excess[node] -= amount;
      excess[next] += amount;
      residual[arc] -= amount;
      residual[reverse[arc]] += amount;
    }
  }
}

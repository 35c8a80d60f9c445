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

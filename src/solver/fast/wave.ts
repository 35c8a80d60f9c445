import type { ArcGraph } from './arc-graph';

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

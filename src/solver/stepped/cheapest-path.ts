/*
 * Successive shortest paths: Ford-Fulkerson, always along a cheapest residual path.
 *
 * Invariant. No residual cycle has a negative cost, which is to say that no flow of the same value is cheaper. Pushing
 * along a cheapest path keeps that so: the arcs that it opens only undo parts of cheapest paths. So the flow is
 * cheapest at every value on the way, and each path costs at least as much as the one before.
 *
 * Back arcs have negative costs, so the search is Bellman and Ford's: O(nm) a path. Of equally cheap paths it takes a
 * shortest, which makes the run end whatever the capacities, as in Edmonds-Karp.
 */
import { toExact } from '../../network/arithmetic';
import { requireCosts } from '../problem';
import type { ResidualGraph } from '../residual-graph';
import type { Watcher } from './moves';
import type { PathFinder } from './step';

export function cheapestPaths<A>(graph: ResidualGraph<A>, watch?: Watcher<A>): PathFinder {
  const { nodeCount, first, head, source, sink } = graph;
  const { math, cost } = requireCosts(graph);
  return () => {
    const price = math.vector(nodeCount);
    const length = new Int32Array(nodeCount).fill(-1);
    const treeArc = new Int32Array(nodeCount);
    // A Set serves as the queue: it keeps insertion order, and a deleted node can be added again at the end.
    const queue = new Set([source]);
    length[source] = 0;
    watch?.({ kind: 'begin', method: 'cheapest' });
    for (const node of queue) {
      queue.delete(node);
      watch?.({ kind: 'visit', node });
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        const next = head[arc];
        const offer = math.add(price[node], cost[arc]);
        const isBetter =
          length[next] < 0 ||
          math.less(offer, price[next]) ||
          (!math.less(price[next], offer) && length[node] + 1 < length[next]);
        if (!isBetter || !graph.isOpen(arc)) {
          watch?.({ kind: 'pass', arc });
          continue;
        }
        price[next] = offer;
        length[next] = length[node] + 1;
        treeArc[next] = arc;
        watch?.({ kind: 'reach', arc, price: toExact(math, offer) });
        if (next !== sink) queue.add(next);
      }
    }
    if (length[sink] < 0) return undefined;
    const arcs: number[] = [];
    for (let node = sink; node !== source; node = graph.tail(treeArc[node])) arcs.push(treeArc[node]);
    return { arcs: arcs.reverse() };
  };
}

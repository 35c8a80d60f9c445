import type { Sides } from './problem';
import type { ResidualGraph } from './residual-graph';
import type { Watcher } from './stepped/moves';

/** By node: its distance from `start`, or to `start`, in open arcs. It is −1 where there is no path. */
export function distances<A>(
  graph: ResidualGraph<A>,
  start: number,
  direction: 'from' | 'to' = 'from',
  watch?: Watcher<A>,
): Int32Array {
  const distance = new Int32Array(graph.nodeCount).fill(-1);
  const queue = [start];
  distance[start] = 0;
  watch?.({ kind: 'begin', method: 'levels' });
  for (const node of queue) {
    watch?.({ kind: 'visit', node });
    for (let arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
      const next = graph.head[arc];
      const leadsOn = distance[next] < 0 && graph.isOpen(direction === 'from' ? arc : graph.reverse[arc]);
      watch?.({ kind: leadsOn ? 'reach' : 'pass', arc });
      if (!leadsOn) continue;
      distance[next] = distance[node] + 1;
      queue.push(next);
    }
  }
  return distance;
}

export function residualSides<A>(graph: ResidualGraph<A>): Sides {
  const marks = (distance: Int32Array): Uint8Array => new Uint8Array(distance.map((arcs) => Number(arcs >= 0)));
  return { fromSource: marks(distances(graph, graph.source)), toSink: marks(distances(graph, graph.sink, 'to')) };
}

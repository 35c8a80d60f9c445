/*
 * Finds a path with the largest bottleneck, and among those a shortest. Each step takes at least 1/m of the flow still
 * missing, so integer capacities need O(m log |f|) steps. The width comes from Dijkstra's method with min in place of
 * +, in O(m log m).
 */
import { min } from '../../network/arithmetic';
import { Heap } from '../../support/heap';
import type { ResidualGraph } from '../residual-graph';
import type { Watcher } from './moves';
import { Search } from './search';
import { asPath } from './simple-paths';
import type { PathFinder } from './step';

function greatestWidth<A>(graph: ResidualGraph<A>, frontier: Heap<A>, watch?: Watcher<A>): A | undefined {
  const reached = new Uint8Array(graph.nodeCount);
  frontier.clear();
  let width = graph.math.infinity;
  watch?.({ kind: 'begin', method: 'widest' });
  for (let node = graph.source; node !== graph.sink;) {
    reached[node] = 1;
    for (let arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
      const leadsOn = !reached[graph.head[arc]] && graph.isOpen(arc);
      watch?.({ kind: leadsOn ? 'offer' : 'pass', arc });
      if (leadsOn) frontier.push(arc);
    }
    let widest: number;
    do {
      if (frontier.size === 0) return undefined;
      widest = frontier.pop();
    } while (reached[graph.head[widest]]);
    watch?.({ kind: 'reach', arc: widest });
    width = min(graph.math, width, graph.residual[widest]);
    node = graph.head[widest];
  }
  return width;
}

export function widestPaths<A>(graph: ResidualGraph<A>, watch?: Watcher<A>): PathFinder {
  const search = new Search(graph, watch);
  const frontier = new Heap(graph.residual, (a, b) => graph.math.less(b, a));
  return () => {
    const width = greatestWidth(graph, frontier, watch);
    return width === undefined ? undefined : asPath(search.breadthFirst(graph.source, graph.sink, [], width));
  };
}

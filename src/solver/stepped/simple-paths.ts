import type { ResidualGraph } from '../residual-graph';
import type { Watcher } from './moves';
import { Search } from './search';
import type { Path, PathFinder } from './step';

export function asPath(arcs: number[] | undefined): Path | undefined {
  return arcs && { arcs };
}

/** The first path that a depth-first search meets. The number of steps can grow with the capacities. */
export function depthFirstPaths<A>(graph: ResidualGraph<A>, watch?: Watcher<A>): PathFinder {
  const search = new Search(graph, watch);
  return () => asPath(search.depthFirst(graph.source, graph.sink));
}

/** Edmonds-Karp: always a shortest path. Distances never shrink, which bounds the steps by O(nm). */
export function shortestPaths<A>(graph: ResidualGraph<A>, watch?: Watcher<A>): PathFinder {
  const search = new Search(graph, watch);
  return () => asPath(search.breadthFirst(graph.source, graph.sink));
}

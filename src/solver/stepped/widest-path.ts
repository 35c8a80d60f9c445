/*
 * Finds a path with the largest bottleneck, and among those a shortest. Each step takes at least 1/m of the flow still
 * missing, so integer capacities need O(m log |f|) steps. The width comes from Dijkstra's method with min in place of
 * +, in O(m log m).
 */
import { min } from '../../network/arithmetic';
import type { ResidualGraph } from '../residual-graph';
import type { Watcher } from './moves';
import { Search } from './search';
import { asPath } from './simple-paths';
import type { PathFinder } from './step';

/** A binary heap of arcs, widest on top. */
class ArcHeap<A> {
  private readonly arcs: number[] = [];

  constructor(private readonly graph: ResidualGraph<A>) {}

  push(arc: number): void {
    const { arcs } = this;
    let i = arcs.length;
    for (; i > 0 && this.isWider(arc, arcs[(i - 1) >> 1]); i = (i - 1) >> 1) arcs[i] = arcs[(i - 1) >> 1];
    arcs[i] = arc;
  }

  pop(): number | undefined {
    const { arcs } = this;
    const top = arcs[0];
    const last = arcs.pop();
    if (last === undefined || arcs.length === 0) return last;
    let i = 0;
    for (let child = 1; child < arcs.length; i = child, child = 2 * i + 1) {
      if (child + 1 < arcs.length && this.isWider(arcs[child + 1], arcs[child])) child++;
      if (!this.isWider(arcs[child], last)) break;
      arcs[i] = arcs[child];
    }
    arcs[i] = last;
    return top;
  }

  private isWider(a: number, b: number): boolean {
    return this.graph.math.less(this.graph.residual[b], this.graph.residual[a]);
  }
}

function greatestWidth<A>(graph: ResidualGraph<A>, watch?: Watcher<A>): A | undefined {
  const reached = new Uint8Array(graph.nodeCount);
  const frontier = new ArcHeap(graph);
  let width = graph.math.infinity;
  watch?.({ kind: 'begin', method: 'widest' });
  for (let node = graph.source; node !== graph.sink;) {
    reached[node] = 1;
    for (let arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
      const leadsOn = !reached[graph.head[arc]] && graph.isOpen(arc);
      watch?.({ kind: leadsOn ? 'offer' : 'pass', arc });
      if (leadsOn) frontier.push(arc);
    }
    let widest = frontier.pop();
    while (widest !== undefined && reached[graph.head[widest]]) widest = frontier.pop();
    if (widest === undefined) return undefined;
    watch?.({ kind: 'reach', arc: widest });
    width = min(graph.math, width, graph.residual[widest]);
    node = graph.head[widest];
  }
  return width;
}

export function widestPaths<A>(graph: ResidualGraph<A>, watch?: Watcher<A>): PathFinder {
  const search = new Search(graph, watch);
  return () => {
    const width = greatestWidth(graph, watch);
    return width === undefined ? undefined : asPath(search.breadthFirst(graph.source, graph.sink, [], width));
  };
}

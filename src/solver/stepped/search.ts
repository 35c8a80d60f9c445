/*
 * Two ways to find a path of open arcs.
 *
 * Terms. A node is reached once the search has found a way to it. The arc that it was first reached by is its tree arc.
 *
 * Invariant. From any reached node, the tree arcs lead back to the start. No node is reached twice, so that path has no
 * loop, and a search looks at each arc at most once: O(m).
 *
 * Why it is right. A search gives up only when it has tried every arc out of every reached node. Then no open arc leads
 * from a reached node to an unreached one, so there is no path.
 *
 * The two differ only in which reached node they go on from. Breadth first takes the oldest, so it reaches the nodes in
 * order of distance and finds a shortest path. Depth first takes the newest, and backs out of a dead end.
 */
import type { ResidualGraph } from '../residual-graph';
import type { Watcher } from './moves';

export class Search<A> {
  /** By node: the number of the last search that reached it. Numbering the searches saves clearing this each time. */
  private readonly reachedIn: Int32Array;
  private searchNumber = 0;
  private readonly treeArc: Int32Array;
  private readonly queue: Int32Array;
  /** By node: the next arc that a depth-first search will try. */
  private readonly nextArc: Int32Array;

  constructor(
    private readonly graph: ResidualGraph<A>,
    private readonly watch?: Watcher<A>,
  ) {
    this.reachedIn = new Int32Array(graph.nodeCount);
    this.treeArc = new Int32Array(graph.nodeCount);
    this.queue = new Int32Array(graph.nodeCount);
    this.nextArc = new Int32Array(graph.nodeCount);
  }

  /**
   * The arcs of a shortest path that keeps off the nodes in `avoid`. With a `width`, each has at least that much room.
   */
  breadthFirst(from: number, to: number, avoid: readonly number[] = [], width?: A): number[] | undefined {
    this.begin(from, avoid);
    this.watch?.({ kind: 'begin', method: 'breadth', width });
    if (from === to) return [];
    // Edmonds-Karp spends nearly all its time in this loop, which runs a third faster with local variables than with
    // method calls.
    const { graph, queue, reachedIn, searchNumber, treeArc, watch } = this;
    const { first, head, residual, math } = graph;
    let length = 0;
    queue[length++] = from;
    for (let front = 0; front < length; front++) {
      const node = queue[front];
      watch?.({ kind: 'visit', node });
      for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
        const next = head[arc];
        const leadsOn =
          reachedIn[next] !== searchNumber &&
          graph.isOpen(arc) &&
          (width === undefined || !math.less(residual[arc], width));
        watch?.({ kind: leadsOn ? 'reach' : 'pass', arc });
        if (!leadsOn) continue;
        reachedIn[next] = searchNumber;
        treeArc[next] = arc;
        if (next === to) return this.tracePath(from, to);
        queue[length++] = next;
      }
    }
    return undefined;
  }

  /**
   * The arcs of the first path that a depth-first search finds. The tree arcs from the start to the current node serve
   * as the stack.
   */
  depthFirst(from: number, to: number, avoid: readonly number[] = []): number[] | undefined {
    const { graph, reachedIn, treeArc, nextArc, watch } = this;
    this.begin(from, avoid);
    watch?.({ kind: 'begin', method: 'depth' });
    let node = from;
    nextArc[node] = graph.first[node];
    while (node !== to) {
      const arc = nextArc[node]++;
      const isDeadEnd = arc === graph.first[node + 1];
      if (isDeadEnd) {
        if (node === from) return undefined;
        watch?.({ kind: 'retreat', arc: treeArc[node] });
        node = graph.tail(treeArc[node]);
        continue;
      }
      const leadsOn = reachedIn[graph.head[arc]] !== this.searchNumber && graph.isOpen(arc);
      watch?.({ kind: leadsOn ? 'reach' : 'pass', arc });
      if (!leadsOn) continue;
      node = graph.head[arc];
      reachedIn[node] = this.searchNumber;
      treeArc[node] = arc;
      nextArc[node] = graph.first[node];
    }
    return this.tracePath(from, to);
  }

  private begin(from: number, avoid: readonly number[]): void {
    this.searchNumber++;
    this.reachedIn[from] = this.searchNumber;
    for (const node of avoid) this.reachedIn[node] = this.searchNumber;
  }

  private tracePath(from: number, to: number): number[] {
    const arcs: number[] = [];
    for (let node = to; node !== from; node = this.graph.tail(this.treeArc[node])) arcs.push(this.treeArc[node]);
    return arcs.reverse();
  }
}

/*
 * The adversary chooses a path through the narrowest residual arc that any path can use, and the longest such path.
 * Both problems are NP-hard in general. So it tries every simple path while that stays within a budget, which covers
 * any network small enough to work by hand. Once a search has exceeded the budget, the rest of the run builds paths
 * greedily around the narrowest arcs, and may miss the worst one.
 */
import { compareIn } from '../../network/arithmetic';
import { residualSides } from '../reach';
import type { ResidualGraph } from '../residual-graph';
import type { Watcher } from './moves';
import { Search } from './search';
import { asPath } from './simple-paths';
import type { PathFinder } from './step';

const EXHAUSTIVE_MOVES = 40_000;
const GREEDY_TRIES = 16;

/** Keeps the worst path offered so far: the narrowest, and of those the longest. The first one wins a tie. */
class WorstPath<A> {
  arcs?: number[];
  width: A;

  constructor(
    private readonly graph: ResidualGraph<A>,
    private readonly watch?: Watcher<A>,
  ) {
    this.width = graph.math.infinity;
    watch?.({ kind: 'begin', method: 'adversary' });
  }

  offer(arcs: number[]): void {
    const { math } = this.graph;
    const width = this.graph.bottleneck(arcs);
    const isLonger = !math.less(this.width, width) && arcs.length > (this.arcs?.length ?? 0);
    const isWorst = math.less(width, this.width) || isLonger;
    this.watch?.({ kind: 'weigh', arcs: [...arcs], isWorst });
    if (!isWorst) return;
    this.arcs = [...arcs];
    this.width = width;
  }
}

/** Offers every simple path in dictionary order. False if the budget ran out first. */
function offerAllPaths<A>(graph: ResidualGraph<A>, worst: WorstPath<A>): boolean {
  const isOnPath = new Uint8Array(graph.nodeCount);
  const arcs: number[] = [];
  let node = graph.source;
  let arc = graph.first[node];
  isOnPath[node] = 1;
  for (let moves = 0; moves < EXHAUSTIVE_MOVES; moves++) {
    if (node === graph.sink || arc === graph.first[node + 1]) {
      if (node === graph.sink) worst.offer(arcs);
      const last = arcs.pop();
      if (last === undefined) return true;
      isOnPath[node] = 0;
      node = graph.tail(last);
      arc = last + 1;
    } else if (!isOnPath[graph.head[arc]] && graph.isOpen(arc)) {
      arcs.push(arc);
      node = graph.head[arc];
      arc = graph.first[node];
      isOnPath[node] = 1;
    } else {
      arc++;
    }
  }
  return false;
}

function offerPathThrough<A>(graph: ResidualGraph<A>, search: Search<A>, arc: number, worst: WorstPath<A>): void {
  const { source, sink } = graph;
  const tail = graph.tail(arc);
  const head = graph.head[arc];
  const heads = (arcs: number[]): number[] => arcs.map((other) => graph.head[other]);
  // The path from the arc to the sink is kept short, so that the path from the source to the arc can be long. If that
  // blocks every path to the arc, it is tried the other way round.
  let after = search.breadthFirst(head, sink, [source, tail]);
  let before = after && search.depthFirst(source, tail, [head, ...heads(after)]);
  if (after && !before) {
    before = search.breadthFirst(source, tail, [head, sink]);
    after = before && search.depthFirst(head, sink, [source, ...heads(before)]);
  }
  if (before && after) worst.offer([...before, arc, ...after]);
}

function offerGreedyPaths<A>(graph: ResidualGraph<A>, search: Search<A>, rank: Int32Array, worst: WorstPath<A>): void {
  const { math, residual, source, sink } = graph;
  const { fromSource, toSink } = residualSides(graph);
  const candidates: number[] = [];
  graph.head.forEach((head, arc) => {
    const tail = graph.tail(arc);
    const isUseful = fromSource[tail] && toSink[head] && tail !== sink && head !== source && graph.isOpen(arc);
    if (isUseful && !math.less(worst.width, residual[arc])) candidates.push(arc);
  });
  candidates.sort((a, b) => compareIn(math, residual[a], residual[b]) || rank[graph.tail(a)] - rank[graph.tail(b)]);
  for (const arc of candidates.slice(0, GREEDY_TRIES)) {
    if (!math.less(worst.width, residual[arc])) offerPathThrough(graph, search, arc, worst);
  }
}

export function worstPaths<A>(graph: ResidualGraph<A>, watch: Watcher<A> | undefined, rank: Int32Array): PathFinder {
  const probe = new Search(graph, watch);
  const search = new Search(graph);
  let isExhaustive = true;
  return () => {
    const any = probe.depthFirst(graph.source, graph.sink);
    if (!any) return undefined;
    const worst = new WorstPath(graph, watch);
    isExhaustive &&= offerAllPaths(graph, worst);
    if (!isExhaustive) {
      worst.offer(any);
      offerGreedyPaths(graph, search, rank, worst);
    }
    return asPath(worst.arcs);
  };
}

/*
 * Each phase fixes every node's distance from the source (its level), then fills paths on which each arc goes up one
 * level, until none is left: a blocking flow. The sink's level rises with each phase, so there are fewer than n phases,
 * and each takes O(nm) time.
 */
import { flowOnEdges } from '../edge-flow';
import type { FlowProblem, MaximumFlow } from '../problem';
import { distances, residualSides } from '../reach';
import { ResidualGraph } from '../residual-graph';
import { fordFulkerson } from './ford-fulkerson';
import type { Watcher } from './moves';
import type { PathFinder } from './step';

export function levelPaths<A>(graph: ResidualGraph<A>, watch?: Watcher<A>): PathFinder {
  let phase = { kind: 'levels' as const, number: 0 };
  let level: Int32Array | undefined;
  /** By node: the arcs before this one lead nowhere in this phase. */
  let current = graph.first;

  const pathInLevelGraph = (levels: Int32Array): number[] | undefined => {
    const arcs: number[] = [];
    watch?.({ kind: 'begin', method: 'level-graph' });
    for (let node = graph.source; node !== graph.sink;) {
      const arc = current[node];
      if (arc === graph.first[node + 1]) {
        const last = arcs.pop();
        if (last === undefined) return undefined;
        watch?.({ kind: 'retreat', arc: last });
        node = graph.tail(last);
        current[node]++;
      } else if (levels[graph.head[arc]] === levels[node] + 1 && graph.isOpen(arc)) {
        watch?.({ kind: 'reach', arc });
        arcs.push(arc);
        node = graph.head[arc];
      } else {
        watch?.({ kind: 'pass', arc });
        current[node]++;
      }
    }
    return arcs;
  };

  return () => {
    for (;;) {
      const arcs = level && pathInLevelGraph(level);
      if (arcs) return { arcs, phase };
      level = distances(graph, graph.source, 'from', watch);
      if (level[graph.sink] < 0) return undefined;
      current = graph.first.slice();
      phase = { ...phase, number: phase.number + 1 };
    }
  };
}

/**
 * A maximum flow by Dinic's algorithm, which is strongly polynomial in any arithmetic. With `rank`, the result does not
 * depend on the order of the edges.
 */
export function maximiseByDinic<A>(problem: FlowProblem<A>, rank?: Int32Array): MaximumFlow<A> {
  const graph = new ResidualGraph(problem, problem.math.vector(problem.tail.length), rank);
  const steps = fordFulkerson(graph, levelPaths(graph));
  while (!steps.next().done);
  return { flow: flowOnEdges(graph), ...residualSides(graph) };
}

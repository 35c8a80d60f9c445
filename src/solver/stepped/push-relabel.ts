/*
 * Goldberg and Tarjan's push-relabel method, with a first-in, first-out queue of active nodes. The source, at height n,
 * fills its arcs. A node with excess pushes it one level down, and rises when it cannot. No residual arc ever drops
 * more than one level, so no augmenting path exists at any time; when the last excess is gone the preflow is a maximum
 * flow. O(n³) steps.
 */
import { min } from '../../network/arithmetic';
import { flowOnEdges } from '../edge-flow';
import { residualProblem } from '../problem';
import type { ResidualGraph } from '../residual-graph';
import { flowBound } from '../unlimited';
import type { Step } from './step';

export function startingHeights<A>(graph: ResidualGraph<A>): Int32Array {
  const height = new Int32Array(graph.nodeCount);
  height[graph.source] = graph.nodeCount;
  return height;
}

export function* pushRelabel<A>(graph: ResidualGraph<A>): Generator<Step<A>> {
  const { math, first, head, residual, source, sink } = graph;
  const height = startingHeights(graph);
  const excess = math.vector(graph.nodeCount);
  /** By node: the arcs before this one do not lead downhill. */
  const current = first.slice();
  /** A Set iterates in order of insertion and sees later additions, which makes it the queue. */
  const active = new Set<number>();

  const push = (arc: number, amount: A): Step<A> => {
    const from = graph.tail(arc);
    const to = head[arc];
    graph.push([arc], amount);
    excess[from] = math.subtract(excess[from], amount);
    excess[to] = math.add(excess[to], amount);
    if (to !== source && to !== sink) active.add(to);
    return { kind: 'push', arcs: [arc], amount };
  };

  const relabel = (node: number): Step<A> => {
    const from = height[node];
    let lowest = Infinity;
    for (let arc = first[node]; arc < first[node + 1]; arc++) {
      if (graph.isOpen(arc)) lowest = Math.min(lowest, height[head[arc]]);
    }
    height[node] = lowest + 1;
    current[node] = first[node];
    return { kind: 'relabel', node, from, to: lowest + 1 };
  };

  // An unlimited arc cannot be filled, so it gets an upper bound on the maximum flow instead.
  const enough = flowBound(residualProblem(graph.problem, flowOnEdges(graph)));
  for (let arc = first[source]; arc < first[source + 1]; arc++) {
    const amount = residual[arc] === math.infinity ? enough : residual[arc];
    if (math.isPositive(amount)) yield push(arc, amount);
  }
  for (const node of active) {
    while (math.isPositive(excess[node])) {
      const arc = current[node];
      if (arc === first[node + 1]) yield relabel(node);
      else if (height[node] !== height[head[arc]] + 1 || !graph.isOpen(arc)) current[node]++;
      else yield push(arc, min(math, excess[node], residual[arc]));
    }
    active.delete(node);
  }
}

import { min } from '../../network/arithmetic';
import { halfCapacity } from '../arcs';
import type { Reduction } from '../reduction';
import type { ResidualGraph } from '../residual-graph';

/** Why a list of nodes is not an augmenting path. */
export type PathFault =
  | { readonly kind: 'not-source' | 'not-sink' | 'node-full' | 'repeated'; readonly node: number }
  | { readonly kind: 'no-edge' | 'edge-full' | 'nothing-to-return'; readonly node: number; readonly to: number };

/** A partial path, as a linked list from its last arc back to the source. */
interface Walk<A> {
  readonly at: number;
  readonly width: A;
  readonly last?: { readonly arc: number; readonly before: Walk<A> };
}

function extend<A>(graph: ResidualGraph<A>, walk: Walk<A>, to: number): Walk<A> | undefined {
  if (walk.at === to) return walk;
  const arc = graph.findArc(walk.at, to);
  if (arc < 0 || !graph.isOpen(arc)) return undefined;
  return { at: to, width: min(graph.math, walk.width, graph.residual[arc]), last: { arc, before: walk } };
}

function widest<A>(graph: ResidualGraph<A>, walks: (Walk<A> | undefined)[]): Walk<A>[] {
  const found = walks.filter((walk) => walk !== undefined);
  return found.length === 0 ? [] : [found.reduce((a, b) => (graph.math.less(a.width, b.width) ? b : a))];
}

function hopFault<A>(graph: ResidualGraph<A>, node: number, to: number, froms: number[], tos: number[]): PathFault {
  const arcs = froms.flatMap((a) => tos.map((b) => graph.findArc(a, b))).filter((arc) => arc >= 0);
  if (arcs.length === 0) return { kind: 'no-edge', node, to };
  if (arcs.some((arc) => graph.isOpen(arc))) return { kind: 'node-full', node };
  const isForward = (half: number): boolean =>
    half % 2 === 0 || graph.math.isPositive(halfCapacity(graph.problem, half));
  return {
    kind: arcs.some((arc) => graph.arcs.halvesOf(arc).some(isForward)) ? 'edge-full' : 'nothing-to-return',
    node,
    to,
  };
}

/**
 * The arcs of the residual path through the network's `nodes`, or the reason that there is none. With `isPartial`, the
 * path need not end at a sink. A node with a capacity is split in two, so several paths may match, and the one with the
 * largest bottleneck is taken.
 */
export function resolvePath<A>(
  reduction: Reduction<A>,
  graph: ResidualGraph<A>,
  nodes: readonly number[],
  isPartial = false,
): number[] | PathFault {
  const { sources, sinks } = reduction.network;
  const first = nodes[0];
  const last = nodes[nodes.length - 1];
  if (!sources.includes(first)) return { kind: 'not-source', node: first };
  if (!isPartial && !sinks.includes(last)) return { kind: 'not-sink', node: last };
  const advance = (walks: Walk<A>[], targets: number[]): Walk<A>[] =>
    targets.flatMap((target) =>
      widest(
        graph,
        walks.map((walk) => extend(graph, walk, target)),
      ),
    );

  let walks = advance([{ at: graph.source, width: graph.math.infinity }], [first]);
  if (walks.length === 0) return { kind: 'node-full', node: first };
  for (let i = 1; i < nodes.length; i++) {
    const [node, to] = [nodes[i - 1], nodes[i]];
    if (node === to) return { kind: 'repeated', node };
    walks = advance(advance(walks, reduction.parts(node)), reduction.parts(to));
    if (walks.length === 0) return hopFault(graph, node, to, reduction.parts(node), reduction.parts(to));
  }
  // A partial path ends at its last node's exit if it can, since every outgoing edge is available from there.
  const best = (isPartial ? walks : advance(walks, [graph.sink])).at(-1);
  if (!best) return { kind: 'node-full', node: last };

  const arcs: number[] = [];
  const seen = new Set([graph.source]);
  for (let walk = best; walk.last; walk = walk.last.before) {
    if (seen.has(walk.at)) return { kind: 'repeated', node: reduction.owner(walk.at) };
    seen.add(walk.at);
    arcs.push(walk.last.arc);
  }
  return arcs.reverse();
}

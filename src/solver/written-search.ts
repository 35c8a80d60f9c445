// Translates a search's moves into the network's own nodes and edges.
import type { Amount, Exact } from '../network/exact';
import { flowOnEdges } from './edge-flow';
import { HELPER, type Reduction } from './reduction';
import type { ResidualGraph } from './residual-graph';
import type { Move, SearchMethod } from './stepped/moves';
import { isNodeLimit, WrittenGraph, type Hop, type Place } from './written-graph';

/** By edge: whether it is used the way that it is written. */
type EdgeUses = ReadonlyMap<number, boolean>;

/** One arc that a search examines. */
export interface Crossing {
  readonly hop: Hop;
  readonly edges: EdgeUses;
  /** `from` is absent if the hop is a source's supply, and `to` if it is a sink's demand. */
  readonly from?: Place;
  readonly to?: Place;
}

type PassReason = 'full' | 'reached' | 'narrow' | 'level' | 'not-cheaper';

export type WrittenMove =
  /** `start` is absent if the search begins at the helper source, the added node that feeds the real sources. */
  | { readonly kind: 'begin'; readonly method: SearchMethod; readonly width?: Amount; readonly start?: Place }
  | { readonly kind: 'visit'; readonly place: Place }
  | ({ readonly kind: 'reach' | 'offer' | 'retreat'; readonly isArrival: boolean; readonly price?: Exact } & Crossing)
  | ({ readonly kind: 'pass'; readonly reason: PassReason } & Crossing)
  | {
      readonly kind: 'weigh';
      readonly nodes: readonly number[];
      readonly edges: EdgeUses;
      readonly width: Amount;
      readonly isWorst: boolean;
    };

/** After this many paths, the worst-case search shows a path only if it is the worst so far. */
const MOST_WEIGHED = 24;

/**
 * Leaves out the moves that involve only helper nodes, or arcs that the picture does not draw. `graph` must be in the
 * state in which it was searched.
 */
export function writtenMoves<A>(
  reduction: Reduction<A>,
  graph: ResidualGraph<A>,
  moves: readonly Move<A>[],
): WrittenMove[] {
  const { math } = graph;
  const written = new WrittenGraph(reduction, graph);
  const flow = flowOnEdges(graph);
  const placeOf = (node: number): Place | undefined =>
    reduction.owner(node) === HELPER ? undefined : written.place(node);
  const crossing = (arc: number): Crossing => ({
    hop: written.hop(arc),
    edges: written.uses([arc], flow),
    from: placeOf(graph.tail(arc)),
    to: placeOf(graph.head[arc]),
  });
  let search: Extract<Move<A>, { kind: 'begin' }> | undefined;
  let weighed = 0;
  const reasonFor = (arc: number): PassReason => {
    if (!graph.isOpen(arc)) return 'full';
    if (search?.method === 'cheapest') return 'not-cheaper';
    if (search?.method === 'level-graph') return 'level';
    return search?.width !== undefined && math.less(graph.residual[arc], search.width) ? 'narrow' : 'reached';
  };
  return moves.flatMap((move): WrittenMove | [] => {
    if (move.kind === 'begin') {
      search = move;
      return {
        ...move,
        width: move.width === undefined ? undefined : math.toAmount(move.width),
        start: placeOf(graph.source),
      };
    }
    if (move.kind === 'visit') {
      const place = placeOf(move.node);
      return place ? { kind: 'visit', place } : [];
    }
    if (move.kind === 'weigh') {
      if (++weighed > MOST_WEIGHED && !move.isWorst) return [];
      const nodes = reduction.writtenNodes(graph.nodesOf(move.arcs));
      return {
        ...move,
        nodes,
        edges: written.uses(move.arcs, flow),
        width: math.toAmount(graph.bottleneck(move.arcs)),
      };
    }
    const { kind, arc } = move;
    if (kind !== 'pass')
      return { kind, ...crossing(arc), price: move.price, isArrival: graph.head[arc] === graph.sink };
    const isDrawn = graph.isOpen(arc) || math.isPositive(graph.capacity[arc]);
    const isBackThroughNodeLimit = isNodeLimit(written.hop(arc)) && !math.isPositive(graph.capacity[arc]);
    return isDrawn && !isBackThroughNodeLimit ? { kind, ...crossing(arc), reason: reasonFor(arc) } : [];
  });
}

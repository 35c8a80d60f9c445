import { INF } from '../../network/exact';
import { isUndirected } from '../../network/network';
import type { Reduction } from '../reduction';

/** The capacity of an edge or of a node, and the edges that stand for it in the reduced problem. */
export interface CapacityConstraint {
  readonly kind: 'edge' | 'node';
  readonly id: number;
  /** Its edge in the reduced problem, followed by that edge's twin if it has one. */
  readonly edges: readonly number[];
  /** The half-edges on which it has a capacity: two for an undirected edge, and otherwise one. */
  readonly halves: readonly number[];
  readonly hasLowerBound: boolean;
}

/** The edges in file order, and then the nodes that have a limit. */
export function constraintsOf<A>({ network, twins, limitEdges }: Reduction<A>): CapacityConstraint[] {
  const constraint = (kind: CapacityConstraint['kind'], id: number, edge: number): CapacityConstraint => {
    const twin = twins.get(edge);
    const isTwoWay = kind === 'edge' && isUndirected(network, edge);
    return {
      kind,
      id,
      edges: twin === undefined ? [edge] : [edge, twin],
      halves: isTwoWay ? [2 * edge, twin === undefined ? 2 * edge + 1 : 2 * twin] : [2 * edge],
      hasLowerBound: network.lower.has(edge),
    };
  };
  const limits = [...limitEdges].filter(([node]) => (network.nodeCapacity.get(node) ?? INF) !== INF);
  return [
    ...Array.from(network.tail, (_, edge) => constraint('edge', edge, edge)),
    ...limits.map(([node, edge]) => constraint('node', node, edge)),
  ];
}

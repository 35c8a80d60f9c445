/*
 * Capacity scaling takes shortest paths on arcs with a residual capacity of at least Δ, and halves Δ when none is left.
 * After a phase the flow is within mΔ of the maximum, so each phase has at most 2m steps: O(m log U) in all, where U is
 * the largest finite capacity. Δ starts at the largest power of two that does not exceed U.
 */
import { toExact } from '../../network/arithmetic';
import { compare, rational, ZERO, type Exact } from '../../network/exact';
import type { ResidualGraph } from '../residual-graph';
import type { Watcher } from './moves';
import { Search } from './search';
import type { PathFinder } from './step';

function powerOfTwo(exponent: number): Exact {
  return exponent < 0 ? rational(1n, 1n << BigInt(-exponent)) : rational(1n << BigInt(exponent));
}

function firstExponent<A>({ math, residual }: ResidualGraph<A>): number {
  let widest = math.zero;
  for (let arc = 0; arc < residual.length; arc++) {
    if (residual[arc] !== math.infinity && math.less(widest, residual[arc])) widest = residual[arc];
  }
  const bound = toExact(math, widest);
  let exponent = 0;
  while (compare(powerOfTwo(exponent + 1), bound) <= 0) exponent++;
  return exponent;
}

/**
 * The values of Δ, in order. The last power of two is no larger than any positive rational residual. A final 0 allows
 * any path.
 */
function* deltas<A>(graph: ResidualGraph<A>): Generator<Exact> {
  const { scale } = graph.math;
  const lastExponent = scale === 1n ? 0 : -(scale - 1n).toString(2).length;
  for (let exponent = firstExponent(graph); exponent >= lastExponent; exponent--) yield powerOfTwo(exponent);
  yield ZERO;
}

export function scalingPaths<A>(graph: ResidualGraph<A>, watch?: Watcher<A>): PathFinder {
  const { math, source, sink } = graph;
  const search = new Search(graph, watch);
  const phases = Array.from(deltas(graph), (delta) => ({ kind: 'scaling' as const, delta }));
  return () => {
    for (; phases.length > 0; phases.shift()) {
      const [phase] = phases;
      const arcs = search.breadthFirst(source, sink, [], math.fromAmount(phase.delta));
      if (arcs) return { arcs, phase };
    }
    return undefined;
  };
}

import { WHOLE_DOUBLES } from '../../network/arithmetic';
import {
  addFlow,
  cutCapacity,
  ExtraEdges,
  residualProblem,
  reverseCapacityOf,
  type FlowProblem,
  type MaximumFlow,
  type ProblemEdges,
} from '../problem';
import { maximiseByDinic } from '../stepped/dinic';
import { flowBound, unlimitedPath } from '../unlimited';
import type { DoubleProblem } from './arc-graph';
import { maximiseInDoubles } from './engine';

function isInDoubles<A>(problem: FlowProblem<A>): problem is FlowProblem<A> & DoubleProblem {
  return problem.capacity instanceof Float64Array;
}

/**
 * Replaces each infinite capacity with a finite one above any possible flow. The minimum cuts stay as they were.
 * Undefined if the edges at the terminals then add up to more than doubles can hold exactly.
 */
function withFiniteCapacities(problem: DoubleProblem): DoubleProblem | undefined {
  const { source, sink, tail, head } = problem;
  const ceiling = flowBound(problem) + 1;
  const isTerminal = (node: number): boolean => node === source || node === sink;
  const clamp = (capacity: number): number => Math.min(capacity, ceiling);
  const capacity = problem.capacity.map(clamp);
  const reverseCapacity = problem.reverseCapacity?.map(clamp);
  let total = 2 * ceiling;
  for (let edge = 0; edge < tail.length; edge++) {
    if (isTerminal(tail[edge]) || isTerminal(head[edge])) total += capacity[edge] + (reverseCapacity?.[edge] ?? 0);
  }
  return total <= Number.MAX_SAFE_INTEGER ? { ...problem, capacity, reverseCapacity } : undefined;
}

/**
 * Solves a problem with whole amounts of any size, by scaling. Each round rounds the residual capacities down to
 * multiples of a unit that is large enough for them to fit doubles, and solves that problem. Less than one unit is then
 * left on each edge of the cut, so the bound on the missing flow shrinks by a fixed number of bits per round. The last
 * round has a unit of 1, and is exact.
 */
function maximiseByScaling<A>(
  problem: FlowProblem<A>,
  whole: NonNullable<FlowProblem<A>['math']['whole']>,
): MaximumFlow<A> {
  const { math, tail } = problem;
  const largestUnits = BigInt(Math.floor(2 ** 51 / (tail.length + 1)));
  const flow = math.vector(tail.length);
  let rest = problem;
  for (let missing = whole.toBigInt(flowBound(problem)); ;) {
    const unit = missing / largestUnits + 1n;
    const ceiling = whole.fromBigInt(missing + unit);
    const inUnits = (x: A): number => Number((math.less(x, ceiling) ? whole.toBigInt(x) : missing + unit) / unit);
    const capacity = Float64Array.from(rest.capacity, inUnits);
    const reverseCapacity = capacity.map((_, edge) => inUnits(reverseCapacityOf(rest, edge)));
    const coarse = { ...rest, math: WHOLE_DOUBLES, capacity, reverseCapacity };
    const round = maximiseInDoubles(coarse);
    addFlow(
      math,
      flow,
      Array.from(round.flow, (units) => whole.fromBigInt(BigInt(units) * unit)),
    );
    if (unit === 1n) return { ...round, flow, isAcyclic: false };
    rest = residualProblem(problem, flow);
    missing = whole.toBigInt(cutCapacity(rest, round.fromSource));
  }
}

/** An exact maximum flow by the quickest method that the amounts allow. */
export function maximiseFast<A>(problem: FlowProblem<A>): MaximumFlow<A> {
  const finite =
    isInDoubles(problem) && (problem.capacity.includes(Infinity) ? withFiniteCapacities(problem) : problem);
  // The problem's amounts are doubles here, so A is number.
  if (finite) return maximiseInDoubles(finite) as MaximumFlow<unknown> as MaximumFlow<A>;
  const { whole } = problem.math;
  return whole ? maximiseByScaling(problem, whole) : maximiseByDinic(problem);
}

/** Sends as much as possible from one node to another, up to `limit`. Returns undefined if that amount is infinite. */
export function sendUpTo<A>(
  edges: ProblemEdges<A>,
  nodeCount: number,
  from: number,
  to: number,
  limit: A,
): (MaximumFlow<A> & { readonly sent: A }) | undefined {
  const extra = new ExtraEdges(edges);
  const supply = extra.add(nodeCount, from, limit);
  const problem = extra.build(nodeCount + 1, nodeCount, to);
  if (limit === edges.math.infinity && unlimitedPath(problem)) return undefined;
  const result = maximiseFast(problem);
  return { ...result, sent: result.flow[supply] };
}

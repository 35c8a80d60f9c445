/*
 * The engine for cheapest flows. The primal network simplex method solves any problem in any arithmetic. A large
 * problem in doubles first goes to the auction if it is an assignment, or to the dual simplex method if its shape suits
 * that. Either may give up, and the primal method then starts afresh.
 */
import { min, type Vector } from '../../network/arithmetic';
import { TERMINALS, type Terminal } from '../../network/terminals';
import { requireCosts, type DoubleColumns, type DoubleCostProblem, type FlowProblem } from '../problem';
import type { Reduction } from '../reduction';
import { recogniseAssignment, sideOf } from './assignment/recognise';
import { cheapestAssignment } from './assignment/solve';
import { dualSimplex } from './dual-simplex';
import { networkSimplex } from './network-simplex';
import { hasShortPaths, isDense } from './shape';
import {
  forcedEdges,
  forFixedFlow,
  transshipmentOf,
  type DoubleTransshipment,
  type PricedFlow,
  type Transshipment,
} from './transshipment';

/** Up to this many edges the primal method takes a few milliseconds, so no other is worth starting. */
const FEW_EDGES = 2000;
/**
 * On m edges the primal method does about m^1.5 work. The dual method may use this share of that before it gives up.
 */
const DUAL_SHARE = 0.4;

/** Returns undefined if this is not an assignment problem, or if the auction gives up. */
function byAuction(problem: DoubleCostProblem, value: number): PricedFlow<number> | undefined {
  const assignment = recogniseAssignment(problem);
  const assignsAllRows = assignment && value === assignment.unit * assignment.rows.nodes.length;
  return assignsAllRows ? cheapestAssignment(problem, assignment) : undefined;
}

function hasNegativeCost({ costs: { cost } }: DoubleColumns): boolean {
  for (let edge = 0; edge < cost.length; edge++) if (cost[edge] < 0) return true;
  return false;
}

/** Long paths make the dual method's subtrees large, and many edges at a node make its cuts slow to scan. */
function suitsDual(problem: DoubleTransshipment): boolean {
  return !isDense(problem) && !hasNegativeCost(problem) && hasShortPaths(problem, problem.isFixed);
}

function bySimplex(problem: DoubleTransshipment): PricedFlow<number> | undefined {
  if (suitsDual(problem)) {
    const result = dualSimplex(problem, DUAL_SHARE * problem.tail.length ** 1.5);
    if (result !== 'gave up') return result === 'infeasible' ? undefined : result;
  }
  return networkSimplex(problem, !isDense(problem));
}

/**
 * The forced edges at a helper terminal were left out of the simplex problem, so the helper's price is arbitrary. This
 * sets a price under which those full edges are optimal.
 */
function priceHelper<A>(
  { problem }: Reduction<A>,
  prices: Vector<unknown>,
  edges: readonly number[],
  terminal: Terminal,
): void {
  const { math, cost } = requireCosts(problem);
  const bounds = edges.map((edge) =>
    terminal === 'source'
      ? math.subtract(prices[problem.head[edge]], cost[edge])
      : math.add(prices[problem.tail[edge]], cost[edge]),
  );
  if (bounds.length > 0)
    prices[problem[terminal]] = bounds.reduce((best, bound) =>
      math.less(bound, best) === (terminal === 'source') ? bound : best,
    );
}

/** Solves what is left of the problem once the flow that is known in advance has been sent, and adds that flow back. */
function afterFixedFlow<A>(
  reduction: Reduction<A>,
  value: A,
  method: (problem: Transshipment<A>) => PricedFlow<A> | undefined,
): PricedFlow<A> | undefined {
  const { problem, math } = reduction;
  const forced = TERMINALS.map((terminal) => forcedEdges(reduction, value, terminal));
  const allForced = forced[0].concat(forced[1]);
  const result = method(transshipmentOf(problem, value, allForced));
  if (!result) return undefined;
  forFixedFlow(problem, allForced, (edge, amount) => (result.flow[edge] = math.add(result.flow[edge], amount)));
  TERMINALS.forEach((terminal, index) => priceHelper(reduction, result.prices, forced[index], terminal));
  return result;
}

function cheapestInDoubles(reduction: Reduction<number>, value: number): PricedFlow<number> | undefined {
  return (
    byAuction(reduction.problem as DoubleCostProblem, value) ??
    afterFixedFlow(reduction, value, (problem) => bySimplex(problem as DoubleTransshipment))
  );
}

/** A cheapest flow of the given value. Undefined if no flow has that value. */
export function cheapestFast<A>(reduction: Reduction<A>, value: A): PricedFlow<A> | undefined {
  const { capacity, costs } = reduction.problem;
  if (capacity.length <= FEW_EDGES || !(capacity instanceof Float64Array && costs?.cost instanceof Float64Array))
    return afterFixedFlow(reduction, value, networkSimplex);
  // The amounts are doubles here, so A is number.
  const result = cheapestInDoubles(reduction as Reduction<unknown> as Reduction<number>, value as number);
  return result as PricedFlow<unknown> | undefined as PricedFlow<A> | undefined;
}

/**
 * Guesses the maximum flow of a dense network whose nodes are all next to a terminal, such as a transportation problem.
 * The guess is the smaller of the total supply and the total demand. No more can be sent, and usually that much can, so
 * trying it saves finding a maximum flow first. Returns undefined for any other network.
 */
export function likelyMaximum<A>(problem: FlowProblem<A>): A | undefined {
  const { math, nodeCount, source, sink, tail, head, capacity } = problem;
  if (!isDense(problem)) return undefined;
  const sides = [sideOf(source, tail, head), sideOf(sink, head, tail)];
  if (sides[0].edges.length + sides[1].edges.length !== nodeCount - 2) return undefined;
  const [supply, demand] = sides.map(({ edges }) =>
    edges.reduce((sum, edge) => math.add(sum, capacity[edge]), math.zero),
  );
  const most = min(math, supply, demand);
  return most === math.infinity ? undefined : most;
}

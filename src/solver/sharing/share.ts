import type { AmountColumn } from '../../network/amount-column';
import { arithmeticFor, equal, type Vector } from '../../network/arithmetic';
import { hasCosts } from '../../network/costs';
import type { Exact } from '../../network/exact';
import type { Network, ShareRule } from '../../network/network';
import { makeAcyclic } from '../acyclic';
import { certifyCut, certifyFlow, failCheck } from '../certificate';
import { solveCheapest } from '../cheapest/solve';
import { Reduction } from '../reduction';
import type { Optimal, SolveOptions } from '../solution';
import { reduce } from '../stepped/run';
import { certifyFair } from './certificate';
import { fairFlow, type FairFlow } from './fair-flow';

type Progress = SolveOptions['onProgress'];

function balanced(network: Network, flow: AmountColumn, rule: ShareRule, onProgress: Progress): FairFlow<unknown> {
  const reduction = new Reduction(network, arithmeticFor({ ...network, share: undefined }));
  return fairFlow(reduction, reduction.problemFlow(reduction.math.fromColumn(flow)), rule, onProgress);
}

/** The fair flow on the network's own edges, without cycles. `reduction` must have an arithmetic with fractions. */
function onEdges<A>(reduction: Reduction<A>, fair: FairFlow<unknown>): Vector<A> {
  const { network, problem, math } = reduction;
  const flow = math.fromColumn(arithmeticFor({ ...network, share: undefined }).toColumn(fair.flow));
  for (const [edge, amount] of fair.fractions) flow[edge] = math.fromAmount(amount);
  makeAcyclic(problem, flow);
  return reduction.edgeFlow(flow);
}

/** The network whose flows are those that give each sink exactly its share. The shares add up to `value`. */
export function withFixedShares(network: Network, shares: ReadonlyMap<number, Exact>, value: Exact): Network {
  const nodeCapacity = new Map([...network.nodeCapacity, ...shares]);
  return { ...network, nodeCapacity, send: value, share: undefined, start: new Map(), script: [] };
}

/** The cheapest flow that gives each sink exactly its share. */
function cheapestWithShares(network: Network, shares: ReadonlyMap<number, Exact>, { value }: Optimal): Optimal {
  const fixed = withFixedShares(network, shares, value);
  const solution = solveCheapest(reduce(fixed, 'fast'), 'fast', {}, () => ({ algorithm: 'fast', solveMs: 0 }));
  return solution.status === 'optimal' ? solution : failCheck('the shares cannot be delivered');
}

/**
 * Moves the flow of a solution between the sinks until it is fair, and certifies the result. The value, the cut and the
 * steps stay as they were. The solution must have been found without `share`.
 */
export function shareFairly(network: Network, solution: Optimal, onProgress?: Progress): Optimal {
  const { share: rule } = network;
  if (!rule || network.sinks.length < 2) return solution;
  const began = performance.now();
  const fair = balanced(network, solution.flow, rule, onProgress);
  const cheapest = solution.cost && hasCosts(network) ? cheapestWithShares(network, fair.shares, solution) : undefined;
  const reduction = new Reduction(network, arithmeticFor(network));
  const { math } = reduction;
  const flow = cheapest ? math.fromColumn(cheapest.flow) : onEdges(reduction, fair);
  const solveMs = solution.solveMs + performance.now() - began;
  onProgress?.('checking the shares', 'stage');
  const value = certifyFlow(network, math, flow);
  if (!equal(math, value, math.fromAmount(solution.value))) failCheck('sharing changed the amount');
  if (solution.cut) certifyCut(network, math, solution.cut, value);
  certifyFair(reduction, flow, rule, fair);
  // In a network without costs, prices of zero prove any flow cheapest.
  const zeros = math.toColumn(math.vector(network.names.length));
  const prices = cheapest?.prices ?? (solution.prices && { entry: zeros, exit: zeros });
  return { ...solution, flow: math.toColumn(flow), cost: cheapest?.cost ?? solution.cost, prices, solveMs };
}

// Finds the cheapest flow of a given value or range of values, or the cheapest maximum flow.
import { isStepped, type SteppedAlgorithm } from '../../network/algorithms';
import { equal, min, negative, toExact, type Arithmetic, type Vector } from '../../network/arithmetic';
import { firstNegativeCost } from '../../network/costs';
import { INF } from '../../network/exact';
import { DRAWN_EDGES } from '../../network/limits';
import type { Send } from '../../network/network';
import { boundsOf, isRange } from '../../network/send';
import { IntList } from '../../support/lists';
import { makeAcyclic } from '../acyclic';
import { certifyCut, certifyFlow, failCheck } from '../certificate';
import { minimumCut } from '../cut';
import { maximiseFast } from '../fast/maximise';
import { startingFlow } from '../feasibility';
import { requireCosts, residualProblem, reverseCapacityOf, type FlowProblem } from '../problem';
import type { Reduction } from '../reduction';
import { ResidualGraph } from '../residual-graph';
import type { Optimal, Solution, SolveOptions, Timer } from '../solution';
import { residualPrices } from '../stepped/cancel-cycles';
import { runSteps } from '../stepped/run';
import { unlimitedPath, writtenUnlimitedPath } from '../unlimited';
import { bestAmount, certifyAmount, lastUnitCost } from './best-amount';
import { certifyCheapest, totalCost, type Prices } from './certificate';
import { ResidualDistances } from './distances';
import { cheapestFast, likelyMaximum } from './engine';
import { sidesIfMaximum, unlimitedCycle, unlimitedProfit, valueOf, withValue } from './flow-value';
import type { PricedFlow } from './transshipment';

type Found<A> = PricedFlow<A> & Pick<Optimal, 'stepCount' | 'trace'>;

/** A residual graph has no arcs for self-loops, so each one is given its optimal flow before the run starts. */
function withBestSelfLoopFlows<A>({ problem, math }: Reduction<A>, flow: Vector<A>): Vector<A> {
  const costs = requireCosts(problem);
  for (let edge = 0; edge < flow.length; edge++) {
    if (problem.tail[edge] !== problem.head[edge]) continue;
    flow[edge] = costs.math.less(costs.cost[edge], costs.math.zero)
      ? problem.capacity[edge]
      : negative(math, reverseCapacityOf(problem, edge));
  }
  return flow;
}

/**
 * Removes the cycles of flow that cost nothing, which are those whose edges all have a reduced cost of zero. Returns
 * whether there was one.
 */
function dropFreeCycles<A>(problem: FlowProblem<A>, { flow, prices }: PricedFlow<A>): boolean {
  const { math, tail, head, reverseCapacity } = problem;
  const costs = requireCosts(problem);
  const list = new IntList(flow.length);
  for (let edge = 0; edge < flow.length; edge++) {
    if (!math.isPositive(flow[edge])) continue;
    if (equal(costs.math, costs.math.add(costs.cost[edge], prices[tail[edge]]), prices[head[edge]])) list.push(edge);
  }
  const tight = list.view();
  const onTight = (amounts: Vector<A>): Vector<A> => {
    const part = math.vector(tight.length);
    tight.forEach((edge, i) => (part[i] = amounts[edge]));
    return part;
  };
  const tightFlow = onTight(flow);
  const hadCycles = makeAcyclic(
    {
      ...problem,
      tail: tight.map((edge) => tail[edge]),
      head: tight.map((edge) => head[edge]),
      reverseCapacity: reverseCapacity && onTight(reverseCapacity),
    },
    tightFlow,
  );
  if (hadCycles) tight.forEach((edge, i) => (flow[edge] = tightFlow[i]));
  return hadCycles;
}

/**
 * The prices of the network's own nodes. They are relative to the source's price, since only their differences matter.
 */
function writtenPrices<A>(reduction: Reduction<A>, prices: Vector<unknown>): Prices {
  const { problem, network } = reduction;
  const { math } = requireCosts(problem);
  const priceOf = (node: number): unknown =>
    math.subtract(prices[node], prices[network.sources.length > 0 ? problem.source : 0]);
  const [entry, exit] = [math.vector(network.names.length), math.vector(network.names.length)];
  for (let node = 0; node < entry.length; node++) {
    entry[node] = priceOf(node);
    exit[node] = priceOf(reduction.exit(node));
  }
  return { entry, exit, source: priceOf(problem.source), sink: priceOf(problem.sink) };
}

function certified<A>(
  reduction: Reduction<A>,
  found: Found<A>,
  goal: A,
  options: SolveOptions,
): Omit<Optimal, 'algorithm' | 'solveMs'> {
  const { network, problem, math } = reduction;
  const { stepCount, trace } = found;
  const costMath = requireCosts(problem).math;
  options.onProgress?.('checking the result', 'stage');
  const hadCycles =
    !(stepCount !== undefined && options.keepCycles) && dropFreeCycles(problem, found) && stepCount !== undefined;
  const flow = reduction.edgeFlow(found.flow);
  const value = certifyFlow(network, math, flow);
  if (!equal(math, value, goal)) failCheck('another amount was sent');
  const prices = writtenPrices(reduction, found.prices);
  certifyCheapest(network, math, flow, costMath, prices);
  const sides =
    network.sources.length > 0 && network.sinks.length > 0 ? sidesIfMaximum(problem, found.flow) : undefined;
  const cut = sides && minimumCut(reduction, sides);
  if (cut) certifyCut(network, math, cut, value);
  else if (!network.send) failCheck('more could be sent');
  if (isRange(network.send)) certifyAmount(problem, found, toExact(math, value), network.send);
  const mayBeCheaperToSendLess = !network.send && firstNegativeCost(network) !== undefined;
  return {
    status: 'optimal',
    value: toExact(math, value),
    lastUnitCost: mayBeCheaperToSendLess ? lastUnitCost(problem, new ResidualDistances(problem, found)) : undefined,
    flow: math.toColumn(flow),
    cost: totalCost(network, math, flow),
    prices: { entry: costMath.toColumn(prices.entry), exit: costMath.toColumn(prices.exit) },
    cut,
    hadCycles,
    stepCount,
    trace,
  };
}

/**
 * Some of the simplex method's prices include its huge artificial costs. For a network small enough to draw, they are
 * recomputed without those.
 */
function withoutArtificialCosts<A>({ problem, network }: Reduction<A>, found: PricedFlow<A>): PricedFlow<A> {
  return network.tail.length > DRAWN_EDGES
    ? found
    : { ...found, prices: residualPrices(new ResidualGraph(problem, found.flow)).prices };
}

/** The value of a maximum flow of a bounded problem, found from any legal flow. */
function maximumValue<A>(problem: FlowProblem<A>, flow: Vector<A>): A {
  return problem.math.add(valueOf(problem, flow), valueOf(problem, maximiseFast(residualProblem(problem, flow)).flow));
}

/**
 * The amount nearest to `value` that `send` allows. If some flow has `value`, then this amount is feasible whenever any
 * allowed amount is.
 */
function nearestAllowed<A>(math: Arithmetic<A>, value: A, send: Send): A {
  const { least, most } = boundsOf(send);
  const floor = math.fromAmount(least);
  return math.less(value, floor) ? floor : min(math, value, math.fromAmount(most));
}

function solveInSteps<A>(
  reduction: Reduction<A>,
  start: Vector<A>,
  goal: A,
  algorithm: SteppedAlgorithm,
  options: SolveOptions,
  timing: Timer,
): Solution {
  const { network, problem, math } = reduction;
  const { graph, stoppedBy, ...run } = runSteps(
    reduction,
    withBestSelfLoopFlows(reduction, start),
    algorithm,
    options,
    goal,
  );
  const solved = timing();
  if (!stoppedBy)
    return { ...solved, ...certified(reduction, { ...run, prices: residualPrices(graph).prices }, goal, options) };
  const flow = reduction.edgeFlow(run.flow);
  const value = toExact(math, certifyFlow(network, math, flow));
  const cost = totalCost(network, math, flow);
  return {
    status: 'stopped',
    ...solved,
    ...run,
    stoppedBy,
    value,
    cost,
    flow: math.toColumn(flow),
    hadCycles: false,
    goal: toExact(math, goal),
    maximum: unlimitedPath(problem) ? INF : toExact(math, network.send ? maximumValue(problem, run.flow) : goal),
  };
}

/** `reduction` must have costs. Throws a ScriptError at a `path` line that is not augmenting. */
export function solveCheapest<A>(
  reduction: Reduction<A>,
  algorithm: Solution['algorithm'],
  options: SolveOptions,
  timing: Timer,
): Solution {
  const { network, problem, math } = reduction;
  const cycle = unlimitedCycle(reduction);
  const { send } = network;
  const wanted = send && !isRange(send) ? math.fromAmount(send) : undefined;
  const solveFast = (goal: A): Solution | undefined => {
    const found = cheapestFast(reduction, goal);
    return found && { ...timing(), ...certified(reduction, withoutArtificialCosts(reduction, found), goal, options) };
  };

  // 1. Try the fast engine first. It detects by itself whether the amount can be sent, and then the steps below are
  // needed only to explain why not.
  const canTry = !isStepped(algorithm) && !cycle && network.script.length === 0;
  const tried = canTry && !send ? likelyMaximum(problem) : wanted;
  const direct = canTry && tried !== undefined ? solveFast(tried) : undefined;
  if (direct) return direct;

  // 2. Find a legal flow, and then one of the right value.
  const start = startingFlow(reduction, algorithm);
  if (start.status === 'infeasible') return { ...start, ...timing() };
  const first = valueOf(problem, start.flow);
  const sent = send && withValue(reduction, start.flow, nearestAllowed(math, first, send));
  if (sent?.status === 'infeasible') return { ...sent, ...timing() };

  // 3. Make sure that the value and the cost are both bounded.
  const isOpenEnded = isRange(send) && send.most === INF;
  const proof = sent
    ? (cycle ?? (isOpenEnded ? unlimitedProfit(reduction) : undefined))
    : (writtenUnlimitedPath(reduction) ?? cycle);
  if (proof) return { status: 'unbounded', proof, ...timing() };
  if (isRange(send)) options.onProgress?.('choosing the amount', 'stage');
  const goal = isRange(send) ? bestAmount(reduction, send) : (wanted ?? maximumValue(problem, start.flow));

  // 4. Run the algorithm. It can only increase the value, so it must not start above the goal.
  const from = math.less(goal, first) ? withValue(reduction, start.flow, goal) : start;
  if (from.status === 'infeasible') return failCheck('the amount cannot be sent');
  if (isStepped(algorithm)) return solveInSteps(reduction, from.flow, goal, algorithm, options, timing);
  if (network.script.length > 0) runSteps(reduction, from.flow, undefined, { maxSteps: options.maxSteps }, goal);
  return solveFast(goal) ?? failCheck('the engine found no flow');
}

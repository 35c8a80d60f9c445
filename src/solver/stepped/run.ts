import { ALGORITHMS, usesPreflow, type Algorithm, type SteppedAlgorithm } from '../../network/algorithms';
import { arithmeticFor, negative, toExact, type Vector } from '../../network/arithmetic';
import { isPriced } from '../../network/costs';
import { finite, hasTooManyDigits, ZERO } from '../../network/exact';
import { DEFAULT_MAX_STEPS, DRAWN_EDGES, LIMITS } from '../../network/limits';
import { dictionaryRanks } from '../../network/names';
import type { Network } from '../../network/network';
import type { OnProgress } from '../../support/progress';
import { grouped } from '../../text/wording';
import { makeAcyclic } from '../acyclic';
import { totalCost } from '../cheapest/certificate';
import { flowOnEdges } from '../edge-flow';
import { addFlow, excesses, residualProblem } from '../problem';
import { HELPER, Reduction } from '../reduction';
import { ResidualGraph } from '../residual-graph';
import { fordFulkerson } from './ford-fulkerson';
import { PATH_METHODS, PREFLOW_METHODS } from './methods';
import { scriptedPaths } from './script';
import type { Step } from './step';
import { TraceRecorder, type Trace } from './trace';

export function reduce(network: Network, algorithm: Algorithm): Reduction<unknown> {
  const { finds } = ALGORITHMS[algorithm];
  const withCosts = finds === 'cheapest' || (finds === 'either' && isPriced(network));
  // A preflow can send excess round unlimited edges until a flow passes 2^53, so it is never computed in doubles.
  const allowDoubles = !usesPreflow(algorithm);
  // Fair shares are computed after the algorithm has run, so its arithmetic need not hold their fractions.
  return new Reduction(network, arithmeticFor({ ...network, share: undefined }, allowDoubles), withCosts);
}

/** Dictionary order for the problem's nodes: helpers first, and a node's exit right after it. */
export function problemRanks<A>(reduction: Reduction<A>): Int32Array {
  const ranks = dictionaryRanks(reduction.network.names);
  const { nodeCount } = reduction.problem;
  if (nodeCount === ranks.length) return ranks;
  const key = (node: number): number => (reduction.owner(node) === HELPER ? -1 : ranks[reduction.owner(node)]);
  const result = new Int32Array(nodeCount);
  [...result.keys()].sort((a, b) => key(a) - key(b)).forEach((node, rank) => (result[node] = rank));
  return result;
}

export type StopReason = 'steps' | 'step-memory' | 'digits';

export interface RunOptions {
  readonly maxSteps?: number;
  /** With 'if-drawn', the steps are recorded only for a network that is small enough to draw whole. */
  readonly recordSteps?: boolean | 'if-drawn';
  readonly onProgress?: OnProgress;
}

export interface Run<A> {
  readonly graph: ResidualGraph<A>;
  /** A legal flow, even if the run was stopped. */
  readonly flow: Vector<A>;
  readonly stepCount: number;
  readonly stoppedBy?: StopReason;
  readonly trace?: Trace;
}

/** Sends the excess of an unfinished preflow back to the source. */
function withoutExcess<A>({ problem, math }: ResidualGraph<A>, start: Vector<A>, preflow: Vector<A>): Vector<A> {
  for (let edge = 0; edge < start.length; edge++) preflow[edge] = math.subtract(preflow[edge], start[edge]);
  makeAcyclic(residualProblem(problem, start), preflow, undefined, excesses(problem, preflow));
  addFlow(math, preflow, start);
  return preflow;
}

/**
 * Runs the file's `path` lines, and then `algorithm` if one is given. With a `goal`, no more than that amount is sent.
 */
export function runSteps<A>(
  reduction: Reduction<A>,
  start: Vector<A>,
  algorithm: SteppedAlgorithm | undefined,
  options: RunOptions,
  goal?: A,
): Run<A> {
  const { math } = reduction;
  const rank = problemRanks(reduction);
  const graph = new ResidualGraph(reduction.problem, start, rank);
  function* steps(): Generator<Step<A>, void> {
    yield* fordFulkerson(graph, scriptedPaths(reduction, graph), goal);
    if (!algorithm) return;
    if (usesPreflow(algorithm)) return yield* PREFLOW_METHODS[algorithm](graph);
    const { before, finder, after } = PATH_METHODS[algorithm];
    if (before) yield* before(graph);
    yield* fordFulkerson(graph, finder(graph, undefined, rank), goal);
    if (after) yield* after(graph);
  }

  let total = graph.excess(graph.sink);
  const isRecorded =
    options.recordSteps === 'if-drawn' ? reduction.network.tail.length <= DRAWN_EDGES : options.recordSteps;
  const recorder = isRecorded
    ? new TraceRecorder(
        toExact(math, total),
        graph.costs && totalCost(reduction.network, math, reduction.edgeFlow(start)),
      )
    : undefined;
  const reasonToStop = (count: number, amount: A): StopReason | undefined => {
    if (count >= (options.maxSteps ?? DEFAULT_MAX_STEPS)) return 'steps';
    if (recorder && recorder.size > LIMITS.recordedArcs) return 'step-memory';
    return !math.whole && hasTooManyDigits(finite(math.toAmount(amount))) ? 'digits' : undefined;
  };
  let stepCount = 0;
  let stoppedBy: StopReason | undefined;
  for (const step of steps()) {
    // A run that ends exactly at the limit is not stopped. The only way to tell is to take one more step, which is then
    // undone.
    stoppedBy = reasonToStop(stepCount, step.kind === 'relabel' ? math.zero : step.amount);
    if (stoppedBy) {
      if (step.kind !== 'relabel') graph.push(step.arcs, negative(math, step.amount));
      break;
    }
    if (
      step.kind !== 'relabel' &&
      step.kind !== 'cancel' &&
      graph.head[step.arcs[step.arcs.length - 1]] === graph.sink
    ) {
      total = math.add(total, step.amount);
    }
    if (step.kind === 'relabel') recorder?.add(step, ZERO, toExact(math, total), ZERO);
    else recorder?.add(step, toExact(math, step.amount), toExact(math, total), graph.unitCost(step.arcs));
    if (++stepCount % 64 === 0) options.onProgress?.(`step ${grouped(stepCount)}`);
  }
  const holdsExcess = stoppedBy && algorithm && usesPreflow(algorithm);
  const flow = holdsExcess ? withoutExcess(graph, start, flowOnEdges(graph)) : flowOnEdges(graph);
  return { graph, flow, stepCount, stoppedBy, trace: algorithm && recorder?.build(algorithm, math.toColumn(start)) };
}

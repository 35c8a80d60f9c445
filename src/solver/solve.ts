import { isStepped, type Algorithm } from '../network/algorithms';
import { toExact, type Vector } from '../network/arithmetic';
import { isPriced } from '../network/costs';
import { DRAWN_EDGES } from '../network/limits';
import type { Network } from '../network/network';
import { makeAcyclic } from './acyclic';
import { certifyCut, certifyFlow } from './certificate';
import { solveCheapest } from './cheapest/solve';
import { minimumCut, type Cut } from './cut';
import { maximiseFast } from './fast/maximise';
import { startingFlow } from './feasibility';
import { addFlow, residualProblem, type MaximumFlow, type Sides } from './problem';
import { residualSides } from './reach';
import type { Reduction } from './reduction';
import { shareFairly } from './sharing/share';
import type { Optimal, Solution, SolveOptions, Stopped, Timer } from './solution';
import { reduce, runSteps } from './stepped/run';
import { ScriptError } from './stepped/script';
import { writtenUnlimitedPath } from './unlimited';

function chooseAlgorithm(network: Network, options: SolveOptions): Exclude<Algorithm, 'auto'> {
  const algorithm = options.algorithm ?? network.algorithm ?? options.defaultAlgorithm ?? 'auto';
  if (algorithm !== 'auto') return algorithm;
  if (network.tail.length > DRAWN_EDGES) return 'fast';
  return isPriced(network) ? 'cheapest-path' : 'edmonds-karp';
}

/** A maximum flow by the fast engine, starting from a legal flow if one is given. */
function maximiseFrom<A>({ problem, math }: Reduction<A>, start: Vector<A> | undefined): MaximumFlow<A> {
  if (!start) return maximiseFast(problem);
  const result = maximiseFast(residualProblem(problem, start));
  addFlow(math, result.flow, start);
  return { ...result, isAcyclic: false };
}

/** A legal flow on the reduced problem, not yet certified. */
type FoundFlow<A> = Pick<MaximumFlow<A>, 'flow' | 'isAcyclic' | 'scratch'> & Pick<Optimal, 'stepCount' | 'trace'>;

type RunEnd<A> =
  (FoundFlow<A> & Sides & { readonly status: 'optimal' }) | (FoundFlow<A> & Pick<Stopped, 'status' | 'stoppedBy'>);

/** Augments along the file's `path` lines, and then runs the algorithm from the resulting flow. */
function runAlgorithm<A>(
  reduction: Reduction<A>,
  start: Vector<A> | undefined,
  algorithm: Solution['algorithm'],
  options: SolveOptions,
): RunEnd<A> {
  const { network, problem, math } = reduction;
  const stepped = isStepped(algorithm) ? algorithm : undefined;
  if (!stepped && network.script.length === 0) return { status: 'optimal', ...maximiseFrom(reduction, start) };
  const { graph, stoppedBy, ...run } = runSteps(reduction, start ?? math.vector(problem.tail.length), stepped, options);
  if (stoppedBy) return { status: 'stopped', stoppedBy, ...run };
  if (stepped) return { status: 'optimal', ...run, ...residualSides(graph) };
  return { status: 'optimal', ...maximiseFrom(reduction, run.flow) };
}

/**
 * Removes the flow's cycles, maps it back to the written edges, and checks that it is legal. If `cut` is given, checks
 * that too.
 */
function certified<A>(
  reduction: Reduction<A>,
  { flow, isAcyclic, scratch, stepCount, trace }: FoundFlow<A>,
  cut: Cut | undefined,
  keepCycles = false,
): Pick<Optimal, 'value' | 'flow' | 'hadCycles' | 'stepCount' | 'trace'> {
  const { network, problem, math } = reduction;
  const hasSteps = stepCount !== undefined;
  const isLeftAsItIs = isAcyclic === true || (hasSteps && keepCycles);
  const removedCycles = isLeftAsItIs ? false : makeAcyclic(problem, flow, scratch);
  const edgeFlow = reduction.edgeFlow(flow);
  const value = certifyFlow(network, math, edgeFlow, scratch?.renewed());
  if (cut) certifyCut(network, math, cut, value);
  return {
    value: toExact(math, value),
    flow: math.toColumn(edgeFlow),
    hadCycles: hasSteps && removedCycles,
    stepCount,
    trace,
  };
}

function solveMaximum<A>(
  reduction: Reduction<A>,
  algorithm: Solution['algorithm'],
  options: SolveOptions,
  timing: Timer,
): Solution {
  const { network } = reduction;

  // 1. Find a legal flow to start from, if there are lower bounds or starting flows.
  const needsStart = network.lower.size > 0 || network.start.size > 0;
  const start = needsStart ? startingFlow(reduction, algorithm) : undefined;
  if (start?.status === 'infeasible') return { ...start, ...timing() };

  // 2. Make sure that there is a maximum.
  const proof = writtenUnlimitedPath(reduction);
  if (proof) return { status: 'unbounded', proof, ...timing() };

  // 3. Run the algorithm.
  const run = runAlgorithm(reduction, start?.flow, algorithm, options);

  // 4. If a limit stopped it, have the fast engine find the maximum that it was heading for.
  if (run.status === 'stopped') {
    const partial = { ...timing(), ...certified(reduction, run, undefined, options.keepCycles) };
    const best = maximiseFrom(reduction, run.flow);
    const maximum = certified(reduction, best, minimumCut(reduction, best)).value;
    return { status: 'stopped', ...partial, goal: maximum, maximum, stoppedBy: run.stoppedBy };
  }

  // 5. Read off the minimum cut, and check that it proves the flow maximum.
  const cut = minimumCut(reduction, run);
  const solved = timing();
  options.onProgress?.('checking the result', 'stage');
  return { status: 'optimal', ...solved, ...certified(reduction, run, cut, options.keepCycles), cut };
}

/** Solves a network that was read without errors. Every flow it returns has passed the certificate check. */
export function solve(network: Network, options: SolveOptions = {}): Solution {
  const began = performance.now();
  const algorithm = chooseAlgorithm(network, options);
  const timing: Timer = () => ({ algorithm, solveMs: performance.now() - began });
  // Reduce the network to a problem with one source, one sink, and limits and costs on edges only.
  const reduction = reduce(network, algorithm);
  try {
    const solution = (reduction.problem.costs ? solveCheapest : solveMaximum)(reduction, algorithm, options, timing);
    return solution.status === 'optimal' ? shareFairly(network, solution, options.onProgress) : solution;
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    return { status: 'invalid', path: error.path, fault: error.fault, step: error.step, ...timing() };
  }
}

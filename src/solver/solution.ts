import type { Algorithm } from '../network/algorithms';
import type { AmountColumn } from '../network/amount-column';
import type { Amount, Exact } from '../network/exact';
import type { Parts, ScriptedPath } from '../network/network';
import type { Cut } from './cut';
import type { Infeasibility } from './feasibility';
import type { PathFault } from './stepped/resolve-path';
import type { RunOptions, StopReason } from './stepped/run';
import type { Trace } from './stepped/trace';

interface Timing {
  readonly algorithm: Exclude<Algorithm, 'auto'>;
  /** The time from the network to a flow and a cut. It does not include checking them or removing cycles. */
  readonly solveMs: number;
}

interface Flow {
  readonly value: Exact;
  readonly flow: AmountColumn;
  /** Present when costs were counted. */
  readonly cost?: Exact;
  /** Absent for the algorithm `fast`, which has no steps. */
  readonly stepCount?: number;
  /** The recorded steps, for a Replay. */
  readonly trace?: Trace;
  /** Whether the steps produced a cycle of flow that has been removed from `flow`. */
  readonly hadCycles: boolean;
}

export interface Optimal extends Timing, Flow {
  readonly status: 'optimal';
  /** Absent only when less than the maximum was to be sent. */
  readonly cut?: Cut;
  /**
   * By node: the prices that prove the flow cheapest. `entry` and `exit` differ only at a node with a capacity or a
   * cost.
   */
  readonly prices?: { readonly entry: AmountColumn; readonly exit: AmountColumn };
  /**
   * What the last unit added to the cost. Present only if the maximum was sent because no amount was given, some cost
   * is negative, and less could be sent.
   */
  readonly lastUnitCost?: Exact;
}

export type Maximum = Optimal & { readonly cut: Cut };

export function isMaximum(solution: Solution | undefined): solution is Maximum {
  return solution?.status === 'optimal' && solution.cut !== undefined;
}

/** A stepped run that reached a limit. Its flow is legal, but not yet optimal. */
export interface Stopped extends Timing, Flow {
  readonly status: 'stopped';
  /** The value that the run was heading for: the amount to send, or else the maximum flow. */
  readonly goal: Exact;
  /** The maximum flow. It can be infinite only when there is an amount to send. */
  readonly maximum: Amount;
  readonly stoppedBy: StopReason;
}

export interface Unbounded extends Timing {
  readonly status: 'unbounded';
  /**
   * A path from a source to a sink, or a cycle, with no finite capacity. `unitCost` is set if it is the cost that is
   * unbounded, and is then negative.
   */
  readonly proof: Parts & { readonly unitCost?: Exact; readonly isCycle?: boolean };
}

export interface Infeasible extends Timing {
  readonly status: 'infeasible';
  readonly proof: Infeasibility;
}

/** The path on one of the file's `path` lines was not an augmenting path when the run reached that line. */
export interface BadScript extends Timing {
  readonly status: 'invalid';
  readonly path: ScriptedPath;
  readonly fault: PathFault;
  readonly step: number;
}

export type Solution = Optimal | Stopped | Unbounded | Infeasible | BadScript;

export interface SolveOptions extends RunOptions {
  /** Overrides the network's own choice. */
  readonly algorithm?: Algorithm;
  /** The algorithm for a network that does not choose one. */
  readonly defaultAlgorithm?: Algorithm;
  /** Report exactly the flow that the steps add up to, even if some of it goes round a cycle. */
  readonly keepCycles?: boolean;
}

/** Returns the algorithm and the time that it has taken so far. */
export type Timer = () => Timing;

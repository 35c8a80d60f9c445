import type { SteppedAlgorithm } from '../../network/algorithms';
import { amountAt, AmountColumnBuilder, type AmountColumn } from '../../network/amount-column';
import type { Arithmetic } from '../../network/arithmetic';
import { add, multiply, type Exact } from '../../network/exact';
import { enlarged } from '../../support/lists';
import type { Phase, Step } from './step';

const KINDS = ['augment', 'push', 'relabel', 'cancel'] as const;

/** A run's steps in columns. Arc ids are those of the graph that a Replay builds for the same network. */
export interface Trace {
  readonly algorithm: SteppedAlgorithm;
  /** The reduced problem's flow before the first step. */
  readonly start: AmountColumn;
  readonly phases: readonly Phase[];
  /**
   * Step i is entries[offsets[i]] up to entries[offsets[i + 1]]. The first is its kind. For a relabel, its node and two
   * heights follow. For any other step, there follow the index of its phase, or −1, and then its arcs.
   */
  readonly offsets: Int32Array;
  readonly entries: Int32Array;
  readonly amounts: AmountColumn;
  /** The flow into the sinks after i steps, from i = 0. */
  readonly totals: AmountColumn;
  /** The flow's cost after i steps, in a run with costs. */
  readonly costs?: AmountColumn;
}

export function stepCount(trace: Trace): number {
  return trace.offsets.length - 1;
}

export function stepAt<A>(trace: Trace, math: Arithmetic<A>, index: number): Step<A> {
  const [code, ...rest] = trace.entries.subarray(trace.offsets[index], trace.offsets[index + 1]);
  const kind = KINDS[code];
  if (kind === 'relabel') return { kind, node: rest[0], from: rest[1], to: rest[2] };
  return {
    kind,
    phase: trace.phases[rest[0]],
    arcs: rest.slice(1),
    amount: math.fromAmount(amountAt(trace.amounts, index)),
  };
}

/** The phase of a step, which must not be a relabel. */
export function phaseAt(trace: Trace, index: number): Phase | undefined {
  return trace.phases[trace.entries[trace.offsets[index] + 1]];
}

export class TraceRecorder {
  size = 0;
  private entries = new Int32Array(1024);
  private readonly offsets = [0];
  private readonly phases: Phase[] = [];
  private readonly amounts = new AmountColumnBuilder();
  private readonly totals = new AmountColumnBuilder();

  private readonly costs = new AmountColumnBuilder();

  /** `cost` is the flow's cost so far, in a run with costs. */
  constructor(
    startingValue: Exact,
    private cost?: Exact,
  ) {
    this.totals.push(startingValue);
    if (cost) this.costs.push(cost);
  }

  add(step: Step<unknown>, amount: Exact, total: Exact, unitCost: Exact): void {
    const rest =
      step.kind === 'relabel' ? [step.node, step.from, step.to] : [this.phaseIndex(step.phase)].concat(step.arcs);
    const end = this.size + 1 + rest.length;
    if (end > this.entries.length) this.entries = enlarged(this.entries, 2 * end);
    this.entries[this.size] = KINDS.indexOf(step.kind);
    this.entries.set(rest, this.size + 1);
    this.size = end;
    this.offsets.push(end);
    this.amounts.push(amount);
    this.totals.push(total);
    this.cost &&= add(this.cost, multiply(amount, unitCost));
    if (this.cost) this.costs.push(this.cost);
  }

  build(algorithm: SteppedAlgorithm, start: AmountColumn): Trace {
    return {
      algorithm,
      start,
      phases: this.phases,
      offsets: Int32Array.from(this.offsets),
      entries: this.entries.slice(0, this.size),
      amounts: this.amounts.build(),
      totals: this.totals.build(),
      costs: this.cost && this.costs.build(),
    };
  }

  private phaseIndex(phase: Phase | undefined): number {
    if (!phase) return -1;
    if (phase !== this.phases.at(-1)) this.phases.push(phase);
    return this.phases.length - 1;
  }
}

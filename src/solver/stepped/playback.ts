import { negative } from '../../network/arithmetic';
import type { Network } from '../../network/network';
import type { Reduction } from '../reduction';
import { ResidualGraph } from '../residual-graph';
import { startingHeights } from './push-relabel';
import { problemRanks, reduce } from './run';
import type { Step } from './step';
import { phaseAt, stepAt, stepCount, type Trace } from './trace';

/** The residual graph of a recorded run, which can be moved forward or back to any step. */
export class Playback {
  readonly reduction: Reduction<unknown>;
  readonly graph: ResidualGraph<unknown>;
  readonly heights: Int32Array;
  readonly length: number;
  /** How many steps have been applied to the graph. */
  private position = 0;

  constructor(
    network: Network,
    readonly trace: Trace,
  ) {
    this.reduction = reduce(network, trace.algorithm);
    const { problem, math } = this.reduction;
    this.graph = new ResidualGraph(problem, math.fromColumn(trace.start), problemRanks(this.reduction));
    this.heights = startingHeights(this.graph);
    this.length = stepCount(trace);
  }

  step(index: number): Step<unknown> {
    return stepAt(this.trace, this.graph.math, index);
  }

  seek(position: number): void {
    while (this.position < position) this.apply(this.step(this.position++), false);
    while (this.position > position) this.apply(this.step(--this.position), true);
  }

  /** The index of the first step in the same phase as step `index`. */
  phaseStart(index: number): number {
    const phase = phaseAt(this.trace, index);
    let start = index;
    while (start > 0 && phaseAt(this.trace, start - 1) === phase) start--;
    return start;
  }

  private apply(step: Step<unknown>, isUndo: boolean): void {
    if (step.kind === 'relabel') this.heights[step.node] = isUndo ? step.from : step.to;
    else this.graph.push(step.arcs, isUndo ? negative(this.graph.math, step.amount) : step.amount);
  }
}

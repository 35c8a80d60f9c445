import type { Vector } from '../network/arithmetic';
import { halfCapacity, halfFlow } from './arcs';
import type { FlowProblem } from './problem';

/**
 * The residual network of a flow that does not change, as a linked list of halves at each node. It takes a tenth of the
 * memory of a ResidualGraph.
 */
export class OpenHalves<A> {
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(
    private readonly problem: FlowProblem<A>,
    private readonly flow: Vector<A>,
  ) {
    this.first = new Int32Array(problem.nodeCount).fill(-1);
    this.next = new Int32Array(2 * problem.tail.length);
    for (let half = 0; half < this.next.length; half++) {
      const node = this.head(half ^ 1);
      this.next[half] = this.first[node];
      this.first[node] = half;
    }
  }

  head(half: number): number {
    return (half & 1 ? this.problem.tail : this.problem.head)[half >> 1];
  }

  /** Whether more flow could go along the half. */
  isOpen(half: number): boolean {
    const { problem, flow } = this;
    return problem.math.less(halfFlow(problem.math, flow, half), halfCapacity(problem, half));
  }

  /** Marks the nodes that have a residual path from, or to, any of `starts`. No path passes through `avoided`. */
  reached(starts: readonly number[], direction: 'from' | 'to', avoided = -1): Uint8Array {
    const { first, next } = this;
    const flip = Number(direction === 'to');
    const marks = new Uint8Array(first.length);
    const queue = [...starts];
    for (const node of starts) marks[node] = 1;
    for (const node of queue) {
      for (let half = first[node]; half >= 0; half = next[half]) {
        const other = this.head(half);
        if (marks[other] || other === avoided || !this.isOpen(half ^ flip)) continue;
        marks[other] = 1;
        queue.push(other);
      }
    }
    return marks;
  }
}

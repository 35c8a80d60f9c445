import type { Vector } from '../network/arithmetic';
import type { FlowProblem } from './problem';

/**
 * The residual network of a flow that does not change, as a linked list of half-edges at each node. Half 2e runs along
 * edge e, and half 2e + 1 against it. This takes a tenth of the memory of a ResidualGraph.
 */
export class OpenHalves<A> {
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  /** By half: 1 if more flow could go along it. */
  private readonly isOpen: Uint8Array;

  constructor(
    private readonly problem: FlowProblem<A>,
    flow: Vector<A>,
  ) {
    const { math, tail, head, capacity, reverseCapacity } = problem;
    const first = (this.first = new Int32Array(problem.nodeCount).fill(-1));
    const next = (this.next = new Int32Array(2 * tail.length));
    const isOpen = (this.isOpen = new Uint8Array(2 * tail.length));
    for (let edge = 0, half = 0; edge < tail.length; edge++, half += 2) {
      isOpen[half] = Number(math.less(flow[edge], capacity[edge]));
      isOpen[half + 1] = Number(
        math.isPositive(reverseCapacity ? math.add(flow[edge], reverseCapacity[edge]) : flow[edge]),
      );
      next[half] = first[tail[edge]];
      first[tail[edge]] = half;
      next[half + 1] = first[head[edge]];
      first[head[edge]] = half + 1;
    }
  }

  /**
   * Marks the nodes that have a residual path from, or to, any of `starts`. The search calls `mayCross` for each open
   * half that it meets, with the node that it is at and the other end, and crosses it only if that returns true.
   */
  reached(
    starts: readonly number[],
    direction: 'from' | 'to',
    mayCross?: (node: number, other: number) => boolean,
  ): Uint8Array {
    const { first, next, isOpen } = this;
    const { tail, head } = this.problem;
    const flip = Number(direction === 'to');
    const marks = new Uint8Array(first.length);
    const queue = new Int32Array(first.length);
    let size = 0;
    for (const node of starts) marks[(queue[size++] = node)] = 1;
    for (let index = 0; index < size; index++) {
      const node = queue[index];
      for (let half = first[node]; half >= 0; half = next[half]) {
        if (!isOpen[half ^ flip]) continue;
        const other = half & 1 ? tail[half >> 1] : head[half >> 1];
        if (mayCross?.(node, other) === false || marks[other]) continue;
        marks[other] = 1;
        queue[size++] = other;
      }
    }
    return marks;
  }
}

import { compareIn, min, toExact, type Vector } from '../../network/arithmetic';
import type { Exact } from '../../network/exact';
import { LIMITS, pastLimit } from '../../network/limits';
import { halfFlow } from '../arcs';
import type { FlowProblem } from '../problem';
import type { Reduction } from '../reduction';

export interface Route {
  readonly nodes: readonly number[];
  /** The network's edges along the route. */
  readonly edges: readonly number[];
  readonly amount: Exact;
}

export interface Decomposition {
  /** Paths from a source to a sink, largest first. The amounts of all the routes add up to the flow's value. */
  readonly routes: readonly Route[];
  /** The number of routes, including any that `routes` leaves out. */
  readonly routeCount: number;
  /** The cycles of flow that lower bounds require. */
  readonly cycles: readonly Route[];
}

/** A path or a cycle of the reduced problem. */
interface Walk<A> {
  readonly halves: Int32Array;
  readonly amount: A;
}

/** Decomposes a flow into paths and cycles, one at a time. arcs.ts explains what a half is. */
class Decomposer<A> {
  readonly cycles: Walk<A>[] = [];
  /** The total length of the walks that are kept. */
  private size = 0;
  /** By half: the flow that no walk has taken yet. */
  private readonly remaining: Vector<A>;
  /** By half: the node that it enters. */
  private readonly end: Int32Array;
  /** A linked list of the halves on which flow leaves each node: the first by node, and the next by half. */
  private readonly firstOut: Int32Array;
  private readonly nextOut: Int32Array;
  private readonly path: Int32Array;
  /** By node: its position on the current path, or −1 if it is not on that path. */
  private readonly place: Int32Array;

  constructor(
    private readonly problem: FlowProblem<A>,
    flow: Vector<A>,
  ) {
    const { math, nodeCount, tail, head } = problem;
    this.remaining = math.vector(2 * flow.length);
    this.end = new Int32Array(2 * flow.length);
    this.firstOut = new Int32Array(nodeCount).fill(-1);
    this.nextOut = new Int32Array(2 * flow.length);
    this.path = new Int32Array(nodeCount);
    this.place = new Int32Array(nodeCount).fill(-1);
    for (let half = 2 * flow.length - 1; half >= 0; half--) {
      const start = (half & 1 ? head : tail)[half >> 1];
      this.end[half ^ 1] = start;
      this.remaining[half] = halfFlow(math, flow, half);
      if (!math.isPositive(this.remaining[half])) continue;
      this.nextOut[half] = this.firstOut[start];
      this.firstOut[start] = half;
    }
  }

  /**
   * Follows the flow until `goal` or a dead end, and removes each cycle that it closes. The returned path is valid
   * until the next call.
   */
  follow(start: number, goal: number): Int32Array {
    const { path, place, end } = this;
    let length = 0;
    place[start] = 0;
    for (let node = start, half = this.outOf(node); node !== goal && half >= 0; half = this.outOf(node)) {
      path[length++] = half;
      node = end[half];
      if (place[node] >= 0) {
        const halves = path.subarray(place[node], length);
        length = place[node];
        for (const used of halves) place[end[used]] = -1;
        this.cycles.push(this.keep(halves, this.take(halves, this.problem.math.infinity)));
      }
      place[node] = length;
    }
    place[start] = -1;
    for (let i = 0; i < length; i++) place[end[path[i]]] = -1;
    return path.subarray(0, length);
  }

  /** Removes as much flow as possible along the halves, up to `limit`, and returns that amount. */
  take(halves: Int32Array, limit: A): A {
    const { math } = this.problem;
    const { remaining } = this;
    let amount = limit;
    for (let i = 0; i < halves.length; i++) amount = min(math, amount, remaining[halves[i]]);
    for (let i = 0; i < halves.length; i++) remaining[halves[i]] = math.subtract(remaining[halves[i]], amount);
    return amount;
  }

  keep(halves: Int32Array, amount: A): Walk<A> {
    this.size += halves.length;
    if (this.size > LIMITS.recordedArcs)
      throw pastLimit('The routes are too long to list', LIMITS.recordedArcs, 'edges in all');
    return { halves: halves.slice(), amount };
  }

  drop({ halves }: Walk<A>): void {
    this.size -= halves.length;
  }

  nodesOf(halves: Int32Array): number[] {
    return [this.end[halves[0] ^ 1], ...halves.map((half) => this.end[half])];
  }

  private outOf(node: number): number {
    let half = this.firstOut[node];
    while (half >= 0 && !this.problem.math.isPositive(this.remaining[half])) half = this.nextOut[half];
    this.firstOut[node] = half;
    return half;
  }
}

/**
 * Splits a flow of this `value` into at most m paths and cycles, each of which uses up an edge. It keeps the `most`
 * largest paths.
 */
export function decompose<A>(reduction: Reduction<A>, flow: Vector<A>, value: A, most = Infinity): Decomposition {
  const { math, problem } = reduction;
  const decomposer = new Decomposer(problem, flow);
  const descending = (a: Walk<A>, b: Walk<A>): number => compareIn(math, b.amount, a.amount);
  const paths: Walk<A>[] = [];
  let routeCount = 0;
  /** At least `most` paths of this amount or more have been kept, so no smaller path needs to be. */
  let threshold = math.zero;
  for (let rest = value; math.isPositive(rest); routeCount++) {
    const halves = decomposer.follow(problem.source, problem.sink);
    const amount = decomposer.take(halves, rest);
    rest = math.subtract(rest, amount);
    if (!math.less(threshold, amount)) continue;
    paths.push(decomposer.keep(halves, amount));
    if (paths.length < 2 * most) continue;
    for (const dropped of paths.sort(descending).splice(most)) decomposer.drop(dropped);
    threshold = paths[most - 1].amount;
  }
  for (let node = 0; node < problem.nodeCount; node++) decomposer.follow(node, -1);
  const route = ({ halves, amount }: Walk<A>): Route => ({
    nodes: reduction.writtenNodes(decomposer.nodesOf(halves)),
    edges: reduction.writtenEdges(Array.from(halves, (half) => half >> 1)),
    amount: toExact(math, amount),
  });
  return { routes: paths.sort(descending).slice(0, most).map(route), routeCount, cycles: decomposer.cycles.map(route) };
}

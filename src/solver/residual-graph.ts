/*
 * The residual graph: where a flow can still be changed.
 *
 * Terms. Two neighbours u and v are joined by two arcs, (u, v) and its reverse (v, u). An arc has a capacity c(u, v),
 * which is 0 if no edge runs that way, and a net flow f(u, v). Its residual capacity, or room, is c(u, v) − f(u, v).
 * An arc is open while it has room.
 *
 * Invariants. f(u, v) ≤ c(u, v) on every arc, and f(v, u) = −f(u, v).
 *
 * Why it works. Sending 3 from u to v makes f(v, u) = −3, which gives (v, u) room for 3 even if its capacity is 0.
 * A later path along (v, u) takes that flow back. No choice of path is therefore final: any legal flow differs from
 * the present one only by amounts sent along open arcs.
 */
import { min, toExact, type Arithmetic, type Vector } from '../network/arithmetic';
import { ZERO, type Exact } from '../network/exact';
import { Arcs, halfCapacity, halfCost, halfFlow } from './arcs';
import type { Costs, FlowProblem } from './problem';

/** `A` is the type of an amount, and `math` does exact arithmetic on it. Nodes and arcs are numbered from 0. */
export class ResidualGraph<A> {
  readonly math: Arithmetic<A>;
  readonly nodeCount: number;
  readonly source: number;
  readonly sink: number;
  readonly arcs: Arcs;
  /** The arcs out of node u are first[u] up to first[u + 1], in the order in which searches try them. */
  readonly first: Int32Array;
  /** This array and the next four are indexed by arc. */
  readonly head: Int32Array;
  readonly reverse: Int32Array;
  readonly capacity: Vector<A>;
  readonly flow: Vector<A>;
  readonly residual: Vector<A>;
  /** The cost of each arc, if the problem has costs. */
  readonly costs?: Costs;

  /** `start` is a legal flow on the problem's edges. `rank` orders each node's neighbours. */
  constructor(
    readonly problem: FlowProblem<A>,
    readonly start: Vector<A>,
    rank?: Int32Array,
  ) {
    const { math } = problem;
    this.math = math;
    this.nodeCount = problem.nodeCount;
    this.source = problem.source;
    this.sink = problem.sink;
    this.arcs = new Arcs(problem, rank);
    this.first = this.arcs.first;
    this.head = this.arcs.head;
    this.reverse = this.arcs.reverse;
    this.capacity = this.arcs.totals(math, (half) => halfCapacity(problem, half));
    this.flow = this.arcs.totals(math, (half) => halfFlow(math, start, half));
    this.residual = math.vector(this.head.length);
    for (let arc = 0; arc < this.head.length; arc++)
      this.residual[arc] = math.subtract(this.capacity[arc], this.flow[arc]);
    const { costs } = problem;
    this.costs = costs && {
      ...costs,
      cost: Array.from(this.head, (_, arc) => halfCost(costs, this.arcs.halvesOf(arc)[0])),
    };
  }

  tail(arc: number): number {
    return this.head[this.reverse[arc]];
  }

  isOpen(arc: number): boolean {
    return this.math.isPositive(this.residual[arc]);
  }

  /** The least room on a path. */
  bottleneck(path: readonly number[]): A {
    let least = this.math.infinity;
    for (const arc of path) least = min(this.math, least, this.residual[arc]);
    return least;
  }

  /** Sends `amount` along a path. Each arc loses that much room, and its reverse gains it. */
  push(path: readonly number[], amount: A): void {
    const { math, flow, residual } = this;
    for (const arc of path) {
      const back = this.reverse[arc];
      flow[arc] = math.add(flow[arc], amount);
      flow[back] = math.subtract(flow[back], amount);
      residual[arc] = math.subtract(residual[arc], amount);
      residual[back] = math.add(residual[back], amount);
    }
  }

  /** Net flow into `node`. At the sink, that is the flow's value. */
  excess(node: number): A {
    let total = this.math.zero;
    for (let arc = this.first[node]; arc < this.first[node + 1]; arc++)
      total = this.math.subtract(total, this.flow[arc]);
    return total;
  }

  /** The arc (from, to), or −1. If there are several, the cheapest open one. */
  findArc(from: number, to: number): number {
    let found = -1;
    for (let arc = this.first[from]; arc < this.first[from + 1]; arc++) {
      if (this.head[arc] === to && (found < 0 || !this.isOpen(found))) found = arc;
    }
    return found;
  }

  /** The cost of one unit along a path, or 0 in a problem without costs. */
  unitCost(path: readonly number[]): Exact {
    if (!this.costs) return ZERO;
    const { math, cost } = this.costs;
    return toExact(
      math,
      path.reduce((total, arc) => math.add(total, cost[arc]), math.zero),
    );
  }

  nodesOf(path: readonly number[]): number[] {
    return [this.tail(path[0]), ...path.map((arc) => this.head[arc])];
  }
}

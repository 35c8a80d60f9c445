import { extended, type Arithmetic, type Vector } from '../network/arithmetic';
import type { Scratch } from '../support/scratch';
import { padded } from '../support/spare-room';

/** A plain maximum-flow problem: one source, one sink, and −reverseCapacity ≤ flow ≤ capacity on each edge. */
export interface FlowProblem<A> {
  readonly math: Arithmetic<A>;
  readonly nodeCount: number;
  readonly source: number;
  readonly sink: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly capacity: Vector<A>;
  /** By edge: its capacity if it is undirected, or its negated lower bound. Absent when all entries would be zero. */
  readonly reverseCapacity?: Vector<A>;
  /** Present when a cheapest flow is wanted. No edge is then undirected. */
  readonly costs?: Costs;
}

/**
 * The cost of a unit of flow on each edge. Costs have an arithmetic of their own, since they are never added to
 * amounts.
 */
export interface Costs<C = unknown> {
  readonly math: Arithmetic<C>;
  readonly cost: Vector<C>;
}

/** Capacities and costs that are all whole numbers in doubles. */
export interface DoubleColumns {
  readonly capacity: Float64Array;
  readonly costs: Costs<number> & { readonly cost: Float64Array };
}

export type DoubleCostProblem = FlowProblem<number> & DoubleColumns;

/**
 * The minimum cuts nearest the source and nearest the sink. The arrays hold 1 for each node that the source reaches, or
 * that reaches the sink, in the residual network.
 */
export interface Sides {
  readonly fromSource: Uint8Array;
  readonly toSink: Uint8Array;
}

export interface MaximumFlow<A> extends Sides {
  readonly flow: Vector<A>;
  /** Set when the algorithm guarantees that the flow has no cycle. */
  readonly isAcyclic?: boolean;
  /** The algorithm's working memory, which the caller may reuse. */
  readonly scratch?: Scratch;
}

/** Solves a bounded problem in which the zero flow is legal. */
export type Maximiser = <A>(problem: FlowProblem<A>) => MaximumFlow<A>;

export function requireCosts({ costs }: { readonly costs?: Costs }): Costs {
  if (!costs) throw new Error('This problem has no costs.');
  return costs;
}

export function reverseCapacityOf<A>(problem: FlowProblem<A>, edge: number): A {
  return problem.reverseCapacity ? problem.reverseCapacity[edge] : problem.math.zero;
}

/** The residual problem, whose solutions are the changes that can be added to `flow`. */
export function residualProblem<A>(problem: FlowProblem<A>, flow: Vector<A>): FlowProblem<A> {
  const { math } = problem;
  const capacity = math.vector(flow.length);
  const reverseCapacity = math.vector(flow.length);
  for (let edge = 0; edge < flow.length; edge++) {
    capacity[edge] = math.subtract(problem.capacity[edge], flow[edge]);
    reverseCapacity[edge] = math.add(reverseCapacityOf(problem, edge), flow[edge]);
  }
  return { ...problem, capacity, reverseCapacity };
}

export function addFlow<A>(math: Arithmetic<A>, flow: Vector<A>, extra: Vector<A>): void {
  for (let edge = 0; edge < flow.length; edge++) flow[edge] = math.add(flow[edge], extra[edge]);
}

/** Inflow minus outflow, by node. */
export function excesses<A>(problem: FlowProblem<A>, flow: Vector<A>): Vector<A> {
  const { math, tail, head } = problem;
  const excess = math.vector(problem.nodeCount);
  for (let edge = 0; edge < flow.length; edge++) {
    excess[head[edge]] = math.add(excess[head[edge]], flow[edge]);
    excess[tail[edge]] = math.subtract(excess[tail[edge]], flow[edge]);
  }
  return excess;
}

/** The most that can leave the nodes marked in `side`. */
export function cutCapacity<A>(problem: FlowProblem<A>, side: Uint8Array): A {
  const { math, tail, head } = problem;
  let total = math.zero;
  for (let edge = 0; edge < tail.length; edge++) {
    if (side[tail[edge]] === side[head[edge]]) continue;
    total = math.add(total, side[tail[edge]] ? problem.capacity[edge] : reverseCapacityOf(problem, edge));
  }
  return total;
}

function concatenated(first: Int32Array, rest: readonly number[]): Int32Array {
  const all = padded(first, first.length + rest.length);
  all.set(rest, first.length);
  return all;
}

/** A problem's edges, without its nodes and terminals. */
export type ProblemEdges<A> = Pick<FlowProblem<A>, 'math' | 'tail' | 'head' | 'capacity' | 'reverseCapacity'>;

/** Edges to append to a problem. */
export class ExtraEdges<A> {
  private readonly tail: number[] = [];
  private readonly head: number[] = [];
  private readonly capacity: A[] = [];

  constructor(private readonly problem: ProblemEdges<A>) {}

  /** Returns the new edge's id. */
  add(tail: number, head: number, capacity: A): number {
    this.tail.push(tail);
    this.head.push(head);
    return this.problem.tail.length + this.capacity.push(capacity) - 1;
  }

  build(nodeCount: number, source: number, sink: number): FlowProblem<A> {
    const { problem } = this;
    if (this.tail.length === 0) return { ...problem, nodeCount, source, sink };
    const { math } = problem;
    const tail = concatenated(problem.tail, this.tail);
    const head = concatenated(problem.head, this.head);
    const capacity = extended(math, problem.capacity, tail.length);
    this.capacity.forEach((amount, i) => (capacity[problem.tail.length + i] = amount));
    const reverseCapacity = problem.reverseCapacity && extended(math, problem.reverseCapacity, tail.length);
    return { math, nodeCount, source, sink, tail, head, capacity, reverseCapacity };
  }
}

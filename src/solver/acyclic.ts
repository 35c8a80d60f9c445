/*
 * Removes a flow's cycles, except those that lower bounds need, and sends the excess of a preflow back to the source.
 *
 * One depth-first search runs upstream along the edges that carry flow. Meeting a node that is on the stack closes a
 * cycle. The cycle is cancelled, which empties at least one edge. What is left is acyclic, and the nodes finish in
 * topological order, so one pass can send each node's excess back the way it came. O(nm) at worst, and nearly linear in
 * practice.
 */
import { min, negative, type Arithmetic, type Vector } from '../network/arithmetic';
import { Scratch } from '../support/scratch';
import type { FlowProblem } from './problem';

/** The edges that carry flow, grouped by the node that it enters. */
interface Inflows {
  readonly first: Int32Array;
  readonly edge: Int32Array;
  readonly from: Int32Array;
}

/**
 * Replaces each edge's flow with the amount that could be removed from it: the part above its lower bound, or the
 * magnitude of a backward flow. Returns a mark for each edge whose flow runs backward.
 */
function toRemovable<A>({ math, reverseCapacity }: FlowProblem<A>, flow: Vector<A>): Uint8Array | undefined {
  if (!reverseCapacity) return undefined;
  const isBackward = new Uint8Array(flow.length);
  for (let edge = 0; edge < flow.length; edge++) {
    isBackward[edge] = Number(math.less(flow[edge], math.zero));
    flow[edge] = isBackward[edge]
      ? negative(math, flow[edge])
      : math.add(flow[edge], min(math, reverseCapacity[edge], math.zero));
  }
  return isBackward;
}

function fromRemovable<A>({ math, reverseCapacity }: FlowProblem<A>, flow: Vector<A>, isBackward?: Uint8Array): void {
  for (let edge = 0; reverseCapacity && edge < flow.length; edge++) {
    flow[edge] = isBackward?.[edge]
      ? negative(math, flow[edge])
      : math.subtract(flow[edge], min(math, reverseCapacity[edge], math.zero));
  }
}

function groupInflows<A>(
  problem: FlowProblem<A>,
  flow: Vector<A>,
  isBackward: Uint8Array | undefined,
  scratch: Scratch,
): Inflows {
  const { math, tail, head, nodeCount } = problem;
  const first = scratch.int32(nodeCount + 2);
  for (let id = 0; id < flow.length; id++) {
    if (math.isPositive(flow[id])) first[(isBackward?.[id] ? tail[id] : head[id]) + 2]++;
  }
  for (let node = 2; node < first.length; node++) first[node] += first[node - 1];
  const edge = scratch.int32(first[nodeCount + 1]);
  const from = scratch.int32(edge.length);
  for (let id = 0; id < flow.length; id++) {
    if (!math.isPositive(flow[id])) continue;
    const slot = first[(isBackward?.[id] ? tail[id] : head[id]) + 1]++;
    edge[slot] = id;
    from[slot] = isBackward?.[id] ? head[id] : tail[id];
  }
  return { first, edge, from };
}

const UNSEEN = 0;
const FINISHED = -1;

/** Cancels every cycle, and fills `order` with the nodes, upstream first. Returns whether there was a cycle. */
function cancelCycles<A>(
  math: Arithmetic<A>,
  { first, edge, from }: Inflows,
  flow: Vector<A>,
  order: Int32Array,
  scratch: Scratch,
): boolean {
  const current = scratch.int32(order.length);
  current.set(first.subarray(0, order.length));
  /** By node: UNSEEN, FINISHED, or one more than its index on the stack. */
  const state = scratch.int32(order.length);
  const stack = scratch.int32(order.length);
  let finished = 0;
  let hadCycle = false;
  for (let root = 0; root < order.length; root++) {
    if (state[root] !== UNSEEN) continue;
    stack[0] = root;
    state[root] = 1;
    for (let top = 0; top >= 0;) {
      const node = stack[top];
      const end = first[node + 1];
      let slot = current[node];
      while (slot < end && (state[from[slot]] === FINISHED || !math.isPositive(flow[edge[slot]]))) slot++;
      current[node] = slot;
      if (slot === end) {
        state[node] = FINISHED;
        order[finished++] = node;
        top--;
      } else if (state[from[slot]] === UNSEEN) {
        stack[++top] = from[slot];
        state[from[slot]] = top + 1;
      } else {
        const bottom = state[from[slot]] - 1;
        let least = flow[edge[slot]];
        let emptied = top;
        for (let i = top - 1; i >= bottom; i--) {
          if (math.less(least, flow[edge[current[stack[i]]]])) continue;
          least = flow[edge[current[stack[i]]]];
          emptied = i;
        }
        for (let i = bottom; i <= top; i++) {
          const id = edge[current[stack[i]]];
          flow[id] = math.subtract(flow[id], least);
        }
        while (top > emptied) state[stack[top--]] = UNSEEN;
        hadCycle = true;
      }
    }
  }
  return hadCycle;
}

function returnExcess<A>(
  problem: FlowProblem<A>,
  { first, edge, from }: Inflows,
  flow: Vector<A>,
  order: Int32Array,
  excess: Vector<A>,
): void {
  const { math, source, sink } = problem;
  for (let i = order.length - 1; i >= 0; i--) {
    const node = order[i];
    if (node === source || node === sink) continue;
    for (let slot = first[node]; math.isPositive(excess[node]) && slot < first[node + 1]; slot++) {
      const returned = min(math, excess[node], flow[edge[slot]]);
      flow[edge[slot]] = math.subtract(flow[edge[slot]], returned);
      excess[node] = math.subtract(excess[node], returned);
      excess[from[slot]] = math.add(excess[from[slot]], returned);
    }
  }
}

/**
 * Cancels, in place, every cycle that no lower bound needs, and returns whether there was one. If `flow` is a preflow
 * that began at zero, pass its `excess`: that is then sent back to the source, which leaves a flow.
 */
export function makeAcyclic<A>(
  problem: FlowProblem<A>,
  flow: Vector<A>,
  scratch = new Scratch(),
  excess?: Vector<A>,
): boolean {
  const isBackward = toRemovable(problem, flow);
  const inflows = groupInflows(problem, flow, isBackward, scratch);
  const order = scratch.int32(problem.nodeCount);
  const hadCycle = cancelCycles(problem.math, inflows, flow, order, scratch);
  if (excess) returnExcess(problem, inflows, flow, order, excess);
  fromRemovable(problem, flow, isBackward);
  return hadCycle;
}

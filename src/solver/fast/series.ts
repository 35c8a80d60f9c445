/*
 * Contracts edges in series. A node with only two edges passes on all that it receives, so a chain of such nodes,
 * called a run, acts as one edge with the chain's smallest capacity. Pipelines, and roads with a node at each bend,
 * consist mostly of runs.
 */
import { halfCapacity } from '../arcs';
import type { MaximumFlow } from '../problem';
import type { DoubleProblem } from './arc-graph';

/** A network with more edges per node than this has too few runs to be worth contracting. */
const EDGES_PER_NODE = 1.4;

/** Follows runs from edge to edge. A half is an edge and a direction: 2e along edge e, and 2e + 1 against it. */
class Runs {
  /** By node: how many edges it has, up to 3. A terminal counts as 3. */
  private readonly degree: Uint8Array;
  /** By node: the XOR of the halves that leave it. If there are two, XOR with either one gives the other. */
  private readonly leaving: Int32Array;

  constructor(private readonly problem: DoubleProblem) {
    const { nodeCount, source, sink, tail, head } = problem;
    const degree = new Uint8Array(nodeCount).fill(0);
    const leaving = new Int32Array(nodeCount).fill(0);
    degree[source] = degree[sink] = 3;
    for (let edge = 0; edge < tail.length; edge++) {
      degree[tail[edge]] = Math.min(3, degree[tail[edge]] + 1);
      degree[head[edge]] = Math.min(3, degree[head[edge]] + 1);
      leaving[tail[edge]] ^= 2 * edge;
      leaving[head[edge]] ^= 2 * edge + 1;
    }
    this.degree = degree;
    this.leaving = leaving;
  }

  /** The nodes at which runs end. */
  junctions(): number[] {
    const found: number[] = [];
    for (let node = 0; node < this.degree.length; node++) if (this.isJunction(node)) found.push(node);
    return found;
  }

  isJunction(node: number): boolean {
    return this.degree[node] !== 2;
  }

  end(half: number): number {
    return half & 1 ? this.problem.tail[half >> 1] : this.problem.head[half >> 1];
  }

  capacity(half: number): number {
    return halfCapacity(this.problem, half);
  }

  /** The half that carries on from this one, or −1 at a junction. */
  after(half: number): number {
    const node = this.end(half);
    return this.isJunction(node) ? -1 : this.leaving[node] ^ half ^ 1;
  }
}

/** A run from one junction to another: its outermost halves, both pointing into it, and its capacity each way. */
interface Run {
  readonly first: number;
  readonly last: number;
  readonly capacity: number;
  readonly reverseCapacity: number;
}

function runFrom(runs: Runs, first: number): Run {
  let capacity = Infinity;
  let reverseCapacity = Infinity;
  let last = first;
  for (let half = first; half >= 0; half = runs.after(half)) {
    capacity = Math.min(capacity, runs.capacity(half));
    reverseCapacity = Math.min(reverseCapacity, runs.capacity(half ^ 1));
    last = half ^ 1;
  }
  // The run is oriented so that a run of one-way edges is itself one-way.
  return reverseCapacity > capacity
    ? { first: last, last: first, capacity: reverseCapacity, reverseCapacity: capacity }
    : { first, last, capacity, reverseCapacity };
}

/** Finds every run. A cycle without a junction is left out, since no flow can reach it. */
function allRuns(runs: Runs, edgeCount: number): Run[] {
  const found: Run[] = [];
  const isTaken = new Uint8Array(edgeCount);
  for (let half = 0; half < 2 * edgeCount; half++) {
    if (!runs.isJunction(runs.end(half ^ 1)) || isTaken[half >> 1]) continue;
    const run = runFrom(runs, half);
    isTaken[run.first >> 1] = isTaken[run.last >> 1] = 1;
    found.push(run);
  }
  return found;
}

/**
 * Extends one side of the cut from a junction into the run that starts with `first`. `direction` is 0 to follow
 * residual capacity away from the junction, and 1 to follow it toward the junction.
 */
function extendSide(runs: Runs, flow: Float64Array, side: Uint8Array, first: number, direction: number): void {
  if (!side[runs.end(first ^ 1)]) return;
  for (let half = first; half >= 0; half = runs.after(half)) {
    const used = half ^ direction;
    if (runs.capacity(used) === (used & 1 ? -flow[used >> 1] : flow[used >> 1])) return;
    side[runs.end(half)] = 1;
  }
}

function setRunFlow(runs: Runs, flow: Float64Array, first: number, amount: number): void {
  for (let half = first; half >= 0; half = runs.after(half)) flow[half >> 1] = half & 1 ? 0 - amount : amount;
}

/**
 * Contracts each run to one edge, solves the result with `maximise`, and expands it again. Returns undefined unless
 * most nodes lie inside runs.
 */
export function maximiseBySeries(
  problem: DoubleProblem,
  maximise: (shorter: DoubleProblem) => MaximumFlow<number>,
): MaximumFlow<number> | undefined {
  const { nodeCount, tail } = problem;
  if (tail.length > EDGES_PER_NODE * nodeCount) return undefined;
  const runs = new Runs(problem);
  const junctions = runs.junctions();
  if (4 * junctions.length > nodeCount) return undefined;
  const ids = new Map(junctions.map((node, id) => [node, id]));
  const idOf = (node: number): number => ids.get(node) ?? -1;
  const all = allRuns(runs, tail.length);
  const solved = maximise({
    math: problem.math,
    nodeCount: junctions.length,
    source: idOf(problem.source),
    sink: idOf(problem.sink),
    tail: Int32Array.from(all, (run) => idOf(runs.end(run.first ^ 1))),
    head: Int32Array.from(all, (run) => idOf(runs.end(run.last ^ 1))),
    capacity: Float64Array.from(all, (run) => run.capacity),
    reverseCapacity: problem.reverseCapacity && Float64Array.from(all, (run) => run.reverseCapacity),
  });

  const flow = new Float64Array(tail.length);
  all.forEach((run, edge) => setRunFlow(runs, flow, run.first, solved.flow[edge]));
  const [fromSource, toSink] = [solved.fromSource, solved.toSink].map((known, direction) => {
    const side = new Uint8Array(nodeCount);
    junctions.forEach((node, id) => (side[node] = known[id]));
    for (const run of all) {
      extendSide(runs, flow, side, run.first, direction);
      extendSide(runs, flow, side, run.last, direction);
    }
    return side;
  });
  return { flow, fromSource, toSink, isAcyclic: solved.isAcyclic };
}

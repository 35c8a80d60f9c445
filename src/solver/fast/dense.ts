/*
 * Dinic's algorithm on a matrix of residual capacities, for networks in which a large share of all pairs of nodes have
 * an edge. There the matrix is no larger than the arc lists, whose building alone would take longer than solving. Each
 * phase gives every node a level, its distance from the nodes with excess, and then finds a blocking flow to the
 * deficits. O(n⁴) at worst, but with so many edges the paths are short and the phases few.
 */
import type { MaximumFlow } from '../problem';
import { takeTerminalFlow, type DoubleProblem } from './arc-graph';

interface Matrix {
  readonly size: number;
  /** The residual capacity from u to v is at the index u * size + v. */
  readonly residual: Int32Array;
  readonly excess: Float64Array;
}

/** The largest capacity in the matrix. An entry and its opposite must add up to a 32-bit integer. */
const WIDEST = 2 ** 30 - 1;

/** Copies the capacities into the matrix. Returns false if they do not fit. */
function fill({ source, sink, tail, head, capacity }: DoubleProblem, { size, residual, excess }: Matrix): boolean {
  for (let edge = 0; edge < tail.length; edge++) {
    const u = tail[edge];
    const v = head[edge];
    if (u === source || v === sink) {
      excess[v] += capacity[edge];
      excess[u] -= capacity[edge];
    } else {
      const total = residual[u * size + v] + capacity[edge];
      if (total > WIDEST) return false;
      residual[u * size + v] = total;
    }
  }
  return true;
}

function swap(nodes: Int32Array, i: number, j: number): void {
  const node = nodes[i];
  nodes[i] = nodes[j];
  nodes[j] = node;
}

/**
 * Scans one row or column of the matrix. The first `reached` entries of `nodes` are the nodes reached so far. Each
 * newly reached node is moved to just after them, and the new count is returned.
 */
function reachFrom(residual: Int32Array, start: number, step: number, nodes: Int32Array, reached: number): number {
  for (let i = reached; i < nodes.length; i++) if (residual[start + nodes[i] * step] > 0) swap(nodes, i, reached++);
  return reached;
}

/**
 * Breadth-first search from the excess (`sign` 1), or toward the deficits (−1). Reorders `nodes` by level, with those
 * not reached last, and returns where each level starts and the last ends. Only nodes not yet reached are looked at.
 */
function levelStarts({ size, residual, excess }: Matrix, nodes: Int32Array, sign: number): number[] {
  const [rowStep, columnStep] = sign > 0 ? [size, 1] : [1, size];
  let reached = 0;
  for (let i = 0; i < nodes.length; i++) if (excess[nodes[i]] * sign > 0) swap(nodes, i, reached++);
  const starts = [0];
  for (let front = 0; front < reached;) {
    const end = reached;
    for (; front < end; front++) reached = reachFrom(residual, nodes[front] * rowStep, columnStep, nodes, reached);
    starts.push(end);
  }
  return starts;
}

/** Sends a blocking flow, and returns whether any flow was sent. */
function blockingFlow({ size, residual, excess }: Matrix, nodes: Int32Array, starts: readonly number[]): boolean {
  /** By node: the index in `nodes` at which its search of the next level resumes. */
  const current = new Int32Array(size);
  const isDead = new Uint8Array(size);
  const path = new Int32Array(starts.length);
  let hasMoved = false;
  for (let root = 0; root < (starts[1] ?? 0); root++) {
    path[0] = nodes[root];
    for (let level = 0; level >= 0 && excess[path[0]] > 0;) {
      const node = path[level];
      if (excess[node] < 0) {
        let amount = Math.min(excess[path[0]], -excess[node]);
        for (let i = 0; i < level; i++) amount = Math.min(amount, residual[path[i] * size + path[i + 1]]);
        for (let i = 0; i < level; i++) {
          residual[path[i] * size + path[i + 1]] -= amount;
          residual[path[i + 1] * size + path[i]] += amount;
        }
        excess[path[0]] -= amount;
        excess[node] += amount;
        hasMoved = true;
        level = 0;
        continue;
      }
      const end = level + 2 < starts.length ? starts[level + 2] : 0;
      let i = Math.max(current[node], starts[level + 1]);
      while (i < end && (isDead[nodes[i]] || residual[node * size + nodes[i]] === 0)) i++;
      current[node] = i;
      if (i < end) path[++level] = nodes[i];
      else isDead[path[level--]] = 1;
    }
  }
  return hasMoved;
}

function flowFromMatrix(problem: DoubleProblem, { size, residual, excess }: Matrix): Float64Array {
  const { source, sink, tail, head, capacity } = problem;
  const flow = new Float64Array(tail.length);
  for (let edge = 0; edge < tail.length; edge++) {
    const entry = tail[edge] * size + head[edge];
    if (tail[edge] === source || head[edge] === sink) flow[edge] = takeTerminalFlow(problem, edge, excess);
    // Parallel edges share an entry. The first ones take the room that is left in it, and the rest carry flow.
    else if ((residual[entry] -= capacity[edge]) < 0) {
      flow[edge] = -residual[entry];
      residual[entry] = 0;
    }
  }
  return flow;
}

/** Returns undefined if some edge is undirected, or has too large a capacity for the matrix. */
export function maximiseOnMatrix(problem: DoubleProblem): MaximumFlow<number> | undefined {
  const { nodeCount: size, source, sink } = problem;
  const matrix = { size, residual: new Int32Array(size * size).fill(0), excess: new Float64Array(size) };
  if (problem.reverseCapacity || !fill(problem, matrix)) return undefined;
  matrix.excess[source] = matrix.excess[sink] = 0;
  const nodes = Int32Array.from(matrix.excess.keys()).filter((node) => node !== source && node !== sink);
  while (blockingFlow(matrix, nodes, levelStarts(matrix, nodes, 1)));
  const [fromSource, toSink] = [1, -1].map((sign) => {
    const side = new Uint8Array(size);
    for (const node of nodes.subarray(0, levelStarts(matrix, nodes, sign).pop())) side[node] = 1;
    side[sign > 0 ? source : sink] = 1;
    return side;
  });
  return { flow: flowFromMatrix(problem, matrix), fromSource, toSink };
}

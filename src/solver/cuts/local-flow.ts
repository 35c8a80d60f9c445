/*
 * One residual graph for thousands of small flow problems, each from one node to a set of targets.
 *
 * A problem is solved by Dinic's algorithm, whose search stops at the nearest target. The work therefore depends on how
 * far away the targets are, and not on the size of the network. Afterwards only the arcs that were used are restored.
 */
import { min, type Arithmetic, type Vector } from '../../network/arithmetic';
import type { FiniteNetwork } from './finite-network';

const UNSEEN = -1;

export class LocalFlow<A> {
  private readonly math: Arithmetic<A>;
  /** Node u's arcs are first[u] up to first[u + 1]. */
  private readonly first: Int32Array;
  private readonly head: Int32Array;
  private readonly reverse: Int32Array;
  private readonly capacity: Vector<A>;
  private readonly residual: Vector<A>;
  /** The arcs that have carried flow in this problem. An arc can be listed more than once. */
  private readonly used: number[] = [];
  /** By node: its distance from the start in the latest search, or UNSEEN. */
  private readonly level: Int32Array;
  /** By node: the next arc to try in this phase. */
  private readonly current: Int32Array;
  /** The first `seenCount` entries are the nodes that the latest search reached. */
  private readonly seen: Int32Array;
  private seenCount = 0;
  /** The arcs of the path that is being extended. */
  private readonly path: Int32Array;

  constructor({ math, nodeCount, tail, head, capacity, undirected }: FiniteNetwork<A>) {
    const first = new Int32Array(nodeCount + 2);
    for (let edge = 0; edge < tail.length; edge++) {
      if (tail[edge] === head[edge]) continue;
      first[tail[edge] + 2]++;
      first[head[edge] + 2]++;
    }
    for (let node = 2; node < first.length; node++) first[node] += first[node - 1];
    const arcCount = first[nodeCount + 1];
    this.math = math;
    this.first = first;
    this.head = new Int32Array(arcCount);
    this.reverse = new Int32Array(arcCount);
    this.capacity = math.vector(arcCount);
    for (let edge = 0; edge < tail.length; edge++)
      this.addEdge(tail[edge], head[edge], capacity[edge], undirected?.[edge] === 1);
    this.residual = this.capacity.slice();
    this.level = new Int32Array(nodeCount).fill(UNSEEN);
    this.current = new Int32Array(nodeCount);
    this.seen = new Int32Array(nodeCount);
    this.path = new Int32Array(nodeCount);
  }

  /** After `send` has fallen short of its limit: the start's side of a minimum cut. The next `send` overwrites it. */
  get side(): Int32Array {
    return this.seen.subarray(0, this.seenCount);
  }

  isOnSide(node: number): boolean {
    return this.level[node] !== UNSEEN;
  }

  /** The capacity of the edges that leave a node. */
  degree(node: number): A {
    const { math, first, capacity } = this;
    let total = math.zero;
    for (let arc = first[node]; arc < first[node + 1]; arc++) total = math.add(total, capacity[arc]);
    return total;
  }

  /** Turns every edge round. */
  transpose(): void {
    const { capacity, residual, reverse } = this;
    for (let arc = 0; arc < reverse.length; arc++) capacity[arc] = residual[reverse[arc]];
    for (let arc = 0; arc < reverse.length; arc++) residual[arc] = capacity[arc];
  }

  /** How much can flow from `start` to the targets together, up to `limit`. */
  send(start: number, isTarget: (node: number) => boolean, limit: A): A {
    const { math, used, residual, capacity, reverse } = this;
    let wanted = limit;
    while (math.isPositive(wanted)) {
      const lastLevel = this.search(start, isTarget);
      if (lastLevel === UNSEEN) break;
      wanted = this.sendBlockingFlow(start, isTarget, lastLevel, wanted);
    }
    for (let arc = used.pop(); arc !== undefined; arc = used.pop()) {
      residual[arc] = capacity[arc];
      residual[reverse[arc]] = capacity[reverse[arc]];
    }
    return math.subtract(limit, wanted);
  }

  /** While the graph is built, first[u + 1] advances from the start of u's arcs to their end. */
  private addEdge(from: number, to: number, capacity: A, isUndirected: boolean): void {
    if (from === to) return;
    const forward = this.first[from + 1]++;
    const backward = this.first[to + 1]++;
    this.head[forward] = to;
    this.head[backward] = from;
    this.reverse[forward] = backward;
    this.reverse[backward] = forward;
    this.capacity[forward] = capacity;
    if (isUndirected) this.capacity[backward] = capacity;
  }

  /** Searches breadth first. Returns the level of the first node that has an open arc to a target, or UNSEEN. */
  private search(start: number, isTarget: (node: number) => boolean): number {
    const { math, first, head, residual, level, current, seen } = this;
    for (let i = 0; i < this.seenCount; i++) level[seen[i]] = UNSEEN;
    level[start] = 0;
    current[start] = first[start];
    seen[0] = start;
    this.seenCount = 1;
    for (let i = 0; i < this.seenCount; i++) {
      const node = seen[i];
      for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
        const next = head[arc];
        if (level[next] !== UNSEEN || !math.isPositive(residual[arc])) continue;
        if (isTarget(next)) return level[node];
        level[next] = level[node] + 1;
        current[next] = first[next];
        seen[this.seenCount++] = next;
      }
    }
    return UNSEEN;
  }

  /** Fills the shortest paths, until none is left or nothing more is wanted. Returns what is still wanted. */
  private sendBlockingFlow(start: number, isTarget: (node: number) => boolean, lastLevel: number, wanted: A): A {
    const { math, first, head, reverse, residual, level, current, path } = this;
    let node = start;
    let depth = 0;
    for (;;) {
      const end = first[node + 1];
      let arc = current[node];
      for (; arc < end; arc++) {
        const leadsOn = depth === lastLevel ? isTarget(head[arc]) : level[head[arc]] === depth + 1;
        if (leadsOn && math.isPositive(residual[arc])) break;
      }
      current[node] = arc;
      if (arc === end) {
        if (depth === 0) return wanted;
        node = head[reverse[path[--depth]]];
        current[node]++;
        continue;
      }
      path[depth++] = arc;
      node = head[arc];
      if (depth <= lastLevel) continue;
      wanted = math.subtract(wanted, this.augment(depth, wanted));
      if (!math.isPositive(wanted)) return wanted;
      node = start;
      depth = 0;
    }
  }

  /** Sends as much as fits along the first `length` arcs of the path, up to `limit`. Returns that amount. */
  private augment(length: number, limit: A): A {
    const { math, path, residual, reverse } = this;
    let amount = limit;
    for (let i = 0; i < length; i++) amount = min(math, amount, residual[path[i]]);
    for (let i = 0; i < length; i++) {
      const arc = path[i];
      residual[arc] = math.subtract(residual[arc], amount);
      residual[reverse[arc]] = math.add(residual[reverse[arc]], amount);
      this.used.push(arc);
    }
    return amount;
  }
}

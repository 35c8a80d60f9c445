/*
 * Boykov and Kolmogorov's search trees (2004).
 *
 * One forest grows from the nodes with excess and one toward the nodes with a deficit. Where they meet, flow goes from
 * root to root. A node whose arc to its parent becomes saturated is an orphan. It takes any neighbour that still has a
 * root as its new parent, or else leaves the forest. When neither forest can grow, they are the two sides of the
 * extreme minimum cuts. The work has no polynomial bound, so it has a budget.
 *
 * A forest is identified by its sign: 1 grows from the excess, −1 from the deficits.
 */
import type { Sides } from '../problem';
import { BATCH, type ArcGraph } from './arc-graph';
import { pushToNeighbours } from './greedy';

// The values of `parentArc` for a node that has no parent.
const ROOT = -1;
const ORPHAN = -2;
/** The depth given to a descendant of an orphan. */
const ROOTLESS = 2 ** 30 - 1;

/** A double-ended queue in a ring buffer, large enough to hold every node once. */
class NodeQueue {
  private readonly ring: Int32Array;
  private front = 0;
  private back = 0;

  constructor(private readonly nodeCount: number) {
    this.ring = new Int32Array(nodeCount + 1);
  }

  get isEmpty(): boolean {
    return this.front === this.back;
  }

  push(node: number): void {
    this.ring[this.back] = node;
    this.back = this.back === this.nodeCount ? 0 : this.back + 1;
  }

  unshift(node: number): void {
    this.front = this.front === 0 ? this.nodeCount : this.front - 1;
    this.ring[this.front] = node;
  }

  shift(): number {
    const node = this.ring[this.front];
    this.front = this.front === this.nodeCount ? 0 : this.front + 1;
    return node;
  }
}

/**
 * Returns undefined, and leaves a valid pseudoflow in the graph, once it has made more than `budget` visits to arcs.
 */
export function searchTrees(graph: ArcGraph, budget: number): Sides | undefined {
  const { nodeCount, first, head, reverse, residual, excess } = graph;
  /** By node: the sign of its forest, or 0 if it is in neither. */
  const forest = new Int8Array(nodeCount);
  const parentArc = graph.spare;
  /**
   * A cache of each node's depth, where a root has depth 1. An entry is valid only while its stamp equals
   * `count.paths`.
   */
  const depth = new Int32Array(nodeCount);
  const stamp = new Int32Array(nodeCount);
  /** The nodes from which a forest may still grow. */
  const active = new NodeQueue(nodeCount);
  const isActive = new Uint8Array(nodeCount);
  const orphans = new NodeQueue(nodeCount);
  const count = { paths: 0, visits: 0 };

  function activate(node: number): void {
    if (isActive[node]) return;
    isActive[node] = 1;
    active.push(node);
  }

  /**
   * `arc` points from a child to its parent. Flow runs along it in the deficits' forest, and along its reverse in the
   * other.
   */
  function flowArc(arc: number, sign: number): number {
    const opposite = reverse[arc];
    return sign > 0 ? opposite : arc;
  }

  function bottleneck(node: number, sign: number, limit: number): number {
    for (let arc = parentArc[node]; arc !== ROOT; arc = parentArc[node]) {
      limit = Math.min(limit, residual[flowArc(arc, sign)]);
      node = head[arc];
      count.visits++;
    }
    return Math.min(limit, excess[node] * sign);
  }

  /**
   * Makes the node an orphan. Orphans nearer the root are processed first, so that their descendants are processed only
   * once.
   */
  function cutOff(node: number): void {
    parentArc[node] = ORPHAN;
    orphans.unshift(node);
  }

  function pushAlongTree(node: number, sign: number, amount: number): void {
    for (let arc = parentArc[node]; arc !== ROOT; arc = parentArc[node]) {
      const used = flowArc(arc, sign);
      residual[reverse[used]] += amount;
      if ((residual[used] -= amount) === 0) cutOff(node);
      node = head[arc];
    }
    if ((excess[node] -= sign * amount) === 0) cutOff(node);
  }

  /** Finds a node's depth, and caches the depths of its ancestors so that later calls can stop at them. */
  function depthOf(start: number): number {
    let top = start;
    let steps = 0;
    for (; stamp[top] !== count.paths && parentArc[top] >= 0; steps++) top = head[parentArc[top]];
    count.visits += steps;
    if (parentArc[top] === ORPHAN) return ROOTLESS;
    const found = steps + (parentArc[top] === ROOT ? 1 : depth[top]);
    for (let node = start, level = found; node !== top; node = head[parentArc[node]]) {
      stamp[node] = count.paths;
      depth[node] = level--;
    }
    return found;
  }

  function leaveForest(node: number, sign: number): void {
    forest[node] = 0;
    for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
      const other = head[arc];
      if (forest[other] !== sign) continue;
      if (residual[flowArc(arc, sign)] > 0) activate(other);
      if (parentArc[other] !== reverse[arc]) continue;
      parentArc[other] = ORPHAN;
      orphans.push(other);
    }
  }

  function adopt(node: number): void {
    const sign = forest[node];
    let least = ROOTLESS;
    let best = ORPHAN;
    count.visits += first[node + 1] - first[node];
    for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
      if (forest[head[arc]] !== sign || residual[flowArc(arc, sign)] <= 0) continue;
      const found = depthOf(head[arc]);
      if (found >= least) continue;
      least = found;
      best = arc;
    }
    parentArc[node] = best;
    if (best === ORPHAN) leaveForest(node, sign);
  }

  /** `bridge` joins `node`, of the forest `sign`, and `other`, of the opposite one. */
  function augment(node: number, other: number, bridge: number, sign: number): void {
    const amount = bottleneck(other, -sign, bottleneck(node, sign, residual[bridge]));
    residual[bridge] -= amount;
    residual[reverse[bridge]] += amount;
    pushAlongTree(other, -sign, amount);
    pushAlongTree(node, sign, amount);
    count.paths++;
    while (!orphans.isEmpty) adopt(orphans.shift());
  }

  function scan(node: number, sign: number): void {
    count.visits += first[node + 1] - first[node];
    for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
      const other = head[arc];
      if (forest[other] === sign) continue;
      const bridge = flowArc(arc, -sign);
      while (residual[bridge] > 0 && forest[other] !== 0) {
        augment(node, other, bridge, sign);
        if (forest[node] !== sign || count.visits > budget) return;
      }
      if (residual[bridge] <= 0) continue;
      forest[other] = sign;
      parentArc[other] = reverse[arc];
      activate(other);
    }
  }

  function scanBatch(): void {
    for (let turn = 0; turn < BATCH && !active.isEmpty; turn++) {
      const node = active.shift();
      isActive[node] = 0;
      if (forest[node] !== 0) scan(node, forest[node]);
    }
  }

  function plantRoots(): void {
    parentArc.fill(ROOT);
    for (let node = 0; node < nodeCount; node++) {
      forest[node] = Math.sign(excess[node]);
      if (forest[node] !== 0) activate(node);
    }
  }

  pushToNeighbours(graph, depth);
  plantRoots();
  while (!active.isEmpty && count.visits <= budget) scanBatch();
  return count.visits > budget ? undefined : sidesOfForests(forest);
}

function sidesOfForests(forest: Int8Array): Sides {
  const fromSource = new Uint8Array(forest.length);
  const toSink = new Uint8Array(forest.length);
  for (let node = 0; node < forest.length; node++) {
    fromSource[node] = forest[node] > 0 ? 1 : 0;
    toSink[node] = forest[node] < 0 ? 1 : 0;
  }
  return { fromSource, toSink };
}

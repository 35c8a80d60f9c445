/*
 * Hochbaum's pseudoflow, highest label first (Hochbaum 2008; Hochbaum and Orlin 2013).
 *
 * The nodes form a forest in which only roots have an excess or a deficit. A root with excess searches the nodes of its
 * tree that share its label for a residual arc to a node whose label is one lower. If there is one, the tree is
 * attached to that node and the excess runs toward the new root, splitting the tree wherever an arc is too narrow or
 * the push has gone on too long. If not, the labels of those nodes rise by one. Labels never fall from a root toward
 * its leaves, and never exceed the distance to a deficit, so if no node has the label below a root's, that root can
 * reach no deficit. There are O(n²) relabels, and every other move takes excess to a lower label.
 */
import type { Sides } from '../problem';
import { BATCH, sidesOf, type ArcGraph } from './arc-graph';

const NONE = -1;
/**
 * A push stops after this many arcs, and its excess starts a new tree, where more excess can join it. Without this,
 * wide arcs grow trees that are thousands of nodes deep, and each small excess travels their whole depth separately.
 */
const LONGEST_PUSH = 64;

/** Moves excess until none can reach a deficit. The graph may hold any pseudoflow to begin with. */
export function pseudoflow(graph: ArcGraph): Sides {
  const { nodeCount, first, head, reverse, residual, excess } = graph;
  const unreachable = nodeCount + 1;
  const label = new Int32Array(nodeCount).fill(0);
  const labelCount = new Int32Array(nodeCount + 2);
  /** By node: the next arc to try. The earlier ones were found useless at the node's present label. */
  const current = graph.spare;
  current.set(first.subarray(0, nodeCount));
  /** By node: the arc to its parent, or NONE at a root. */
  const parentArc = new Int32Array(nodeCount).fill(NONE);
  const parent = new Int32Array(nodeCount);
  const firstChild = parentArc.slice();
  /** The doubly linked list of each node's siblings. A root with excess uses `next` for its bucket's list instead. */
  const next = new Int32Array(nodeCount);
  const previous = new Int32Array(nodeCount);
  /**
   * By label, a queue of the roots with excess. Entries hold the node plus one, so 0 means empty and nothing needs
   * filling.
   */
  const bucketFirst = new Int32Array(nodeCount + 2);
  const bucketLast = new Int32Array(nodeCount + 2);
  let highest = 0;

  function enqueue(root: number): void {
    const bucket = label[root];
    next[root] = NONE;
    if (bucketFirst[bucket] === 0) bucketFirst[bucket] = root + 1;
    else next[bucketLast[bucket] - 1] = root;
    bucketLast[bucket] = root + 1;
    if (bucket > highest) highest = bucket;
  }

  function attach(node: number, arc: number): void {
    const sibling = firstChild[head[arc]];
    parent[node] = head[arc];
    parentArc[node] = arc;
    next[node] = sibling;
    previous[node] = NONE;
    if (sibling !== NONE) previous[sibling] = node;
    firstChild[head[arc]] = node;
  }

  function detach(node: number): void {
    const before = previous[node];
    const after = next[node];
    if (before === NONE) firstChild[parent[node]] = after;
    else next[before] = after;
    if (after !== NONE) previous[after] = before;
    parentArc[node] = NONE;
  }

  /** Makes `node` the root of its tree by reversing the path above it, then attaches it to the head of `arc`. */
  function rehang(node: number, arc: number): void {
    for (let up = parentArc[node]; up !== NONE; up = parentArc[node]) {
      const above = parent[node];
      detach(node);
      attach(node, arc);
      node = above;
      arc = reverse[up];
    }
    attach(node, arc);
  }

  function pushExcess(start: number): void {
    let amount = excess[start];
    let node = start;
    excess[start] = 0;
    for (let hops = 0, arc = parentArc[node]; arc !== NONE; hops++, node = parent[node], arc = parentArc[node]) {
      const room = hops >= LONGEST_PUSH && label[node] < label[start] ? 0 : residual[arc];
      if (room < amount) {
        excess[node] = amount - room;
        amount = room;
        detach(node);
        enqueue(node);
        if (room === 0) return;
      }
      residual[arc] -= amount;
      residual[reverse[arc]] += amount;
    }
    const before = excess[node];
    excess[node] = before + amount;
    if (before <= 0 && before + amount > 0) enqueue(node);
  }

  function findMerger(node: number, wanted: number): number {
    for (let arc = current[node], end = first[node + 1]; arc < end; arc++) {
      if (label[head[arc]] === wanted && residual[arc] > 0) return (current[node] = arc);
    }
    current[node] = first[node + 1];
    return NONE;
  }

  /**
   * Searches the root's tree for an arc to merge along. It goes depth first, so that a node is relabelled only after
   * its children.
   */
  function processRoot(root: number): void {
    const level = label[root];
    for (let node = root, child = NONE, isNew = true; ;) {
      if (isNew) {
        const merger = findMerger(node, level - 1);
        if (merger !== NONE) {
          rehang(node, merger);
          return pushExcess(root);
        }
        child = firstChild[node];
      }
      while (child !== NONE && label[child] !== level) child = next[child];
      isNew = child !== NONE;
      if (isNew) {
        node = child;
        continue;
      }
      label[node]++;
      labelCount[level]--;
      labelCount[level + 1]++;
      current[node] = first[node];
      if (node === root) return enqueue(root);
      child = next[node];
      node = parent[node];
    }
  }

  function retireTree(root: number): void {
    for (let node = root; ;) {
      labelCount[label[node]]--;
      label[node] = unreachable;
      if (firstChild[node] !== NONE) {
        node = firstChild[node];
        continue;
      }
      while (node !== root && next[node] === NONE) node = parent[node];
      if (node === root) return;
      node = next[node];
    }
  }

  function processBatch(): void {
    for (let turn = 0; turn < BATCH && highest >= 0; turn++) {
      const root = bucketFirst[highest] - 1;
      if (root === NONE) {
        highest--;
        continue;
      }
      bucketFirst[highest] = next[root] + 1;
      if (highest >= nodeCount || (highest > 0 && labelCount[highest - 1] === 0)) retireTree(root);
      else processRoot(root);
    }
  }

  // Nodes with excess start at label 1, and all others at 0. Starting from exact distances is several times slower on
  // wide RMF benchmark networks (Goldfarb and Grigoriadis), and barely faster on others.
  labelCount[0] = nodeCount;
  for (let node = 0; node < nodeCount; node++) {
    if (excess[node] <= 0) continue;
    label[node] = 1;
    labelCount[0]--;
    labelCount[1]++;
    enqueue(node);
  }
  while (highest >= 0) processBatch();
  return sidesOf(graph, next);
}

/*
 * The Gomory-Hu tree of a two-way network, by Gusfield's method (1990): n − 1 minimum cuts, with no contraction.
 *
 * For each node in turn, the method finds a minimum cut between it and its parent. Two things make that fast. First,
 * the node's degree (the total capacity of its edges) is an upper bound, so the search can stop once it has sent that
 * much. Second, another node that can send at least that much to the parent lies on the parent's side of any smaller
 * cut, so it can serve as a further sink. Taking the nodes by decreasing degree makes most earlier nodes such sinks,
 * and the searches stay local.
 */
import { compareIn, equal, type Vector } from '../../network/arithmetic';
import type { Amount } from '../../network/exact';
import { LIMITS, pastLimit } from '../../network/limits';
import type { Network } from '../../network/network';
import type { OnProgress } from '../../support/progress';
import { grouped } from '../../text/wording';
import { failCheck } from '../certificate';
import type { Cut } from '../cut';
import { finiteNetwork, type FiniteNetwork } from './finite-network';
import { edgeCut, shuffledNodes } from './global-cut';
import { LocalFlow } from './local-flow';

/** Removing a link splits the tree into the two sides of a minimum cut between the link's ends. */
export interface TreeLink {
  readonly node: number;
  readonly parent: number;
  readonly value: Amount;
}

/** A link for every node but the root, in depth-first order: each is followed by the links of its node's subtree. */
export type CutTree = readonly TreeLink[];

const NO_PARENT = -1;
const NODES_PER_REPORT = 64;

interface Parents<A> {
  readonly parent: Int32Array;
  /** By node: the capacity of the minimum cut between it and its parent. */
  readonly capacity: Vector<A>;
}

function gusfield<A>(network: FiniteNetwork<A>, onProgress?: OnProgress): Parents<A> {
  const { math, nodeCount } = network;
  const graph = new LocalFlow(network);
  const degree = Array.from({ length: nodeCount }, (_, node) => graph.degree(node));
  const order = Array.from(shuffledNodes(nodeCount)).sort((a, b) => compareIn(math, degree[b], degree[a]));
  const parent = new Int32Array(nodeCount).fill(order[0]);
  parent[order[0]] = NO_PARENT;
  // An entry is 0 until its node has been processed, so `isTarget` never treats an unprocessed node as a further sink.
  const capacity = math.vector(nodeCount);
  let sink = NO_PARENT;
  let limit = math.zero;
  const isTarget = (node: number): boolean => {
    if (parent[node] === sink) return !math.less(capacity[node], limit);
    return node === sink || (node === parent[sink] && !math.less(capacity[sink], limit));
  };
  for (let index = 1; index < nodeCount; index++) {
    if (index % NODES_PER_REPORT === 1) onProgress?.(`flow ${grouped(index)} of ${grouped(nodeCount - 1)}`);
    const source = order[index];
    sink = parent[source];
    limit = degree[source];
    const sent = graph.send(source, isTarget, limit);
    capacity[source] = sent;
    if (!math.less(sent, limit)) continue;
    for (const node of graph.side) if (node !== source && parent[node] === sink) parent[node] = source;
    if (parent[sink] === NO_PARENT || !graph.isOnSide(parent[sink])) continue;
    parent[source] = parent[sink];
    parent[sink] = source;
    capacity[source] = capacity[sink];
    capacity[sink] = sent;
  }
  return { parent, capacity };
}

/** The nodes in depth-first order from the root. Siblings keep the order of the file. */
function depthFirst(parent: Int32Array): number[] {
  const children = Array.from(parent, (): number[] => []);
  for (let node = parent.length - 1; node >= 0; node--)
    if (parent[node] !== NO_PARENT) children[parent[node]].push(node);
  const order: number[] = [];
  const stack = [parent.indexOf(NO_PARENT)];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    order.push(node);
    for (const child of children[node]) stack.push(child);
  }
  return order;
}

/**
 * Returns a function that finds the lowest common ancestor of two nodes in logarithmic time, by Myers's jump pointers.
 */
function commonAncestors(parent: Int32Array, order: readonly number[]): (a: number, b: number) => number {
  const depth = new Int32Array(parent.length);
  const jump = new Int32Array(parent.length).fill(order[0]);
  for (const node of order.slice(1)) {
    const up = parent[node];
    depth[node] = depth[up] + 1;
    jump[node] = depth[up] - depth[jump[up]] === depth[jump[up]] - depth[jump[jump[up]]] ? jump[jump[up]] : up;
  }
  return (a, b) => {
    while (depth[a] > depth[b]) a = depth[jump[a]] >= depth[b] ? jump[a] : parent[a];
    while (depth[b] > depth[a]) b = depth[jump[b]] >= depth[a] ? jump[b] : parent[b];
    while (a !== b) {
      const step = jump[a] === jump[b] ? parent : jump;
      a = step[a];
      b = step[b];
    }
    return a;
  };
}

/**
 * Throws unless the edges that leave each node's subtree add up to the capacity of its link. An edge leaves the
 * subtrees on the way from each of its ends up to their common ancestor, so all the sums take one pass.
 */
function certifyTree<A>(network: FiniteNetwork<A>, { parent, capacity }: Parents<A>, order: readonly number[]): void {
  const { math, tail, head, nodeCount } = network;
  if (order.length !== nodeCount) failCheck('the links do not form a tree');
  const ancestorOf = commonAncestors(parent, order);
  const leaving = math.vector(nodeCount);
  const count = (end: number, top: number, amount: A): void => {
    leaving[end] = math.add(leaving[end], amount);
    leaving[top] = math.subtract(leaving[top], amount);
  };
  for (let edge = 0; edge < tail.length; edge++) {
    const top = ancestorOf(tail[edge], head[edge]);
    count(tail[edge], top, network.capacity[edge]);
    count(head[edge], top, network.capacity[edge]);
  }
  for (const node of order.slice(1).reverse()) {
    if (!equal(math, leaving[node], capacity[node])) failCheck('a link of the tree and its cut differ');
    leaving[parent[node]] = math.add(leaving[parent[node]], leaving[node]);
  }
}

/**
 * Builds the Gomory-Hu tree, and checks each link's cut. Every edge must be two-way. Everything but the network's edges
 * and their capacities is ignored.
 */
export function cutTree(network: Network, onProgress?: OnProgress): CutTree {
  const tooLarge = 'The network is too large for a tree of cuts';
  if (network.names.length > LIMITS.cutTreeNodes) throw pastLimit(tooLarge, LIMITS.cutTreeNodes, 'nodes');
  if (network.tail.length > LIMITS.cutTreeEdges) throw pastLimit(tooLarge, LIMITS.cutTreeEdges, 'edges');
  const finite = finiteNetwork(network);
  const found = gusfield(finite, onProgress);
  const order = depthFirst(found.parent);
  certifyTree(finite, found, order);
  return order
    .slice(1)
    .map((node) => ({ node, parent: found.parent[node], value: finite.cutValue(found.capacity[node]) }));
}

/** The cut that removing `tree[index]` gives. The smaller of its two sides is the one that is `reached`. */
export function linkCut(network: Network, tree: CutTree, index: number): Cut {
  const below = new Uint8Array(network.names.length);
  below[tree[index].node] = 1;
  let end = index + 1;
  for (; end < tree.length && below[tree[end].parent]; end++) below[tree[end].node] = 1;
  return edgeCut(network, 2 * (end - index) > below.length ? below.map((mark) => 1 - mark) : below);
}

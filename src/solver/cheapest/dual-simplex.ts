/*
 * The dual network simplex method, for costs that are not negative. network-simplex.ts explains the terms.
 *
 * Invariant. No arc outside the tree has a reduced cost of the wrong sign. A tree arc's flow, though, may be outside
 * its bounds, which shows as negative room. When none is, the flow is cheapest. The first tree joins each node to the
 * root by an artificial arc without capacity, so each supply and demand starts as such a violation.
 *
 * A pivot takes a violated arc out of the tree, and sends the surplus across the cut round its subtree instead, over
 * the arcs with the lowest reduced costs. The last of them enters the tree, and the others are filled or emptied. This
 * is the bound-flipping ratio test.
 *
 * The leaving arc is chosen by dual steepest edge (Forrest and Goldfarb, 1992), which in a network means the highest
 * square of the violation divided by the size of the subtree. This favours small subtrees, whose cuts are quick to
 * scan, and never touches the parts of the network that are far from the flow.
 *
 * Nothing here prevents cycling, so the method gives up when it has used its budget.
 */
import { MinHeap } from '../../support/min-heap';
import { raiseInDoubles } from './hot-loops';
import { ResidualLists } from './residual-lists';
import { ARTIFICIAL, SpanningTree } from './spanning-tree';
import type { DoubleTransshipment, PricedFlow } from './transshipment';

/** Visiting a node takes about as long as scanning this many arcs. */
const WORK_PER_NODE = 4;
/** Sums of prices are exact while the root's price is within this limit. */
const PRICE_LIMIT = 2 ** 50;

class DualSimplex {
  private readonly lists: ResidualLists;
  private readonly tree: SpanningTree<number>;
  private readonly prices: Float64Array;
  /** The nodes whose arcs to their parents are violated, with the highest priority on top. */
  private readonly violated = new MinHeap();
  /** By node: the priority of its newest entry in `violated`, or 0. */
  private readonly queuedWith: Float64Array;
  /** The half-edges (see residual-lists.ts) that the ratio test has chosen, with the highest reduced cost on top. */
  private readonly crossing = new MinHeap();
  /** By node: the number of the last pivot in which it was on the scanned side of the cut. */
  private readonly scannedIn: Int32Array;
  private pivots = 0;
  private work = 0;

  constructor(private readonly problem: DoubleTransshipment) {
    const { nodeCount, math, supply } = problem;
    this.lists = new ResidualLists(problem);
    this.tree = new SpanningTree(nodeCount, math);
    this.prices = new Float64Array(nodeCount + 1);
    this.queuedWith = new Float64Array(nodeCount + 1);
    this.scannedIn = new Int32Array(nodeCount + 1);
    for (let node = 0; node < nodeCount; node++) if (supply[node] !== 0) this.send(node, nodeCount, supply[node]);
  }

  solve(budget: number): DualResult {
    for (let node = this.findLeaving(); node >= 0; node = this.findLeaving()) {
      if (this.work > budget || Math.abs(this.prices[this.problem.nodeCount]) > PRICE_LIMIT) return 'gave up';
      if (!this.pivot(node)) return 'infeasible';
    }
    return this.result();
  }

  private result(): PricedFlow<number, number> {
    const { tree } = this;
    const flow = this.lists.flow();
    for (let node = 0; node < this.problem.nodeCount; node++)
      if (tree.arc[node] !== ARTIFICIAL) flow[tree.arc[node]] = tree.flow(node);
    return { flow, prices: this.prices.subarray(0, -1) };
  }

  private tailOf(half: number): number {
    return (half & 1 ? this.problem.head : this.problem.tail)[half >> 1];
  }

  private priority(node: number): number {
    const { roomUp, roomDown, size } = this.tree;
    const violation = Math.min(roomUp[node], roomDown[node], 0);
    return (violation * violation) / size[node];
  }

  /** A priority that has fallen is not queued again until its old entry comes to the top. */
  private enqueue(node: number): void {
    const priority = this.priority(node);
    if (priority <= this.queuedWith[node]) return;
    this.queuedWith[node] = priority;
    this.violated.push(node, -priority);
  }

  /** The node whose arc to its parent leaves the tree next, or −1 if no arc is violated. */
  private findLeaving(): number {
    const { violated, queuedWith } = this;
    while (violated.size > 0) {
      const queued = -violated.topKey();
      const node = violated.pop();
      if (queued !== queuedWith[node]) continue;
      queuedWith[node] = 0;
      if (this.priority(node) >= queued) return node;
      this.enqueue(node);
    }
    return -1;
  }

  /** Sends flow along the tree, whatever room there is. Returns the lowest common ancestor of the two nodes. */
  private send(from: number, to: number, amount: number): number {
    const { parent, size, roomUp, roomDown } = this.tree;
    while (from !== to) {
      const goesUp = size[from] < size[to];
      const node = goesUp ? from : to;
      const change = goesUp ? amount : 0 - amount;
      roomUp[node] -= change;
      roomDown[node] += change;
      if (roomUp[node] < 0 || roomDown[node] < 0) this.enqueue(node);
      if (goesUp) from = parent[node];
      else to = parent[node];
      this.work += WORK_PER_NODE;
    }
    return from;
  }

  /** Returns false if the cut round the node's subtree cannot carry its surplus or shortfall. */
  private pivot(leaving: number): boolean {
    const { tree, lists, crossing } = this;
    const { roomUp, roomDown, size, next, last } = tree;
    const hasSurplus = roomUp[leaving] < 0;
    let amount = 0 - Math.min(roomUp[leaving], roomDown[leaving]);
    // The leaving arc goes to the bound that it has passed. It then has no room in the direction that the test scans.
    const arc = tree.arc[leaving];
    if (arc !== ARTIFICIAL && lists.isFull(arc) !== (hasSurplus === (tree.pointsUp[leaving] === 1))) lists.flip(arc);

    // Either side of the cut has all the arcs that cross it, so the smaller side is scanned.
    const scansRest = 2 * size[leaving] > size.length;
    const start = scansRest ? next[last[leaving]] : leaving;
    const count = scansRest ? size.length - size[leaving] : size[leaving];
    const sends = hasSurplus !== scansRest;
    this.markSide(start, count);
    if (!this.ratioTest(start, count, sends, amount)) return false;
    raiseInDoubles(this.prices, next, start, count, sends ? crossing.topKey() : 0 - crossing.topKey());

    const entering = crossing.pop();
    while (crossing.size > 0) {
      const half = crossing.pop();
      const capacity = this.problem.capacity[half >> 1];
      lists.flip(half >> 1);
      this.send(this.tailOf(half ^ 1), this.tailOf(half), capacity);
      amount -= capacity;
    }
    this.updateTree(leaving, entering, hasSurplus, amount);
    return true;
  }

  private markSide(start: number, count: number): void {
    const { scannedIn } = this;
    const { next } = this.tree;
    const pivot = ++this.pivots;
    for (let node = start; count > 0; node = next[node], count--) scannedIn[node] = pivot;
  }

  /**
   * Fills `crossing` with the cheapest halves that can together carry `amount` across the cut. The flow leaves the
   * marked side if `sends` is true, and enters it otherwise. Returns false if the whole cut has too little room.
   */
  private ratioTest(start: number, count: number, sends: boolean, amount: number): boolean {
    const { prices, scannedIn, pivots } = this;
    const { first, middle, half, neighbour, cost } = this.lists;
    const { next } = this.tree;
    const sign = sends ? 1 : -1;
    let limit = Infinity;
    let room = 0;
    // No reduced cost is negative, so the scan can stop when halves that cost nothing have enough room.
    for (let node = start; count > 0 && limit > 0; node = next[node], count--) {
      const price = prices[node];
      const stop = sends ? middle[node] : first[node + 1];
      let slot = sends ? first[node] : middle[node];
      this.work += WORK_PER_NODE + stop - slot;
      for (; slot < stop; slot++) {
        const reduced = sign * (cost[slot] + price - prices[neighbour[slot]]);
        if (reduced >= limit || scannedIn[neighbour[slot]] === pivots) continue;
        room = this.addCrossing(sends ? half[slot] : half[slot] ^ 1, reduced, room, amount);
        if (room >= amount) limit = 0 - this.crossing.topKey();
      }
    }
    return room >= amount;
  }

  /**
   * Adds a half, and drops the dearest ones that `amount` no longer needs. Returns the new room of those that remain.
   */
  private addCrossing(half: number, reduced: number, room: number, amount: number): number {
    const { crossing } = this;
    const { capacity } = this.problem;
    crossing.push(half, 0 - reduced);
    for (room += Math.min(capacity[half >> 1], amount); ; crossing.pop()) {
      const rest = room - Math.min(capacity[crossing.top() >> 1], amount);
      if (rest < amount) return room;
      room = rest;
    }
  }

  /** Sends `amount` over the entering half, and hangs the leaving arc's subtree from it. */
  private updateTree(leaving: number, entering: number, hasSurplus: boolean, amount: number): void {
    const { tree } = this;
    const from = this.tailOf(entering);
    const to = this.tailOf(entering ^ 1);
    const join = this.send(to, from, amount);
    const inner = hasSurplus ? from : to;
    const arc = entering >> 1;
    const rest = this.problem.capacity[arc] - amount;
    tree.rehang(leaving, inner, hasSurplus ? to : from, join, arc, inner === this.problem.tail[arc] ? 1 : 0);
    tree.roomUp[inner] = hasSurplus ? rest : amount;
    tree.roomDown[inner] = hasSurplus ? amount : rest;
    // The arcs on the reversed path now belong to other nodes.
    for (let node = leaving; node !== inner; node = tree.parent[node]) this.enqueue(node);
  }
}

type DualResult = PricedFlow<number, number> | 'infeasible' | 'gave up';

/** No cost may be negative. `budget` is the most work to spend, counted in arcs scanned. */
export function dualSimplex(problem: DoubleTransshipment, budget: number): DualResult {
  return new DualSimplex(problem).solve(budget);
}

/*
 * The primal network simplex method, with block search (Grigoriadis, 1986).
 *
 * Terms. The basis is a spanning tree. Every other arc is empty or full. Prices make each tree arc's reduced cost, cost
 * + price(tail) − price(head), zero. An empty arc with a negative reduced cost, or a full one with a positive, saves
 * money when flow is sent round the cycle that it closes. Doing so is a pivot: that arc enters the tree, and an arc
 * that limits the amount leaves it.
 *
 * The first tree is a root with an artificial arc to each node. These arcs cost more than any path, so they end up
 * empty if the problem is feasible. In a large sparse network, shortest paths to the demands replace some of them from
 * the start.
 *
 * Invariant. The tree is strongly feasible (Cunningham, 1976): every node could send more to the root. If several arcs
 * limit the amount, the last one round the cycle leaves the tree, which preserves this property and guarantees
 * termination.
 *
 * In a dense network the method starts with only the cheap edges as arcs. Whenever the flow on its arcs is optimal, it
 * adds the edges that would lower the cost, until there are none. This is column generation, and most edges never
 * become arcs.
 *
 * The method needs only addition and comparison, so it is exact in any arithmetic.
 */
import { extended, negative, toExact, type Vector } from '../../network/arithmetic';
import { add, multiply, rational } from '../../network/exact';
import { enlarged } from '../../support/lists';
import type { Costs } from '../problem';
import { firstEdges, furtherEdges, interleaved } from './arc-order';
import { bestInDoubles, raiseInDoubles } from './hot-loops';
import { ARTIFICIAL, permute, SpanningTree } from './spanning-tree';
import { pathsToDemands } from './starting-tree';
import type { PricedFlow, Transshipment } from './transshipment';

/** The state of an arc. An arc can enter the tree when its state times its reduced cost is negative. */
const EMPTY = 1;
const FULL = -1;
const IN_TREE = 0;
/** The nodes are renumbered after this many price changes per arc. */
const RENUMBERING_PERIOD = 24;

/**
 * The cycle of a pivot. Flow runs down the tree from `join` to `from`, over the entering arc, and up from `to` to
 * `join`.
 */
interface Cycle<A> {
  readonly from: number;
  readonly to: number;
  readonly join: number;
  /** The most that can be sent round the cycle. */
  readonly amount: A;
  /** The node whose arc to its parent leaves the tree, or −1 if the entering arc itself limits the amount. */
  readonly leaving: number;
  /** Whether the leaving arc is on the way up from `to`. */
  readonly leavesUp: boolean;
}

class NetworkSimplex<A, C> {
  /** Arc i is the problem's edge `edges[i]`. */
  private edges = new Int32Array(0);
  private tail = new Int32Array(0);
  private head = new Int32Array(0);
  private cost: Vector<C>;
  private state = new Int8Array(0);
  /** By edge: 1 if it is fixed, or is an arc already. */
  private readonly isTaken: Uint8Array;
  private readonly prices: Vector<C>;
  private readonly tree: SpanningTree<A>;
  private readonly artificialCost: C;
  /** By node of the problem: its current number, which `renumber` changes. */
  private readonly numberOf: Int32Array;
  private nextArc = 0;
  /** How many price changes there have been since the last renumbering. */
  private repriced = 0;

  constructor(private readonly problem: Transshipment<A, C>) {
    const { math, costs, nodeCount } = problem;
    this.cost = costs.math.vector(0);
    this.isTaken = problem.isFixed.slice();
    this.prices = costs.math.vector(nodeCount + 1);
    this.tree = new SpanningTree(nodeCount, math);
    this.artificialCost = costAboveAnyPath(costs, nodeCount);
    this.numberOf = new Int32Array(nodeCount).map((_, node) => node);
    this.addArtificialArcs();
  }

  solve(startsFromPaths: boolean): PricedFlow<A, C> | undefined {
    const { problem } = this;
    this.addArcs(interleaved(firstEdges(problem), problem.nodeCount));
    if (startsFromPaths) this.hangShortestPaths();
    for (;;) {
      this.optimise();
      const added = furtherEdges(problem, this.originalPrices(), this.isTaken);
      if (added.length === 0) return this.result();
      this.addArcs(added);
    }
  }

  /** The new tree arcs are empty and point toward the root, so the tree stays strongly feasible. */
  private hangShortestPaths(): void {
    const { tail, head, cost, prices, tree } = this;
    const { capacity, supply, costs } = this.problem;
    if (!(cost instanceof Float64Array && supply instanceof Float64Array)) return;
    const arcs = pathsToDemands(tail, head, cost, supply);
    tree.hangForest(arcs, tail, head);
    for (const arc of arcs) {
      this.state[arc] = IN_TREE;
      tree.roomUp[tail[arc]] = capacity[this.edges[arc]];
      prices[tail[arc]] = costs.math.subtract(prices[head[arc]], this.cost[arc]);
    }
    if (arcs.length > 0) this.renumber();
  }

  private optimise(): void {
    for (let arc = this.findEntering(); arc >= 0; arc = this.findEntering()) {
      this.pivot(arc);
      if (this.repriced > RENUMBERING_PERIOD * (this.edges.length + this.prices.length)) this.renumber();
    }
  }

  private addArcs(added: Int32Array): void {
    const { tail: tails, head: heads, costs } = this.problem;
    const start = (this.nextArc = this.edges.length);
    const count = start + added.length;
    const edges = (this.edges = enlarged(this.edges, count));
    const tail = (this.tail = enlarged(this.tail, count));
    const head = (this.head = enlarged(this.head, count));
    const cost = (this.cost = extended(costs.math, this.cost, count));
    this.state = enlarged(this.state, count).fill(EMPTY, start);
    edges.set(added, start);
    const { numberOf, isTaken } = this;
    for (let arc = start; arc < count; arc++) {
      const edge = edges[arc];
      tail[arc] = numberOf[tails[edge]];
      head[arc] = numberOf[heads[edge]];
      cost[arc] = costs.cost[edge];
      isTaken[edge] = 1;
    }
  }

  private addArtificialArcs(): void {
    const { math, supply, nodeCount } = this.problem;
    const { tree } = this;
    for (let node = 0; node < nodeCount; node++) {
      const hasDemand = math.less(supply[node], math.zero);
      tree.pointsUp[node] = hasDemand ? 0 : 1;
      tree.roomUp[node] = hasDemand ? negative(math, supply[node]) : math.infinity;
      tree.roomDown[node] = hasDemand ? math.infinity : supply[node];
      if (hasDemand) this.prices[node] = this.artificialCost;
    }
  }

  /** The prices by node of the problem. */
  private originalPrices(): Vector<C> {
    const prices = this.problem.costs.math.vector(this.numberOf.length);
    for (let node = 0; node < prices.length; node++) prices[node] = this.prices[this.numberOf[node]];
    return prices;
  }

  private result(): PricedFlow<A, C> | undefined {
    const { math, capacity, nodeCount } = this.problem;
    const { tree, state, edges } = this;
    const flow = math.vector(capacity.length);
    for (let arc = state.indexOf(FULL); arc >= 0; arc = state.indexOf(FULL, arc + 1))
      flow[edges[arc]] = capacity[edges[arc]];
    for (let node = 0; node < nodeCount; node++) {
      if (tree.arc[node] !== ARTIFICIAL) flow[edges[tree.arc[node]]] = tree.flow(node);
      else if (math.isPositive(tree.flow(node))) return undefined;
    }
    return { flow, prices: this.originalPrices() };
  }

  /** Block search: returns the best arc of the next block that has an eligible one, or −1. */
  private findEntering(): number {
    const count = this.edges.length;
    const blockSize = Math.max(10, Math.floor(Math.sqrt(count)));
    for (let searched = 0; searched < count;) {
      const start = this.nextArc;
      const end = Math.min(count, start + blockSize);
      this.nextArc = end === count ? 0 : end;
      searched += end - start;
      const { cost, prices } = this;
      const arc =
        cost instanceof Float64Array && prices instanceof Float64Array
          ? bestInDoubles(start, end, this.state, this.tail, this.head, cost, prices)
          : this.bestIn(start, end);
      if (arc >= 0) return arc;
    }
    return -1;
  }

  private bestIn(start: number, end: number): number {
    const { math } = this.problem.costs;
    let best = -1;
    let lowest = math.zero;
    for (let arc = start; arc < end; arc++) {
      if (this.state[arc] === IN_TREE) continue;
      const reduced = this.reducedCost(arc);
      const gain = this.state[arc] === EMPTY ? reduced : negative(math, reduced);
      if (!math.less(gain, lowest)) continue;
      lowest = gain;
      best = arc;
    }
    return best;
  }

  private reducedCost(arc: number): C {
    const { math } = this.problem.costs;
    return math.subtract(math.add(this.cost[arc], this.prices[this.tail[arc]]), this.prices[this.head[arc]]);
  }

  private pivot(entering: number): void {
    const cycle = this.findLeavingArc(entering);
    this.augment(cycle);
    if (cycle.leaving < 0) this.state[entering] = this.state[entering] === EMPTY ? FULL : EMPTY;
    else this.updatePrices(entering, this.updateTree(entering, cycle));
  }

  /** The ratio test: walks round the cycle that the entering arc closes, and finds the last arc with the least room. */
  private findLeavingArc(entering: number): Cycle<A> {
    const { math, capacity } = this.problem;
    const { parent, size, roomUp, roomDown } = this.tree;
    const isFilling = this.state[entering] === EMPTY;
    const from = isFilling ? this.tail[entering] : this.head[entering];
    const to = isFilling ? this.head[entering] : this.tail[entering];
    let join = from;
    let leastDown = capacity[this.edges[entering]];
    let leastUp = leastDown;
    let blockedDown = -1;
    let blockedUp = -1;
    // Both ends climb until they meet. An ancestor has the larger subtree, so the end with the smaller one can always
    // climb.
    for (let other = to; join !== other;) {
      if (size[join] < size[other]) {
        if (math.less(roomDown[join], leastDown)) leastDown = roomDown[(blockedDown = join)];
        join = parent[join];
      } else {
        if (!math.less(leastUp, roomUp[other])) leastUp = roomUp[(blockedUp = other)];
        other = parent[other];
      }
    }
    const leavesUp = blockedUp >= 0 && !math.less(leastDown, leastUp);
    return {
      from,
      to,
      join,
      leavesUp,
      amount: leavesUp ? leastUp : leastDown,
      leaving: leavesUp ? blockedUp : blockedDown,
    };
  }

  /** Sends the cycle's amount along its tree arcs. In a degenerate pivot that amount is 0. */
  private augment({ from, to, join, amount }: Cycle<A>): void {
    if (!this.problem.math.isPositive(amount)) return;
    const { roomUp, roomDown } = this.tree;
    this.send(from, join, amount, roomDown, roomUp);
    this.send(to, join, amount, roomUp, roomDown);
  }

  /**
   * The basis exchange: replaces the leaving arc with the entering one. Returns the new root of the subtree that moved.
   */
  private updateTree(entering: number, { from, to, join, amount, leaving, leavesUp }: Cycle<A>): number {
    const { math, capacity } = this.problem;
    const { tree, state } = this;
    if (tree.arc[leaving] !== ARTIFICIAL) state[tree.arc[leaving]] = math.isPositive(tree.flow(leaving)) ? FULL : EMPTY;
    state[entering] = IN_TREE;
    const inner = leavesUp ? to : from;
    const rest = math.subtract(capacity[this.edges[entering]], amount);
    tree.rehang(leaving, inner, leavesUp ? from : to, join, entering, inner === this.tail[entering] ? 1 : 0);
    tree.roomUp[inner] = leavesUp ? amount : rest;
    tree.roomDown[inner] = leavesUp ? rest : amount;
    return inner;
  }

  /** Shifts the prices in the subtree that moved, so that the entering arc's reduced cost becomes zero. */
  private updatePrices(entering: number, subtree: number): void {
    const reduced = this.reducedCost(entering);
    this.raisePrices(subtree, subtree === this.tail[entering] ? negative(this.problem.costs.math, reduced) : reduced);
  }

  private send(start: number, join: number, amount: A, along: Vector<A>, against: Vector<A>): void {
    const { math } = this.problem;
    const { parent } = this.tree;
    for (let node = start; node !== join; node = parent[node]) {
      along[node] = math.subtract(along[node], amount);
      against[node] = math.add(against[node], amount);
    }
  }

  /**
   * Adds `rise` to the prices in the subtree of `top`. Only price differences matter, so if the subtree holds most of
   * the nodes, the other prices are lowered instead.
   */
  private raisePrices(top: number, rise: C): void {
    const { math } = this.problem.costs;
    const { prices } = this;
    const { next, size, last } = this.tree;
    const root = size.length - 1;
    const rootPrice = math.subtract(prices[root], rise);
    const isWithinBounds =
      math.less(rootPrice, this.artificialCost) && math.isPositive(math.add(rootPrice, this.artificialCost));
    const lowersRest = 2 * size[top] > size[root] && isWithinBounds;
    const start = lowersRest ? next[last[top]] : top;
    const count = lowersRest ? size[root] - size[top] : size[top];
    const change = lowersRest ? negative(math, rise) : rise;
    this.repriced += count;
    if (prices instanceof Float64Array) raiseInDoubles(prices, next, start, count, Number(change));
    else
      for (let node = start, left = count; left > 0; node = next[node], left--)
        prices[node] = math.add(prices[node], change);
  }

  /**
   * Renumbers the nodes in preorder. A subtree then occupies a few contiguous stretches of memory, and is traversed
   * several times faster.
   */
  private renumber(): void {
    const { tail, head, prices, numberOf } = this;
    const numbers = this.tree.renumber();
    permute(prices, numbers);
    for (const nodes of [tail, head, numberOf]) for (let i = 0; i < nodes.length; i++) nodes[i] = numbers[nodes[i]];
    this.repriced = 0;
  }
}

function costAboveAnyPath<C>({ math, cost }: Costs<C>, nodeCount: number): C {
  let largest = math.zero;
  for (let edge = 0; edge < cost.length; edge++) {
    if (math.less(largest, cost[edge])) largest = cost[edge];
    else if (math.less(math.add(largest, cost[edge]), math.zero)) largest = negative(math, cost[edge]);
  }
  const unit = rational(1n, math.scale);
  return math.fromAmount(add(multiply(toExact(math, largest), rational(BigInt(nodeCount))), unit));
}

/**
 * Returns undefined if the supplies cannot be met. The problem must have no cycle with a negative cost and unlimited
 * capacity. `startsFromPaths` puts shortest paths in the first tree, which saves time in a large sparse network.
 */
export function networkSimplex<A, C>(
  problem: Transshipment<A, C>,
  startsFromPaths = false,
): PricedFlow<A, C> | undefined {
  return new NetworkSimplex(problem).solve(startsFromPaths);
}

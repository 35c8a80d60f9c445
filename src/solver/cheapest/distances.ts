/*
 * Cheapest paths in the residual network of a cheapest flow. Under its prices no open arc has a negative reduced cost,
 * so Dijkstra's algorithm applies. The true cost of a path does not depend on which prices were found.
 *
 * Nodes that reach each other at no reduced cost are first merged into one part. A flow without ties leaves only a few
 * parts, however large the network is.
 */
import { compareIn, equal, type Arithmetic, type Vector } from '../../network/arithmetic';
import { Heap } from '../../support/heap';
import { strongComponents } from '../analysis/components';
import { halfCapacity, halfFlow } from '../arcs';
import { failCheck } from '../certificate';
import { requireCosts, type FlowProblem } from '../problem';
import type { PricedFlow } from './transshipment';

/** The arcs out of node u are first[u] up to first[u + 1]. */
interface ArcLists {
  readonly first: Int32Array;
  readonly head: Int32Array;
  /** By arc: the half-edge that it stands for. Half 2e runs along edge e, and half 2e + 1 against it. */
  readonly half: Int32Array;
}

/** Each node's arcs keep the order that they have in `halves`. `nodeOf` gives the node that a half leaves. */
function arcLists(nodeCount: number, halves: readonly number[], nodeOf: (half: number) => number): ArcLists {
  const first = new Int32Array(nodeCount + 1);
  for (const half of halves) first[nodeOf(half) + 1]++;
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  const next = first.slice();
  const lists = { first, head: new Int32Array(halves.length), half: new Int32Array(halves.length) };
  for (const half of halves) {
    const arc = next[nodeOf(half)]++;
    lists.head[arc] = nodeOf(half ^ 1);
    lists.half[arc] = half;
  }
  return lists;
}

/** The far end of a wanted path. A path whose reduced cost is `limit` or more is of no interest. */
export interface PathEnd {
  readonly node: number;
  readonly limit: unknown;
}

export class ResidualDistances<A> {
  /** The arithmetic of costs. */
  readonly math: Arithmetic<unknown>;
  /** By edge: its reduced cost. */
  readonly reduced: Vector<unknown>;
  /** By node: the id of its part, which is the id of one of the nodes in that part. */
  readonly part: Int32Array;
  private readonly prices: Vector<unknown>;
  private readonly arcs: Record<'from' | 'to', ArcLists & { readonly length: Vector<unknown> }>;
  private readonly distance: Vector<unknown>;
  private readonly heap: Heap<unknown>;
  /** By part: the number of the last search that reached it, and of the last that settled it. */
  private readonly reachedBy: Int32Array;
  private readonly settledBy: Int32Array;
  private searches = 0;

  constructor(problem: FlowProblem<A>, { flow, prices }: PricedFlow<A>) {
    const { nodeCount, tail, head } = problem;
    const { math, cost } = requireCosts(problem);
    const reduced = math.vector(tail.length);
    const [open, free]: number[][] = [[], []];
    for (let edge = 0; edge < tail.length; edge++) {
      reduced[edge] = math.subtract(math.add(cost[edge], prices[tail[edge]]), prices[head[edge]]);
      for (let half = 2 * edge; half <= 2 * edge + 1; half++) {
        if (!problem.math.less(halfFlow(problem.math, flow, half), halfCapacity(problem, half))) continue;
        if (math.less(halfFlow(math, reduced, half), math.zero)) failCheck('a cheaper flow exists');
        open.push(half);
        if (equal(math, reduced[edge], math.zero)) free.push(half);
      }
    }
    const tailOf = (half: number): number => (half & 1 ? head : tail)[half >> 1];
    const part = strongComponents({ nodeCount, ...arcLists(nodeCount, free, tailOf), isOpen: () => true });
    const lengthOf = (half: number): unknown => halfFlow(math, reduced, half);
    // With the shortest arcs first, a search can leave a node at the first arc that goes past its limit.
    const between = open
      .filter((half) => part[tailOf(half)] !== part[tailOf(half ^ 1)])
      .sort((a, b) => compareIn(math, lengthOf(a), lengthOf(b)));
    const [from, to] = [0, 1].map((flip) => {
      const lists = arcLists(nodeCount, between, (half) => part[tailOf(half ^ flip)]);
      const length = math.vector(between.length);
      lists.half.forEach((half, arc) => (length[arc] = lengthOf(half)));
      return { ...lists, length };
    });
    this.math = math;
    this.reduced = reduced;
    this.part = part;
    this.prices = prices;
    this.arcs = { from, to };
    this.distance = math.vector(nodeCount);
    this.heap = new Heap(this.distance, (a, b) => math.less(a, b));
    this.reachedBy = new Int32Array(nodeCount);
    this.settledBy = new Int32Array(nodeCount);
  }

  /** The true cost of a cheapest path from `start` to each of `nodes`, which is infinite if there is no path. */
  pathCosts(start: number, nodes: readonly number[]): unknown[] {
    const { math, prices } = this;
    const ends = nodes.map((node) => ({ node, limit: math.infinity }));
    return this.search(start, 'from', ends).map((length, index) =>
      math.subtract(math.add(length, prices[nodes[index]]), prices[start]),
    );
  }

  /** For each end, the least reduced cost of a path from or to `start`, or its limit if that is smaller. */
  search(start: number, direction: 'from' | 'to', ends: readonly PathEnd[]): unknown[] {
    const { math, part, distance, heap, reachedBy, settledBy } = this;
    const { first, head, length } = this.arcs[direction];
    const search = ++this.searches;
    const waiting = ends.toSorted((a, b) => compareIn(math, a.limit, b.limit));
    distance[part[start]] = math.zero;
    reachedBy[part[start]] = search;
    heap.push(part[start]);
    while (heap.size > 0) {
      const node = heap.pop();
      settledBy[node] = search;
      while (waiting.length > 0 && settledBy[part[waiting[waiting.length - 1].node]] === search) waiting.pop();
      if (waiting.length === 0) break;
      const { limit } = waiting[waiting.length - 1];
      if (!math.less(distance[node], limit)) break;
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        const next = head[arc];
        const offer = math.add(distance[node], length[arc]);
        if (!math.less(offer, limit)) break;
        const isNew = reachedBy[next] !== search;
        if (!isNew && !math.less(offer, distance[next])) continue;
        distance[next] = offer;
        reachedBy[next] = search;
        if (isNew) heap.push(next);
        else heap.raise(next);
      }
    }
    heap.clear();
    return ends.map(({ node, limit }) =>
      settledBy[part[node]] === search && math.less(distance[part[node]], limit) ? distance[part[node]] : limit,
    );
  }
}

/*
 * How a problem's edges become the arcs of a residual graph.
 *
 * Each edge e has two halves: half 2e runs along it, and half 2e + 1 against it. All the halves from u to v make up the
 * one arc (u, v). Parallel and opposite edges therefore share their arcs, and no run depends on the order of the lines.
 * With costs, only halves that cost the same share an arc, and the cheaper arc to a neighbour comes first.
 */
import { compareIn, negative, type Arithmetic, type Vector } from '../network/arithmetic';
import { reverseCapacityOf, type Costs, type FlowProblem } from './problem';

export function halfCapacity<A>(problem: FlowProblem<A>, half: number): A {
  return half & 1 ? reverseCapacityOf(problem, half >> 1) : problem.capacity[half >> 1];
}

export function halfFlow<A>(math: Arithmetic<A>, flow: Vector<A>, half: number): A {
  return half & 1 ? negative(math, flow[half >> 1]) : flow[half >> 1];
}

/** The cost of a unit along a half. Against the edge it is negated, since taking flow back refunds its cost. */
export function halfCost<C>({ math, cost }: Costs<C>, half: number): C {
  return halfFlow(math, cost, half);
}

/** By half: the rank of its cost among all the distinct costs. */
function costRanks(costs: Costs): Int32Array {
  const { math } = costs;
  const values = Array.from({ length: 2 * costs.cost.length }, (_, half) => halfCost(costs, half));
  const order = [...values.keys()].sort((a, b) => compareIn(math, values[a], values[b]));
  const ranks = new Int32Array(values.length);
  for (let i = 1; i < order.length; i++)
    ranks[order[i]] = ranks[order[i - 1]] + Number(math.less(values[order[i - 1]], values[order[i]]));
  return ranks;
}

/** Stable counting sort of `items` by `keys[item]`, which is below `keyCount`. */
function sortedBy(items: Int32Array, keys: Int32Array, keyCount: number): Int32Array {
  const next = new Int32Array(keyCount + 1);
  for (let i = 0; i < items.length; i++) next[keys[items[i]] + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[next[keys[items[i]]]++] = items[i];
  return sorted;
}

/** By half, the node that it leaves. */
function halfTails({ tail, head }: FlowProblem<unknown>): Int32Array {
  const tails = new Int32Array(2 * tail.length);
  for (let edge = 0; edge < tail.length; edge++) {
    tails[2 * edge] = tail[edge];
    tails[2 * edge + 1] = head[edge];
  }
  return tails;
}

/** The halves of all edges except self-loops, sorted by tail and then by the rank of the head. */
function sortedHalves(tails: Int32Array, nodeCount: number, rank?: Int32Array, costRank?: Int32Array): Int32Array {
  const headRank = new Int32Array(tails.length);
  const halves = new Int32Array(tails.length);
  let count = 0;
  for (let half = 0; half < tails.length; half++) {
    const head = tails[half ^ 1];
    headRank[half] = rank && head < rank.length ? rank[head] : head;
    if (head !== tails[half]) halves[count++] = half;
  }
  const byCost = costRank ? sortedBy(halves.subarray(0, count), costRank, tails.length) : halves.subarray(0, count);
  return sortedBy(sortedBy(byCost, headRank, nodeCount), tails, nodeCount);
}

export class Arcs {
  /** Node u's arcs are first[u] up to first[u + 1], ordered by the rank of their heads. */
  readonly first: Int32Array;
  readonly head: Int32Array;
  readonly reverse: Int32Array;
  /** By half: its arc, or −1 for a self-loop. */
  readonly ofHalf: Int32Array;
  /** Arc a's halves are halves[firstHalf[a]] up to halves[firstHalf[a + 1]], in file order. */
  private readonly halves: Int32Array;
  private readonly firstHalf: Int32Array;

  /** `rank` gives the order of the first `rank.length` nodes. Any further nodes are ordered by id. */
  constructor(problem: FlowProblem<unknown>, rank?: Int32Array) {
    const tails = halfTails(problem);
    const costRank = problem.costs && costRanks(problem.costs);
    const halves = sortedHalves(tails, problem.nodeCount, rank, costRank);
    this.halves = halves;
    this.first = new Int32Array(problem.nodeCount + 1);
    this.ofHalf = new Int32Array(tails.length).fill(-1);
    this.firstHalf = new Int32Array(halves.length + 1);
    const areParallel = (a: number, b: number): boolean =>
      tails[a] === tails[b] && tails[a ^ 1] === tails[b ^ 1] && costRank?.[a] === costRank?.[b];
    let count = 0;
    for (let i = 0; i < halves.length; i++) {
      if (i === 0 || !areParallel(halves[i], halves[i - 1])) {
        this.first[tails[halves[i]] + 1]++;
        this.firstHalf[count++] = i;
      }
      this.ofHalf[halves[i]] = count - 1;
    }
    this.firstHalf[count] = halves.length;
    for (let node = 0; node < problem.nodeCount; node++) this.first[node + 1] += this.first[node];
    this.head = new Int32Array(count);
    this.reverse = new Int32Array(count);
    for (let arc = 0; arc < count; arc++) {
      const opposite = halves[this.firstHalf[arc]] ^ 1;
      this.head[arc] = tails[opposite];
      this.reverse[arc] = this.ofHalf[opposite];
    }
  }

  halvesOf(arc: number): Int32Array {
    return this.halves.subarray(this.firstHalf[arc], this.firstHalf[arc + 1]);
  }

  /** By arc, the sum of an amount over its halves. */
  totals<A>(math: Arithmetic<A>, amountOf: (half: number) => A): Vector<A> {
    const totals = math.vector(this.head.length);
    for (const half of this.halves) totals[this.ofHalf[half]] = math.add(totals[this.ofHalf[half]], amountOf(half));
    return totals;
  }
}

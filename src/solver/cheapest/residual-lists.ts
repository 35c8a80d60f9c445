import type { DoubleTransshipment } from './transshipment';

/**
 * Adjacency lists for edges that are each either empty or full. Edge i has the half 2i in its tail's list, and the half
 * 2i + 1 in its head's. Each half takes one slot.
 *
 * Invariant. A node's slots from `first` up to `middle` are the edges over which it can send more: empty ones that
 * leave it, and full ones that enter it. Over those from `middle` on, it can receive more.
 */
export class ResidualLists {
  readonly first: Int32Array;
  readonly middle: Int32Array;
  /** By slot: its half, the node at the other end, and the cost of a unit sent to that node. */
  readonly half: Int32Array;
  readonly neighbour: Int32Array;
  readonly cost: Float64Array;
  private readonly slotOf: Int32Array;
  private readonly fullMarks: Uint8Array;

  /** Every edge starts empty. Self-loops, and edges that cannot carry anything, are left out. */
  constructor(private readonly problem: DoubleTransshipment) {
    const { nodeCount, tail } = problem;
    this.first = new Int32Array(nodeCount + 2);
    this.half = new Int32Array(2 * tail.length);
    this.neighbour = new Int32Array(2 * tail.length);
    this.cost = new Float64Array(2 * tail.length);
    this.slotOf = new Int32Array(2 * tail.length);
    this.fullMarks = new Uint8Array(tail.length);
    this.middle = new Int32Array(nodeCount + 2);
    this.countHalves();
    this.addHalves();
  }

  isFull(edge: number): boolean {
    return this.fullMarks[edge] === 1;
  }

  /** Makes an empty edge full, or a full one empty. */
  flip(edge: number): void {
    this.fullMarks[edge] ^= 1;
    this.moveAcrossMiddle(2 * edge, this.problem.tail[edge]);
    this.moveAcrossMiddle(2 * edge + 1, this.problem.head[edge]);
  }

  flow(): Float64Array {
    const { fullMarks } = this;
    const flow = new Float64Array(fullMarks.length);
    for (let edge = fullMarks.indexOf(1); edge >= 0; edge = fullMarks.indexOf(1, edge + 1))
      flow[edge] = this.problem.capacity[edge];
    return flow;
  }

  private isListed(edge: number): boolean {
    const { tail, head, capacity, isFixed } = this.problem;
    return capacity[edge] > 0 && isFixed[edge] === 0 && tail[edge] !== head[edge];
  }

  private countHalves(): void {
    const { tail, head } = this.problem;
    const { first } = this;
    for (let edge = 0; edge < tail.length; edge++) {
      if (!this.isListed(edge)) continue;
      first[tail[edge] + 1]++;
      first[head[edge] + 1]++;
    }
  }

  /** Each list is filled from both ends, which meet at its middle. */
  private addHalves(): void {
    const { tail, head } = this.problem;
    const { cost } = this.problem.costs;
    const { first, middle } = this;
    for (let node = 1; node < first.length; node++) first[node] += first[node - 1];
    middle.set(first);
    const back = first.slice(1);
    for (let edge = 0; edge < tail.length; edge++) {
      if (!this.isListed(edge)) continue;
      this.put(middle[tail[edge]]++, 2 * edge, head[edge], cost[edge]);
      this.put(--back[head[edge]], 2 * edge + 1, tail[edge], 0 - cost[edge]);
    }
  }

  private moveAcrossMiddle(half: number, node: number): void {
    const slot = this.slotOf[half];
    const border = slot < this.middle[node] ? --this.middle[node] : this.middle[node]++;
    const neighbour = this.neighbour[slot];
    const cost = this.cost[slot];
    this.put(slot, this.half[border], this.neighbour[border], this.cost[border]);
    this.put(border, half, neighbour, cost);
  }

  private put(slot: number, half: number, neighbour: number, cost: number): void {
    this.half[slot] = half;
    this.neighbour[slot] = neighbour;
    this.cost[slot] = cost;
    this.slotOf[half] = slot;
  }
}

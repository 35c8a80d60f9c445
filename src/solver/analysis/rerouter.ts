import { min, type Vector } from '../../network/arithmetic';
import { sendUpTo } from '../fast/maximise';
import type { ResidualGraph } from '../residual-graph';

/**
 * Sending one path at a time can take quadratic time. After this many visits per arc, the fast engine sends the rest.
 */
const PATH_BUDGET = 8;

/** The state of one end of a bidirectional search. */
interface Front {
  readonly queue: Int32Array;
  /** The mark of the nodes that this end has reached. */
  mark: number;
  next: number;
  size: number;
  /** The number of arcs examined so far. */
  work: number;
}

/**
 * Makes temporary changes to the residual network of a maximum flow, and undoes them. Paths are found by a
 * bidirectional search that always extends the end that has done less work. So a short detour, or a small region with
 * no way out, takes time in proportion to its own size.
 */
export class Rerouter<A> {
  private readonly residual: Vector<A>;
  private readonly changed: number[] = [];
  private readonly mark: Int32Array;
  /** By node: the arc that joins it to its end's search tree, pointing the way the flow would go. */
  private readonly treeArc: Int32Array;
  private readonly forward: Front;
  private readonly backward: Front;
  private marks = 0;
  private tails?: Int32Array;

  constructor(private readonly graph: ResidualGraph<A>) {
    const front = (): Front => ({ queue: new Int32Array(graph.nodeCount), mark: 0, next: 0, size: 0, work: 0 });
    this.residual = graph.residual.slice();
    this.mark = new Int32Array(graph.nodeCount);
    this.treeArc = new Int32Array(graph.nodeCount);
    this.forward = front();
    this.backward = front();
  }

  setResidual(arc: number, amount: A): void {
    this.changed.push(arc);
    this.residual[arc] = amount;
  }

  undo(): void {
    for (const arc of this.changed) this.residual[arc] = this.graph.residual[arc];
    this.changed.length = 0;
  }

  /** Writes the changes into the graph's residual capacities, in place of undoing them. Its flows are not updated. */
  keep(): void {
    for (const arc of this.changed) this.graph.residual[arc] = this.residual[arc];
    this.changed.length = 0;
  }

  /** Sends as much as possible, up to `limit`, and returns how much that was. */
  send(from: number, to: number, limit: A): A {
    const { math } = this.graph;
    const { sent, isFinished } = this.sendByPaths(from, to, limit, PATH_BUDGET);
    return isFinished ? sent : math.add(sent, this.sendByEngine(from, to, math.subtract(limit, sent)));
  }

  /** Like `send`, but gives up after `budget` visits per arc. */
  sendByPaths(from: number, to: number, limit: A, budget: number): { sent: A; isFinished: boolean } {
    const { math, head } = this.graph;
    let sent = from === to ? limit : math.zero;
    for (let work = 0; math.less(sent, limit); work += this.forward.work + this.backward.work) {
      if (work > budget * head.length) return { sent, isFinished: false };
      const path = this.findPath(from, to);
      if (!path) break;
      let amount = math.subtract(limit, sent);
      for (const arc of path) amount = min(math, amount, this.residual[arc]);
      if (amount === math.infinity) return { sent: amount, isFinished: true };
      for (const arc of path) this.push(arc, amount);
      sent = math.add(sent, amount);
    }
    return { sent, isFinished: true };
  }

  /** Finds a residual path, and returns its arcs in no particular order. */
  findPath(from: number, to: number): number[] | undefined {
    const { graph, forward, backward, treeArc } = this;
    this.begin(forward, from);
    this.begin(backward, to);
    while (forward.next < forward.size && backward.next < backward.size) {
      const bridge =
        this.workAfterNextScan(forward) <= this.workAfterNextScan(backward)
          ? this.grow(forward, backward)
          : this.grow(backward, forward);
      if (bridge < 0) continue;
      const path = [bridge];
      for (let node = graph.tail(bridge); node !== from; node = graph.tail(treeArc[node])) path.push(treeArc[node]);
      for (let node = graph.head[bridge]; node !== to; node = graph.head[treeArc[node]]) path.push(treeArc[node]);
      return path;
    }
    return undefined;
  }

  private push(arc: number, amount: A): void {
    const { math, reverse } = this.graph;
    this.setResidual(arc, math.subtract(this.residual[arc], amount));
    this.setResidual(reverse[arc], math.add(this.residual[reverse[arc]], amount));
  }

  private sendByEngine(from: number, to: number, limit: A): A {
    const { math, nodeCount, head, reverse } = this.graph;
    this.tails ??= reverse.map((arc) => head[arc]);
    const result = sendUpTo({ math, tail: this.tails, head, capacity: this.residual }, nodeCount, from, to, limit);
    if (!result) return math.infinity;
    const { flow, sent } = result;
    for (let arc = 0; arc < head.length; arc++) if (math.isPositive(flow[arc])) this.push(arc, flow[arc]);
    return sent;
  }

  private begin(front: Front, node: number): void {
    this.mark[node] = front.mark = ++this.marks;
    front.queue[0] = node;
    front.next = front.work = 0;
    front.size = 1;
  }

  private workAfterNextScan(front: Front): number {
    const node = front.queue[front.next];
    return front.work + this.graph.first[node + 1] - this.graph.first[node];
  }

  /** Scans one node. Returns an arc that joins the two ends, or −1. */
  private grow(front: Front, other: Front): number {
    const { math, first, head, reverse } = this.graph;
    const { mark, residual } = this;
    const isForward = front === this.forward;
    front.work = this.workAfterNextScan(front);
    const node = front.queue[front.next++];
    for (let out = first[node], end = first[node + 1]; out < end; out++) {
      const next = head[out];
      if (mark[next] === front.mark) continue;
      const arc = isForward ? out : reverse[out];
      if (!math.isPositive(residual[arc])) continue;
      if (mark[next] === other.mark) return arc;
      mark[next] = front.mark;
      this.treeArc[next] = arc;
      front.queue[front.size++] = next;
    }
    return -1;
  }
}

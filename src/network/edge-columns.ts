import { enlarged } from '../support/lists';
import { trimmed } from '../support/spare-room';
import { AmountColumnBuilder } from './amount-column';
import type { Exact } from './exact';
import { LIMITS, pastLimit } from './limits';
import { networkOfEdges, type Network, type WholeNetwork } from './network';

/** The columns leave room for the edges that the solver appends. */
const ROOM_FACTOR = 1.25;

/** Collects edges into columns. After each `add`, the caller must push that edge's capacity to `capacity`. */
export class EdgeColumns {
  readonly capacity: AmountColumnBuilder;
  count = 0;
  private tail: Int32Array;
  private head: Int32Array;
  private line: Int32Array;
  private cost?: AmountColumnBuilder;
  /** The number of edges that have an entry in `cost`. */
  private costCount = 0;
  private undirected: number[] = [];

  /** `expected` may be far too high, since the operating system allocates a page of memory only when it is written. */
  constructor(expected = 16) {
    const room = Math.max(1, Math.min(Math.ceil(expected * ROOM_FACTOR), LIMITS.edges));
    this.tail = new Int32Array(room);
    this.head = new Int32Array(room);
    this.line = new Int32Array(room);
    this.capacity = new AmountColumnBuilder(room);
  }

  add(tail: number, head: number, line: number): number {
    const edge = this.count;
    if (edge === this.tail.length) this.grow();
    this.tail[edge] = tail;
    this.head[edge] = head;
    this.line[edge] = line;
    return this.count++;
  }

  /**
   * Sets the cost of the edge that was added last. If `cost` is a number, the cost is `cost / denominator`, and both
   * must be safe integers.
   */
  setCost(cost: Exact | number, denominator = 1): void {
    const column = this.costsBefore(this.count - 1);
    if (typeof cost === 'number') column.pushRatio(cost, denominator);
    else column.push(cost);
    this.costCount++;
  }

  markUndirected(edge: number): void {
    this.undirected.push(edge);
  }

  markDirected(edges: ReadonlySet<number>): void {
    this.undirected = this.undirected.filter((edge) => !edges.has(edge));
  }

  /** Builds a network without terminals, for the file's reader to complete. */
  build(names: Network['names']): WholeNetwork {
    const undirected = this.undirected.length > 0 ? new Uint8Array(this.count) : undefined;
    if (undirected) for (const edge of this.undirected) undirected[edge] = 1;
    this.tail = trimmed(this.tail, this.count);
    this.head = trimmed(this.head, this.count);
    return networkOfEdges({
      names,
      tail: this.tail,
      head: this.head,
      edgeLine: this.line.subarray(0, this.count),
      capacity: this.capacity.build(),
      undirected,
      cost: this.cost && this.costsBefore(this.count).build(),
    });
  }

  /** Returns the column of costs, padded up to `edge` with a cost of 0 for each edge that was given none. */
  private costsBefore(edge: number): AmountColumnBuilder {
    this.cost ??= new AmountColumnBuilder(this.tail.length);
    for (; this.costCount < edge; this.costCount++) this.cost.pushRatio(0, 1);
    return this.cost;
  }

  private grow(): void {
    if (this.count >= LIMITS.edges) throw pastLimit('This network has too many edges', LIMITS.edges);
    const room = Math.min(Math.max(2 * this.count + 1, this.line.length), LIMITS.edges);
    this.tail = enlarged(this.tail, room);
    this.head = enlarged(this.head, room);
    this.line = enlarged(this.line, room);
  }
}

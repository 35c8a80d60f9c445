import { sendUpTo } from '../fast/maximise';
import { ExtraEdges, type ProblemEdges } from '../problem';
import type { ResidualGraph } from '../residual-graph';

/** The most arcs in the small region around a node in which `roomNear` finds a maximum flow. */
const NEARBY_ARCS = 300;

/**
 * One side of a maximum flow's residual network: the nodes that the source reaches, or those that reach the sink. On
 * the source's side every arc is reversed, so that on both sides flow runs from a node to the terminal.
 */
export class Side<A> {
  private whole?: ProblemEdges<A>;

  constructor(
    private readonly graph: ResidualGraph<A>,
    readonly terminal: number,
    private readonly isOnSide: Uint8Array,
  ) {}

  get isMirrored(): boolean {
    return this.terminal === this.graph.source;
  }

  /** The total residual capacity of the arcs that leave a node. */
  roomAt(node: number): A {
    const { math, first, head } = this.graph;
    let room = math.zero;
    for (let arc = first[node]; arc < first[node + 1]; arc++)
      if (this.isOnSide[head[arc]]) room = math.add(room, this.room(arc));
    return room;
  }

  /**
   * The maximum flow from a node out of the small region around it. This is a useful upper bound on its flow to the
   * terminal, since the bottleneck is often nearby.
   */
  roomNear(start: number): A {
    const { math, first, head } = this.graph;
    const inside = this.surroundings(start);
    const outside = inside.size;
    if (outside === 0) return math.infinity;
    const none = new Int32Array(0);
    const edges = new ExtraEdges({ math, tail: none, head: none, capacity: math.vector(0) });
    for (const [node, id] of inside) {
      for (let arc = first[node]; arc < first[node + 1]; arc++)
        if (this.leadsOn(arc)) edges.add(id, inside.get(head[arc]) ?? outside, this.room(arc));
    }
    const nearby = edges.build(outside + 1, 0, outside);
    return sendUpTo(nearby, nearby.nodeCount, 0, outside, math.infinity)?.sent ?? math.infinity;
  }

  /** Sends up to `limit` from a node to the terminal, and marks the nodes that could then still send more. */
  send(node: number, limit: A): { amount: A; canSend?: Uint8Array } {
    const result = sendUpTo((this.whole ??= this.edges()), this.graph.nodeCount, node, this.terminal, limit);
    return { amount: result?.sent ?? limit, canSend: result?.toSink };
  }

  private room(arc: number): A {
    return this.graph.residual[this.isMirrored ? this.graph.reverse[arc] : arc];
  }

  private leadsOn(arc: number): boolean {
    return this.isOnSide[this.graph.head[arc]] === 1 && this.graph.math.isPositive(this.room(arc));
  }

  /** Numbers the nodes nearest to `start` from 0. The map is empty if `start` alone has too many arcs. */
  private surroundings(start: number): Map<number, number> {
    const { first, head } = this.graph;
    const inside = new Map<number, number>();
    let arcs = 0;
    const admit = (node: number): void => {
      const degree = first[node + 1] - first[node];
      if (node === this.terminal || arcs + degree > NEARBY_ARCS || inside.has(node)) return;
      inside.set(node, inside.size);
      arcs += degree;
    };
    admit(start);
    for (const node of inside.keys())
      for (let arc = first[node]; arc < first[node + 1]; arc++) if (this.leadsOn(arc)) admit(head[arc]);
    return inside;
  }

  private edges(): ProblemEdges<A> {
    const { math, nodeCount, first, head: heads } = this.graph;
    const tail = new Int32Array(heads.length);
    const head = new Int32Array(heads.length);
    const capacity = math.vector(heads.length);
    let count = 0;
    for (let node = 0; node < nodeCount; node++) {
      for (let arc = first[node]; this.isOnSide[node] && arc < first[node + 1]; arc++) {
        if (!this.leadsOn(arc)) continue;
        tail[count] = node;
        head[count] = heads[arc];
        capacity[count++] = this.room(arc);
      }
    }
    return { math, tail: tail.slice(0, count), head: head.slice(0, count), capacity: capacity.slice(0, count) };
  }
}

import { min, type Arithmetic, type Vector } from '../../network/arithmetic';
import type { ResidualGraph } from '../residual-graph';
import type { Rerouter } from './rerouter';
import type { Side } from './side';

/** The budget of a search that sends flow one path at a time, in visits per arc. */
const FIRST_BUDGET = 0.25;
/**
 * The extra budget that the search gets if it has sent an eighth of the amount by then. Otherwise the fast engine takes
 * over.
 */
const SECOND_BUDGET = 2;

/**
 * Computes and caches the slack of nodes on one side of the cut. On the source's side, a node's slack is the extra flow
 * that could reach it from the source. On the sink's side, it is the extra flow that it could send to the sink.
 */
export class Slack<A> {
  private readonly math: Arithmetic<A>;
  private readonly exact = new Map<number, A>();
  /** By node: an upper bound on its slack, from its own arcs or, after `tightenLocally`, from its surroundings. */
  private readonly rooms = new Map<number, A>();
  private readonly tightened = new Set<number>();
  /** By node: the capacity of the smallest cut between it and the terminal that `sendByEngine` has found. */
  private readonly cutBounds: Vector<A>;
  /** The node with the largest flow that `sendByEngine` has found, and that flow. */
  private relay?: { readonly node: number; readonly amount: A };

  constructor(
    { math, nodeCount }: ResidualGraph<A>,
    private readonly rerouter: Rerouter<A>,
    private readonly side: Side<A>,
  ) {
    this.math = math;
    this.cutBounds = math.vector(nodeCount);
    for (let node = 0; node < nodeCount; node++) this.cutBounds[node] = math.infinity;
    this.exact.set(side.terminal, math.infinity);
  }

  /** An upper bound on the node's slack. It needs no search, and gets tighter as other searches are made. */
  bound(node: number): A {
    const exact = this.exact.get(node);
    if (exact !== undefined) return exact;
    const room = this.rooms.get(node) ?? this.side.roomAt(node);
    this.rooms.set(node, room);
    return min(this.math, room, this.cutBounds[node]);
  }

  /** Tightens the node's bound with a maximum flow in the small region around it. */
  tightenLocally(node: number): void {
    if (this.exact.has(node) || this.tightened.has(node)) return;
    this.tightened.add(node);
    this.rooms.set(node, min(this.math, this.bound(node), this.side.roomNear(node)));
  }

  /** The node's slack, or `limit` if that is less. */
  upTo(node: number, limit: A): A {
    const { math, relay } = this;
    const wanted = min(math, this.bound(node), limit);
    if (this.exact.has(node)) return wanted;
    // If an amount can reach the relay node, and can go from there to this node, then it can reach this node. That is
    // often a far shorter search than one from the terminal.
    const isRelayed =
      relay !== undefined &&
      !math.less(relay.amount, wanted) &&
      !math.less(this.sendByPaths(node, relay.node, wanted) ?? math.zero, wanted);
    const amount = isRelayed
      ? wanted
      : (this.sendByPaths(node, this.side.terminal, wanted) ?? this.sendByEngine(node, wanted));
    if (math.less(amount, limit)) this.exact.set(node, amount);
    return amount;
  }

  /**
   * Sends up to `limit` between `node` and `goal`, and returns the amount sent. `goal` is the terminal or the relay
   * node. Returns undefined if the search exceeds its budget.
   */
  private sendByPaths(node: number, goal: number, limit: A): A | undefined {
    const { math, rerouter } = this;
    const [from, to] = this.side.isMirrored ? [goal, node] : [node, goal];
    const first = rerouter.sendByPaths(from, to, limit, FIRST_BUDGET);
    const doubled = (amount: A): A => math.add(amount, amount);
    const isPromising = !first.isFinished && !math.less(doubled(doubled(doubled(first.sent))), limit);
    const second = isPromising
      ? rerouter.sendByPaths(from, to, math.subtract(limit, first.sent), SECOND_BUDGET)
      : undefined;
    rerouter.undo();
    return (second ?? first).isFinished ? math.add(first.sent, second?.sent ?? math.zero) : undefined;
  }

  private sendByEngine(start: number, limit: A): A {
    const { math, cutBounds } = this;
    const { amount, canSend } = this.side.send(start, limit);
    if (canSend && math.less(amount, limit)) {
      for (let node = 0; node < cutBounds.length; node++)
        if (!canSend[node]) cutBounds[node] = min(math, cutBounds[node], amount);
    }
    if (!(this.relay && math.less(amount, this.relay.amount))) this.relay = { node: start, amount };
    return amount;
  }
}

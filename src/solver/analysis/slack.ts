import { min, type Arithmetic, type Vector } from '../../network/arithmetic';
import type { ResidualGraph } from '../residual-graph';
import type { Rerouter } from './rerouter';
import type { Side } from './side';

/** Visits per arc, after which a search by paths is judged. */
const FIRST_BUDGET = 0.25;
/** One that has sent an eighth of what is wanted gets these too. The fast engine takes over from any other. */
const SECOND_BUDGET = 2;

/** A node's slack is the most that could still reach it from the source or, on the sink's side, the sink from it. */
export class Slack<A> {
  private readonly math: Arithmetic<A>;
  private readonly exact = new Map<number, A>();
  /** By node: the room at it, or in its surroundings once those have been looked at. */
  private readonly rooms = new Map<number, A>();
  private readonly tightened = new Set<number>();
  /** By node: the narrowest cut between it and the terminal that any long search has ended at. */
  private readonly cutBounds: Vector<A>;
  /** Of the nodes that took a long search, the one that the most got to, and how much that was. */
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

  /** Takes no search, and tightens as searches are made. */
  bound(node: number): A {
    const exact = this.exact.get(node);
    if (exact !== undefined) return exact;
    const room = this.rooms.get(node) ?? this.side.roomAt(node);
    this.rooms.set(node, room);
    return min(this.math, room, this.cutBounds[node]);
  }

  /** Tightens the node's bound by a look at its surroundings. */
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
    // What gets to one node, and from there to another, gets to the other. That is often a far shorter search.
    const isRelayed =
      relay !== undefined &&
      !math.less(relay.amount, wanted) &&
      !math.less(this.shortSearch(node, relay.node, wanted) ?? math.zero, wanted);
    const amount = isRelayed
      ? wanted
      : (this.shortSearch(node, this.side.terminal, wanted) ?? this.longSearch(node, wanted));
    if (math.less(amount, limit)) this.exact.set(node, amount);
    return amount;
  }

  /** `goal` is the end nearer to the terminal. Undefined if the search proves long. */
  private shortSearch(node: number, goal: number, limit: A): A | undefined {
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

  private longSearch(start: number, limit: A): A {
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

import { ZERO, type Amount, type Exact } from '../network/exact';
import type { Crossing, Place, SearchMethod, WrittenMove } from '../solver';

function keyOf({ node, side }: Place): string {
  return `${node} ${side}`;
}

/** What a search knows after some of its moves. */
export class SearchState {
  method: SearchMethod = 'breadth';
  width?: Amount;
  /** The queue, oldest first, or the stack, from the bottom. */
  pending: Place[] = [];
  /** The arcs that the search for the widest path has yet to choose from. */
  frontier: Crossing[] = [];
  current?: Place;
  /** The arc by which the search reached a sink, once it has. */
  arrival?: Crossing;
  /** By node: the cost of the cheapest way to it so far. */
  readonly prices = new Map<number, Exact>();
  readonly levels = new Map<string, number>();
  /** The search tree: each reached place, with the arc by which it was reached. A starting place has no such arc. */
  private readonly tree = new Map<string, { readonly place: Place; readonly via?: Crossing }>();

  get usesStack(): boolean {
    return this.method === 'depth' || this.method === 'level-graph';
  }

  get reached(): Set<number> {
    return new Set(Array.from(this.tree.values(), ({ place }) => place.node));
  }

  get treeEdges(): [number, boolean][] {
    return [...this.tree.values()].flatMap(({ via }) => [...(via?.edges ?? [])]);
  }

  levelOf(place: Place): number | undefined {
    return this.levels.get(keyOf(place));
  }

  /** The arcs of the tree's path from the source, ending with `last`. */
  pathTo(last = this.arrival): Crossing[] {
    const path: Crossing[] = [];
    for (let via = last; via; via = via.from && this.tree.get(keyOf(via.from))?.via) path.push(via);
    return path.reverse();
  }

  apply(move: WrittenMove): void {
    switch (move.kind) {
      case 'begin':
        return this.begin(move);
      case 'visit':
        this.current = move.place;
        this.pending.shift();
        return;
      case 'offer':
        this.frontier.push(move);
        return;
      case 'reach':
        if (move.isArrival) this.arrival = move;
        if (move.to && move.price && (move.to.side !== 'out' || !this.prices.has(move.to.node)))
          this.prices.set(move.to.node, move.price);
        return move.to && this.reach(move.to, move, move.isArrival);
      case 'retreat':
        this.pending.pop();
        this.current = move.from;
        return;
      default:
    }
  }

  private begin({ method, width, start }: WrittenMove & { kind: 'begin' }): void {
    Object.assign(this, { method, width, pending: [], frontier: [], current: undefined, arrival: undefined });
    this.tree.clear();
    if (method === 'levels') this.levels.clear();
    if (start && method !== 'adversary') this.reach(start);
    if (start && method === 'cheapest') this.prices.set(start.node, ZERO);
  }

  private reach(place: Place, via?: Crossing, isSink = false): void {
    this.tree.set(keyOf(place), { place, via });
    // Only the search for levels continues from the sink. A queue never holds a node twice.
    const waits =
      this.usesStack ||
      this.method === 'levels' ||
      (!isSink && !this.pending.some((other) => keyOf(other) === keyOf(place)));
    if (waits) this.pending.push(place);
    this.frontier = this.frontier.filter(({ to }) => !to || keyOf(to) !== keyOf(place));
    if (this.method === 'levels') this.levels.set(keyOf(place), via?.from ? (this.levelOf(via.from) ?? 0) + 1 : 0);
    if (this.usesStack || this.method === 'widest') this.current = place;
  }
}

import type { Exact } from '../../network/exact';

/** The kinds of search that the path finders are made of. */
export type SearchMethod = 'breadth' | 'depth' | 'levels' | 'level-graph' | 'widest' | 'adversary' | 'cheapest';

/** One action of a search, which the panel can show as a frame. */
export type Move<A> =
  /** A search starts. If `width` is given, it skips arcs with less room than that. */
  | { readonly kind: 'begin'; readonly method: SearchMethod; readonly width?: A }
  /** The search takes a node from its queue. */
  | { readonly kind: 'visit'; readonly node: number }
  /**
   * The search reaches the arc's head, adds the arc to its frontier (`offer`), skips it (`pass`), or backtracks along
   * it from a dead end. `price` is the cost of the cheapest path to the head so far.
   */
  | { readonly kind: 'reach' | 'offer' | 'pass' | 'retreat'; readonly arc: number; readonly price?: Exact }
  /** The worst-case algorithm compares a whole path with the worst so far. */
  | { readonly kind: 'weigh'; readonly arcs: readonly number[]; readonly isWorst: boolean };

/**
 * A callback for each move of a search. A normal run has none. One is attached only when a search is repeated in order
 * to show it.
 */
export type Watcher<A> = (move: Move<A>) => void;

import type { Exact } from '../../network/exact';

/** A sequence of steps whose paths are found by one rule. Those steps all refer to the same Phase object. */
export type Phase =
  /** The file's own `path` lines. */
  | { readonly kind: 'scripted' }
  /** One of Dinic's level graphs, counted from 1. */
  | { readonly kind: 'levels'; readonly number: number }
  /** Paths at least Δ wide. Δ is 0 in a last phase that takes any path, which only irrational capacities need. */
  | { readonly kind: 'scaling'; readonly delta: Exact };

export interface Path {
  readonly arcs: readonly number[];
  readonly phase?: Phase;
}

/** Returns the next augmenting path in the graph that the finder was created for, if there is one. */
export type PathFinder = () => Path | undefined;

/** A step records only what changed, so stepping back means undoing that change. */
export type Step<A> =
  | ({ readonly kind: 'augment' | 'push' | 'cancel'; readonly amount: A } & Path)
  | { readonly kind: 'relabel'; readonly node: number; readonly from: number; readonly to: number };

import { compareIn, type Arithmetic } from '../../network/arithmetic';
import type { OnProgress } from '../../support/progress';
import { grouped } from '../../text/wording';
import type { Sensitivity } from './sensitivity';
import type { CapacityConstraint } from './constraints';

/**
 * The gain and loss of the constraint at `index`, or upper bounds on them. An infinite loss stands for "infeasible".
 */
interface Score<A> {
  readonly index: number;
  readonly gain: A;
  readonly loss: A;
}

type Compare<T> = (a: T, b: T) => number;

/** Yields the tightened bounds in sorted order. It is lazy: a bound is tightened only when it could be the next one. */
function* inTightenedOrder<T>(bounds: readonly T[], compare: Compare<T>, tighten: (bound: T) => T): Generator<T> {
  /** The bounds that are tightened but not yet yielded, with the best last. */
  const ready: T[] = [];
  for (const bound of bounds.toSorted(compare)) {
    while (ready.length > 0 && compare(ready[ready.length - 1], bound) < 0) yield ready.pop() as T;
    const tight = tighten(bound);
    ready.splice(ready.findLastIndex((other) => compare(other, tight) > 0) + 1, 0, tight);
  }
  yield* ready.reverse();
}

/**
 * Finds the first `count` items in the order of `compare`, when evaluating an item is expensive. `bounds` holds an
 * optimistic estimate of each item, in sorted order, so the search can stop at the first estimate that is worse than
 * `last`, the worst item kept. `evaluate` may return undefined as soon as it knows that its item is worse than `last`.
 */
function selectBest<T>(
  bounds: Iterable<T>,
  count: number,
  compare: Compare<T>,
  evaluate: (bound: T, last?: T) => T | undefined,
): T[] {
  const found: T[] = [];
  for (const bound of bounds) {
    const last = found.at(count - 1);
    if (last !== undefined && compare(bound, last) > 0) break;
    const item = evaluate(bound, last);
    if (item === undefined) continue;
    found.push(item);
    found.sort(compare).splice(count);
  }
  return found;
}

/**
 * The constraints with the `count` largest gains and the `count` largest losses, in their original order. The earlier
 * one wins a tie.
 */
export function topByImpact<A>(
  constraints: readonly CapacityConstraint[],
  count: number,
  sensitivity: Sensitivity<A>,
  math: Arithmetic<A>,
  onProgress?: OnProgress,
): CapacityConstraint[] {
  const descending = (a: A, b: A): number => compareIn(math, b, a);
  const byLoss = (a: Score<A>, b: Score<A>): number => descending(a.loss, b.loss) || a.index - b.index;
  const byGain = (a: Score<A>, b: Score<A>): number => descending(a.gain, b.gain) || byLoss(a, b);
  // Computing one gain often finds a cut that gives all the other gains the same upper bound. Doing that first lets the
  // losses decide the order of the candidates.
  const first = constraints.find((constraint) => math.isPositive(sensitivity.gainBound(constraint.halves)));
  if (first) sensitivity.gain(first.halves);
  const bounds = constraints.map((constraint, index) => ({
    index,
    gain: sensitivity.gainBound(constraint.halves),
    loss: sensitivity.lossBound(constraint.edges),
  }));
  let tried = 0;
  const withLoss = (bound: Score<A>, last?: Score<A>): Score<A> | undefined => {
    if (tried++ % 16 === 0) onProgress?.(`trying candidate ${grouped(tried)}`);
    const constraint = constraints[bound.index];
    if (last && sensitivity.provesLossBelow(constraint.edges, last.loss)) return undefined;
    return { ...bound, loss: sensitivity.loss(constraint.edges, constraint.hasLowerBound) ?? math.infinity };
  };
  const withBoth = (bound: Score<A>, last?: Score<A>): Score<A> | undefined => {
    const { halves } = constraints[bound.index];
    if (last && byGain({ ...bound, gain: sensitivity.gainBound(halves) }, last) > 0) return undefined;
    const gain = sensitivity.gain(halves);
    return withLoss({ ...bound, gain }, last && descending(gain, last.gain) === 0 ? last : undefined);
  };
  const tighten = (bound: Score<A>): Score<A> => ({
    ...bound,
    gain: sensitivity.gainBound(constraints[bound.index].halves, true),
  });
  const found = [
    ...selectBest(inTightenedOrder(bounds, byGain, tighten), count, byGain, withBoth),
    ...selectBest(bounds.toSorted(byLoss), count, byLoss, withLoss),
  ];
  const places = new Set(found.map(({ index }) => index));
  return constraints.filter((_, index) => places.has(index));
}

import { compareIn, type Arithmetic } from '../../network/arithmetic';
import { grouped } from '../../text/wording';
import type { Sensitivity } from './sensitivity';
import type { CapacityConstraint } from './constraints';

/** A subject's gain and loss, or bounds on them. An infinite loss stands for "infeasible". */
interface Score<A> {
  readonly index: number;
  readonly gain: A;
  readonly loss: A;
}

type Compare<T> = (a: T, b: T) => number;

/** The `bounds` in the order that they have once tightened. Only those that are needed to know the next one are. */
function* inTightenedOrder<T>(bounds: readonly T[], compare: Compare<T>, tighten: (bound: T) => T): Generator<T> {
  /** Best last. */
  const ready: T[] = [];
  for (const bound of bounds.toSorted(compare)) {
    while (ready.length > 0 && compare(ready[ready.length - 1], bound) < 0) yield ready.pop() as T;
    const tight = tighten(bound);
    ready.splice(ready.findLastIndex((other) => compare(other, tight) > 0) + 1, 0, tight);
  }
  yield* ready.reverse();
}

/**
 * The first `count` of the items in the order of `compare`, where working one out is dear. `bounds` holds each item
 * as it would be at best, in that order, so once a bound comes after the last leader, no further item can lead.
 * `evaluate` gives undefined as soon as it sees that its item comes after `last`.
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

/** The `count` best upgrades and the `count` worst losses, in their given order. Of equals, the earlier leads. */
export function topByImpact<A>(
  constraints: readonly CapacityConstraint[],
  count: number,
  sensitivity: Sensitivity<A>,
  math: Arithmetic<A>,
  onProgress?: (message: string) => void,
): CapacityConstraint[] {
  const descending = (a: A, b: A): number => compareIn(math, b, a);
  const byLoss = (a: Score<A>, b: Score<A>): number => descending(a.loss, b.loss) || a.index - b.index;
  const byGain = (a: Score<A>, b: Score<A>): number => descending(a.gain, b.gain) || byLoss(a, b);
  // One search often finds a wall that bounds every gain alike, which lets the losses order the candidates.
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
    if (last && sensitivity.isLossShownBelow(constraint.edges, last.loss)) return undefined;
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

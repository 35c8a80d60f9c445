import { compareIn, type Arithmetic } from '../../network/arithmetic';
import { grouped } from '../../text/wording';
import type { Sensitivity } from './sensitivity';
import type { Subject } from './subjects';

/** A subject's gain and loss, or bounds on them. An infinite loss stands for "infeasible". */
interface Standing<A> {
  readonly place: number;
  readonly gain: A;
  readonly loss: A;
}

type Compare<T> = (a: T, b: T) => number;

/** The `bounds` in the order that they have once tightened. Only those that are needed to know the next one are. */
function* tightened<T>(bounds: readonly T[], compare: Compare<T>, tighten: (bound: T) => T): Generator<T> {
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
 * `workOut` gives undefined as soon as it sees that its item comes after `last`.
 */
function leaders<T>(
  bounds: Iterable<T>,
  count: number,
  compare: Compare<T>,
  workOut: (bound: T, last?: T) => T | undefined,
): T[] {
  const found: T[] = [];
  for (const bound of bounds) {
    const last = found.at(count - 1);
    if (last !== undefined && compare(bound, last) > 0) break;
    const item = workOut(bound, last);
    if (item === undefined) continue;
    found.push(item);
    found.sort(compare).splice(count);
  }
  return found;
}

/** The `count` best upgrades and the `count` worst losses, in their given order. Of equals, the earlier leads. */
export function leading<A>(
  subjects: readonly Subject[],
  count: number,
  sensitivity: Sensitivity<A>,
  math: Arithmetic<A>,
  onProgress?: (message: string) => void,
): Subject[] {
  const descending = (a: A, b: A): number => compareIn(math, b, a);
  const byLoss = (a: Standing<A>, b: Standing<A>): number => descending(a.loss, b.loss) || a.place - b.place;
  const byGain = (a: Standing<A>, b: Standing<A>): number => descending(a.gain, b.gain) || byLoss(a, b);
  // One search often finds a wall that bounds every gain alike, which lets the losses order the candidates.
  const first = subjects.find((subject) => math.isPositive(sensitivity.gainBound(subject.halves)));
  if (first) sensitivity.gain(first.halves);
  const bounds = subjects.map((subject, place) => ({
    place,
    gain: sensitivity.gainBound(subject.halves),
    loss: sensitivity.lossBound(subject.edges),
  }));
  let tried = 0;
  const withLoss = (bound: Standing<A>, last?: Standing<A>): Standing<A> | undefined => {
    if (tried++ % 16 === 0) onProgress?.(`trying candidate ${grouped(tried)}`);
    const subject = subjects[bound.place];
    if (last && sensitivity.isLossShownBelow(subject.edges, last.loss)) return undefined;
    return { ...bound, loss: sensitivity.loss(subject.edges, subject.hasLowerBound) ?? math.infinity };
  };
  const withBoth = (bound: Standing<A>, last?: Standing<A>): Standing<A> | undefined => {
    const { halves } = subjects[bound.place];
    if (last && byGain({ ...bound, gain: sensitivity.gainBound(halves) }, last) > 0) return undefined;
    const gain = sensitivity.gain(halves);
    return withLoss({ ...bound, gain }, last && descending(gain, last.gain) === 0 ? last : undefined);
  };
  const tighten = (bound: Standing<A>): Standing<A> => ({
    ...bound,
    gain: sensitivity.gainBound(subjects[bound.place].halves, true),
  });
  const found = [
    ...leaders(tightened(bounds, byGain, tighten), count, byGain, withBoth),
    ...leaders(bounds.toSorted(byLoss), count, byLoss, withLoss),
  ];
  const places = new Set(found.map(({ place }) => place));
  return subjects.filter((_, place) => places.has(place));
}

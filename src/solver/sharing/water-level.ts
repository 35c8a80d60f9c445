// At a level λ, a sink gets λ under the equal rule and λ times its demand under the proportional rule, but never more
// than its demand.
import {
  compare,
  divide,
  finite,
  isZero,
  multiply,
  rational,
  subtract,
  sum,
  ZERO,
  type Amount,
  type Exact,
} from '../../network/exact';
import type { ShareRule } from '../../network/network';

export function amountAtLevel(rule: ShareRule, level: Exact, demand: Amount): Exact {
  if (rule === 'proportional') return multiply(level, finite(demand));
  return compare(demand, level) < 0 ? finite(demand) : level;
}

/** The least level at which a sink gets `amount`. */
export function levelOf(rule: ShareRule, amount: Exact, demand: Amount): Exact {
  return rule === 'equal' || isZero(demand) ? amount : divide(amount, finite(demand));
}

/** The least level at which sinks with these demands get `total` between them. It must not exceed their sum. */
export function levelFor(rule: ShareRule, total: Exact, demands: readonly Amount[]): Exact {
  if (rule === 'proportional') return levelOf(rule, total, sum(demands));
  let rest = total;
  for (const [index, demand] of demands.toSorted(compare).entries()) {
    const level = divide(rest, rational(BigInt(demands.length - index)));
    if (compare(level, demand) <= 0) return level;
    rest = subtract(rest, finite(demand));
  }
  return ZERO;
}

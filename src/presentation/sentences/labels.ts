// Short forms of amounts, for the labels in a picture. Tooltips show the exact amounts.
import { amountAt } from '../../network/amount-column';
import { amountText, approximateText, prettyText, toNumber } from '../../network/amount-text';
import { costOf } from '../../network/costs';
import { divide, INF, isZero, rational, type Amount, type Exact } from '../../network/exact';
import type { Network } from '../../network/network';
import { shownCost } from './costs';

const LONGEST_EXACT = 7;
const PREFIXES = ['', 'k', 'M', 'G', 'T'];

/** An amount in a few characters, marked if it is rounded: `1000`, `2.5M`, `≈25.9k`. A fraction is bracketed. */
export function shortAmount(amount: Amount): string {
  const text = prettyText(amount);
  const exact = text.includes('/') ? `(${text})` : text;
  if (amount === INF || (amount.b === 0n && exact.length <= LONGEST_EXACT)) return exact;
  const size = Math.abs(toNumber(amount));
  const thousands = size < 9999.5 || size >= 9.995e14 ? 0 : Math.floor(Math.log10(size / 0.9995) / 3);
  const scaled = divide(amount, rational(1000n ** BigInt(thousands)));
  const rounded = approximateText(scaled, thousands > 0 ? 3 : 4);
  const isExact = rounded === amountText(scaled) || (rounded.includes('e') && /^-?\d{1,4}0*$/.test(amountText(scaled)));
  return `${isExact ? '' : '≈'}${rounded.replaceAll('-', '−')}${PREFIXES[thousands]}`;
}

/** `lower..capacity`, or the capacity alone. */
function boundsLabel(network: Network, edge: number): string {
  const lower = network.lower.get(edge);
  return (lower ? `${shortAmount(lower)}..` : '') + shortAmount(amountAt(network.capacity, edge));
}

/** `used/limit`. If both are rounded, only the first is marked with `≈`. */
export function shareLabel(used: Amount, limit: string): string {
  const first = shortAmount(used);
  return `${first}/${first.startsWith('≈') ? limit.replace(/^≈/, '') : limit}`;
}

/** The cost as it follows an edge's amounts, such as ` @2`. Empty without a cost. */
export function costLabel(network: Network, cost: Exact | undefined): string {
  return cost ? ` @${shortAmount(shownCost(network, cost))}` : '';
}

/**
 * An edge's label, such as `3/10 @2`, or `10 @2` without a flow. An edge with a cost and no limits shows its flow alone,
 * and only its cost when it is empty, because `0/∞` on every route would bury a transportation problem's shipments.
 */
export function edgeLabel(network: Network, edge: number, flow?: Amount): string {
  const bounds = boundsLabel(network, edge);
  const cost = costLabel(network, network.cost && costOf(network, edge));
  if (!flow) return bounds + cost;
  const isUnlimited = amountAt(network.capacity, edge) === INF && !network.lower.has(edge);
  if (!cost || !isUnlimited) return shareLabel(flow, bounds) + cost;
  return isZero(flow) ? cost.trim() : shortAmount(flow) + cost;
}

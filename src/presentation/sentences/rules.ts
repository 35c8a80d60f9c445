// States the three rules of a flow (capacity, skew symmetry and conservation) with the numbers of one edge or node.
import { amountAt } from '../../network/amount-column';
import { labelText } from '../../network/amount-text';
import {
  finite,
  isZero,
  magnitude,
  minus,
  negate,
  sign,
  subtract,
  sum,
  ZERO,
  type Amount,
  type Exact,
} from '../../network/exact';
import { isUndirected, nodeRoles, Role, type Network, type Part } from '../../network/network';
import type { Frame } from '../frame';
import { flowOn } from '../picture/painter';
import { asTerm, shortName } from './arithmetic';

function term(amount: Amount): string {
  return asTerm(labelText(amount, 8));
}

function edgeRules(network: Network, frame: Frame, edge: number): string[] {
  const written = flowOn(frame, edge);
  const ends = [network.tail[edge], network.head[edge]].map((node) => shortName(network, node));
  const [u, v] = sign(written) < 0 ? ends.reverse() : ends;
  const flow = magnitude(written);
  const capacity = amountAt(network.capacity, edge);
  const lower = network.lower.get(edge);
  const reverse = isUndirected(network, edge) ? capacity : negate(lower ?? ZERO);
  const [f, c, back] = [flow, capacity, negate(flow)].map((amount) => labelText(amount, 8));
  return [
    `Capacity: ${lower ? `${labelText(lower, 8)} ≤ ` : ''}f(${u},${v}) = ${f} ≤ c(${u},${v}) = ${c}`,
    `Skew symmetry: f(${v},${u}) = −f(${u},${v}) = ${back}`,
    `c_f(${u},${v}) = ${term(capacity)} − ${term(flow)} = ${labelText(minus(capacity, flow), 8)}`,
    `c_f(${v},${u}) = ${term(reverse)} − ${term(negate(flow))} = ${labelText(minus(reverse, negate(flow)), 8)}`,
  ];
}

function sumText(amounts: readonly Exact[]): string {
  const total = labelText(sum(amounts), 8);
  return amounts.length > 1 && amounts.length <= 6 ? `${amounts.map(term).join(' + ')} = ${total}` : total;
}

function balanceSentence(role: number, surplus: Exact): string {
  const amount = labelText(magnitude(surplus), 8);
  if (role === Role.Source) return `A source is exempt from conservation. It sends ${amount}.`;
  if (role === Role.Sink) return `A sink is exempt from conservation. It keeps ${amount}.`;
  return isZero(surplus)
    ? 'Conservation: as much leaves as enters.'
    : `It holds an excess of ${amount}, which is allowed in a preflow until it is pushed on.`;
}

function nodeRules(network: Network, frame: Frame, node: number): string[] {
  const entering: Exact[] = [];
  const leaving: Exact[] = [];
  network.tail.forEach((tail, edge) => {
    const flow = flowOn(frame, edge);
    const [from, to] = sign(flow) < 0 ? [network.head[edge], tail] : [tail, network.head[edge]];
    if (to === node && !isZero(flow)) entering.push(magnitude(flow));
    if (from === node && !isZero(flow)) leaving.push(magnitude(flow));
  });
  const surplus = subtract(finite(sum(entering)), finite(sum(leaving)));
  return [`In: ${sumText(entering)}`, `Out: ${sumText(leaving)}`, balanceSentence(nodeRoles(network)[node], surplus)];
}

/** The rules for one edge or node, a line each. Empty for a frame without a flow. */
export function ruleLines(network: Network, frame: Frame, { kind, id }: Part): string[] {
  if (!frame.flow) return [];
  return kind === 'edge' ? edgeRules(network, frame, id) : nodeRules(network, frame, id);
}

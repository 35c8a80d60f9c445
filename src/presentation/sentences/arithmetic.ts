// The formulas that are shown under a step. In them, `c_f` stands for c with the subscript f.
import { labelText, prettyText, proseText } from '../../network/amount-text';
import { isZero, multiply, subtract, ZERO, type Amount, type Exact } from '../../network/exact';
import { limitName } from '../../network/naming';
import { nodeName, type Network } from '../../network/network';
import { bottleneckHops, isNodeLimit, type Hop, type StepSummary, type WrittenPath } from '../../solver';
import { brief } from '../../text/wording';
import { costWords, shownCost } from './costs';

const MOST_TERMS = 12;

export function shortName(network: Network, node: number): string {
  return brief(nodeName(network, node), 24);
}

export function hopName(network: Network, hop: Hop): string {
  if (isNodeLimit(hop)) return limitName(network, hop.from);
  return `${shortName(network, hop.from)} → ${shortName(network, hop.to)}`;
}

/** Splits a formula at each `c_f`, so that the caller can join the pieces with a real subscript. */
export function aroundSubscripts(formula: string): string[] {
  return formula.split(/\bc_f\b/);
}

/** Puts a negative number, a fraction or a sum in parentheses. */
export function asTerm(text: string): string {
  return /^[\d.∞≈]+$/.test(text) ? text : `(${text})`;
}

function operand(amount: Amount): string {
  const exact = prettyText(amount);
  return asTerm(exact.length <= 24 ? exact : labelText(amount, 8));
}

function symbol(network: Network, hop: Hop): string {
  const ends = isNodeLimit(hop) ? [hop.from] : [hop.from, hop.to];
  return `c_f(${ends.map((node) => shortName(network, node)).join(',')})`;
}

function difference({ capacity, flow }: Hop): string {
  return `${operand(capacity)} − ${operand(flow)}`;
}

/** The formula for a path's bottleneck. For a long path it shows only the first and last terms, and the smallest. */
export function bottleneckArithmetic(network: Network, path: WrittenPath): string {
  const { hops } = path;
  const [narrowest] = bottleneckHops(path);
  const isShown = (i: number): boolean =>
    hops.length <= MOST_TERMS || i < 3 || i >= hops.length - 2 || hops[i] === narrowest;
  const least = (term: (hop: Hop) => string): string => {
    const terms = hops.flatMap((hop, i) => {
      if (isShown(i)) return [term(hop)];
      return isShown(i - 1) ? ['…'] : [];
    });
    return `min(${terms.join(', ')})`;
  };
  return `${least((hop) => symbol(network, hop))} = ${least(difference)} = ${proseText(path.bottleneck)}`;
}

export function residualArithmetic(network: Network, hop: Hop): string {
  return `${symbol(network, hop)} = ${difference(hop)} = ${proseText(hop.residual)}`;
}

export function pushArithmetic(network: Network, hop: Hop, excess: Exact, amount: Exact): string {
  const symbols = `e(${shortName(network, hop.from)}), ${symbol(network, hop)}`;
  return `min(${symbols}) = min(${operand(excess)}, ${difference(hop)}) = ${proseText(amount)}`;
}

export function relabelArithmetic(
  network: Network,
  node: number,
  neighbourHeights: readonly number[],
  height: number,
): string {
  const lowest =
    neighbourHeights.length > MOST_TERMS
      ? [...neighbourHeights.toSorted((a, b) => a - b).slice(0, MOST_TERMS), '…']
      : neighbourHeights;
  return `h(${shortName(network, node)}) = 1 + min(${lowest.join(', ')}) = ${height}`;
}

/** The formula for the cost of one unit along the path, and for the flow's cost after the step. */
export function costArithmetic(
  network: Network,
  { hops }: WrittenPath,
  amount: Exact,
  costs: NonNullable<StepSummary['costs']>,
): string {
  const [unit, total] = [costs.unit, costs.total].map((cost) => shownCost(network, cost));
  const { verb, noun } = costWords(network);
  const terms = hops
    .filter((hop) => !isNodeLimit(hop) || !isZero(hop.cost ?? ZERO))
    .map(({ cost = ZERO }) => operand(shownCost(network, cost)));
  const added = multiply(amount, unit);
  const perUnit =
    terms.length > 1 && terms.length <= MOST_TERMS
      ? `${terms.join(' + ')} = ${labelText(unit, 8)}`
      : labelText(unit, 8);
  return `a unit ${verb} ${perUnit}; ${noun} = ${operand(subtract(total, added))} + ${operand(amount)} × ${operand(unit)} = ${proseText(total)}`;
}

import { proseText } from '../../network/amount-text';
import { compare, INF, isZero, negate, sign, type Exact } from '../../network/exact';
import { nodeRoles, Role, type Network } from '../../network/network';
import { hasTerminals } from '../../network/terminals';
import type { CapacityPrice, ShadowPrices } from '../../solver';
import { costWords, shownCost } from './costs';
import { impactName } from './impact';

/**
 * The capacities and supplies, with the largest saving first. A demand is not something to upgrade, so it is left out.
 */
export function bySaving(network: Network, { edges, nodes }: ShadowPrices): CapacityPrice[] {
  const roles = nodeRoles(network);
  return [...edges, ...nodes.filter(({ id }) => roles[id] !== Role.Sink)].sort((a, b) => compare(b.saving, a.saving));
}

/** The heading of a column of savings. */
export function savingTitle({ isProfit }: Network): string {
  return isProfit ? 'Earning' : 'Saving';
}

function nextUnitSentence({ isProfit }: Network, { nextUnit }: ShadowPrices): string {
  if (nextUnit === INF) return 'No more can be sent.';
  if (sign(nextUnit) < 0)
    return isProfit
      ? `One more unit would earn ${proseText(negate(nextUnit))}.`
      : `One more unit would lower the cost by ${proseText(negate(nextUnit))}.`;
  return isProfit
    ? `One more unit would lose ${proseText(nextUnit)}.`
    : `One more unit would cost ${proseText(nextUnit)}.`;
}

function bestSavingSentence(network: Network, best: CapacityPrice | undefined): string {
  if (!best || isZero(best.saving))
    return network.isProfit ? 'No single upgrade raises that profit.' : 'No single upgrade lowers that cost.';
  const [name, saving] = [impactName(network, best), proseText(best.saving)];
  return network.isProfit
    ? `For that amount, widening ${name} earns the most: ${saving} per added unit.`
    : `For that amount, widening ${name} saves the most: ${saving} per added unit.`;
}

/** What is sent and at what cost, the upgrade that saves the most, and what one more unit would cost. */
export function pricesText(network: Network, prices: ShadowPrices): string {
  const { value, cost } = prices;
  return [
    `Sending ${proseText(value)} ${costWords(network).verb} ${proseText(shownCost(network, cost))}.`,
    bestSavingSentence(network, bySaving(network, prices).at(0)),
    hasTerminals(network) && nextUnitSentence(network, prices),
    network.share && network.sinks.length > 1 && 'In these figures each sink keeps its share.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Says what one more unit of capacity would save, for the hover of an edge or a node. */
export function savingSentence({ isProfit }: Pick<Network, 'isProfit'>, saving: Exact): string {
  if (isZero(saving))
    return isProfit
      ? 'For the same amount sent, widening it alone earns nothing.'
      : 'For the same amount sent, widening it alone saves nothing.';
  return isProfit
    ? `For the same amount sent, each unit added to it earns ${proseText(saving)}.`
    : `For the same amount sent, each unit added to it saves ${proseText(saving)}.`;
}

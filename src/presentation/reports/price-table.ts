import { labelText } from '../../network/amount-text';
import { isZero } from '../../network/exact';
import { nodeRoles, type Network } from '../../network/network';
import type { ShadowPrices } from '../../solver';
import { grouped } from '../../text/wording';
import { impactName } from '../sentences/impact';
import { bySaving, pricesText, savingTitle } from '../sentences/prices';
import { textTable } from './text-table';

/**
 * The sentence about prices, and a table of the capacities whose increase would save something, with at most `most`
 * rows.
 */
export function priceLines(network: Network, prices: ShadowPrices, most: number): string[] {
  const worthwhile = bySaving(network, prices).filter(({ saving }) => !isZero(saving));
  if (worthwhile.length === 0) return [pricesText(network, prices)];
  const roles = nodeRoles(network);
  const rows = worthwhile
    .slice(0, most)
    .map((price) => [
      impactName(network, price, roles),
      ...[price.flow, price.capacity, price.saving].map((amount) => labelText(amount)),
    ]);
  return [
    pricesText(network, prices),
    '',
    ...textTable([['Edge', 'Flow', 'Capacity', `${savingTitle(network)} per added unit`], ...rows]),
    ...(worthwhile.length > most ? [`and ${grouped(worthwhile.length - most)} more; --to csv lists them all`] : []),
  ];
}

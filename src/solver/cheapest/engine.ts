import type { Vector } from '../../network/arithmetic';
import { TERMINALS, type Terminal } from '../../network/terminals';
import { requireCosts } from '../problem';
import type { Reduction } from '../reduction';
import { networkSimplex } from './network-simplex';
import { forcedEdges, forFixedFlow, transshipmentOf, type PricedFlow } from './transshipment';

/**
 * The forced edges at a helper terminal were left out of the simplex problem, so the helper's price is arbitrary. This
 * sets a price under which those full edges are optimal.
 */
function priceHelper<A>(
  { problem }: Reduction<A>,
  prices: Vector<unknown>,
  edges: readonly number[],
  terminal: Terminal,
): void {
  const { math, cost } = requireCosts(problem);
  const bounds = edges.map((edge) =>
    terminal === 'source'
      ? math.subtract(prices[problem.head[edge]], cost[edge])
      : math.add(prices[problem.tail[edge]], cost[edge]),
  );
  if (bounds.length > 0)
    prices[problem[terminal]] = bounds.reduce((best, bound) =>
      math.less(bound, best) === (terminal === 'source') ? bound : best,
    );
}

/** A cheapest flow of the given value, by the network simplex method. Undefined if no flow has that value. */
export function cheapestFast<A>(reduction: Reduction<A>, value: A): PricedFlow<A> | undefined {
  const forced = TERMINALS.map((terminal) => forcedEdges(reduction, value, terminal));
  const { problem, math } = reduction;
  const allForced = forced[0].concat(forced[1]);
  const result = networkSimplex(transshipmentOf(problem, value, allForced));
  if (!result) return undefined;
  forFixedFlow(problem, allForced, (edge, amount) => (result.flow[edge] = math.add(result.flow[edge], amount)));
  TERMINALS.forEach((terminal, index) => priceHelper(reduction, result.prices, forced[index], terminal));
  return result;
}

// The solver always minimises a cost. Where the user gave profits, these functions turn its figures back into profits.
import { negate, type Exact } from '../../network/exact';
import type { Network } from '../../network/network';

type Priced = Pick<Network, 'isProfit'>;

const COST_WORDS = {
  title: 'Cost',
  best: 'Least cost',
  soFar: 'Cost so far',
  unitTitle: 'Unit cost',
  noun: 'cost',
  bestInSentence: 'least cost',
  verb: 'costs',
};

const PROFIT_WORDS: typeof COST_WORDS = {
  title: 'Profit',
  best: 'Greatest profit',
  soFar: 'Profit so far',
  unitTitle: 'Unit profit',
  noun: 'profit',
  bestInSentence: 'greatest profit',
  verb: 'earns',
};

export function costWords({ isProfit }: Priced): typeof COST_WORDS {
  return isProfit ? PROFIT_WORDS : COST_WORDS;
}

/** A cost as the user thinks of it: the profit, if the network's costs are negated profits. */
export function shownCost({ isProfit }: Priced, cost: Exact): Exact {
  return isProfit ? negate(cost) : cost;
}

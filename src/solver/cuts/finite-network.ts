import { amountAt, columnOf } from '../../network/amount-column';
import { arithmeticFor, type Arithmetic, type Vector } from '../../network/arithmetic';
import { add, finite, INF, ONE, sum, type Amount } from '../../network/exact';
import type { Network } from '../../network/network';

/** A network's edges and capacities alone. An unlimited edge gets a capacity above that of all the others together. */
export interface FiniteNetwork<A> extends Pick<Network, 'tail' | 'head' | 'undirected'> {
  readonly math: Arithmetic<A>;
  readonly nodeCount: number;
  readonly capacity: Vector<A>;
  /** Converts the capacity of a cut, which is infinite if the cut has an unlimited edge. */
  cutValue(this: void, capacity: A): Amount;
}

export function finiteNetwork(network: Network): FiniteNetwork<unknown> {
  const { names, tail, head, undirected } = network;
  let { capacity } = network;
  let ceiling: Amount = INF;
  if (capacity.units.includes(Infinity)) {
    const amounts = Array.from(tail, (_, edge) => amountAt(network.capacity, edge));
    ceiling = add(finite(sum(amounts.filter((amount) => amount !== INF))), ONE);
    capacity = columnOf(amounts.map((amount) => (amount === INF ? ceiling : amount)));
  }
  const math = arithmeticFor({ ...network, capacity });
  const unlimited = math.fromAmount(ceiling);
  return {
    math,
    nodeCount: names.length,
    tail,
    head,
    undirected,
    capacity: math.fromColumn(capacity),
    cutValue: (total) => (math.less(total, unlimited) ? math.toAmount(total) : INF),
  };
}

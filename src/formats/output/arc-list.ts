import { columnOf, textAt } from '../../network/amount-column';
import { amountText } from '../../network/amount-text';
import { add, INF, ONE, type Exact } from '../../network/exact';
import { edgeName } from '../../network/naming';
import { allNames, nodeName, type Network } from '../../network/network';
import { plainNetwork, pricedNetwork, type PlainNetwork, type PricedNetwork } from '../../solver';
import { brief } from '../../text/wording';
import { cannotExpress, hasFractions, leftOutNotes, requireDecimals } from './output';

/** A network for a format that has only directed arcs, one source and one sink. Its maximum flow is the same. */
export interface ArcList extends Pick<PlainNetwork, 'source' | 'sink' | 'arcCount'> {
  /** The network's own nodes come first; these are the names of the rest. */
  readonly addedNames: readonly string[];
  readonly hasDecimals: boolean;
  arcs(): Iterable<readonly [tail: number, head: number, capacity: string]>;
  readonly notes: string[];
}

function addedNames(network: Network, { addedNodes }: Pick<PlainNetwork, 'addedNodes'>): string[] {
  const taken = new Set(addedNodes.length > 0 ? allNames(network) : []);
  return addedNodes.map((added) => {
    let name = typeof added === 'string' ? `all_${added}s` : `${nodeName(network, added.exitOf)}_out`;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return name;
  });
}

export function arcList(network: Network, format: string, hasInfinity: boolean): ArcList {
  const [bounded] = network.lower.keys();
  if (bounded !== undefined)
    throw cannotExpress(format, `lower bounds, such as the one on ${edgeName(network, bounded)}`);
  const plain = plainNetwork(network);
  const { source, sink, capacity, arcCount } = plain;
  requireDecimals(capacity, format);
  const notes = leftOutNotes(network, format);
  let unlimited: string = INF;
  if (!hasInfinity && capacity.units.includes(Infinity)) {
    const bound = plain.flowBound();
    if (bound === INF) throw cannotExpress(format, 'an unbounded network, since it has no inf');
    unlimited = amountText(add(bound, ONE));
    notes.push(`An unlimited capacity is written as ${brief(unlimited)}, which is more than any flow here.`);
  }
  if (plain.addedNodes.length > 0)
    notes.push('Extra nodes were added to represent multiple sources or sinks, or limits on nodes.');
  if (network.undirected) notes.push('Each undirected edge is written as two opposite ones.');
  function* arcs(): Generator<[number, number, string]> {
    for (const [tail, head, index] of plain.arcs())
      yield [tail, head, capacity.units[index] === Infinity ? unlimited : textAt(capacity, index)];
  }
  return {
    addedNames: addedNames(network, plain),
    source,
    sink,
    arcCount,
    hasDecimals: hasFractions(capacity),
    arcs,
    notes,
  };
}

/** Like `arcList`, for a network with costs. Throws a Refusal if some amount has no exact decimal. */
export function pricedArcList(
  network: Network,
  format: string,
  value?: Exact,
): PricedNetwork & Pick<ArcList, 'addedNames' | 'notes'> {
  const plain = pricedNetwork(network, value);
  const { arcs, supplies, addedNodes } = plain;
  for (const column of ['lower', 'capacity', 'cost'] as const)
    requireDecimals(columnOf(arcs.map((arc) => arc[column])), format);
  requireDecimals(columnOf(supplies.values()), format);
  const notes = leftOutNotes(network, format);
  const isAdded = (node: number): boolean => node >= network.names.length;
  if (arcs.some(({ tail, head }) => isAdded(tail) || isAdded(head)))
    notes.push('Extra nodes were added to represent multiple sources or sinks, or limits and costs on nodes.');
  if (network.undirected) notes.push('Each undirected edge is written as two opposite ones.');
  return { ...plain, addedNames: addedNames(network, { addedNodes }), notes };
}

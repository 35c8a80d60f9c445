import { columnOf, textAt } from '../../network/amount-column';
import { amountText, proseText } from '../../network/amount-text';
import { isPriced, withoutCosts } from '../../network/costs';
import { INF, ZERO, type Exact } from '../../network/exact';
import { LIMITS } from '../../network/limits';
import { nodeName, type Network } from '../../network/network';
import { isRange } from '../../network/send';
import { solve, type Optimal } from '../../solver';
import { visible } from '../../text/escape';
import { arcList, pricedArcList } from '../output/arc-list';
import { cannotExpress, hasFractions, requireDecimals, type Report, type Written } from '../output/output';

/** Numbers the nodes by their names if all the names are numbers of at least `lowest`, and otherwise 1, 2, 3… */
function numbering({ names }: Network, lowest: number): Int32Array {
  const own = Int32Array.from(names as ArrayLike<string | number>, (name) =>
    /^(0|[1-9]\d{0,7})$/.test(String(name)) ? Number(name) : -1,
  );
  return own.every((number) => number >= lowest && number < LIMITS.nodeNumber / 2)
    ? own
    : own.map((_, node) => node + 1);
}

function* legend(numbers: ArrayLike<number>, name: (node: number) => string): Generator<string> {
  for (let node = 0; node < numbers.length; node++) {
    if (String(numbers[node]) !== name(node)) yield `c node ${numbers[node]} is ${visible(name(node))}`;
  }
}

/** The numbers of the network's nodes and then of the added ones, with the comments that name them. */
function numbered(
  network: Network,
  addedNames: readonly string[],
): { numbers: number[]; count: number; comments: Iterable<string> } {
  const own = numbering(network, 1);
  const highest = own.reduce((most, number) => Math.max(most, number), 0);
  const numbers = [...own, ...addedNames.map((_, i) => highest + 1 + i)];
  return {
    numbers,
    count: highest + addedNames.length,
    comments: legend(numbers, (node) => addedNames[node - own.length] ?? nodeName(network, node)),
  };
}

/** `p min` has only exact supplies, so a network that asks for the maximum or gives a range is solved to find them. */
function suppliedAmount(network: Network): Exact {
  const { send } = network;
  if (send && !isRange(send)) return send;
  const plain = { ...network, script: [], share: undefined };
  const solution = solve(send ? plain : withoutCosts(plain), { algorithm: 'fast' });
  if (solution.status === 'optimal') return solution.value;
  if (send) throw cannotExpress('DIMACS', 'a range of amounts to send, of which none is the cheapest');
  throw cannotExpress('DIMACS', 'the cheapest maximum flow of a network that has no maximum flow');
}

function writeDimacsMin(network: Network): Written {
  const value = suppliedAmount(network);
  const { arcs, supplies, addedNames, notes } = pricedArcList(network, 'DIMACS', value);
  const lastUsed = arcs.reduce((last, { tail, head }) => Math.max(last, tail, head), [...supplies.keys()].at(-1) ?? 0);
  const { numbers, count, comments } = numbered(
    network,
    addedNames.slice(0, Math.max(0, lastUsed + 1 - network.names.length)),
  );
  function* lines(): Generator<string> {
    yield* comments;
    yield `p min ${count} ${arcs.length}`;
    for (const [node, supply] of supplies) yield `n ${numbers[node]} ${amountText(supply)}`;
    for (const { tail, head, lower, capacity, cost } of arcs)
      yield `a ${numbers[tail]} ${numbers[head]} ${amountText(lower)} ${capacity === INF ? -1 : amountText(capacity)} ${amountText(cost)}`;
  }
  const hasDecimals = hasFractions(
    columnOf([value, ...arcs.flatMap(({ lower, capacity, cost }) => [lower, capacity, cost])]),
  );
  if (!network.send) notes.push(`The supplies are those of the maximum flow, ${proseText(value)}.`);
  if (isRange(network.send)) notes.push(`The supplies are those of the cheapest amount, ${proseText(value)}.`);
  if (hasDecimals) notes.push('Some amounts are decimals, which not every DIMACS program reads.');
  return { lines: lines(), notes };
}

export function writeDimacs(network: Network): Written {
  if (isPriced(network)) return writeDimacsMin(network);
  const plain = arcList(network, 'DIMACS', false);
  const { numbers, count, comments } = numbered(network, plain.addedNames);
  function* lines(): Generator<string> {
    yield* comments;
    yield `p max ${count} ${plain.arcCount}`;
    yield `n ${numbers[plain.source]} s`;
    yield `n ${numbers[plain.sink]} t`;
    for (const [tail, head, capacity] of plain.arcs()) yield `a ${numbers[tail]} ${numbers[head]} ${capacity}`;
  }
  return {
    lines: lines(),
    notes: [
      ...plain.notes,
      ...(plain.hasDecimals ? ['Some capacities are decimals, which not every DIMACS program reads.'] : []),
    ],
  };
}

/**
 * Writes an `s` line with the cost, or with the flow's value if there is no cost, and then an `f` line for each edge in
 * the direction of its flow.
 */
export function writeDimacsSolution({ network, solution }: Report<Optimal>): Written {
  for (const column of [solution.flow, columnOf([solution.cost ?? ZERO])]) requireDecimals(column, 'A DIMACS solution');
  const numbers = numbering(network, network.names instanceof Int32Array ? 0 : 1);
  function* lines(): Generator<string> {
    yield* legend(numbers, (node) => nodeName(network, node));
    yield `s ${amountText(solution.cost ?? solution.value)}`;
    for (let edge = 0; edge < network.tail.length; edge++) {
      const tail = numbers[network.tail[edge]];
      const head = numbers[network.head[edge]];
      const flow = textAt(solution.flow, edge);
      yield flow.startsWith('-') ? `f ${head} ${tail} ${flow.slice(1)}` : `f ${tail} ${head} ${flow}`;
    }
  }
  const notes = hasFractions(solution.flow) ? ['Some flows are decimals, which not every DIMACS program reads.'] : [];
  return { lines: lines(), notes };
}

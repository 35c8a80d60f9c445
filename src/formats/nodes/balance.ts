// A column of balances holds both supplies and demands. Textbooks disagree on which are positive, so the edges decide.
import { isUndirected, type Network } from '../../network/network';
import type { Terminal } from '../../network/terminals';
import { quoted } from '../../text/wording';

export interface BalanceRule {
  /** What a positive balance makes this node. A negative one makes it the other terminal. */
  positiveAs(this: void, node: number): Terminal;
  /** Says what was assumed. */
  readonly message: string;
}

/** `signs` holds 1 or −1 for each node whose balance is not 0. */
export function balanceRule(heading: string, signs: ReadonlyMap<number, number>, network: Network): BalanceRule {
  const canSend = new Set(network.tail);
  const canTake = new Set(network.head);
  network.tail.forEach((tail, edge) => {
    if (!isUndirected(network, edge)) return;
    canSend.add(network.head[edge]);
    canTake.add(tail);
  });
  const entries = [...signs];
  const isUnsigned = entries.every(([node, sign]) => sign > 0 && canSend.has(node) !== canTake.has(node));
  if (isUnsigned)
    return {
      positiveAs: (node) => (canSend.has(node) ? 'source' : 'sink'),
      message: `The amounts under ${quoted(heading)} were read as supplies where edges only leave a node, and as demands where they only enter it.`,
    };
  const stranded = (supplySign: number): number =>
    entries.filter(([node, sign]) => !(sign === supplySign ? canSend : canTake).has(node)).length;
  if (stranded(-1) < stranded(1))
    return {
      positiveAs: () => 'sink',
      message: `The negative amounts under ${quoted(heading)} were read as supplies and the positive ones as demands, because the edges lead that way.`,
    };
  return {
    positiveAs: () => 'source',
    message: `The positive amounts under ${quoted(heading)} were read as supplies, and the negative ones as demands.`,
  };
}

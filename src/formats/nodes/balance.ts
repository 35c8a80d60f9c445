// A column of balances holds both supplies and demands. Textbooks disagree on which are positive, so the edges decide.
import { isUndirected, type Network } from '../../network/network';
import type { Terminal } from '../../network/terminals';
import { quoted } from '../../text/wording';

export interface BalanceRule {
  /** The kind of terminal that the node is if its balance is positive. With a negative balance it is the other kind. */
  positiveAs(this: void, node: number): Terminal;
  /** Says what was assumed. */
  readonly message: string;
}

/** 1 or −1 for each node whose balance is not 0. */
export type Signs = ReadonlyMap<number, number>;

/** The nodes that have an outgoing edge, and those that have an incoming edge. */
type Abilities = Record<'canSend' | 'canTake', ReadonlySet<number>>;

export function abilitiesIn(network: Network): Abilities {
  const canSend = new Set(network.tail);
  const canTake = new Set(network.head);
  network.tail.forEach((tail, edge) => {
    if (!isUndirected(network, edge)) return;
    canSend.add(network.head[edge]);
    canTake.add(tail);
  });
  return { canSend, canTake };
}

/**
 * Counts the sources without an outgoing edge and the sinks without an incoming edge, assuming that nodes with positive
 * balances are terminals of the kind `positiveAs`.
 */
export function strandedCount(signs: Signs, { canSend, canTake }: Abilities, positiveAs: Terminal): number {
  return [...signs].filter(([node, sign]) => !(sign > 0 === (positiveAs === 'source') ? canSend : canTake).has(node))
    .length;
}

export function balanceRule(heading: string, signs: Signs, network: Network): BalanceRule {
  const abilities = abilitiesIn(network);
  const { canSend, canTake } = abilities;
  const entries = [...signs];
  const isUnsigned = entries.every(([node, sign]) => sign > 0 && canSend.has(node) !== canTake.has(node));
  if (isUnsigned)
    return {
      positiveAs: (node) => (canSend.has(node) ? 'source' : 'sink'),
      message: `The amounts under ${quoted(heading)} were read as supplies where edges only leave a node, and as demands where they only enter it.`,
    };
  if (strandedCount(signs, abilities, 'sink') < strandedCount(signs, abilities, 'source'))
    return {
      positiveAs: () => 'sink',
      message: `The negative amounts under ${quoted(heading)} were read as supplies and the positive ones as demands, because the edges lead that way.`,
    };
  return {
    positiveAs: () => 'source',
    message: `The positive amounts under ${quoted(heading)} were read as supplies, and the negative ones as demands.`,
  };
}

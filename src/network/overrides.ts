import type { AmountColumn } from './amount-column';
import { negate, type Exact } from './exact';
import type { Network, Send, ShareRule } from './network';
import { sendText } from './send';
import type { TerminalChoice, TerminalNeed } from './terminals';

/** Options that take precedence over the file's contents. A reader applies them before it checks the network. */
export interface Overrides extends TerminalChoice {
  readonly terminals?: TerminalNeed;
  /** True makes every edge two-way. 'tables' does so only if the file is a table of edges. */
  readonly undirected?: boolean | 'tables';
  readonly amountToSend?: Send;
  readonly share?: ShareRule;
  /** Whether the costs are profits, which are negated. */
  readonly profit?: boolean;
}

function negated<Key>(amounts: ReadonlyMap<Key, Exact>): Map<Key, Exact> {
  return new Map(Array.from(amounts, ([key, amount]) => [key, negate(amount)]));
}

function negatedColumn(column: AmountColumn): AmountColumn {
  return { ...column, units: column.units.map((units) => 0 - units), outliers: negated(column.outliers) };
}

/** Applies all the overrides but the terminals, which `withTerminals` applies. */
export function withOverrides(network: Network, { undirected, amountToSend, share, profit }: Overrides): Network {
  const { cost, nodeCost } = network;
  return {
    ...network,
    undirected: undirected === true ? new Uint8Array(network.tail.length).fill(1) : network.undirected,
    send: amountToSend ?? network.send,
    share: share ?? network.share,
    cost: cost && profit ? negatedColumn(cost) : cost,
    nodeCost: nodeCost && profit ? negated(nodeCost) : nodeCost,
    isProfit: profit || network.isProfit,
  };
}

/** Whether the overrides change the problem that the file states. The choice of terminals is not considered. */
export function changesProblem(
  written: Network,
  { undirected, amountToSend, share, profit = false }: Overrides,
): boolean {
  const losesDirections = undirected === true && (written.undirected?.includes(0) ?? true);
  const sendsOther = amountToSend !== undefined && sendText(amountToSend) !== (written.send && sendText(written.send));
  // A rule for sharing does not change the flow's value, but it can change the least cost.
  const sharesOtherwise = written.expectedCost !== undefined && (share ?? written.share) !== written.share;
  return losesDirections || sendsOther || sharesOtherwise || profit;
}

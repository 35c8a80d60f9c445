import { amountAt } from './amount-column';
import { errorAt, type Diagnostic } from './diagnostic';
import { finite, isZero, sign, sum, ZERO, type Exact } from './exact';
import { LIMITS } from './limits';
import { nodeRoles, Role, type Network, type Part } from './network';
import type { Locator } from './reading';
import { isRange } from './send';

export function hasCosts({ cost, nodeCost }: Network): boolean {
  return cost !== undefined || (nodeCost?.size ?? 0) > 0;
}

/** The first edge with a negative cost, or else the first such node. */
export function firstNegativeCost({ cost, nodeCost }: Network): Part | undefined {
  const edge = cost?.units.findIndex((units, id) => (Number.isNaN(units) ? sign(amountAt(cost, id)) : units) < 0) ?? -1;
  if (edge >= 0) return { kind: 'edge', id: edge };
  for (const [id, amount] of nodeCost ?? []) if (sign(amount) < 0) return { kind: 'node', id };
  return undefined;
}

/**
 * Whether no costs were read, but the file has unused numbers that could be costs. A least cost of 0 would then
 * mislead.
 */
export function mayHaveUnreadCosts(network: Network, diagnostics: readonly Diagnostic[]): boolean {
  return !hasCosts(network) && diagnostics.some(({ code }) => code === 'unused-data');
}

/** Whether the network asks for a cheapest flow. */
export function isPriced(network: Network): boolean {
  return hasCosts(network) || network.send !== undefined;
}

/** Whether the amount to send is 0. Flow then only goes round cycles, so no source or sink is needed. */
export function isCirculation({ send }: Pick<Network, 'send'>): boolean {
  return send !== undefined && !isRange(send) && isZero(send);
}

export function withoutCosts(network: Network): Network {
  return { ...network, cost: undefined, nodeCost: undefined, send: undefined, expectedCost: undefined };
}

export function costOf({ cost }: Pick<Network, 'cost'>, edge: number): Exact {
  return cost ? finite(amountAt(cost, edge)) : ZERO;
}

export const TWO_WAY_COST =
  'An undirected edge cannot have a negative cost, since sending flow back and forth would then lower the cost. Write two directed edges.';

/**
 * Reports each undirected edge on which a round trip has a negative cost. Such an edge has a single flow in one
 * direction, which could not express the cheapest solution.
 */
export function twoWayCostErrors(network: Network, locator: Locator): Diagnostic[] {
  const { undirected, nodeCost, tail, head } = network;
  if (!undirected || !hasCosts(network)) return [];
  const roles = nodeRoles(network);
  const toll = (node: number): Exact => (roles[node] === Role.Inner && nodeCost?.get(node)) || ZERO;
  const errors: Diagnostic[] = [];
  for (let edge = 0; edge < tail.length && errors.length < LIMITS.diagnostics; edge++) {
    if (!undirected[edge]) continue;
    const cost = costOf(network, edge);
    if (sign(cost) < 0) errors.push(errorAt(locator.edge(edge), 'bad-cost', TWO_WAY_COST));
    else if (sign(sum([cost, cost, toll(tail[edge]), toll(head[edge])])) < 0) {
      const message =
        'A node at this undirected edge has a negative cost, so sending flow back and forth would lower the cost. Write two directed edges.';
      errors.push(errorAt(locator.edge(edge), 'bad-cost', message));
    }
  }
  return errors;
}

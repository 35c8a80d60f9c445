import fc from 'fast-check';
import type { Algorithm } from '../../src/network/algorithms';
import { amountText } from '../../src/network/amount-text';
import { solve } from '../../src/solver';
import { eachFlow, FEATURES, modelText, richModels, type Feature, type Model } from '../models';
import { networkOf } from '../support';

export interface PricedModel extends Model {
  costs: number[];
  nodeCosts: number[];
  send?: number;
}

/** Every modelling feature at once, with costs of both signs. A node at a two-way edge never pays flow to pass. */
export function pricedModels(nodes: number, edges: number, largest: number, features: readonly Feature[] = FEATURES) {
  const cost = fc.noBias(fc.integer({ min: -3, max: 7 }));
  const nodeCost = fc.noBias(fc.constantFrom(0, 0, 0, 0, 2, 1, -2));
  return richModels(nodes, edges, largest, features).chain((model) =>
    fc
      .tuple(
        fc.tuple(...model.edges.map(({ undirected }) => (undirected ? cost.map(Math.abs) : cost))),
        fc.tuple(
          ...Array.from({ length: model.nodeCount }, (_, node) =>
            model.edges.some(({ from, to, undirected }) => undirected && (from === node || to === node))
              ? nodeCost.map(Math.abs)
              : nodeCost,
          ),
        ),
        fc.option(fc.noBias(fc.nat(largest)), { nil: undefined, freq: 2 }),
      )
      .map(([costs, nodeCosts, send]): PricedModel => ({ ...model, costs, nodeCosts, send })),
  );
}

/** `unit` multiplies every cost. */
export function pricedText({ costs, nodeCosts, send, ...model }: PricedModel, unit = '1') {
  let edge = 0;
  return [
    modelText(model).replace(/^n\d+ -.*/gm, (line) => `${line} cost (${costs[edge++]} * ${unit})`),
    ...nodeCosts.flatMap((cost, node) => (cost === 0 ? [] : `node n${node} cost (${cost} * ${unit})`)),
    send === undefined ? '' : `send ${send}`,
  ].join('\n');
}

/** By value: the least cost, by trying every whole-number flow. All capacities must be finite. */
export function leastCosts(model: PricedModel) {
  const { costs, nodeCosts } = model;
  const least = new Map<number, number>();
  eachFlow(model, Infinity, (value, flows, used) => {
    const paid = flows.reduce((total, flow, edge) => total + Math.abs(flow) * costs[edge], 0);
    const cost = nodeCosts.reduce((total, toll, node) => total + toll * used(node), paid);
    least.set(value, Math.min(cost, least.get(value) ?? Infinity));
  });
  return least;
}

export function cheapestByBruteForce(model: PricedModel) {
  const least = leastCosts(model);
  const value = model.send ?? Math.max(...least.keys());
  return least.has(value) ? `${value} for ${least.get(value)}` : 'infeasible';
}

export const COST_ALGORITHMS = ['cheapest-path', 'cycle-cancelling', 'fast'] as const;

export function outcome(text: string, algorithm: Algorithm) {
  const solution = solve(networkOf(text), { algorithm });
  return solution.status === 'optimal'
    ? `${amountText(solution.value)} for ${amountText(solution.cost!)}`
    : solution.status;
}

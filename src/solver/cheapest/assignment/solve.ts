// Solves an assignment problem by auction, and returns the result as a flow with prices.
import type { DoubleCostProblem } from '../../problem';
import type { PricedFlow } from '../transshipment';
import { runAuction } from './auction';
import type { Assignment } from './recognise';

/** Returns undefined if the auction finds no assignment. There may still be one. */
export function cheapestAssignment(
  { nodeCount, source, costs: { cost } }: DoubleCostProblem,
  assignment: Assignment,
): PricedFlow<number, number> | undefined {
  const { rows, columns, cells, unit } = assignment;
  if (rows.nodes.length === 0 || rows.nodes.some((row) => cells.first[row] === cells.end[row])) return undefined;
  const columnCosts = new Float64Array(nodeCount);
  columns.nodes.forEach((column, i) => (columnCosts[column] = cost[columns.edges[i]]));
  const result = runAuction(assignment, columnCosts);
  if (!result) return undefined;

  // Convert the assignment to a flow. Each terminal's price is set so that none of its used edges has a positive
  // reduced cost.
  const { chosen, prices } = result;
  const flow = new Float64Array(cost.length);
  const isTaken = new Uint8Array(nodeCount);
  prices[rows.terminal] = -Infinity;
  rows.nodes.forEach((row, i) => {
    const cell = chosen[row];
    flow[rows.edges[i]] = flow[cells.edge ? cells.edge[cell] : cell] = unit;
    isTaken[cells.column[cell]] = 1;
    prices[row] = cells.cost[cell] + prices[cells.column[cell]];
    prices[rows.terminal] = Math.max(prices[rows.terminal], prices[row] + cost[rows.edges[i]]);
  });
  prices[columns.terminal] = Infinity;
  columns.nodes.forEach((column, i) => {
    if (!isTaken[column]) return;
    flow[columns.edges[i]] = unit;
    prices[columns.terminal] = Math.min(prices[columns.terminal], prices[column] - columnCosts[column]);
  });
  // The auction's prices fall from rows to columns, and a flow's prices rise from the source to the sink.
  return { flow, prices: rows.terminal === source ? prices.map((price) => 0 - price) : prices };
}

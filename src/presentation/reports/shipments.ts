// The part of the text summary that shows the answer to a transportation or an assignment problem.
import type { AmountColumn } from '../../network/amount-column';
import { labelText } from '../../network/amount-text';
import { costOf } from '../../network/costs';
import type { Exact } from '../../network/exact';
import { nodeName, type Network } from '../../network/network';
import { brief, grouped, listed } from '../../text/wording';
import { edgesWithFlow } from '../excerpt';
import { costWords, shownCost } from '../sentences/costs';
import { isTwoSided, Tableau } from '../tableau';
import { textTable } from './text-table';

const MOST_COLUMNS = 20;
const MOST_ROWS = 100;
const MOST_NAMES = 12;

function shortName(network: Network, node: number): string {
  return brief(nodeName(network, node), 20);
}

/** A matrix of shipments with its totals. Undefined if it would not fit a terminal. */
export function shipmentMatrix(network: Network, flow: AmountColumn, value: Exact): string[] | undefined {
  const fits = network.sources.length <= MOST_ROWS && network.sinks.length <= MOST_COLUMNS;
  if (!fits || !isTwoSided(network)) return undefined;
  const tableau = new Tableau(network, flow);
  const { rows, columns } = tableau;
  const margins = tableau.rowMargins();
  const body = rows.map((line, row) => [
    shortName(network, line.node),
    ...columns.map((_, column) => tableau.shipmentAt(row, column)).map((amount) => (amount ? labelText(amount) : '-')),
    ...margins.map(({ text }) => text(line)),
  ]);
  const [totals, ...rests] = tableau.columnMargins().map(({ title, text }) => [title, ...columns.map(text)]);
  return textTable([
    ['Shipments', ...columns.map(({ node }) => shortName(network, node)), ...margins.map(({ title }) => title)],
    ...body,
    [...totals, labelText(value)],
    ...rests,
  ]);
}

/** Lists the assigned pairs with their costs, and then the sources and sinks that are not assigned. */
export function assignmentList(network: Network, flow: AmountColumn): string[] {
  const { tail, head, sources, sinks } = network;
  const edges = edgesWithFlow(flow, Infinity) ?? [];
  const rows = edges.slice(0, MOST_ROWS).map((edge) => {
    const cost = costOf(network, edge);
    return [shortName(network, tail[edge]), shortName(network, head[edge]), labelText(shownCost(network, cost))];
  });
  const assigned = new Set(edges.flatMap((edge) => [tail[edge], head[edge]]));
  const leftOut = [...sources, ...sinks].filter((node) => !assigned.has(node)).map((node) => shortName(network, node));
  return [
    ...textTable([['Who', 'Does', costWords(network).title], ...rows]),
    ...(edges.length > MOST_ROWS ? [`and ${grouped(edges.length - MOST_ROWS)} more; --to csv lists them all`] : []),
    ...(leftOut.length > 0 ? [`Not assigned: ${listed(leftOut, MOST_NAMES)}`] : []),
  ];
}

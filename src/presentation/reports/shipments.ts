// The summary's answer to a transportation or an assignment problem.
import type { AmountColumn } from '../../network/amount-column';
import { labelText } from '../../network/amount-text';
import { costOf } from '../../network/costs';
import { isZero, type Exact } from '../../network/exact';
import { nodeName, type Network } from '../../network/network';
import { brief, grouped, listed } from '../../text/wording';
import { edgesWithFlow } from '../excerpt';
import { costWords, shownCost } from '../sentences/costs';
import { tableauOf, type TableauLine } from '../tableau';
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
  const tableau = fits ? tableauOf(network, flow, Infinity) : undefined;
  if (!tableau) return undefined;
  const { rows, columns, cells } = tableau;
  const hasRest = (lines: readonly TableauLine[]): boolean => lines.some(({ rest }) => !isZero(rest));
  const body = rows.map(({ node, total, rest }, row) => [
    shortName(network, node),
    ...cells[row].map(({ edges, amount }) => (edges.length === 0 ? '-' : labelText(amount))),
    labelText(total),
    ...(hasRest(rows) ? [labelText(rest)] : []),
  ]);
  return textTable([
    [
      'Shipments',
      ...columns.map(({ node }) => shortName(network, node)),
      'Total',
      ...(hasRest(rows) ? ['Left over'] : []),
    ],
    ...body,
    ['Total', ...columns.map(({ total }) => labelText(total)), labelText(value)],
    ...(hasRest(columns) ? [['Short', ...columns.map(({ rest }) => labelText(rest))]] : []),
  ]);
}

/** Who does what, and who or what is left out. */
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

// The CSV of a flow and of its analysis. Scripts read columns by position, so a new column goes at the end.
import { amountAt, type AmountColumn } from '../../network/amount-column';
import { amountText, approximateText, decimalText, proseText } from '../../network/amount-text';
import { hasCosts } from '../../network/costs';
import {
  compare,
  finite,
  INF,
  isZero,
  magnitude,
  minus,
  rational,
  subtract,
  ZERO,
  type Exact,
} from '../../network/exact';
import { nodeName, type Network } from '../../network/network';
import { demandOf } from '../../network/sharing';
import { ranked, sinkGroups, terminalShares, type CapacityPrice, type Impact, type Optimal } from '../../solver';
import { listed, quoted } from '../../text/wording';
import type { Report, Written } from '../output/output';
import { csv, type Cell } from './csv';

type Row = readonly (Cell | Exact)[];

/** Spreadsheets keep this many significant digits. */
const DECIMAL_DIGITS = 15;
const SINK_HEADINGS = ['sink', 'demand', 'received', 'shortfall', 'may_go_short'];

function isExact(item: Cell | Exact): item is Exact {
  return typeof item !== 'string' && !('name' in item);
}

function hasNoDecimal(item: Cell | Exact): boolean {
  return isExact(item) && (item.b !== 0n || (item.den !== 1n && decimalText(item) === undefined));
}

function nameCell(network: Network, node: number): Cell {
  return { name: nodeName(network, node) };
}

function endCells(network: Network, edge: number): Cell[] {
  return [nameCell(network, network.tail[edge]), nameCell(network, network.head[edge])];
}

/** Whether the column surely has only decimals. Checking this takes no pass over its amounts. */
function isDecimalColumn({ denominator, outliers }: AmountColumn): boolean {
  return outliers.size === 0 && !hasNoDecimal(rational(1n, BigInt(denominator)));
}

/**
 * A spreadsheet cannot add up fractions or roots, so each column that has one is repeated at the end in decimals.
 * `isAllDecimal` saves the search for them, which would add half to the time for a large network.
 */
function withDecimals(
  network: Network,
  headings: readonly string[],
  rows: () => Iterable<Row>,
  notes: readonly (string | false | undefined)[],
  isAllDecimal = false,
): Written {
  const needsDecimals = headings.map(() => false);
  for (const row of isAllDecimal ? [] : rows())
    row.forEach((item, column) => (needsDecimals[column] ||= hasNoDecimal(item)));
  const repeated = [...headings.keys()].filter((column) => needsDecimals[column]);
  const exact = (item: Cell | Exact): Cell => (isExact(item) ? amountText(item) : item);
  const decimal = (item: Cell | Exact): Cell =>
    isExact(item) ? (decimalText(item) ?? approximateText(item, DECIMAL_DIGITS)) : item;
  function* cells(): Generator<Cell[]> {
    for (const row of rows()) yield row.map(exact).concat(repeated.map((column) => decimal(row[column])));
  }
  const header = [...headings, ...repeated.map((column) => `${headings[column]}_decimal`)].join(',');
  return { ...csv(network, header, cells), notes: notes.filter((note) => typeof note === 'string') };
}

/** The cells under `SINK_HEADINGS` for each sink. There are none unless a sink has a demand or the sinks share the flow. */
function sinkCells(network: Network, flow: AmountColumn): Map<number, Row> {
  const hasDemands = network.sinks.some((sink) => demandOf(network, sink) !== INF);
  if (!hasDemands && !(network.share && network.sinks.length > 1)) return new Map();
  const sinks = terminalShares(network, flow, network.sinks);
  // Without a rule for sharing, another flow of the same value could leave any of these sinks short.
  const competing = new Set(network.share ? [] : sinkGroups(network, flow, sinks).flatMap((group) => group.sinks));
  return new Map(
    sinks.map(({ node, amount, limit }) => {
      const shortfall = limit === INF ? ZERO : subtract(limit, amount);
      const mayGoShort = !isZero(shortfall) || (limit !== INF && competing.has(node));
      return [node, [nameCell(network, node), limit, amount, shortfall, String(mayGoShort)]];
    }),
  );
}

/**
 * Gives each sink a row: that of the first edge into it, or else of the first free edge out of it, or else a new one
 * after the edges. A sink's amounts appear once, so that the sum of a column counts them once.
 */
function placeSinks(
  { head, tail }: Network,
  sinks: ReadonlyMap<number, Row>,
): { rows: Map<number, Row>; count: number } {
  const unplaced = new Map(sinks);
  const rows = new Map<number, Row>();
  for (const ends of [head, tail]) {
    for (let edge = 0; edge < ends.length && unplaced.size > 0; edge++) {
      const cells = unplaced.get(ends[edge]);
      if (!cells || rows.has(edge)) continue;
      rows.set(edge, cells);
      unplaced.delete(ends[edge]);
    }
  }
  let count = head.length;
  for (const cells of unplaced.values()) rows.set(count++, cells);
  return { rows, count };
}

export function writeResultTable({ network, solution: { flow, cut } }: Report<Optimal>): Written {
  const inCut = new Set(cut?.edges);
  const edgeHeadings = ['from', 'to', 'capacity', 'flow', 'spare', 'in_cut', ...(network.cost ? ['cost'] : [])];
  const edgeCells = (edge: number): Row => {
    const [capacity, amount] = [amountAt(network.capacity, edge), finite(amountAt(flow, edge))];
    const cells = [
      ...endCells(network, edge),
      capacity,
      amount,
      minus(capacity, magnitude(amount)),
      String(inCut.has(edge)),
    ];
    return network.cost ? [...cells, amountAt(network.cost, edge)] : cells;
  };
  const sinks = placeSinks(network, sinkCells(network, flow));
  const sinkHeadings = sinks.rows.size > 0 ? SINK_HEADINGS : [];
  const [noEdge, noSink] = [edgeHeadings, sinkHeadings].map((headings): Row => headings.map(() => ''));
  function* rows(): Generator<Row> {
    for (let row = 0; row < sinks.count; row++)
      yield (row < network.tail.length ? edgeCells(row) : noEdge).concat(sinks.rows.get(row) ?? noSink);
  }
  const cutNodes = cut?.nodes.map((node) => quoted(nodeName(network, node))) ?? [];
  const notes = [
    cutNodes.length > 0 &&
      `The cut also passes through the limits of these nodes, which have no row: ${listed(cutNodes, 20)}.`,
    network.nodeCost && 'The costs of nodes have no row.',
  ];
  const isAllDecimal =
    [network.capacity, flow, network.cost ?? flow].every(isDecimalColumn) &&
    ![...network.nodeCapacity.values()].some(hasNoDecimal);
  return withDecimals(network, [...edgeHeadings, ...sinkHeadings], rows, notes, isAllDecimal);
}

/**
 * A row for each capacity. The columns from `flow` to `in_minimum_cuts` describe the maximum flow, and the next two the
 * cheapest flow of the amount that is sent. A network may have only one of the two.
 */
export function writeAnalysisTable({ network, analysis, prices }: Report<Optimal>): Written {
  const parts = analysis
    ? ranked(analysis)
    : prices && [...prices.edges, ...prices.nodes].sort((a, b) => compare(b.saving, a.saving));
  if (!parts) throw new Error('The network was not analysed.');
  const nodePrices = new Map(prices?.nodes.map((price) => [price.id, price]));
  const rowOf = (part: Impact | CapacityPrice): Row => {
    const { kind, id } = part;
    const price = kind === 'edge' ? prices?.edges[id] : nodePrices.get(id);
    return [
      kind,
      ...(kind === 'edge' ? endCells(network, id) : [nameCell(network, id), '']),
      part.capacity,
      ...('gain' in part ? [part.flow, part.gain, part.loss, part.inCut] : []),
      ...(prices ? [price?.flow ?? '', price?.saving ?? ''] : []),
    ];
  };
  const rows = function* (): Generator<Row> {
    for (const part of parts) yield rowOf(part);
  };
  const headings = [
    ...['kind', 'from', 'to', 'capacity'],
    ...(analysis ? ['flow', 'gain', 'loss', 'in_minimum_cuts'] : []),
    ...(prices ? ['flow_sent', 'saving'] : []),
  ];
  return withDecimals(network, headings, rows, [
    prices && prices.nextUnit !== INF && `The cost of one more unit is ${proseText(prices.nextUnit)}.`,
    !prices && hasCosts(network) && 'The analysis is of the maximum flow, and leaves the costs out.',
  ]);
}

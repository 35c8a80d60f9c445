// A transportation or assignment problem's answer, arranged as its users write it: sources as rows, sinks as columns.
import { amountAt, type AmountColumn } from '../network/amount-column';
import { add, finite, INF, minus, ZERO, type Amount, type Exact } from '../network/exact';
import type { Network } from '../network/network';

/** A row or a column. */
export interface TableauLine {
  readonly node: number;
  /** What the source ships, or the sink receives. */
  readonly total: Exact;
  /** The supply that is left over, or the demand that is not met. */
  readonly rest: Amount;
}

export interface TableauCell {
  /** The edges from the row's source to the column's sink. There is usually one, and none where there is no route. */
  readonly edges: readonly number[];
  readonly amount: Exact;
}

export interface Tableau {
  readonly rows: readonly TableauLine[];
  readonly columns: readonly TableauLine[];
  /** By row, then by column. */
  readonly cells: readonly (readonly TableauCell[])[];
}

/** Undefined unless every edge leads from a source straight to a sink, and the tableau has at most `mostCells`. */
export function tableauOf(network: Network, flow: AmountColumn, mostCells: number): Tableau | undefined {
  const { sources, sinks, tail, head, nodeCapacity } = network;
  if (sources.length * sinks.length > mostCells || network.undirected) return undefined;
  const [rowOf, columnOf] = [sources, sinks].map((nodes) => new Map(nodes.map((node, index) => [node, index])));
  const cells = sources.map(() => sinks.map((): TableauCell => ({ edges: [], amount: ZERO })));
  for (let edge = 0; edge < tail.length; edge++) {
    const [row, column] = [rowOf.get(tail[edge]), columnOf.get(head[edge])];
    if (row === undefined || column === undefined) return undefined;
    const { edges, amount } = cells[row][column];
    cells[row][column] = { edges: [...edges, edge], amount: add(amount, finite(amountAt(flow, edge))) };
  }
  const lineOf = (node: number, own: readonly TableauCell[]): TableauLine => {
    const total = own.reduce((sum, { amount }) => add(sum, amount), ZERO);
    return { node, total, rest: minus(nodeCapacity.get(node) ?? INF, total) };
  };
  const rows = sources.map((node, row) => lineOf(node, cells[row]));
  const columns = sinks.map((node, column) =>
    lineOf(
      node,
      cells.map((row) => row[column]),
    ),
  );
  return { rows, columns, cells };
}

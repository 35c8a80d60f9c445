// The answer to a transportation or an assignment problem as a table, with sources as rows and sinks as columns.
import { amountAt, type AmountColumn } from '../network/amount-column';
import { labelText } from '../network/amount-text';
import { hasCosts } from '../network/costs';
import { add, finite, INF, isZero, minus, ZERO, type Amount, type Exact } from '../network/exact';
import type { Network } from '../network/network';

/** With more cells than this for each edge, a tableau would be nearly empty, and a list of the edges reads better. */
const MOST_CELLS_PER_EDGE = 20;

/** A row or a column. */
export interface TableauLine {
  readonly node: number;
  /** What the source ships, or the sink receives. */
  readonly total: Exact;
  /** The columns to which the row ships, or the rows from which the column receives, in order. */
  readonly used: readonly number[];
}

/** A summary column after the sinks' columns, or a summary row after the sources' rows, such as the totals. */
export interface Margin {
  readonly title: string;
  readonly text: (line: TableauLine) => string;
}

/** Whether every edge leads from a source straight to a sink. */
export function isTwoSided(network: Pick<Network, 'sources' | 'sinks' | 'tail' | 'head' | 'undirected'>): boolean {
  const [sources, sinks] = [new Set(network.sources), new Set(network.sinks)];
  const { tail, head, undirected } = network;
  return !undirected?.includes(1) && tail.every((from, edge) => sources.has(from) && sinks.has(head[edge]));
}

/** Whether the network is a transportation or an assignment problem, in whatever format it was written. */
export function isTransportation(network: Network): boolean {
  return hasCosts(network) && network.sources.length + network.sinks.length > 2 && isTwoSided(network);
}

export function suitsTableau(network: Network): boolean {
  const { sources, sinks, tail } = network;
  return sources.length * sinks.length <= MOST_CELLS_PER_EDGE * tail.length && isTransportation(network);
}

/** The tableau of a flow. The network must be two-sided. */
export class Tableau {
  readonly rows: readonly TableauLine[];
  readonly columns: readonly TableauLine[];
  /** By cell, row after row: its first edge, or −1. */
  private readonly firstEdge: Int32Array;
  /** By edge: the next edge of the same cell, or −1. */
  private readonly nextEdge: Int32Array;

  constructor(
    readonly network: Network,
    readonly flow: AmountColumn,
  ) {
    const { sources, sinks, tail, head, names } = network;
    const place = new Int32Array(names.length);
    const [rows, columns] = [sources, sinks].map((nodes) =>
      nodes.map((node, index) => {
        place[node] = index;
        return { node, total: ZERO, used: [] as number[] };
      }),
    );
    this.firstEdge = new Int32Array(rows.length * columns.length).fill(-1);
    this.nextEdge = new Int32Array(tail.length);
    for (let edge = tail.length - 1; edge >= 0; edge--) {
      const [row, column] = [place[tail[edge]], place[head[edge]]];
      const cell = row * columns.length + column;
      this.nextEdge[edge] = this.firstEdge[cell];
      this.firstEdge[cell] = edge;
      if (flow.units[edge] === 0) continue;
      const amount = finite(amountAt(flow, edge));
      rows[row].total = add(rows[row].total, amount);
      rows[row].used.push(column);
      columns[column].total = add(columns[column].total, amount);
      columns[column].used.push(row);
    }
    for (const { used } of [...rows, ...columns]) used.sort((a, b) => a - b);
    this.rows = rows;
    this.columns = columns;
  }

  /** The edges from the row's source to the column's sink. There is usually one, and none where there is no route. */
  edgesAt(row: number, column: number): number[] {
    const edges: number[] = [];
    if (!(row in this.rows && column in this.columns)) return edges;
    for (let edge = this.firstEdge[row * this.columns.length + column]; edge >= 0; edge = this.nextEdge[edge])
      edges.push(edge);
    return edges;
  }

  /** What is shipped in a cell. Undefined where there is no route. */
  shipmentAt(row: number, column: number): Exact | undefined {
    const amounts = this.edgesAt(row, column).map((edge) => finite(amountAt(this.flow, edge)));
    return amounts.length > 0 ? amounts.reduce((total, amount) => add(total, amount)) : undefined;
  }

  /** What each source ships, and what it has left over if any source has some left. */
  rowMargins(): Margin[] {
    return this.margins(this.rows, 'Left over');
  }

  /** What each sink receives, and by how much it goes short if any sink does. */
  columnMargins(): Margin[] {
    return this.margins(this.columns, 'Short');
  }

  private margins(lines: readonly TableauLine[], restTitle: string): Margin[] {
    const restOf = ({ node, total }: TableauLine): Amount => minus(this.network.nodeCapacity.get(node) ?? INF, total);
    const totals: Margin = { title: 'Total', text: ({ total }) => labelText(total) };
    if (lines.every((line) => isZero(restOf(line)))) return [totals];
    return [totals, { title: restTitle, text: (line) => labelText(restOf(line)) }];
  }
}

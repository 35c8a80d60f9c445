import { DiagnosticList } from '../../network/diagnostic';
import { finite, isZero, type Amount, type Exact } from '../../network/exact';
import { nodeName, type Point } from '../../network/network';
import { Refusal } from '../../network/refusal';
import type { Terminal } from '../../network/terminals';
import { quoted } from '../../text/wording';
import { isStandIn } from '../cells/capacity';
import type { ReaderOptions } from '../reading/input';
import type { Draft } from '../reading/finish';
import { columnNamed } from '../cells/headings';
import { approximateNumber, asAmount, NumberReader, signedAmount, unsigned } from '../cells/numbers';
import { nameIn } from '../cells/rows';
import { nodeColumns, type NodeColumns } from './columns';
import { mapPositions } from './positions';
import type { NodeRole, NodeTable } from './table';

/** What the tables of nodes say, by node. `source` holds supplies, and `sink` demands. */
export interface NodeFacts extends Record<Terminal | 'capacity', Map<number, Amount>> {
  readonly positions: ReadonlyMap<number, Point>;
  readonly costs: ReadonlyMap<number, Exact>;
}

class NodeRows {
  readonly amounts = {
    source: new Map<number, Amount>(),
    sink: new Map<number, Amount>(),
    capacity: new Map<number, Amount>(),
  };
  readonly coordinates = new Map<number, Point>();
  readonly costs = new Map<number, Exact>();
  areDegrees = false;

  constructor(
    private readonly file: Draft,
    private readonly options: ReaderOptions,
  ) {}

  addTable(table: NodeTable, diagnostics: DiagnosticList): void {
    const { file, options } = this;
    const found = nodeColumns(table, file, options, diagnostics);
    if (!found) return;
    const columns = table.file === undefined ? this.withoutOverruled(found, table, diagnostics) : found;
    const amountColumns = [columns.supply, columns.demand, columns.capacity, columns.cost].filter(
      (column) => column !== undefined,
    );
    const cells = (): string[] => table.rows.flatMap((row) => amountColumns.map((column) => row.cells[column] ?? ''));
    const numbers = new NumberReader(options, diagnostics, {
      cells,
      hasSemicolons: table.hasSemicolons,
      hasExpressions: !table.file,
    });
    const find = table.file === undefined ? (file.findId ?? file.find) : file.find;
    this.areDegrees ||= /^l/i.test(table.header.cells[columns.x ?? -1] ?? '');
    for (const row of table.rows) {
      const name = row.cells[columns.name] ?? '';
      const node = find(table.file === undefined ? name : nameIn(name));
      if (node !== undefined) diagnostics.attempt(row.line, () => this.addRow(node, row, columns, numbers));
      else if (amountColumns.some((column) => row.cells[column]))
        diagnostics.warn(row.line, 'assumed-unused-node', `No edge touches ${quoted(name)}, so this row was left out.`);
    }
  }

  /** Libraries keep demands on nodes for other problems, and ignore them for a flow between two given nodes. */
  private withoutOverruled(columns: NodeColumns, { header }: NodeTable, diagnostics: DiagnosticList): NodeColumns {
    const { sources = [], sinks = [], supply, demand } = this.options;
    const isOverruled = sources.length > 0 && sinks.length > 0 && (supply ?? demand) === undefined;
    if (!isOverruled || (columns.supply ?? columns.demand) === undefined) return columns;
    const message = 'The supplies and demands on the nodes were not used, because the terminals were chosen.';
    diagnostics.warn(header.line, 'assumed-columns', message, {
      about: 'node-column',
      headings: header.cells.slice(1),
    });
    return { ...columns, supply: undefined, demand: undefined };
  }

  private addRow(
    node: number,
    { cells, line }: NodeTable['header'],
    columns: NodeColumns,
    numbers: NumberReader,
  ): void {
    const cell = (role: NodeRole | 'cost'): string => cells[columns[role] ?? -1] ?? '';
    const set = (kind: keyof NodeRows['amounts'], text: string): void => {
      const amount = asAmount(numbers.read(text, line));
      // A supply or a demand of 0 makes no terminal, and does not stop flow from passing through.
      if (kind !== 'capacity' && isZero(amount)) return;
      const name = quoted(nodeName(this.file.network, node));
      if (this.amounts[kind].has(node))
        throw new Refusal('duplicate', `${name} already has this amount from an earlier row. Keep one of the two.`);
      this.amounts[kind].set(node, amount);
      if (this.amounts.source.has(node) && this.amounts.sink.has(node))
        throw new Refusal(
          'source-is-sink',
          `${name} has both a supply and a demand. Give it only the difference, or move one to a node of its own.`,
        );
    };
    // A negative supply is a demand, and the reverse, as in a column of balances.
    const setSigned = (text: string, usual: Terminal, opposite: Terminal): void => {
      const size = isStandIn(text, this.options.unlimited) ? undefined : unsigned(text);
      if (text !== '') set(size === undefined ? usual : opposite, size ?? text);
    };
    setSigned(cell('supply'), 'source', 'sink');
    setSigned(cell('demand'), 'sink', 'source');
    if (cell('capacity') !== '') set('capacity', cell('capacity'));
    if (cell('cost') !== '')
      this.costs.set(node, finite(asAmount(signedAmount(cell('cost'), (size) => numbers.read(size, line)))));
    const point = { x: coordinate(cell('x')), y: coordinate(cell('y')) };
    if (Number.isFinite(point.x + point.y)) this.coordinates.set(node, point);
  }
}

/** A lone comma in a coordinate is a decimal mark. */
function coordinate(cell: string): number {
  return approximateNumber(/^[^.,]*,[^.,]*$/.test(cell) ? cell.replace(',', '.') : cell);
}

export function readNodeFacts(file: Draft, options: ReaderOptions): NodeFacts {
  const reader = new NodeRows(file, options);
  const tables = file.ownNodes ? [file.ownNodes, ...options.nodeTables] : options.nodeTables;
  for (const table of tables) {
    const diagnostics = new DiagnosticList();
    diagnostics.attempt(table.header.line, () => reader.addTable(table, diagnostics));
    for (const found of diagnostics.toArray())
      file.diagnostics.add(table.file ? { ...found, file: table.file } : found);
  }
  for (const name of [options.supply, options.demand]) {
    if (name === undefined || tables.some(({ header }) => columnNamed(header.cells, name) >= 0)) continue;
    file.diagnostics.error(0, 'node-table', `No table of nodes has a column ${quoted(name)}.`, {
      about: 'node-tables',
    });
  }
  return { ...reader.amounts, costs: reader.costs, positions: mapPositions(reader.coordinates, reader.areDegrees) };
}

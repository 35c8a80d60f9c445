import { DiagnosticList } from '../../network/diagnostic';
import { divide, finite, INF, isZero, multiply, type Amount, type Exact } from '../../network/exact';
import { nodeName, type Point } from '../../network/network';
import { FieldRefusal, Refusal } from '../../network/refusal';
import { TERMINALS, type Terminal } from '../../network/terminals';
import { quoted } from '../../text/wording';
import { checkCell } from '../cells/bad-cell';
import { isStandIn } from '../cells/capacity';
import type { ReaderOptions } from '../reading/source';
import type { Draft } from '../reading/draft';
import { columnNamed } from '../cells/headings';
import { approximateNumber, asAmount, isAmount, NumberReader, magnitudeIfNegative } from '../cells/numbers';
import { nameIn } from '../cells/rows';
import { commonUnit } from '../cells/units';
import type { UnusedNumber } from '../reading/unused';
import { abilitiesIn, balanceRule, strandedCount, type BalanceRule, type Signs } from './balance';
import { nodeColumns, type NodeColumns } from './columns';
import { mapPositions } from './positions';
import type { NodeRole } from './headings';
import { summaryRowTest } from './summary-rows';
import type { NodeTable } from './table';
import { unusedColumns, unusedSheet } from './unused';

/** What the tables of nodes say, by node. `source` holds supplies, and `sink` demands. */
export interface NodeFacts extends Record<Terminal | 'capacity', Map<number, Amount>> {
  readonly positions: ReadonlyMap<number, Point>;
  readonly costs: ReadonlyMap<number, Exact>;
  readonly unused: readonly UnusedNumber[];
  /** The kinds of terminal that the tables in other files give. */
  readonly tableTerminals: readonly Terminal[];
}

type NodeRow = NodeTable['header'] & { readonly node: number };

const AMOUNT_ROLES = ['supply', 'demand', 'balance', 'capacity', 'cost'] as const;
/** Planners put a dash where a node has no supply or no demand. */
const NO_AMOUNT = /^[-–—]?$/;
/**
 * The `unlimited` option lists texts that mean no limit, and normally applies only to capacities. If it lists one of
 * these words, which cannot be real amounts, that word applies to supplies and demands too.
 */
const NO_LIMIT = /^(m|max|no limit|unlimited|infinite|unbounded)$/i;

class NodeRows {
  readonly amounts = {
    source: new Map<number, Amount>(),
    sink: new Map<number, Amount>(),
    capacity: new Map<number, Amount>(),
  };
  readonly coordinates = new Map<number, Point>();
  readonly costs = new Map<number, Exact>();
  readonly unused: UnusedNumber[] = [];
  readonly tableTerminals = new Set<Terminal>();
  areDegrees = false;
  /** The unit of the edges' capacities, or else of the first table whose cells have one. */
  private unit?: string;

  constructor(
    private readonly file: Draft,
    private readonly options: ReaderOptions,
  ) {
    this.unit = file.facts?.unit;
  }

  addTable(table: NodeTable, diagnostics: DiagnosticList): void {
    const { file, options } = this;
    const found = nodeColumns(table, file, options, diagnostics);
    if (!found) {
      this.unused.push(...unusedSheet(table));
      return;
    }
    let columns = table.file === undefined ? this.withoutOverriddenAmounts(found, table, diagnostics) : found;
    const amountColumns = AMOUNT_ROLES.flatMap((role) => columns[role] ?? []);
    this.unused.push(...unusedColumns(table, Object.values(columns)));
    const isSummary = summaryRowTest(table, columns.name, amountColumns);
    const rows: NodeRow[] = [];
    for (const row of table.rows) {
      const name = row.cells[columns.name] ?? '';
      const isAboutColumns = table.file !== undefined && isSummary(row);
      diagnostics.attempt(row.line, () => {
        const node = table.file === undefined ? (file.findId ?? file.find)(name) : file.find(nameIn(name));
        if (node !== undefined) rows.push({ ...row, node });
        else if (!isAboutColumns && amountColumns.some((column) => row.cells[column]))
          diagnostics.warn(
            row.line,
            'assumed-unused-node',
            `No edge touches ${quoted(name)}, so this row was left out.`,
          );
      });
    }
    const cellsOf = (wanted: readonly number[]) => (): string[] =>
      rows.flatMap((row) => wanted.map((column) => row.cells[column] ?? ''));
    const limits = new NumberReader(options, diagnostics, {
      cells: cellsOf(amountColumns),
      unitCells: cellsOf(amountColumns.filter((column) => column !== columns.cost)),
      hasSemicolons: table.hasSemicolons,
      hasExpressions: !table.file,
    });
    const numbers = { limits, costs: limits.withOwnUnit(cellsOf([columns.cost ?? -1])) };
    columns = this.withSignsChecked(columns, rows);
    const positiveAs = this.balanceRuleOf(table, columns, rows, diagnostics);
    this.warnOfStandIns(columns, rows, diagnostics);
    this.areDegrees ||= /^l/i.test(table.header.cells[columns.x ?? -1] ?? '');
    const before = { source: this.amounts.source.size, sink: this.amounts.sink.size };
    for (const row of rows) diagnostics.attempt(row.line, () => this.addRow(row, columns, numbers, positiveAs));
    for (const terminal of TERMINALS)
      if (table.file !== undefined && this.amounts[terminal].size > before[terminal]) this.tableTerminals.add(terminal);
  }

  /**
   * Drops the nodes' own supplies and demands if the user chose both terminals. Graph libraries also ignore them when
   * computing a flow between two given nodes.
   */
  private withoutOverriddenAmounts(
    columns: NodeColumns,
    { header }: NodeTable,
    diagnostics: DiagnosticList,
  ): NodeColumns {
    const { sources = [], sinks = [], supply, demand } = this.options;
    const isOverruled = sources.length > 0 && sinks.length > 0 && (supply ?? demand) === undefined;
    if (!isOverruled || (columns.supply ?? columns.demand ?? columns.balance) === undefined) return columns;
    const message = 'The supplies and demands on the nodes were not used, because the terminals were chosen.';
    diagnostics.warn(header.line, 'assumed-columns', message, {
      about: 'node-column',
      headings: header.cells.slice(1),
    });
    return { ...columns, supply: undefined, demand: undefined, balance: undefined };
  }

  /**
   * Treats a single column of signed supplies or demands as balances if the edges' directions fit only when its signs
   * are reversed.
   */
  private withSignsChecked(columns: NodeColumns, rows: readonly NodeRow[]): NodeColumns {
    const { supply, demand, ...others } = columns;
    const column = supply ?? demand;
    const isChosen = (this.options.supply ?? this.options.demand) !== undefined;
    if (column === undefined || (supply !== undefined && demand !== undefined) || isChosen) return columns;
    const signs = signsIn(rows, column);
    if (new Set(signs.values()).size < 2) return columns;
    const abilities = abilitiesIn(this.file.network);
    const [asHeaded, reversed] = (supply === undefined ? TERMINALS.toReversed() : TERMINALS).map((terminal) =>
      strandedCount(signs, abilities, terminal),
    );
    return asHeaded > 0 && reversed === 0 ? { ...others, balance: column } : columns;
  }

  private balanceRuleOf(
    { header }: NodeTable,
    { balance }: NodeColumns,
    rows: readonly NodeRow[],
    diagnostics: DiagnosticList,
  ): BalanceRule['positiveAs'] {
    if (balance === undefined) return () => 'source';
    const heading = header.cells[balance];
    const { positiveAs, message } = balanceRule(heading, signsIn(rows, balance), this.file.network);
    diagnostics.warn(header.line, 'assumed-columns', message, { about: 'node-column', headings: [heading] });
    return positiveAs;
  }

  /**
   * Warns if a supply or a demand equals one of the user's texts for no limit, such as 9999, since it is read as a
   * number. A column with other negative amounts holds ordinary signed values, and gets no warning.
   */
  private warnOfStandIns({ supply, demand }: NodeColumns, rows: readonly NodeRow[], diagnostics: DiagnosticList): void {
    const { unlimited } = this.options;
    for (const column of unlimited ? [supply ?? [], demand ?? []].flat() : []) {
      const cellOf = ({ cells }: NodeRow): string => cells[column] ?? '';
      const marked = rows.find((row) => isAmount(cellOf(row)) && isStandIn(cellOf(row), unlimited));
      const isSigned = rows.some((row) => magnitudeIfNegative(cellOf(row)) && !isStandIn(cellOf(row), unlimited));
      if (!marked || isSigned) continue;
      const message = `${quoted(cellOf(marked))} stands for no limit only as a capacity, so it was read as a number here. For a supply or a demand without a limit, write inf.`;
      diagnostics.warn(marked.line, 'assumed-unlimited', message);
    }
  }

  private addRow(
    { node, cells, line }: NodeRow,
    columns: NodeColumns,
    { limits, costs }: Record<'limits' | 'costs', NumberReader>,
    positiveAs: BalanceRule['positiveAs'],
  ): void {
    const { unlimited } = this.options;
    const cell = (role: NodeRole | 'cost'): string => cells[columns[role] ?? -1] ?? '';
    const read = (text: string): Amount => this.inNetworkUnit(asAmount(limits.unsigned(text, line)), limits.unit);
    // A negative supply is a demand, and the reverse.
    const setSigned = (text: string, usual: Terminal): void => {
      if (NO_AMOUNT.test(text)) return;
      if (NO_LIMIT.test(text)) return this.set(usual, node, asAmount(limits.read(text, line)));
      checkCell(text);
      if (!isAmount(text) && !/\d\s*\/|sqrt/.test(text))
        throw new FieldRefusal(
          [text],
          'not-a-number',
          `${quoted(text)} is not a supply or a demand. Write a number, inf for no limit, or nothing.`,
        );
      const size = magnitudeIfNegative(text);
      const opposite = usual === 'source' ? 'sink' : 'source';
      this.set(size === undefined ? usual : opposite, node, read(size ?? text));
    };
    setSigned(cell('supply'), 'source');
    setSigned(cell('demand'), 'sink');
    setSigned(cell('balance'), positiveAs(node));
    if (cell('capacity') !== '')
      this.set('capacity', node, isStandIn(cell('capacity'), unlimited) ? INF : read(cell('capacity')));
    if (cell('cost') !== '') this.costs.set(node, finite(asAmount(costs.signed(cell('cost'), line))));
    const point = { x: coordinate(cell('x')), y: coordinate(cell('y')) };
    if (Number.isFinite(point.x + point.y)) this.coordinates.set(node, point);
  }

  /**
   * Converts an amount to the unit of the edges' capacities, such as Gbps to Mbps. If the units are incompatible, such
   * as t and t/day, the amount is unchanged.
   */
  private inNetworkUnit(amount: Amount, unit: string | undefined): Amount {
    this.unit ??= unit;
    if (unit === undefined || this.unit === undefined || unit === this.unit || amount === INF) return amount;
    const factors = commonUnit([unit, this.unit])?.factors;
    const [own, target] = [factors?.get(unit), factors?.get(this.unit)];
    return own && target ? multiply(amount, divide(own, target)) : amount;
  }

  private set(kind: keyof NodeRows['amounts'], node: number, amount: Amount): void {
    // A supply or a demand of 0 makes no terminal, and does not stop flow from passing through.
    if (kind !== 'capacity' && isZero(amount)) return;
    const name = nodeName(this.file.network, node);
    if (this.amounts[kind].has(node))
      throw new FieldRefusal(
        [name],
        'duplicate',
        `${quoted(name)} already has this amount from an earlier row. Keep one of the two.`,
      );
    this.amounts[kind].set(node, amount);
    if (this.amounts.source.has(node) && this.amounts.sink.has(node))
      throw new Refusal(
        'source-is-sink',
        `${quoted(name)} has both a supply and a demand. Give it only the difference, or move one to a node of its own.`,
      );
  }
}

function signsIn(rows: readonly NodeRow[], column: number): Signs {
  const signs = new Map<number, number>();
  for (const { node, cells } of rows) {
    const cell = cells[column] ?? '';
    if (isAmount(cell) && approximateNumber(cell) !== 0) signs.set(node, /^[-−]/.test(cell) ? -1 : 1);
  }
  return signs;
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
      about: 'nodeTables',
    });
  }
  const { amounts, costs, unused, coordinates, areDegrees, tableTerminals } = reader;
  const positions = mapPositions(coordinates, areDegrees);
  return { ...amounts, costs, unused, positions, tableTerminals: [...tableTerminals] };
}

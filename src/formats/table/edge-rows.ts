import { textAt } from '../../network/amount-column';
import { compare, INF, ONE, type Amount, type Exact } from '../../network/exact';
import { FieldRefusal, Refusal } from '../../network/refusal';
import type { Terminal } from '../../network/terminals';
import { append } from '../../support/lists';
import { plural, quoted } from '../../text/wording';
import { isStandIn } from '../cells/capacity';
import { isIdHeading } from '../cells/headings';
import {
  approximateNumber,
  asAmount,
  isAmount,
  NumberReader,
  magnitudeIfNegative,
  type NumberStyle,
} from '../cells/numbers';
import type { NetworkBuilder } from '../reading/builder';
import type { ReaderOptions, ReadingFacts } from '../reading/source';
import type { UnusedNumber } from '../reading/unused';
import { directionRule, type DirectionRule } from './direction';
import type { Cells, ColumnRoles, TableFacts } from './roles';

/** Turns rows into edges, by their columns' roles. Tables and the attributes of graph formats both come through here. */
export class EdgeRows {
  /** The columns that have no role, and in which no number has been seen yet. */
  watched: readonly number[];
  private readonly unused: UnusedNumber[] = [];
  private readonly limits: NumberReader;
  private readonly costs: NumberReader;
  private readonly rule?: DirectionRule;
  /** The edges that the direction rule made two-way. */
  private readonly twoWayEdges: number[] = [];
  private readonly nodeAmounts: Record<Terminal, Map<string, Amount>> = { source: new Map(), sink: new Map() };
  private hasEmptyCost = false;

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly table: TableFacts,
    private readonly roles: ColumnRoles,
    private readonly options: ReaderOptions,
    { rows, ...style }: Omit<NumberStyle, 'cells'> & { rows(this: void): Iterable<Cells> },
  ) {
    const cellsOf = (columns: readonly (number | undefined)[]): NumberStyle['cells'] => {
      const cellOf = (row: Cells, column: number): string => this.cellOf(row, column);
      return function* () {
        for (const row of rows()) for (const column of columns) if (column !== undefined) yield cellOf(row, column);
      };
    };
    const limits = [roles.capacity, roles.reverse, roles.lower, roles.supply, roles.demand];
    const cells = cellsOf([...limits, roles.cost]);
    this.limits = new NumberReader(options, builder.diagnostics, { ...style, cells, unitCells: cellsOf(limits) });
    this.costs = this.limits.withOwnUnit(cellsOf([roles.cost]));
    this.rule = directionRule(table.columns, roles.direction, options.twoWay);
    const used = [...(Object.values(roles) as (number | undefined)[]), ...(this.rule?.columns ?? [])];
    this.watched = [...table.columns.keys()].filter((column) => !used.includes(column) && !this.holdsIds(column));
  }

  /** Whether a row's edge is fully described by its two nodes and the number in its capacity column. */
  get readsCapacityAlone(): boolean {
    const roles = Object.values(this.roles).filter((column) => column !== undefined);
    const isPlain = !this.rule && !this.options.unlimited?.length && this.options.format !== 'assignment';
    const { values } = this.table.columns[this.roles.capacity ?? 0];
    return (
      roles.length === 3 && this.roles.capacity !== undefined && isPlain && values.every((cell) => /\d$/.test(cell))
    );
  }

  /** If this cell of a watched column is a number, records it as unused and stops watching the column. */
  watch(column: number, cell: string, line: number): void {
    if (!isAmount(cell)) return;
    const { columns, kind } = this.table;
    const name = columns[column].heading || String(column + 1);
    const part = {
      kind: kind === 'attributes' ? 'attribute' : 'column',
      name,
      number: column + 1,
      isOfEdges: true,
    } as const;
    this.unused.push({ line, text: cell, part });
    this.watched = this.watched.filter((other) => other !== column);
  }

  /** Throws a Refusal. */
  add(from: string, to: string, cells: Cells, line: number, isTwoWay: boolean): void {
    const { roles, limits } = this;
    for (const column of this.watched) this.watch(column, cells[column] ?? '', line);
    const text = this.cellOf(cells, roles.capacity);
    const bound = this.cellOf(cells, roles.lower);
    const lower = bound === '' ? undefined : asAmount(limits.unsigned(bound, line));
    const cost = roles.cost === undefined ? undefined : this.costs.signed(this.cellOf(cells, roles.cost), line);
    if (roles.capacity === undefined && roles.cost !== undefined) this.checkCostIsGiven(cells, line);
    const back = this.cellOf(cells, roles.reverse);
    if (back !== '') {
      // Each direction has its own capacity, and a negative one means that it has no edge, as in pgRouting.
      if (!this.isAbsent(text)) this.addEdge(from, to, this.capacity(text, line), line, false, lower, cost);
      if (!this.isAbsent(back) && approximateNumber(back) !== 0)
        this.addEdge(to, from, limits.read(back, line), line, false, undefined, cost);
      return;
    }
    const direction = this.rule?.directionOf(cells);
    const capacity = this.capacity(text, line);
    const edge =
      direction === 'backward'
        ? this.addEdge(to, from, capacity, line, isTwoWay, lower, cost)
        : this.addEdge(from, to, capacity, line, isTwoWay || direction === 'both', lower, cost);
    if (direction === 'both' && !isTwoWay) this.twoWayEdges.push(edge);
    this.addNodeAmount('source', from, this.cellOf(cells, roles.supply), line);
    this.addNodeAmount('sink', to, this.cellOf(cells, roles.demand), line);
  }

  /** Checks what only all the rows together can show, and returns what `NetworkBuilder.finish` needs. */
  finish(): { unused: UnusedNumber[]; facts: ReadingFacts } {
    const { builder, rule, options, roles, table } = this;
    if (rule?.isInferred) this.separateMirroredRows();
    else if (rule && this.twoWayEdges.length === 0 && !options.undirected && !builder.diagnostics.hasErrors) {
      const message = 'No row holds the value that was chosen to mark two-way edges.';
      builder.diagnostics.warn(table.line, 'assumed-direction', message);
    }
    const hasNodeAmounts =
      table.hasAmounts === true || options.nodeTables.length > 0 || this.nodeAmounts.source.size > 0;
    const isTransport = roles.capacity === undefined && roles.cost !== undefined && hasNodeAmounts;
    const format = options.format === 'assignment' ? options.format : 'transport';
    const isTableau = (isTransport || options.format === format) && builder.isBipartite();
    return { unused: this.unused, facts: { unit: this.limits.unit, ...(isTableau && { format }) } };
  }

  /**
   * Warns once that an empty cost is read as 0. The user may have meant no route, which is what an empty cell means in
   * a tableau.
   */
  private checkCostIsGiven(cells: Cells, line: number): void {
    if (this.hasEmptyCost || this.cellOf(cells, this.roles.cost) !== '') return;
    this.hasEmptyCost = true;
    const message = 'This edge has no cost, so it was read as free. Write 0, or delete it if there is no such route.';
    this.builder.diagnostics.warn(line, 'assumed-columns', message);
  }

  private cellOf(cells: Cells, column: number | undefined): string {
    const cell = column === undefined ? '' : (cells[column] ?? '');
    const { capacity, unit } = this.roles;
    return unit !== undefined && column === capacity && /\d$/.test(cell) ? `${cell} ${cells[unit] ?? ''}`.trim() : cell;
  }

  /** pandas writes the numbers of the rows as a first column without a heading. */
  private holdsIds(column: number): boolean {
    const { heading } = this.table.columns[column];
    return isIdHeading(heading) || (column === 0 && heading === '' && this.table.kind === 'headed');
  }

  private capacity(text: string, line: number): Amount | number {
    const { options, roles, limits } = this;
    if (text !== '' || isStandIn('', options.unlimited)) return limits.read(text, line);
    if (options.defaultCapacity !== undefined) return this.builder.defaultCapacity;
    if (roles.capacity === undefined) return INF;
    const message = `This row has no capacity in column ${roles.capacity + 1}. Write a number, or inf for no limit.`;
    throw new Refusal('missing-capacity', message);
  }

  private addEdge(
    from: string,
    to: string,
    capacity: Amount | number,
    line: number,
    isTwoWay: boolean,
    lower?: Amount,
    cost?: Exact | number,
  ): number {
    const edge = this.builder.addEdge(from, to, capacity, line, isTwoWay, lower);
    if (cost !== undefined) this.builder.setCost(cost);
    return edge;
  }

  /** A supply or a demand may be repeated in each of its node's rows. In an assignment, each is 1. */
  private addNodeAmount(terminal: Terminal, node: string, text: string, line: number): void {
    if (text === '' && this.options.format !== 'assignment') return;
    const amount = text === '' ? ONE : asAmount(this.limits.unsigned(text, line));
    const earlier = this.nodeAmounts[terminal].get(node);
    if (earlier !== undefined && compare(earlier, amount) !== 0)
      throw new FieldRefusal(
        [node],
        'duplicate',
        `An earlier row gives ${quoted(node)} another amount. Keep one of the two.`,
      );
    if (earlier !== undefined) return;
    this.nodeAmounts[terminal].set(node, amount);
    this.builder.declare(terminal, node, line);
    this.builder.limit(node, amount);
  }

  /**
   * Road networks list a two-way street once in each direction, and reading both rows as two-way would double its
   * capacity. Two opposite rows are one street if their capacities are equal. If they differ, the rows are one street
   * only in a file that lists most of its streets twice.
   */
  private separateMirroredRows(): void {
    const { builder, twoWayEdges } = this;
    const { tail, head, capacity, edgeLine } = builder.edges.build([]);
    const mirrored = new Set<number>();
    const pairUp = (keyOf: (edge: number) => string): void => {
      const waiting = new Map<string, number[]>();
      for (const edge of twoWayEdges.filter((other) => !mirrored.has(other))) {
        const mirror = waiting.get(`${head[edge]} ${tail[edge]} ${keyOf(edge)}`)?.pop();
        if (mirror === undefined) append(waiting, `${tail[edge]} ${head[edge]} ${keyOf(edge)}`, edge);
        else mirrored.add(mirror).add(edge);
      }
    };
    pairUp((edge) => textAt(capacity, edge));
    if (2 * mirrored.size > twoWayEdges.length) pairUp(() => '');
    if (mirrored.size === 0) return;
    builder.edges.markDirected(mirrored);
    const message = `This two-way edge is listed once in each direction, so each of its rows was read as one direction. The file has ${plural(mirrored.size / 2, 'such pair')}.`;
    builder.diagnostics.warn(edgeLine[[...mirrored][0]], 'assumed-direction', message);
  }

  private isAbsent(cell: string): boolean {
    return magnitudeIfNegative(cell) !== undefined && !isStandIn(cell, this.options.unlimited);
  }
}

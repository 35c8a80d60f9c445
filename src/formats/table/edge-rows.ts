import type { Amount, Exact } from '../../network/exact';

import { Refusal } from '../../network/refusal';
import type { NetworkBuilder } from '../reading/builder';
import { isStandIn } from '../cells/capacity';
import type { ReaderOptions } from '../reading/input';
import { approximateNumber, asAmount, NumberReader, signedAmount, unsigned, type NumberStyle } from '../cells/numbers';
import type { Cells, Roles } from './roles';

/** Turns rows into edges, by their columns' roles. Tables and the attributes of graph formats both come through here. */
export class EdgeRows {
  private readonly numbers: NumberReader;
  /** The edges that the direction rule made two-way. */
  private readonly twoWayEdges: number[] = [];

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly roles: Roles,
    private readonly options: ReaderOptions,
    { rows, ...style }: Omit<NumberStyle, 'cells'> & { rows(this: void): Iterable<Cells> },
  ) {
    const columns = [roles.capacity, roles.reverse, roles.lower, roles.cost].filter((column) => column !== undefined);
    function* cells(): Generator<string> {
      for (const row of rows()) for (const column of columns) yield row[column] ?? '';
    }
    this.numbers = new NumberReader(options, builder.diagnostics, { ...style, cells });
  }

  /** Whether a row's edge is settled by its two nodes and the number in its capacity column. */
  get readsCapacityAlone(): boolean {
    const { reverse, lower, cost, direction } = this.roles;
    return [reverse, lower, cost, direction].every((role) => role === undefined) && !this.options.unlimited?.length;
  }

  /** Throws a Refusal. */
  add(from: string, to: string, cells: Cells, line: number, isTwoWay: boolean): void {
    const { roles, numbers } = this;
    const text = cells[roles.capacity] ?? '';
    if (text === '' && !isStandIn('', this.options.unlimited))
      throw new Refusal(
        'missing-capacity',
        `This row has no capacity in column ${roles.capacity + 1}. Write a number, or inf for no limit.`,
      );
    const bound = roles.lower === undefined ? undefined : cells[roles.lower];
    const lower = bound ? asAmount(numbers.read(bound, line)) : undefined;
    const cost =
      roles.cost === undefined ? undefined : signedAmount(cells[roles.cost] ?? '', (size) => numbers.read(size, line));
    const back = roles.reverse === undefined ? undefined : cells[roles.reverse];
    if (back) {
      // Each direction has its own capacity, and a negative one means that it has no edge, as in pgRouting.
      if (!this.isAbsent(text)) this.addEdge(from, to, numbers.read(text, line), line, false, lower, cost);
      if (!this.isAbsent(back) && approximateNumber(back) !== 0)
        this.addEdge(to, from, numbers.read(back, line), line, false, undefined, cost);
      return;
    }
    const direction = roles.direction?.directionOf(cells);
    const capacity = numbers.read(text, line);
    const edge =
      direction === 'backward'
        ? this.addEdge(to, from, capacity, line, isTwoWay, lower, cost)
        : this.addEdge(from, to, capacity, line, isTwoWay || direction === 'both', lower, cost);
    if (direction === 'both' && !isTwoWay) this.twoWayEdges.push(edge);
  }

  /** Checks the direction rule against all the rows. */
  finish(line: number): void {
    const { builder, twoWayEdges } = this;
    const rule = this.roles.direction;
    if (!rule || builder.diagnostics.hasErrors) return;
    if (!rule.isInferred && twoWayEdges.length === 0 && !this.options.undirected)
      builder.diagnostics.warn(
        line,
        'assumed-direction',
        'No row holds the value that was said to mark a two-way edge.',
      );
    if (!rule.isInferred || twoWayEdges.length === 0 || !this.areAllMirrored()) return;
    builder.edges.markAllDirected();
    const message = 'Every two-way edge is listed once in each direction, so each row was read as one direction.';
    builder.diagnostics.warn(line, 'assumed-direction', message);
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
    if (cost !== undefined) this.builder.price(cost);
    return edge;
  }

  /** Road networks list a two-way street twice. Reading both rows as two-way would double its capacity. */
  private areAllMirrored(): boolean {
    const { tail, head, undirected = new Uint8Array() } = this.builder.edges.build([]);
    const pairs = new Set(this.twoWayEdges.map((edge) => `${tail[edge]} ${head[edge]}`));
    const hasOthers = undirected.reduce((count, flag) => count + flag, 0) > this.twoWayEdges.length;
    return !hasOthers && this.twoWayEdges.every((edge) => pairs.has(`${head[edge]} ${tail[edge]}`));
  }

  private isAbsent(cell: string): boolean {
    return unsigned(cell) !== undefined && !isStandIn(cell, this.options.unlimited);
  }
}

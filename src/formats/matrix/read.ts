// Applies a MatrixPlan: reads its blocks as a network, and lists the grid's other numbers as unused.
import { TERMINALS } from '../../network/terminals';
import { plural } from '../../text/wording';
import { isWhole } from '../cells/numbers';
import { filtered, isComment, nameIn, type Grid } from '../cells/rows';
import { NetworkBuilder } from '../reading/builder';
import type { FormatReading, ReaderOptions } from '../reading/source';
import { unusedCells } from '../reading/unused';
import type { Block } from './blocks';
import { addMatrices, distinctHeads, tableauNames, type Matrices, type Matrix } from './build';
import type { Entry } from './entries';
import type { MatrixPlan } from './guess';

function matrixOf({ rows, columns }: Block, isTransposed = false): Matrix {
  const entry = (row: number, column: number): Entry => {
    const cell = rows[row].cells[columns[column]] ?? '';
    return /^\d{1,9}$/.test(cell) ? Number(cell) : cell;
  };
  return isTransposed
    ? { entry: (row, column) => entry(column, row), line: (_, column) => rows[column].line }
    : { entry, line: (row) => rows[row].line };
}

/** A name that the file leaves empty is replaced by the one in `defaults`. */
function namesOr(names: readonly string[] | undefined, defaults: readonly string[]): string[] {
  return defaults.map((name, index) => nameIn(names?.[index] ?? '') || name);
}

function tableauOf({ format, margins }: MatrixPlan, block: Block): Matrices {
  const kind = format === 'assignment' ? format : 'transport';
  const sides = [
    { names: block.tails, count: block.rows.length, amounts: margins?.ofRows },
    { names: block.heads, count: block.columns.length, amounts: margins?.ofColumns },
  ];
  const [sources, sinks] = margins?.isTransposed ? sides.reverse() : sides;
  const tails = namesOr(sources.names, tableauNames(kind, 'source', sources.count));
  return {
    tails,
    heads: distinctHeads(tails, namesOr(sinks.names, tableauNames(kind, 'sink', sinks.count))),
    cost: matrixOf(block, margins?.isTransposed),
    tableau: { format: kind, supplies: sources.amounts, demands: sinks.amounts },
  };
}

function capacitiesOf(block: Block, cost: Block | undefined, { firstNode = 0 }: ReaderOptions): Matrices {
  const numbers = (items: readonly unknown[]): string[] => items.map((_, index) => String(firstNode + index));
  return {
    tails: namesOr(block.tails ?? block.heads, numbers(block.rows)),
    heads: namesOr(block.heads ?? block.tails, numbers(block.columns)),
    capacity: matrixOf(block),
    cost: cost && matrixOf(cost),
  };
}

/** Where spaces separate the cells, a missing cell would shift the others into the wrong columns. */
function checkRowLengths({ rows, columns }: Block, builder: NetworkBuilder): void {
  for (const { line, cells } of rows.filter((row) => row.cells.length <= columns[columns.length - 1])) {
    const message = `This row has ${plural(Math.max(0, cells.length - columns[0]), 'value')}, and the matrix has ${plural(columns.length, 'column')}.`;
    builder.diagnostics.error(line, 'malformed-row', message);
  }
}

/** The columns that the plan uses, by line. */
function usedCells({ capacity, cost, margins, terminals, checks }: MatrixPlan): Map<number, ReadonlySet<number>[]> {
  const used = new Map<number, ReadonlySet<number>[]>();
  const add = (line: number, columns: ReadonlySet<number>): unknown =>
    used.set(line, [...(used.get(line) ?? []), columns]);
  for (const { header, rows, columns, nameColumn = -1 } of [capacity, cost].filter((block) => block !== undefined)) {
    if (header) add(header.line, new Set(header.cells.keys()));
    const own = new Set([nameColumn, ...columns]);
    for (const { line } of rows) add(line, own);
  }
  for (const cell of [
    ...(margins?.ofRows ?? []),
    ...(margins?.ofColumns ?? []),
    ...checks,
    terminals?.source,
    terminals?.sink,
  ])
    if (cell) add(cell.line, new Set([cell.column]));
  return used;
}

export function applyMatrix(grid: Grid, plan: MatrixPlan, options: ReaderOptions): FormatReading {
  const { capacity, cost, terminals } = plan;
  const builder = new NetworkBuilder(options);
  if (grid.separator === ' ') for (const block of [capacity, cost]) if (block) checkRowLengths(block, builder);
  const data = capacity ? capacitiesOf(capacity, cost, options) : tableauOf(plan, cost as Block);
  const { unused, facts } = addMatrices(builder, data, options, grid.separator === ';');
  for (const terminal of TERMINALS) {
    const cell = terminals?.[terminal];
    if (cell) builder.declare(terminal, nameIn(cell.text), cell.line);
  }
  const used = usedCells(plan);
  const isUsed = (line: number, column: number): boolean =>
    used.get(line)?.some((columns) => columns.has(column)) === true;
  const numbers = capacity && data.heads.every(isWhole) ? data.heads.map(Number).sort((a, b) => a - b) : undefined;
  return builder.finish({
    unused: [
      ...unused,
      ...unusedCells(
        filtered(grid, (row) => !isComment(row)),
        isUsed,
      ),
    ],
    facts,
    numbering: numbers && [numbers[0], numbers[numbers.length - 1]],
  });
}

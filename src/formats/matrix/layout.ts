import { keywordsIn, wordsIn, type Header } from '../counted/header';
import { isCountLine } from '../counted/parts';
import { trailerOf } from '../counted/read';
import type { ReaderOptions } from '../reading/source';
import { isEdgeHeader } from '../table/header';
import { endColumns } from '../cells/headings';
import { isNumeric } from '../cells/numbers';
import { SAMPLE_ROWS, TITLE_ROWS, type Grid, type Row } from '../cells/rows';

export interface MatrixLayout {
  /** The line of the first row of capacities. */
  readonly firstLine: number;
  /** How many rows it has, unless it runs to the end of the file. */
  readonly size?: number;
  readonly heads: readonly string[];
  /** The column of the first capacity. The one before it, if any, may name the row. */
  readonly offset: number;
  readonly hasRowNames: boolean;
  readonly header: Header;
}

export function isNoEdge(cell = ''): boolean {
  return /^(0*[.,]?0*(e[+-]?\d+)?|[-–—·x])$/i.test(cell);
}

function isEntry(cell: string): boolean {
  return isNoEdge(cell) || isNumeric(cell);
}

function hasEmptyDiagonal(rows: readonly Row[], offset: number): boolean {
  return rows.every(({ cells }, index) => isNoEdge(cells[offset + index]));
}

/** A row of names, over rows that each begin with a name or that follow the same order. */
function namedLayout([top, ...rest]: readonly Row[], isForced: boolean): MatrixLayout | undefined {
  if (rest.length === 0 || (endColumns(top.cells).length > 0 && isEdgeHeader(top))) return undefined;
  const margin = top.cells.findIndex(Boolean);
  const names = top.cells.slice(margin);
  const nameColumn = Math.min(...rest.map(({ cells }) => cells.findIndex(Boolean)));
  const tails = rest.map(({ cells }) => cells[nameColumn]);
  const isSquare = rest.length === Math.min(names.length, SAMPLE_ROWS - 1);
  const hasNumbersFrom = (offset: number): boolean =>
    rest.filter(({ cells }) => cells.slice(offset).every(isEntry)).length > rest.length / 2;
  const base = { firstLine: top.line + 1, header: {} };
  if (
    isSquare &&
    !names.some((name) => isNumeric(name)) &&
    hasNumbersFrom(margin) &&
    (isForced || hasEmptyDiagonal(rest, margin))
  )
    return { ...base, heads: names, offset: margin, hasRowNames: false };
  // The corner may be blank, hold a caption, or be missing where spaces separate the cells.
  const lacksCorner = margin > nameColumn || rest.every(({ span }) => span === top.span + 1);
  const heads = lacksCorner ? names : names.slice(1);
  const repeated = tails.filter((name) => heads.includes(name)).length;
  const areAlike =
    repeated >= 2 && repeated >= Math.min(heads.length, tails.length) - 1 && (lacksCorner || !isNumeric(names[0]));
  const isCrossTable = margin > nameColumn && !tails.some((name) => isNumeric(name)) && endColumns(names).length === 0;
  const areDistinct = new Set(tails).size === tails.length && new Set(heads).size === heads.length;
  const isNamed = areAlike || isCrossTable || (isForced && !isNumeric(names[0]) && !isNumeric(names[1]));
  const isMatrix = isNamed && areDistinct && heads.length > 1 && hasNumbersFrom(nameColumn + 1);
  return isMatrix ? { ...base, heads, offset: nameColumn + 1, hasRowNames: true } : undefined;
}

/** A square of numbers, perhaps with its size and its terminals above or below it, or a name before each row. */
function bareLayout(grid: Grid, isForced: boolean): MatrixLayout | undefined {
  const { sample } = grid;
  const widest = Math.max(...sample.map(({ span }) => span));
  const start = sample.findIndex(({ span }) => span === widest);
  const above = sample.slice(0, start);
  const hasRowNames = !isEntry(sample[start].cells[0]);
  const offset = Number(hasRowNames);
  // A separator at the end of every row adds a cell that is no column.
  const spare = Number(
    sample.every(({ cells }) => cells.length < widest) &&
      sample.filter(({ span }) => span === widest).length === widest - 1 - offset,
  );
  const size = widest - offset - spare;
  const rows = sample.slice(start, start + size);
  const isSquare =
    rows.length === Math.min(size, SAMPLE_ROWS - start) &&
    rows.every(({ cells, span }) => span === widest && cells.slice(offset).every(isEntry));
  if (size < 2 || !isSquare || above.some((row) => row.cells.length > 2 && !isCountLine(row))) return undefined;
  // Rows of three or four numbers are more often edges, and a matrix has no loops to tell it by.
  if (!isForced && size <= 5 && !hasEmptyDiagonal(rows, offset)) return undefined;
  const below: Row[] = [];
  const names: string[] = [];
  for (const row of grid.rows()) {
    if (row.line < rows[0].line) continue;
    if (names.length < size) names.push(row.cells[0]);
    else if (below.push(row) > 2 || row.span === widest || !isCountLine(row)) return undefined;
  }
  const counted = above.filter(isCountLine);
  const numbers = counted.filter((row) => !keywordsIn(row)).flatMap(wordsIn);
  const terminals = numbers[0] === String(size) && numbers.length % 2 === 1 ? numbers.slice(1) : numbers;
  // Two numbers that begin with the size are its counts.
  const [source, sink] =
    terminals.length === 2 && !(terminals === numbers && numbers[0] === String(size)) ? terminals : [];
  if (names.length < size || (numbers.length > 0 && numbers[0] !== String(size) && source === undefined))
    return undefined;
  const header = Object.assign({ source, sink }, ...counted.map(keywordsIn), trailerOf(below)) as Header;
  // Terminals that reach the size show that the file counts from 1.
  const first = Number([header.source, header.sink].includes(String(size)));
  const heads = hasRowNames ? names : names.map((_, index) => String(first + index));
  return { firstLine: rows[0].line, size, heads, offset, hasRowNames, header };
}

export function matrixLayout(grid: Grid, options: ReaderOptions): MatrixLayout | undefined {
  const isForced = options.format === 'matrix';
  const { sample } = grid;
  const widest = Math.max(...sample.map(({ cells }) => cells.filter(Boolean).length));
  const afterTitle = sample.findIndex(({ cells }) => cells.filter(Boolean).length >= Math.max(2, widest - 1));
  if (afterTitle < 0 || afterTitle > TITLE_ROWS) return undefined;
  const named = namedLayout(sample.slice(afterTitle), isForced);
  return named ?? (options.format === 'csv' ? undefined : bareLayout(grid, isForced));
}

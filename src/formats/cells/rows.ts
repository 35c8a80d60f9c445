import { ReadError } from '../../network/diagnostic';
import { LIMITS, pastLimit } from '../../network/limits';
import { canonicalName } from '../../network/names';
import { restoreControls } from '../../text/escape';
import { checkCell, isBadCell } from './bad-cell';
import { isAmount } from './numbers';
import { isUnit } from './units';

export interface Row {
  readonly line: number;
  /** The row's cells, trimmed, and without trailing empty ones. */
  readonly cells: readonly string[];
  /** How many cells there were, empty ones included. */
  readonly span: number;
  readonly hasBadQuote?: boolean;
  readonly spansLines?: boolean;
}

/**
 * A fast path that is called with each line that has no quotes, before the line is split into cells. It returns true if
 * it has handled the line.
 */
export type LineTaker = (text: string, start: number, end: number, line: number) => boolean;

/** The rows of a text, a sheet or a literal in a program. Empty rows are left out. */
export interface Grid {
  /** Iterates over the rows, and may be called more than once. Lines for which `take` returns true are skipped. */
  rows(take?: LineTaker): Iterable<Row>;
  /** The first rows, which are used to guess the file's structure. */
  readonly sample: readonly Row[];
  /** Absent unless the rows were split from text. */
  readonly separator?: string;
}

export const BAD_QUOTE = 'A quote in this row is not closed, or has text right after it.';
export const SAMPLE_ROWS = 200;
/** The most rows of titles and remarks that may stand above a header. */
export const TITLE_ROWS = 30;

export function rowOf(line: number, cells: string[], hasBadQuote = false): Row | undefined {
  const span = cells.length;
  for (let column = 0; column < span; column++) cells[column] = cells[column].trim();
  while (cells[cells.length - 1] === '') cells.pop();
  if (cells.length > LIMITS.tableColumns)
    throw new ReadError(line, 'limit', pastLimit('This row has too many columns', LIMITS.tableColumns).message);
  return cells.length > 0 ? { line, cells, span, hasBadQuote } : undefined;
}

export function gridOf(rows: Grid['rows'], separator?: string): Grid {
  const sample: Row[] = [];
  for (const row of rows()) if (sample.push(row) === SAMPLE_ROWS) break;
  return { rows, sample, separator };
}

/** The same grid without the rows that fail `test`. */
export function filtered(grid: Grid, test: (row: Row) => boolean): Grid {
  return gridOf(function* () {
    for (const row of grid.rows()) if (test(row)) yield row;
  }, grid.separator);
}

export function isComment({ cells }: Row): boolean {
  const mark = cells[0][0];
  const isMarked = mark === '#' || mark === '%' || (mark === '/' && cells[0][1] === '/');
  return isMarked && !isBadCell(cells[0]) && (cells.length < 3 || /^(#+|%+|\/\/)(\s|$)/.test(cells[0]));
}

/** Whether a row under a header holds only units, and dashes for the columns that have none. */
export function isRowOfUnits({ cells }: Row): boolean {
  const isFiller = (cell: string): boolean => /^([-–—]*|[([].*[)\]])$/.test(cell);
  if (cells.some(isAmount)) return false;
  if (!cells.some(isUnit)) return cells[0] === '' && cells.every(isFiller);
  // A single letter, such as t, could be a unit or a node's name. It counts as a unit only if the first cell is empty.
  return cells.every((cell) => isUnit(cell) || isFiller(cell) || (cells[0] === '' && cell.length === 1));
}

/** A node's name in a cell, without the apostrophe that keeps a spreadsheet from running it as a formula. Throws a Refusal. */
export function nameIn(cell: string): string {
  checkCell(cell);
  return canonicalName(restoreControls(cell[0] === "'" ? cell.replace(/^'(?='*[=+\-@])/, '') : cell));
}

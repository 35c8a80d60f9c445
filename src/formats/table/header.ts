// Finds where a table's header and its edges are.
import { capacityColumns, columnNamed, endColumns, isTotalHeading } from '../cells/headings';
import { isAmount, isNumeric } from '../cells/numbers';
import { isComment, isRowOfUnits, TITLE_ROWS, type Grid, type Row } from '../cells/rows';

export interface TableArea {
  readonly header?: Row;
  /** The rows before this line are a title, a header, or a row of units. */
  readonly firstLine: number;
  /** One for each column; empty where there is no header. */
  readonly headings: readonly string[];
  /** The sample's rows from `firstLine` on. */
  readonly body: readonly Row[];
}

export function looksLikeEdge({ cells }: Row): boolean {
  return cells.length > 2 && cells.slice(2).some(isAmount);
}

export function isEdgeHeader({ cells }: Row): boolean {
  return endColumns(cells).length > 0 && capacityColumns(cells).length > 0;
}

/** A row of totals has a word such as "Total" in its first non-empty cell, and only numbers after it. */
export function isRowOfTotals({ cells }: Row): boolean {
  if (cells[0] !== '' && cells[1] !== '' && cells.length > 2) return false;
  const [first, ...rest] = cells.filter(Boolean);
  return isTotalHeading(first) && rest.every(isAmount);
}

/** The header's index in `rows`, or −1. */
function findHeader(rows: readonly Row[], chosen: readonly string[] = []): number {
  const top = rows.slice(0, TITLE_ROWS);
  const wanted = chosen.filter((name) => !/^\d+$/.test(name));
  const asked = top.findIndex(({ cells }) => wanted.every((name) => columnNamed(cells, name) >= 0));
  if (wanted.length > 0 && asked >= 0) return asked;
  const named = top.findIndex(isEdgeHeader);
  if (named >= 0) return named;
  // With no known headings, the header is the last row of three or more cells before the first edge. If its first cells
  // appear in later rows, they are node names, so the row is a malformed edge and there is no header.
  const firstEdge = top.findIndex((row) => looksLikeEdge(row) || (row.cells.length > 2 && isNumeric(row.cells[0])));
  const candidate = top
    .slice(0, firstEdge < 0 ? 1 : firstEdge)
    .findLastIndex((row) => (row.cells.length > 2 || endColumns(row.cells).length > 0) && !isRowOfUnits(row));
  const ends = top[candidate]?.cells.slice(0, 2) ?? [];
  return rows.slice(candidate + 1).some(({ cells }) => cells.some((cell) => ends.includes(cell))) ? -1 : candidate;
}

/** The sample without its comments. A header is often written as a comment, or starts with a column called #. */
export function withoutComments({ sample, separator }: Grid): Row[] {
  const [first] = sample;
  const rest = sample.filter((row) => !isComment(row));
  if (!first || !isComment(first)) return rest;
  if (separator !== ' ') return first.cells.length > 2 && !isNumeric(first.cells.at(-1)) ? [first, ...rest] : rest;
  const cells = first.cells
    .join('\n')
    .replace(/^(#+|%+|\/\/)\s+/, '')
    .split('\n');
  const header = { ...first, cells };
  return isEdgeHeader(header) && cells.length === sample.at(-1)?.cells.length ? [header, ...rest] : rest;
}

/** Finds the header and the width of the table from a file's first rows. `chosen` are columns that the user named. */
export function findTableArea(rows: readonly Row[], chosen?: readonly string[]): TableArea {
  const index = findHeader(rows, chosen);
  const header = rows[index] as Row | undefined;
  const afterTitle = rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  const lastHeaderIndex = header && rows[index + 1] && isRowOfUnits(rows[index + 1]) ? index + 1 : index;
  const body = rows.slice(header ? lastHeaderIndex + 1 : Math.max(0, afterTitle));
  const widths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usualWidth = Math.max(widths[(widths.length - 1) >> 1] ?? 0, Math.min(3, widths.at(-1) ?? 0));
  // A column that is chosen by number need not be in most rows, nor have a heading.
  const numbered = (chosen ?? []).map(Number).filter((number) => number <= (widths.at(-1) ?? 0));
  const length = Math.max(header?.cells.length ?? usualWidth, ...numbered);
  const headings = Array.from({ length }, (_, column) => header?.cells[column] ?? '');
  return { header, firstLine: header ? rows[lastHeaderIndex].line + 1 : (body[0]?.line ?? 0), headings, body };
}

// Finds the matrices in a grid of cells: rectangles of amounts, with names above them, beside them, or both.
import { isTotalHeading } from '../cells/headings';
import { isAmount, isNumeric } from '../cells/numbers';
import { isRowOfUnits, TITLE_ROWS, type Row } from '../cells/rows';
import { supplyOrDemand } from '../nodes/headings';
import { isEntry } from './entries';

/** How many cells of a row or a column are looked at to tell what it holds. */
const SAMPLE_CELLS = 50;

export interface Block {
  /** The words above the matrix and in its corner. */
  readonly title: string;
  readonly header?: Row;
  readonly rows: readonly Row[];
  /** The columns of the grid that hold its entries. */
  readonly columns: readonly number[];
  readonly nameColumn?: number;
  /** A name for each of `columns`, and one for each of `rows`. A name may be empty. */
  readonly heads?: readonly string[];
  readonly tails?: readonly string[];
  /** True when the header leaves the place above the rows' names empty. */
  readonly hasEmptyCorner: boolean;
  /** True when two columns of text come before the entries, as the ends of edges do in a table. */
  readonly hasTwoNames: boolean;
}

/**
 * The kind of margin that a row's or a column's heading names. A margin is a row or column of supplies, demands or
 * totals at the edge of a matrix. A heading that ends in a digit, such as “Demand 2”, names a node instead.
 */
export function marginOf(heading: string): 'supply' | 'demand' | 'total' | undefined {
  if (/\d$/.test(heading)) return undefined;
  if (/^(a_?i|capacity|stock|inventory)\b/i.test(heading)) return 'supply';
  if (/^(b_?j|needs?|orders?)$/i.test(heading)) return 'demand';
  return supplyOrDemand(heading) ?? (isTotalHeading(heading) ? 'total' : undefined);
}

function filledCount({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** A row of a matrix has its entries, a name, and perhaps a remark. */
function holdsEntries({ cells }: Row): boolean {
  const filled = cells.slice(0, SAMPLE_CELLS).filter(Boolean);
  const entries = filled.filter(isEntry).length;
  return (entries > 0 || cells.length > SAMPLE_CELLS) && filled.length - entries <= Math.max(1, Math.min(3, entries));
}

/** The rows from `start` on that belong to one matrix. */
function bodyFrom(rows: readonly Row[], start: number, header: Row | undefined): Row[] {
  const names = new Set(header?.cells);
  // The last row holds the demands, unless a column holds them. In that case the last row holds the supplies.
  const lastRole = header?.cells.some((cell) => marginOf(cell) === 'demand') ? 'supply' : 'demand';
  const body: Row[] = [];
  for (let index = start; index < rows.length; index++) {
    const row = rows[index];
    const label = row.cells.find(Boolean) ?? '';
    const role = names.has(label) ? undefined : marginOf(label);
    const isTerminal = /^(source|sink)$/i.test(label) && !names.has(label) && filledCount(row) === 2;
    const isNextHeader =
      header !== undefined &&
      row.cells[0] === header.cells[0] &&
      row.cells.slice(1).some((cell) => cell !== '' && !isEntry(cell));
    const isEmptyRow = names.has(label) && !row.cells.slice(1, -1).some(Boolean);
    if (isTerminal || (role && role !== lastRole && role !== 'total') || (isNextHeader && body.length > 0)) break;
    if (
      (!holdsEntries(row) && !isEmptyRow) ||
      (row.cells[0] === header?.cells[0] && row.cells.join() === header.cells.join())
    )
      break;
    body.push(row);
    if (role === lastRole && body.length > 1) break;
  }
  return body;
}

/**
 * Finds the column that holds the rows' names: the text column that shares the most names with the header, or else a
 * first column whose heading is empty or is a caption such as "from/to".
 */
function nameColumnOf(
  body: readonly Row[],
  heads: readonly string[],
  textColumns: readonly number[],
  first: number,
): number | undefined {
  const names = new Set(heads);
  const cellsOf = (column: number): string[] => body.map(({ cells }) => cells[column] ?? '');
  const repeated = (column: number): number => cellsOf(column).filter((cell) => cell !== '' && names.has(cell)).length;
  const distinct = (column: number): number => new Set(cellsOf(column).filter(Boolean)).size;
  const [best] = textColumns
    .filter((column) => distinct(column) >= body.length - 1)
    .sort((a, b) => repeated(b) - repeated(a) || distinct(b) - distinct(a));
  const followsCorner = heads[best] === '' || heads[first] !== '';
  if (best !== undefined && (best === first || repeated(best) > 1 || followsCorner)) return best;
  const hasCaption =
    !isNumeric(heads[first]) && (isNumeric(heads[first + 1]) || /[\\/]|^(from|node|id|#)/i.test(heads[first] ?? ''));
  return heads.length > 0 && (heads[first] === '' || hasCaption) ? first : undefined;
}

function blockOf(header: Row | undefined, body: readonly Row[], title: string, isSpaced: boolean): Block | undefined {
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const first = body.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), width);
  // Where spaces separate the cells, or R wrote the file, the header has no cell for the corner.
  const lacksCorner =
    header !== undefined &&
    header.cells[0] !== '' &&
    (isSpaced ? header.cells.length === width - 1 : body.every(({ span }) => span === header.span + 1));
  const headings = header ? [...(lacksCorner ? [''] : []), ...header.cells] : [];
  const all = Array.from({ length: Math.max(width, headings.length) - first }, (_, i) => first + i);
  const isText = (column: number): boolean => {
    const filled = body
      .slice(0, SAMPLE_CELLS)
      .map(({ cells }) => cells[column] ?? '')
      .filter(Boolean);
    return (
      2 * filled.filter(isEntry).length < filled.length ||
      (column === first && filled.some((cell) => !isEntry(cell)) && !header)
    );
  };
  const textColumns = all.filter(isText);
  const nameColumn = nameColumnOf(body, headings, textColumns, first);
  const isFilled = (column: number): boolean => Boolean(headings[column]) || body.some(({ cells }) => cells[column]);
  const columns = all.filter(
    (column) => column !== nameColumn && !textColumns.includes(column) && (!header || isFilled(column)),
  );
  if (columns.length < 2) return undefined;
  return {
    title: `${title} ${headings[nameColumn ?? -1] ?? ''}`.trim(),
    header,
    rows: body,
    columns,
    nameColumn,
    heads: header && columns.map((column) => headings[column] ?? ''),
    tails: nameColumn === undefined ? undefined : body.map(({ cells }) => cells[nameColumn] ?? ''),
    hasTwoNames: textColumns.filter((column) => column < columns[0]).length > 1,
    hasEmptyCorner: nameColumn !== undefined && headings[nameColumn] === '',
  };
}

/**
 * Recognises a header with columns called X or M, which could be mistaken for entries that mark missing routes. Such a
 * header has an empty first cell, no numbers, and some name that cannot be an entry.
 */
function isLetteredHeader({ cells }: Row): boolean {
  return (
    cells[0] === '' && !cells.some(isAmount) && cells.slice(cells.findIndex(Boolean) + 1).some((cell) => !isEntry(cell))
  );
}

/** Recognises a header that numbers the columns. Its top-left cell must be empty, missing or a caption. */
function isNumberedHeader({ cells }: Row, next: Row | undefined): boolean {
  const filled = cells.filter(Boolean);
  const numbers = filled.filter(isAmount).map(Number);
  const hasCorner =
    cells[0] === '' || !isAmount(cells[0]) || (next?.cells.length === cells.length + 1 && next.cells[0] === cells[0]);
  const isSerial = numbers.every((number, index) => number === numbers[0] + index) && numbers[0] <= 1;
  const namesNextRow = cells[0] === '' && next?.cells[0] === filled[0];
  return hasCorner && numbers.length > 1 && filled.length - numbers.length <= 2 && (isSerial || namesNextRow);
}

/** The first matrix that begins within TITLE_ROWS rows of `rows[start]`, if there is one. */
export function findBlock(rows: readonly Row[], start: number, isSpaced: boolean): Block | undefined {
  let title = '';
  for (let index = start; index < Math.min(rows.length, start + TITLE_ROWS); index++) {
    const [row, next] = [rows[index], rows.at(index + 1)];
    const isWideEnough =
      filledCount(row) >= Math.max(2, Math.min(filledCount(next ?? row), next?.cells.length ?? 0) - 2);
    const isHeader = isWideEnough && (!holdsEntries(row) || isLetteredHeader(row) || isNumberedHeader(row, next));
    const header = isHeader ? row : undefined;
    // A row of dashes could be a row of units or a row without edges. It is skipped as units only if the next row
    // starts with a name.
    const hasUnits =
      isHeader && next !== undefined && isRowOfUnits(next) && !isEntry(rows.at(index + 2)?.cells[0] ?? '');
    const bodyStart = index + Number(isHeader) + Number(hasUnits);
    const body = marginOf(row.cells[0]) && !isHeader ? [] : bodyFrom(rows, bodyStart, header);
    // A line of counts above a matrix is much narrower than its rows.
    const isCounts =
      !isHeader &&
      next !== undefined &&
      filledCount(row) <= 2 &&
      next.cells.length > row.cells.length &&
      row.span < next.span;
    const block = body.length > 1 && !isCounts ? blockOf(header, body, title, isSpaced) : undefined;
    const isTitle = block?.heads !== undefined && block.heads.filter(Boolean).length < block.columns.length - 1;
    if (block && !isTitle) return block;
    if (!holdsEntries(row)) title = row.cells.filter(Boolean).join(' ');
  }
  return undefined;
}

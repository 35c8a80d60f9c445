// Finds a tableau's supplies and demands: in the margins of its matrix, or else in the rows above and below it.
import { approximateAmount, isAmount, isTotal } from '../cells/numbers';
import type { Row } from '../cells/rows';
import { marginOf, type Block } from './blocks';

export interface Cell {
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export interface Margins {
  /** The matrix without its margins. */
  readonly block: Block;
  /** An amount for each row, and one for each column. */
  readonly ofRows?: readonly Cell[];
  readonly ofColumns?: readonly Cell[];
  readonly corner?: Cell;
  /** True when the rows are the sinks, and the columns the sources. */
  readonly isTransposed: boolean;
  /** True when headings say that the margins are supplies and demands. */
  readonly areLabelled: boolean;
}

function cellAt({ line, cells }: Row, column: number): Cell {
  return { line, column, text: cells[column] ?? '' };
}

export function sumOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, { text }) => sum + (approximateAmount(text) || 0), 0);
}

/** The block without one of its rows and one of its columns, which become its margins. −1 stands for none. */
function split(block: Block, row: number, column: number): Omit<Margins, 'isTransposed' | 'areLabelled'> {
  const without = <T>(items: readonly T[], index: number): T[] => items.filter((_, other) => other !== index);
  const [rows, columns] = [without(block.rows, row), without(block.columns, column)];
  const [lastRow, lastColumn] = [block.rows[row] as Row | undefined, block.columns[column] as number | undefined];
  // Where spaces separate the cells, a row without a name starts too far to the left.
  const shift =
    lastRow && block.nameColumn === 0 && isAmount(lastRow.cells[0]) && lastRow.cells.length === columns.length ? 1 : 0;
  return {
    block: {
      ...block,
      rows,
      columns,
      tails: block.tails && without(block.tails, row),
      heads: block.heads && without(block.heads, column),
    },
    ofRows: lastColumn === undefined ? undefined : rows.map((other) => cellAt(other, lastColumn)),
    ofColumns: lastRow && columns.map((other) => cellAt(lastRow, other - shift)),
    corner: lastRow && lastColumn !== undefined && shift === 0 ? cellAt(lastRow, lastColumn) : undefined,
  };
}

/** The one index whose heading says `role`, or −1. */
function onlyIndex(headings: readonly string[] = [], role: string): number {
  const indices = [...headings.keys()].filter((index) => marginOf(headings[index]) === role);
  return indices.length === 1 ? indices[0] : -1;
}

/** A first column without a heading, to the left of the rows' names, is a margin. Gives its index, or −1. */
function columnBeforeNames({ columns, nameColumn = -1, heads }: Block): number {
  return columns[0] < nameColumn && heads?.[0] === '' ? 0 : -1;
}

/**
 * If `column` is a margin, finds the other margin: a row outside the block with a number for each of the block's
 * columns.
 */
function alignedRow(others: readonly Row[], { columns }: Block, column: number): Cell[] | undefined {
  const row =
    column < 0 ? undefined : others.find(({ cells }) => columns.every((other) => isAmount(cells[other] ?? '')));
  return row && columns.map((other) => cellAt(row, other));
}

/** Whether the last row and column look like margins: their corner is empty, or holds the total of one of them. */
function hasMarginShape(block: Block): boolean {
  const { ofRows = [], ofColumns = [], corner } = split(block, block.rows.length - 1, block.columns.length - 1);
  if (![...ofRows, ...ofColumns].every(({ text }) => isAmount(text)) || ofRows.length < 2) return false;
  return !corner || !isAmount(corner.text) || [ofRows, ofColumns].some((cells) => isTotal(corner.text, sumOf(cells)));
}

/** The amounts that rows outside the matrix give: as a list after a label, or beside each of the `names`. */
function amountsOutside(
  others: readonly Row[],
  role: 'supply' | 'demand',
  names: readonly string[],
  count: number,
): Cell[] | undefined {
  const byName = new Map<string, Cell>();
  let label: { role: string; column: number } | undefined;
  for (const row of others) {
    const amounts = row.cells.map((_, column) => cellAt(row, column)).filter(({ text }) => isAmount(text));
    const roles = row.cells.map((cell) => (names.includes(cell) ? undefined : marginOf(cell.replace(/:$/, ''))));
    const column = roles.includes(role) ? roles.indexOf(role) : roles.findIndex(Boolean);
    if (column >= 0) label = { role: roles[column] ?? '', column };
    if (label?.role !== role) continue;
    const name = row.cells.find((cell) => names.includes(cell));
    const own = amounts.find((cell) => cell.column === label?.column) ?? amounts.findLast(({ text }) => text !== name);
    if (name !== undefined && own && amounts.length < Math.max(count, 3) && !byName.has(name)) byName.set(name, own);
    else if (amounts.length === count && byName.size === 0) return amounts;
  }
  return byName.size === count ? names.map((name) => byName.get(name) as Cell) : undefined;
}

/** Takes two unlabelled lines of numbers as the supplies and then the demands, if their lengths match `counts`. */
function unlabelledLists(others: readonly Row[], counts: readonly number[]): (Cell[] | undefined)[] {
  const lists = others
    .filter(({ cells }) => cells.filter(Boolean).every(isAmount))
    .map((row) => row.cells.map((_, column) => cellAt(row, column)).filter(({ text }) => text !== ''));
  const found = lists.length === 2 && lists.every((list, index) => list.length === counts[index]);
  return found ? lists : [];
}

/**
 * Finds the margins of `whole`. `others` are the grid's rows outside it. If `isTableau` is set and no margins are
 * found, the last row and column are used.
 */
export function marginsOf(whole: Block, others: readonly Row[], isTableau: boolean): Margins {
  // A name that heads both a row and a column is a node's, even if it is Supply.
  const isShared = (name: string): boolean =>
    marginOf(name) !== 'total' && whole.heads?.includes(name) === true && whole.tails?.includes(name) === true;
  const [heads, tails] = [whole.heads, whole.tails].map((names) =>
    names?.map((name) => (marginOf(name) && isShared(name) ? '' : name)),
  );
  const isTransposed = onlyIndex(heads, 'demand') >= 0 && onlyIndex(heads, 'supply') < 0;
  const [rowRole, columnRole] = isTransposed ? (['demand', 'supply'] as const) : (['supply', 'demand'] as const);
  const [row, column] = [onlyIndex(tails, columnRole), Math.max(onlyIndex(heads, rowRole), columnBeforeNames(whole))];
  const inner = split(whole, row, column);
  const { block } = inner;
  const counts = [block.rows.length, block.columns.length];
  const lists = row < 0 && column < 0 ? unlabelledLists(others, counts) : [];
  const ofRows = inner.ofRows ?? amountsOutside(others, rowRole, block.tails ?? [], counts[0]) ?? lists[0];
  const ofColumns =
    inner.ofColumns ??
    amountsOutside(others, columnRole, block.heads ?? [], counts[1]) ??
    lists[1] ??
    alignedRow(others, block, column);
  if (ofRows && ofColumns)
    return { ...inner, ofRows, ofColumns, isTransposed, areLabelled: lists.length === 0 && heads?.[column] !== '' };
  const lastRow = row >= 0 ? row : whole.rows.length - 1;
  const lastColumn = column >= 0 ? column : whole.columns.length - 1;
  const hasTotals = marginOf(tails?.[lastRow] ?? '') !== undefined && marginOf(heads?.[lastColumn] ?? '') !== undefined;
  if (isTableau || hasTotals || hasMarginShape(whole))
    return { ...split(whole, lastRow, lastColumn), isTransposed, areLabelled: false };
  return { block: whole, isTransposed: false, areLabelled: false };
}

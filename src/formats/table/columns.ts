import { Refusal } from '../../network/refusal';
import type { ReaderOptions } from '../reading/input';
import { capacityColumns, chosenColumn, columnNamed, endColumns, isDirectionHeading } from '../cells/headings';
import { isNumeric } from '../cells/numbers';
import { columnList, requireColumn } from './roles';
import { TITLE_ROWS, type Row } from '../cells/rows';

export interface Layout {
  readonly header?: Row;
  /** The rows before this line are a title or a header. */
  readonly firstLine: number;
  /** One for each column; empty where there is no header. */
  readonly headings: readonly string[];
  /** The sample's rows from `firstLine` on. */
  readonly body: readonly Row[];
}

export function looksLikeEdge({ cells }: Row): boolean {
  return cells.length > 2 && cells.slice(2).some((cell) => isNumeric(cell));
}

export function isEdgeHeader({ cells }: Row): boolean {
  return endColumns(cells).length > 0 && capacityColumns(cells).length > 0;
}

/** The header's index in `rows`, or −1. */
function findHeader(rows: readonly Row[], chosen: readonly string[] = []): number {
  const top = rows.slice(0, TITLE_ROWS);
  const wanted = chosen.filter((name) => !/^\d+$/.test(name));
  const asked = top.findIndex(({ cells }) => wanted.every((name) => columnNamed(cells, name) >= 0));
  if (wanted.length > 0 && asked >= 0) return asked;
  const named = top.findIndex(isEdgeHeader);
  if (named >= 0) return named;
  // Failing known headings, the last wide row before the numbers begin, unless it names their nodes and so is a bad edge.
  const firstEdge = top.findIndex((row) => looksLikeEdge(row) || (row.cells.length > 2 && isNumeric(row.cells[0])));
  const candidate = top
    .slice(0, firstEdge < 0 ? 1 : firstEdge)
    .findLastIndex(({ cells }) => cells.length > 2 || endColumns(cells).length > 0);
  const ends = top[candidate]?.cells.slice(0, 2) ?? [];
  return rows.slice(candidate + 1).some(({ cells }) => cells.some((cell) => ends.includes(cell))) ? -1 : candidate;
}

/** Finds the header and the width of the table from a file's first rows. */
export function findLayout(rows: readonly Row[], chosen?: readonly string[]): Layout {
  const index = findHeader(rows, chosen);
  const header = rows[index] as Row | undefined;
  const afterTitle = rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  const body = rows.slice(header ? index + 1 : Math.max(0, afterTitle));
  const widths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usualWidth = Math.max(widths[(widths.length - 1) >> 1] ?? 0, Math.min(3, widths.at(-1) ?? 0));
  // A column that is chosen by number need not be in most rows, nor have a heading.
  const numbered = (chosen ?? []).map(Number).filter((number) => number <= (widths.at(-1) ?? 0));
  const length = Math.max(header?.cells.length ?? usualWidth, ...numbered);
  const headings = Array.from({ length }, (_, column) => header?.cells[column] ?? '');
  return { header, firstLine: header ? header.line + 1 : (body[0]?.line ?? 0), headings, body };
}

export interface EdgeColumnChoice {
  /** From, to and capacity. */
  readonly columns: readonly number[];
  readonly isGuess: boolean;
}

function ambiguous(problem: string, { header, headings, body }: Layout): Refusal {
  const shown = header ? headings : (body.find(({ cells }) => cells.length >= headings.length)?.cells ?? []);
  return new Refusal('ambiguous-columns', `${problem} The columns are: ${columnList(shown)}.`, { about: 'columns' });
}

/** The three columns, as chosen or as the headings and the cells show them. Throws a Refusal if they cannot be told. */
export function edgeColumns(layout: Layout, options: ReaderOptions): EdgeColumnChoice {
  const { header, headings, body } = layout;
  const chosenCapacity =
    options.capacity === undefined ? undefined : requireColumn(headings, options.capacity, { about: 'capacity' });
  if (options.columns) {
    const [from, to, capacity] = options.columns.map((name) => requireColumn(headings, name, { about: 'columns' }));
    const columns = [from, to, chosenCapacity ?? capacity];
    if (new Set(columns).size === 3 && !columns.some((column) => column === undefined))
      return { columns, isGuess: false };
    throw ambiguous('The from, to and capacity columns must be three different ones.', layout);
  }
  const ends = endColumns(headings);
  if (ends.length > 1) throw ambiguous('Several pairs of columns could be the ends of the edges.', layout);
  const named = chosenCapacity === undefined ? capacityColumns(headings) : [chosenCapacity];
  const taken = [options.lower, options.cost].map((name) => name && chosenColumn(headings, name));
  const all = [...headings.keys()].filter((column) => !taken.includes(column));
  const pair = ends[0] ?? all.filter((column) => !named.includes(column)).slice(0, 2);
  const others = all.filter((column) => !pair.includes(column));
  const numeric = others.filter((column) => body.some(({ cells }) => isNumeric(cells[column])));
  const unnamed = others.length === 1 ? others : numeric;
  const capacity = named.length > 0 ? named : unnamed;
  if (capacity.length > 1) throw ambiguous('Several columns could be the capacity.', layout);
  if (capacity.length === 0 || pair.includes(capacity[0]))
    throw ambiguous('No column looks like the capacity.', layout);
  const isPairDoubtful =
    all.length > 3
      ? header !== undefined || numeric[0] !== 2
      : pair.some((column) => isDirectionHeading(headings[column]));
  if (ends.length === 0 && isPairDoubtful)
    throw ambiguous('It is not clear which columns are the ends of the edges.', layout);
  return {
    columns: [...pair, capacity[0]],
    isGuess: header ? ends.length === 0 || named.length === 0 : all.length > 3 && named.length === 0,
  };
}

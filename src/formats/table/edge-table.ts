// A table with an edge in each row.
import { DiagnosticList, inFileOrder } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import { approximateAmount, isAmount, isNumeric, isTotal } from '../cells/numbers';
import { BAD_QUOTE, isComment, nameIn, type Grid, type Row } from '../cells/rows';
import { tablePreview } from '../preview/table';
import type { NetworkBuilder } from '../reading/builder';
import type { Guess, ReaderOptions, ReadingFacts } from '../reading/source';
import type { UnusedNumber } from '../reading/unused';
import { EdgeRows } from './edge-rows';
import { guessRoles } from './guess-roles';
import { findTableArea, isEdgeHeader, isRowOfTotals, looksLikeEdge, withoutComments, type TableArea } from './header';
import { plainRowTaker } from './plain-rows';
import { columnFacts, type Cells, type ColumnRoles, type TableFacts } from './roles';

export interface TablePlan {
  readonly kind: 'table';
  readonly area: TableArea;
  readonly table: TableFacts;
  readonly roles: ColumnRoles;
}

/** `given` is passed by formats such as TNTP that define where the header is, so that it need not be searched for. */
export function guessTable(grid: Grid, options: ReaderOptions, given?: TableArea): Guess<TablePlan> {
  const sample = withoutComments(grid);
  const chosen = options.columns ?? (options.capacity === undefined ? undefined : [options.capacity]);
  const area = given ?? findTableArea(sample, chosen);
  const { header, headings, firstLine, body } = area;
  const line = header?.line ?? firstLine;
  const rows = body.filter((row) => !isRowOfTotals(row)).map(({ cells }) => cells);
  const table: TableFacts = { columns: columnFacts(headings, rows), line, kind: header ? 'headed' : 'bare' };
  const isGuess = !header || !isEdgeHeader(header);
  const notes = new DiagnosticList();
  if (headings.length < 2) {
    const problem = sample.length === 0 ? 'This file has no rows.' : 'This file has only one column.';
    notes.error(line, 'missing-column', `${problem} An edge list needs three columns: from, to and capacity.`);
    return { diagnostics: notes.toArray(), alternatives: [], facts: { columns: table.columns, isGuess } };
  }
  const { plan: roles, diagnostics, alternatives, facts } = guessRoles(table, options);
  for (const title of roles ? sample.filter((row) => row.line < line && looksLikeEdge(row)) : [])
    notes.warn(
      title.line,
      'assumed-title',
      'This row is above the header, and was read as a title and not as an edge.',
    );
  return {
    plan: roles && { kind: 'table', area, table, roles },
    diagnostics: inFileOrder([...notes.toArray(), ...diagnostics]),
    alternatives,
    facts: { ...facts, isGuess },
    preview: (errorLine) => tablePreview(grid, { area, table, roles }, options, errorLine),
  };
}

function checkRow({ cells, hasBadQuote }: Row, { area, roles }: TablePlan, separator?: string): void {
  if (hasBadQuote) throw new Refusal('malformed-row', BAD_QUOTE);
  if (!cells[roles.from] || !cells[roles.to]) {
    const column = cells[roles.from] ? roles.to : roles.from;
    throw new Refusal('missing-node', `This row has no node in column ${column + 1}. Fill it in, or delete the row.`);
  }
  const width = area.headings.length;
  if (cells.length <= width) return;
  // An extra cell may be half of a number or of a name, which shifts the rest, or may be a further edge.
  const isShifted =
    separator === ' ' || (separator === ',' && /^\d/.test(cells[(roles.capacity ?? roles.to) + 1] ?? ''));
  if (!isShifted && !cells.slice(width).some(isAmount)) return;
  const advice = isShifted
    ? `Put quotes round a cell that holds a ${separator === ' ' ? 'space' : 'comma'}.`
    : 'Give each edge a row of its own.';
  throw new Refusal('malformed-row', `This row has ${cells.length} cells where the others have ${width}. ${advice}`);
}

/** Whether a quoted cell holds what looks like further rows, as it does when two stray quotes pair up. */
function swallowsRows({ cells }: Row, separator: string): boolean {
  return cells.some((cell) => cell.includes('\n') && cell.slice(cell.indexOf('\n')).split(separator).length > 2);
}

/** A total that equals the sum of its column is a check of the other numbers. Any other is reported as unused. */
function wrongTotals(totals: readonly Row[], rows: Iterable<Cells>, width: number): UnusedNumber[] {
  if (totals.length === 0) return [];
  const sums = new Array<number>(width).fill(0);
  for (const cells of rows)
    sums.forEach((sum, column) => (sums[column] = sum + (approximateAmount(cells[column] ?? '') || 0)));
  return totals.flatMap(({ line, cells }) => {
    const text = cells.find((cell) => isAmount(cell) && !sums.some((sum) => isTotal(cell, sum)));
    return text === undefined ? [] : [{ line, text }];
  });
}

/** Reads the table into `builder`. Every row becomes an edge or a diagnostic, or is a row of totals. */
export function addEdgeTable(
  grid: Grid,
  plan: TablePlan,
  builder: NetworkBuilder,
  options: ReaderOptions,
): { unused: UnusedNumber[]; facts: ReadingFacts } {
  const { diagnostics } = builder;
  const { separator } = grid;
  const { area, table, roles } = plan;
  const { from, to, capacity } = roles;
  function* rows(): Generator<Cells> {
    for (const row of grid.rows()) if (row.line >= area.firstLine && !isRowOfTotals(row)) yield row.cells;
  }
  const edges = new EdgeRows(builder, table, roles, options, { rows, hasSemicolons: separator === ';' });
  const isTwoWay = Boolean(options.undirected);
  // The fast path splits at every space, but a run of spaces is one separator. With three columns this is safe, since a
  // row with such a run has too many cells or an empty one, and the fast path rejects it.
  const isSplitPlainly = separator !== ' ' || area.headings.length === 3;
  const isPlain = separator !== undefined && isSplitPlainly && edges.readsCapacityAlone && !options.edgeLimit;
  const take = isPlain
    ? plainRowTaker(builder, edges, area, [from, to, capacity ?? 0], separator, isTwoWay)
    : undefined;
  const totals: Row[] = [];
  const titles: UnusedNumber[] = [];
  for (const row of grid.rows(take)) {
    const { line, cells } = row;
    if (row.spansLines && separator && swallowsRows(row, separator)) {
      const message = 'A quote in this row closes on a later line, so the lines between were read as one cell.';
      diagnostics.warn(line, 'assumed-quote', message);
    }
    if (builder.hasEnough) break;
    if (line < area.firstLine) {
      // A title that looks like an edge has a warning of its own.
      const text = line < table.line && !isComment(row) && !looksLikeEdge(row) ? cells.find(isAmount) : undefined;
      if (text !== undefined) titles.push({ line, text });
    } else if (isRowOfTotals(row)) totals.push(row);
    else if (!isComment(row)) {
      diagnostics.attempt(line, () => {
        checkRow(row, plan, separator);
        edges.add(nameIn(cells[from]), nameIn(cells[to]), cells, line, isTwoWay);
      });
    } else if (capacity !== undefined && isNumeric(cells[capacity]))
      diagnostics.warn(line, 'assumed-comment', 'This row starts like a comment, and was not read as an edge.');
  }
  const { unused, facts } = edges.finish();
  return { unused: [...titles.slice(0, 1), ...unused, ...wrongTotals(totals, rows(), area.headings.length)], facts };
}

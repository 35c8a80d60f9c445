// The preview of a table of edges, and of a graph format, whose attributes are read as columns.
import { chosenColumn, isIdHeading } from '../cells/headings';
import { isAmount } from '../cells/numbers';
import { isComment, type Grid, type Row } from '../cells/rows';
import type { ReaderOptions } from '../reading/source';
import { isIgnored } from '../reading/unused';
import { guessRoles } from '../table/guess-roles';
import { isRowOfTotals, type TableArea } from '../table/header';
import { columnKey, hasFixedEnds, headingsOf, type Cells, type ColumnRoles, type TableFacts } from '../table/roles';
import { fieldOf, rowsAt, shownIndices, type FieldPreview, type PreviewColumn, type PreviewField } from './fields';
import { gridRows } from './grid';

const MOST_COLUMNS = 200;

/**
 * The roles to show for a table that could not be read: those that the user chose, and the two ends if they can be
 * guessed.
 */
function settledRoles(table: TableFacts, options: ReaderOptions): Partial<ColumnRoles> {
  const headings = headingsOf(table.columns);
  const chosen = (name?: string): number | undefined => (name === undefined ? undefined : chosenColumn(headings, name));
  const [from, to, capacity] = options.columns ?? [];
  const repairs = [...guessRoles(table, options).alternatives.map(({ choices }) => choices), { defaultCapacity: '1' }];
  const repair = repairs.find((choices) => !('columns' in choices));
  const ends = hasFixedEnds(table) ? { from: 0, to: 1 } : guessRoles(table, { ...options, ...repair }).plan;
  return {
    from: ends?.from ?? chosen(from),
    to: ends?.to ?? chosen(to),
    capacity: chosen(options.capacity ?? capacity),
    cost: chosen(options.cost),
    lower: chosen(options.lower),
  };
}

function columnsOf(table: TableFacts, planned: ColumnRoles | undefined, options: ReaderOptions): PreviewColumn[] {
  const headings = headingsOf(table.columns);
  const roles = Object.entries(planned ?? settledRoles(table, options)) as [keyof ColumnRoles, number?][];
  const marks = options.twoWay?.map(({ column }) => chosenColumn(headings, column)) ?? [];
  return table.columns.slice(0, MOST_COLUMNS).map(({ heading, values }, index) => {
    const isSetAside = isIgnored({ name: heading, number: index + 1 }, options) || isIdHeading(heading);
    const spare = !isSetAside && values.some(isAmount) ? 'unused' : 'ignored';
    return {
      title: heading || `column ${index + 1}`,
      key: columnKey(headings, index),
      role: roles.find(([, column]) => column === index)?.[0] ?? (marks.includes(index) ? 'direction' : spare),
      values,
      isFixed: hasFixedEnds(table) && index < 2,
    };
  });
}

function edgeFields(columns: readonly PreviewColumn[], cells: Cells): PreviewField[] {
  return columns.map(({ role }, column) => fieldOf(cells[column] ?? '', role));
}

/** `roles` is absent if the columns' roles could not be guessed. */
export function tablePreview(
  grid: Grid,
  { area, table, roles }: { area: TableArea; table: TableFacts; roles?: ColumnRoles },
  options: ReaderOptions,
  errorLine?: number,
): FieldPreview {
  const columns = columnsOf(table, roles, options);
  const fieldsOf = (row: Row): PreviewField[] => {
    const cells = row.cells.slice(0, MOST_COLUMNS);
    if (isComment(row)) return cells.map((cell) => fieldOf(cell));
    const spare = (cell: string): PreviewField => fieldOf(cell, isAmount(cell) ? 'unused' : undefined);
    if (row.line < area.firstLine) return cells.map(spare);
    if (isRowOfTotals(row)) return cells.map((cell) => fieldOf(cell, isAmount(cell) ? 'check' : undefined));
    return [...edgeFields(columns, cells), ...cells.slice(columns.length).map(spare)];
  };
  const rows = gridRows(grid, errorLine, fieldsOf, ({ line }) => line !== area.header?.line);
  return { kind: 'table', columns, rows };
}

/** Previews a graph format as a table with a row for each edge. */
export function attributePreview<Edge extends { readonly line: number }>(
  edges: readonly Edge[],
  cellsOf: (edge: Edge) => Cells,
  { table, roles }: { table: TableFacts; roles?: ColumnRoles },
  options: ReaderOptions,
  errorLine?: number,
): FieldPreview {
  const columns = columnsOf(table, roles, options);
  const wrong = edges.findIndex(({ line }) => line === errorLine);
  const rows = rowsAt(shownIndices(edges.length, wrong), (index) => ({
    line: edges[index].line,
    fields: edgeFields(columns, cellsOf(edges[index])),
  }));
  return { kind: 'attributes', columns, rows };
}

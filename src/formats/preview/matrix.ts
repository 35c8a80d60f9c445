// The preview of a matrix or a tableau.
import { isAmount } from '../cells/numbers';
import { isComment, type Grid, type Row } from '../cells/rows';
import type { MatrixPlan } from '../matrix/guess';
import type { Cell } from '../matrix/margins';
import { fieldOf, shownFields, type FieldPreview, type FieldRole, type PreviewField } from './fields';
import { gridRows } from './grid';

/** The role of each cell that the plan uses on one line, by column. */
function rolesOn(line: number, { capacity, cost, margins, terminals, checks }: MatrixPlan): Map<number, FieldRole> {
  const roles = new Map<number, FieldRole>();
  const isTransposed = margins?.isTransposed === true;
  for (const [role, block] of [['capacity', capacity] as const, ['cost', cost] as const]) {
    if (block?.header?.line === line) {
      // Where spaces separate the cells, the header has no corner, and its names stand further left than their columns.
      const isName = (cell: string): boolean => cell !== '' && block.heads?.includes(cell) === true;
      block.header.cells.forEach((cell, column) => isName(cell) && roles.set(column, isTransposed ? 'from' : 'to'));
    }
    if (!block?.rows.some((row) => row.line === line)) continue;
    if (block.nameColumn !== undefined) roles.set(block.nameColumn, isTransposed ? 'to' : 'from');
    for (const column of block.columns) roles.set(column, role);
  }
  const mark = (role: FieldRole, cells: readonly (Cell | undefined)[] = []): void =>
    cells.forEach((cell) => cell?.line === line && roles.set(cell.column, role));
  mark('check', checks);
  mark(isTransposed ? 'demand' : 'supply', margins?.ofRows);
  mark(isTransposed ? 'supply' : 'demand', margins?.ofColumns);
  mark('source', [terminals?.source]);
  mark('sink', [terminals?.sink]);
  return roles;
}

export function matrixPreview(grid: Grid, plan: MatrixPlan, errorLine?: number): FieldPreview {
  const { header, rows, columns, heads } = (plan.capacity ?? plan.cost) as NonNullable<MatrixPlan['cost']>;
  const width = Math.max(...rows.slice(0, 100).map(({ cells }) => cells.length));
  const missingCorner = header && heads ? Math.max(0, columns[0] - header.cells.indexOf(heads[0])) : 0;
  const fieldsOf = (row: Row): PreviewField[] => {
    const roles = rolesOn(row.line, plan);
    const shift = row.line === header?.line && grid.separator === ' ' ? missingCorner : 0;
    // Every row is padded to the same width, so that `shownFields` omits the same columns from each.
    return shownFields(Math.max(width, row.cells.length + shift), (index) => {
      const text = row.cells[index - shift] ?? '';
      return fieldOf(text, roles.get(index - shift) ?? (isAmount(text) && !isComment(row) ? 'unused' : undefined));
    });
  };
  return { kind: 'matrix', rows: gridRows(grid, errorLine, fieldsOf) };
}

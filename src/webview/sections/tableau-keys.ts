import type { Tableau } from '../../presentation/tableau';
import type { Cell } from '../state/state';
import { HEADING } from '../state/tableau';

type Keystroke = Pick<KeyboardEvent, 'key'> & Partial<Pick<KeyboardEvent, 'ctrlKey' | 'metaKey'>>;

/**
 * The cell to which a key leads, as in a spreadsheet. With Ctrl, an arrow goes to the next shipment in its direction,
 * or to the end of the line. Undefined for a key that the tableau does not use.
 */
export function cellAfterKey(tableau: Tableau, from: Cell, keystroke: Keystroke, pageRows: number): Cell | undefined {
  const { rows, columns } = tableau;
  const { row, column } = from;
  const jumps = keystroke.ctrlKey === true || keystroke.metaKey === true;
  const [usedColumns, usedRows] = [row in rows ? rows[row].used : [], column in columns ? columns[column].used : []];
  const next = (index: number, used: readonly number[]): number =>
    jumps ? (used.find((other) => other > index) ?? Infinity) : index + 1;
  const previous = (index: number, used: readonly number[]): number =>
    jumps ? (used.findLast((other) => other < index) ?? HEADING) : index - 1;
  const moves: Partial<Record<string, Cell>> = {
    ArrowRight: { row, column: next(column, usedColumns) },
    ArrowLeft: { row, column: previous(column, usedColumns) },
    ArrowDown: { row: next(row, usedRows), column },
    ArrowUp: { row: previous(row, usedRows), column },
    PageDown: { row: row + pageRows, column },
    PageUp: { row: row - pageRows, column },
    Home: { row: jumps ? 0 : row, column: 0 },
    End: { row: jumps ? rows.length - 1 : row, column: columns.length - 1 },
    Enter: from,
  };
  const to = moves[keystroke.key];
  const clamp = (index: number, count: number): number => Math.max(HEADING, Math.min(index, count - 1));
  return (
    to && {
      row: clamp(to.row, rows.length + tableau.columnMargins().length),
      column: clamp(to.column, columns.length + tableau.rowMargins().length),
    }
  );
}

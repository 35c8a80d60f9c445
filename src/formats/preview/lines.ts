// The preview of a format whose reader has no roles to guess, and of a file that its reader could not split into fields.
import { gridOf, rowOf, type LineTaker, type Row } from '../cells/rows';
import type { FormatName } from '../reading/input';
import { fieldOf, shownFields, type FieldPreview, type FieldRole, type PreviewField } from './fields';
import { gridRows } from './grid';

type Roles = readonly (FieldRole | undefined)[];

/** A line is cut off here, since a file that could not be read may be one very long line. */
const LONGEST_LINE = 2000;

function* wordsByLine(text: string, take?: LineTaker): Generator<Row> {
  for (let start = 0, line = 0; start < text.length; line++) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    if (!take?.(text, start, end, line)) {
      const words = text.slice(start, Math.min(end, start + LONGEST_LINE)).match(/[^\s,;]+/g) ?? [];
      const row = rowOf(line, [...words]);
      if (row) yield row;
    }
    start = end + 1;
  }
}

function dimacsRoles({ cells }: Row): Roles {
  const [kind, , amount = ''] = cells.map((cell) => cell.toLowerCase());
  if (kind === 'p') return [undefined, undefined, 'count', 'count'];
  if (kind === 'a')
    return cells.length > 4
      ? [undefined, 'from', 'to', 'lower', 'capacity', 'cost']
      : [undefined, 'from', 'to', 'capacity'];
  if (kind !== 'n') return [];
  if (amount === 's' || amount === 't') return [undefined, amount === 's' ? 'source' : 'sink'];
  return [undefined, 'node', amount.startsWith('-') ? 'demand' : 'supply'];
}

/** `sample` has the file's first rows. An entry of a dense matrix has a line to itself. */
function matrixMarketRoles({ line, cells }: Row, sample: readonly Row[]): Roles {
  const isRemark = (words: readonly string[]): boolean => words[0].startsWith('%');
  if (isRemark(cells)) return [];
  if (line === sample.find((row) => !isRemark(row.cells))?.line) return ['count', 'count', 'count'];
  return cells.length === 1 ? ['capacity'] : ['from', 'to', 'capacity'];
}

const FIXED_ROLES: Partial<Record<FormatName, (row: Row, sample: readonly Row[]) => Roles>> = {
  dimacs: dimacsRoles,
  mtx: matrixMarketRoles,
};

export function linePreview(text: string, format: FormatName, errorLine?: number): FieldPreview {
  const grid = gridOf((take) => wordsByLine(text, take));
  const fieldsOf = (row: Row): PreviewField[] => {
    const roles = FIXED_ROLES[format]?.(row, grid.sample) ?? [];
    return shownFields(row.cells.length, (index) => fieldOf(row.cells[index], roles[index]));
  };
  return { kind: 'fields', rows: gridRows(grid, errorLine, fieldsOf) };
}

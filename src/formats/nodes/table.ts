import { ReadError } from '../../network/diagnostic';
import type { ReadOptions } from '../reading/input';
import { columnNamed } from '../cells/headings';
import { BAD_QUOTE, isComment, TITLE_ROWS, type Grid, type Row } from '../cells/rows';
import { nodeRoleOf } from './headings';

/** A table with a row for each node. */
export interface NodeTable {
  /**
   * The name of the table's file. It is absent if the table was built from the node attributes in the network's own
   * file, and the first column is then the node's id.
   */
  readonly file?: string;
  readonly header: Pick<Row, 'line' | 'cells'>;
  readonly rows: readonly Pick<Row, 'line' | 'cells'>[];
  /** The rows above the header, without comments. */
  readonly titles?: NodeTable['rows'];
  /** The name of the sheet, in a workbook that was given as a table of nodes. */
  readonly sheet?: string;
  readonly hasSemicolons?: boolean;
  /** True for one of a workbook's sheets, which may be about something else altogether. */
  readonly isOneOfSeveral?: boolean;
}

/** The header is the first row with a known heading, or else the first that is as wide as the rows below it. */
export function nodeTableOf(grid: Grid, file: string, options: ReadOptions): NodeTable | undefined {
  const isNamed = (cell: string): boolean =>
    [options.supply, options.demand].some((name) => name && columnNamed([cell], name) === 0);
  // TNTP ends each row with a semicolon.
  const rows = Array.from(grid.rows(), (row) => ({
    ...row,
    cells: row.cells.with(-1, row.cells.at(-1)?.replace(/\s*;$/, '') ?? ''),
  }));
  const top = rows.slice(0, TITLE_ROWS);
  const widest = Math.max(2, ...top.map(({ cells }) => cells.length));
  const header =
    top.find(({ cells }) => cells.length > 1 && cells.some((cell) => isNamed(cell) || nodeRoleOf(cell))) ??
    top.find(({ cells }) => cells.length === widest);
  if (!header) return undefined;
  const body = rows.slice(rows.indexOf(header) + 1).filter((row) => !isComment(row));
  const broken = body.find(({ hasBadQuote }) => hasBadQuote);
  if (broken) throw new ReadError(broken.line, 'malformed-row', BAD_QUOTE);
  const titles = top.slice(0, top.indexOf(header)).filter((row) => !isComment(row));
  return { file, header, titles, rows: body, hasSemicolons: grid.separator === ';' };
}

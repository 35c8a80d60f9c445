// The role of each column of a table of edges. The attributes of a graph format are treated as columns too.
import { Refusal } from '../../network/refusal';
import type { Remedy } from '../../network/remedy';
import { brief, quoted } from '../../text/wording';
import { chosenColumn, columnNamed } from '../cells/headings';
import type { ColumnFacts } from '../reading/source';

/** A row's cells, by column. */
export type Cells = Readonly<Record<number, string | undefined>>;

/** Each role's column, counted from 0. */
export interface ColumnRoles {
  readonly from: number;
  readonly to: number;
  readonly capacity?: number;
  /** The capacity of the opposite direction. */
  readonly reverse?: number;
  /** The unit of the capacity, where that has a column of its own. */
  readonly unit?: number;
  readonly lower?: number;
  readonly cost?: number;
  /** The supply of an edge's tail and the demand of its head, which some transportation tables repeat in each row. */
  readonly supply?: number;
  readonly demand?: number;
  /** A column whose heading or values show that it says which way each edge runs. */
  readonly direction?: number;
}

/** A table of edges, as far as choosing the roles of its columns needs to know it. */
export interface TableFacts {
  readonly columns: readonly ColumnFacts[];
  /** The line of the header, or else of the first edge. */
  readonly line: number;
  /** `attributes` is a graph format. Its first two columns are the ends of the edges, unless `hasUnknownEnds`. */
  readonly kind: 'headed' | 'bare' | 'attributes';
  readonly hasUnknownEnds?: boolean;
  /** True when the file gives supplies, demands or an amount to send apart from this table. */
  readonly hasAmounts?: boolean;
}

/** Whether the file's format makes the first two columns the ends of the edges. */
export function hasFixedEnds({ kind, hasUnknownEnds }: TableFacts): boolean {
  return kind === 'attributes' && !hasUnknownEnds;
}

export const MOST_VALUES = 12;

/** `rows` is a sample. */
export function columnFacts(headings: readonly string[], rows: readonly Cells[]): ColumnFacts[] {
  return headings.map((heading, column) => ({
    heading,
    values: [...new Set(rows.map((cells) => cells[column] ?? ''))].filter(Boolean).slice(0, MOST_VALUES),
  }));
}

export function headingsOf(columns: readonly ColumnFacts[]): string[] {
  return columns.map(({ heading }) => heading);
}

/** How a choice refers to a column: by its heading, which survives the insertion of a column, or else by its number. */
export function columnKey(headings: readonly string[], column: number): string {
  const heading = headings[column];
  const isUsable = !/^\d*$|,/.test(heading) && columnNamed(headings, heading) === column;
  return isUsable ? heading : String(column + 1);
}

/** How a sentence refers to a column. */
export function columnName({ columns, kind }: TableFacts, column: number): string {
  const { heading } = columns[column];
  if (heading === '') return `column ${column + 1}`;
  return `the ${kind === 'attributes' ? 'attribute' : 'column'} ${quoted(heading)}`;
}

export function columnList(headings: readonly string[]): string {
  return headings
    .slice(0, 20)
    .map((heading, column) => `${column + 1} ${brief(heading, 20)}`.trim())
    .join(', ');
}

/** Throws a Refusal if there is no such column. */
export function requireColumn(headings: readonly string[], name: string, remedy?: Remedy): number {
  const column = chosenColumn(headings, name);
  if (column >= 0 && column < headings.length) return column;
  throw new Refusal(
    'ambiguous-columns',
    `There is no column ${quoted(name)}. The columns are: ${columnList(headings)}.`,
    remedy,
  );
}

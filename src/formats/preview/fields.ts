// The few rows of a file that the editor shows, with the role that the reading gives each field.
import { brief, grouped } from '../../text/wording';
import type { Role } from '../layout/syntax';

/** `unused` holds numbers that the reading reports, and `ignored` anything else that it sets aside. */
export type ColumnRole =
  | 'from'
  | 'to'
  | 'capacity'
  | 'cost'
  | 'lower'
  | 'supply'
  | 'demand'
  | 'reverse'
  | 'unit'
  | 'direction'
  | 'unused'
  | 'ignored';
/** A `check` is a count or a total that only repeats what other fields say. A `gap` stands for fields that are left out. */
export type FieldRole = ColumnRole | Role | 'count' | 'check' | 'gap';

export interface PreviewField {
  readonly text: string;
  /** Absent for a title, a comment or a word, and for what comes after the place where a layout stops fitting. */
  readonly role?: FieldRole;
  /** The letter that a layout gives a count. */
  readonly letter?: string;
  readonly isMisfit?: boolean;
}

export interface PreviewRow {
  readonly line: number;
  readonly fields: readonly PreviewField[];
  /** True when rows are left out before this one. */
  readonly followsGap?: boolean;
}

export interface PreviewColumn {
  /** The column's heading, or "column 3" if it has none. */
  readonly title: string;
  /** How a choice refers to the column. */
  readonly key: string;
  readonly role: ColumnRole;
  /** Some of its distinct values. */
  readonly values: readonly string[];
  /** True when the format itself gives the column its role. */
  readonly isFixed: boolean;
}

export interface FieldPreview {
  readonly kind: 'table' | 'attributes' | 'matrix' | 'fields';
  readonly rows: readonly PreviewRow[];
  readonly columns?: readonly PreviewColumn[];
  /** Present if a layout can describe the file. Empty if none does yet. */
  readonly layout?: string;
}

/** `errorLine` is shown as well as the first rows and the last. */
export type Previewer = (errorLine?: number) => FieldPreview;

export const FIRST_ROWS = 12;
export const LAST_ROWS = 4;
const FIRST_FIELDS = 24;
const LAST_FIELDS = 4;
const LONGEST_TEXT = 60;

export function fieldOf(text: string, role?: FieldRole): PreviewField {
  return { text: brief(text, LONGEST_TEXT), role };
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i);
}

/** The indices of the rows to show, of `count` in all. `extra` is one more to show, or −1. */
export function shownIndices(count: number, extra = -1): number[] {
  const ends = [...range(0, Math.min(count, FIRST_ROWS)), ...range(Math.max(0, count - LAST_ROWS), count)];
  return [...new Set(extra < 0 ? ends : [...ends, extra])].sort((a, b) => a - b);
}

/** The rows at `indices`, which are in order, with each gap between them marked. */
export function rowsAt(indices: readonly number[], rowAt: (index: number) => PreviewRow): PreviewRow[] {
  return indices.map((index, i) => ({ ...rowAt(index), followsGap: i > 0 && index > indices[i - 1] + 1 }));
}

/** The fields of a row that has `count`. A long row loses its middle. */
export function shownFields(count: number, fieldAt: (index: number) => PreviewField): PreviewField[] {
  const omitted = count - FIRST_FIELDS - LAST_FIELDS;
  if (omitted <= 1) return range(0, count).map(fieldAt);
  const gap = fieldOf(`… ${grouped(omitted)} more …`, 'gap');
  return [...range(0, FIRST_FIELDS).map(fieldAt), gap, ...range(count - LAST_FIELDS, count).map(fieldAt)];
}

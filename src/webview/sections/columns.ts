import type { ComponentChildren } from 'preact';
import { labelText } from '../../network/amount-text';
import { compare, type Amount } from '../../network/exact';
import type { Row } from '../../presentation/view';

export interface Column<T> {
  readonly title: string;
  /** Sets the column's width and alignment. Without it, the column takes the remaining width. */
  readonly kind?: 'number' | 'word' | 'graphic';
  readonly text: (row: T) => string;
  /** The cell's content, if that is not `text`, which is then only its tooltip. */
  readonly render?: (row: T) => ComponentChildren;
  /** Makes the column sortable. The first click on its title sorts in this order, and the second reverses it. */
  readonly compare?: (a: T, b: T) => number;
}

export function nameColumn<T extends Row>(title: string): Column<T> {
  return { title, text: ({ name }) => name, compare: (a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }) };
}

/** The column sorts by exact amount, largest first. */
export function amountColumn<T>(title: string, amount: (row: T) => Amount): Column<T> {
  return {
    title,
    kind: 'number',
    text: (row) => labelText(amount(row)),
    compare: (a, b) => compare(amount(b), amount(a)),
  };
}

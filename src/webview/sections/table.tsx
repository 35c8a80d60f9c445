import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Row } from '../../presentation/view';
import { grouped } from '../../text/wording';
import type { StateProps } from '../controls';
import { useScrollBox } from '../hooks';
import type { TableState } from '../state/state';
import { dispatch } from '../store';
import type { Column } from './columns';

/** In pixels. It must match panel.css. */
export const ROW_HEIGHT = 24;
/** How many rows are rendered above and below the visible ones. */
const OVERSCAN_ROWS = 8;

interface TableProps<T> {
  readonly name: string;
  readonly columns: readonly Column<T>[];
  readonly rows: readonly T[];
  readonly tableState?: TableState;
  readonly onSelect: (row: T) => void;
}

export function spacer(rowCount: number): VNode | undefined {
  if (rowCount === 0) return undefined;
  return (
    <tr aria-hidden="true" style={{ height: `${rowCount * ROW_HEIGHT}px` }}>
      <td />
    </tr>
  );
}

/** A sortable table that renders only the rows in view, so that it can be of any length. */
export function Table<T>({ name, columns, rows, tableState = {}, onSelect }: TableProps<T>): VNode {
  const { selected = -1, sort } = tableState;
  const { ref: scroller, box, measure } = useScrollBox();
  const { top: scrollTop, height } = box;
  // The selected row is scrolled into view, clear of the sticky header row.
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || selected < 0) return;
    const least = (selected + 2) * ROW_HEIGHT - element.clientHeight;
    element.scrollTop = Math.min(Math.max(element.scrollTop, least), selected * ROW_HEIGHT);
    measure();
  }, [selected]);

  const rowAt = (index: number): T => rows[sort?.order[index] ?? index];
  const rowId = (index: number): string => `${name.replaceAll(' ', '-')}-${index}`;
  const select = (index: number): void => {
    dispatch('setTableState', name, { sort, selected: index });
    onSelect(rowAt(index));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.floor(height / ROW_HEIGHT);
    const offsets = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
      Enter: 0,
    };
    const offset = offsets[event.key as keyof typeof offsets] as number | undefined;
    if (offset === undefined || event.target !== event.currentTarget) return;
    event.preventDefault();
    if (rows.length > 0) select(Math.max(0, Math.min(rows.length - 1, selected + offset)));
  };

  const header = ({ title, kind, compare }: Column<T>, column: number): VNode => {
    const current = sort?.column === column ? sort : undefined;
    const direction = (kind === 'number') === current?.isReversed ? 'ascending' : 'descending';
    const onClick = (): void => {
      const isReversed = current?.isReversed === false;
      const order = (sort?.order ?? [...rows.keys()]).toSorted(
        (a, b) => (compare?.(rows[a], rows[b]) ?? 0) * (isReversed ? -1 : 1),
      );
      dispatch('setTableState', name, { sort: { column, isReversed, order } });
    };
    return (
      <th scope="col" class={kind ?? 'name'} aria-sort={current && direction}>
        {compare ? <button onClick={onClick}>{title}</button> : title}
      </th>
    );
  };
  const row = (index: number): VNode => (
    <tr
      key={index}
      id={rowId(index)}
      aria-rowindex={index + 2}
      aria-selected={index === selected}
      onClick={() => select(index)}
    >
      {columns.map(({ text, kind, render = text }) => (
        <td class={kind ?? 'name'} title={text(rowAt(index))}>
          {render(rowAt(index))}
        </td>
      ))}
    </tr>
  );

  const first = Math.max(0, Math.min(rows.length, Math.floor(scrollTop / ROW_HEIGHT)) - OVERSCAN_ROWS);
  const end = Math.min(rows.length, first + Math.ceil(height / ROW_HEIGHT) + 2 * OVERSCAN_ROWS);
  return (
    <div class="table" ref={scroller} onScroll={measure}>
      <table
        role="grid"
        tabIndex={0}
        aria-label={name}
        aria-rowcount={rows.length + 1}
        aria-activedescendant={selected < 0 ? undefined : rowId(selected)}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr>{columns.map(header)}</tr>
        </thead>
        <tbody>
          {spacer(first)}
          {Array.from({ length: end - first }, (_, offset) => row(first + offset))}
          {spacer(rows.length - end)}
        </tbody>
      </table>
    </div>
  );
}

interface PartsTableProps<T> extends StateProps, Pick<TableProps<T>, 'name' | 'columns' | 'rows'> {
  /** How many rows there are in all, if `rows` may be only the first of them. */
  readonly total?: number;
}

/** A table whose rows are parts of the network. Selecting a row shows it in the picture and in the file. */
export function PartsTable<T extends Row>({ state, total = 0, ...props }: PartsTableProps<T>): VNode {
  const { name, rows } = props;
  return (
    <>
      <Table {...props} tableState={state.tables[name]} onSelect={(row) => dispatch('showRow', row)} />
      {total > rows.length && (
        <p class="quiet table-key">
          The table has only the first {grouped(rows.length)} of {grouped(total)} rows.
        </p>
      )}
    </>
  );
}

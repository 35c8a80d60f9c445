import type { TdHTMLAttributes, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { labelText } from '../../network/amount-text';
import { isZero, ZERO } from '../../network/exact';
import { nodeName } from '../../network/network';
import { costWords } from '../../presentation/sentences/costs';
import { shortAmount } from '../../presentation/sentences/labels';
import { tooltipLines } from '../../presentation/sentences/tooltips';
import type { Margin, Tableau } from '../../presentation/tableau';
import type { StateProps } from '../controls';
import { useScrollBox } from '../hooks';
import { currentFrame, isAtResult } from '../state/selectors';
import type { Cell } from '../state/state';
import { HEADING, pointedCell, selectedCell } from '../state/tableau';
import { dispatch } from '../store';
import { ROW_HEIGHT, spacer } from './table';
import { cellAfterKey } from './tableau-keys';
import { fittedName, unitCostText, widthsOf } from './tableau-widths';

/** How many rows and columns are rendered beyond the visible ones. */
const OVERSCAN = 3;
/**
 * The height, in rows, of the headings, the two margin rows and the key. Space for all of them is always reserved, so
 * that the picture keeps its size from step to step.
 */
const MOST_FIXED_ROWS = 4.5;
/** A large picture is slow to redraw, so it follows the pointer only once that has rested on a cell for this long. */
const HOVER_DELAY_MS = 60;

function sum(lengths: readonly number[]): number {
  return lengths.reduce((total, length) => total + length, 0);
}

function pixels(length: number | undefined): string | undefined {
  return length === undefined ? undefined : `${length}px`;
}

/** The indices of the rows or columns to render. */
function visibleRange(offset: number, room: number, size: number, count: number): number[] {
  const first = Math.max(0, Math.min(count - 1, Math.floor(offset / size)) - OVERSCAN);
  const end = Math.min(count, first + Math.ceil(room / size) + 2 * OVERSCAN);
  return Array.from({ length: end - first }, (_, index) => first + index);
}

/**
 * The scroll position nearest to `offset` at which the row or column `index` is fully visible in a view of size `room`.
 */
function offsetShowing(offset: number, room: number, size: number, index: number): number {
  return Math.min(Math.max(offset, (index + 1) * size - room), index * size);
}

/**
 * The shipments at the current step. Only the cells in view are rendered, and the headings and margins stay in view.
 */
export function TableauSection({ state, tableau }: StateProps & { readonly tableau: Tableau }): VNode {
  const { network, rows, columns } = tableau;
  const { ref, box, measure } = useScrollBox();
  const frame = currentFrame(state);
  const [rowMargins, columnMargins] = useMemo(() => [tableau.rowMargins(), tableau.columnMargins()], [tableau]);
  const isResult = isAtResult(state);
  const value = labelText(frame.value ?? ZERO);
  const widths = useMemo(() => widthsOf(tableau, value, box.width), [tableau, box.width]);
  const fixedWidth = widths.heading + sum(widths.margins);
  const room = { width: box.width - fixedWidth, height: box.height - (1 + columnMargins.length) * ROW_HEIGHT };
  const shownRows = visibleRange(box.top, box.height, ROW_HEIGHT, rows.length);
  const shownColumns = visibleRange(box.left, box.width, widths.cell, columns.length);
  const skippedColumns = [shownColumns[0], columns.length - shownColumns[0] - shownColumns.length];
  const [selected, pointed] = [selectedCell(state, tableau), pointedCell(state, tableau)];

  // Headings and margins are always in view, so selecting one scrolls to the first shipment in its row or column.
  const scrollTo = (cell: Cell | undefined): void => {
    const element = ref.current;
    if (!element || !cell || box.width === 0) return;
    const row = cell.row in rows ? cell.row : columns[cell.column]?.used.at(0);
    const column = cell.column in columns ? cell.column : rows[cell.row]?.used.at(0);
    if (row !== undefined) element.scrollTop = offsetShowing(element.scrollTop, room.height, ROW_HEIGHT, row);
    if (column !== undefined) element.scrollLeft = offsetShowing(element.scrollLeft, room.width, widths.cell, column);
    measure();
  };
  useLayoutEffect(() => scrollTo(selected), [selected?.row, selected?.column, box.width === 0]);
  useLayoutEffect(() => scrollTo(pointed), [pointed?.row, pointed?.column]);

  const hoverTimer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const hover = (cell?: Cell): void => {
    clearTimeout(hoverTimer.current);
    hoverTimer.current = setTimeout(() => dispatch('hoverCell', cell), HOVER_DELAY_MS);
  };
  // When the tableau is removed, `hover` is called without a cell, which clears the highlight.
  useLayoutEffect(() => hover, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const pageRows = Math.max(1, Math.floor(room.height / ROW_HEIGHT));
    const cell = cellAfterKey(tableau, selected ?? { row: 0, column: 0 }, event, pageRows);
    if (!cell || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    dispatch('selectCell', selected || !event.key.startsWith('Arrow') ? cell : { row: 0, column: 0 });
  };

  const idOf = ({ row, column }: Cell): string => `tableau-${row + 1}-${column + 1}`;
  const attributes = (row: number, column: number, ...classes: (string | false)[]): TdHTMLAttributes => ({
    id: idOf({ row, column }),
    class: [...classes, row === pointed?.row && column === pointed.column && 'pointed'].filter(Boolean).join(' '),
    'aria-colindex': column + 2,
    'aria-selected': row === selected?.row && column === selected.column,
    onClick: () => dispatch('selectCell', { row, column }),
    onPointerEnter: () => hover({ row, column }),
  });

  const shipment = (row: number, column: number): VNode => {
    const edges = tableau.edgesAt(row, column);
    const amount = tableau.shipmentAt(row, column);
    const lines = edges.flatMap((id) => tooltipLines(network, { ...frame, flow: tableau.flow }, { kind: 'edge', id }));
    const description = lines.join('\n') || 'No route';
    const isUsed = amount !== undefined && !isZero(amount);
    const isOnPath = edges.some((edge) => frame.path?.has(edge) && !frame.path.get(edge)?.role);
    return (
      <td
        key={column}
        {...attributes(row, column, isUsed && 'used', isOnPath && 'on-path')}
        title={description}
        aria-label={description}
      >
        <small>{amount ? unitCostText(tableau, edges) : '–'}</small>
        {isUsed && shortAmount(amount)}
      </td>
    );
  };
  const figure = (row: number, column: number, text: string, isRest: boolean, right?: number): VNode => (
    <td
      key={column}
      {...attributes(row, column, right !== undefined && 'margin', isRest && isResult && text !== '0' && 'rest')}
      style={{ right: pixels(right) }}
      title={text}
    >
      {text}
    </td>
  );
  const marginOffset = (index: number): number => sum(widths.margins.slice(index + 1));
  const columnHeading = (column: number, text: string, right?: number): VNode => (
    <th
      key={column}
      {...attributes(HEADING, column, right !== undefined && 'margin')}
      scope="col"
      style={{ right: pixels(right) }}
      title={text}
    >
      {right === undefined ? fittedName(text, widths.cell) : text}
    </th>
  );
  const tableRow = (
    row: number,
    heading: string,
    cell: (column: number) => VNode,
    margin: (margin: Margin, index: number) => VNode,
  ): VNode => (
    <tr key={row} aria-rowindex={row + 2}>
      <th {...attributes(row, HEADING)} scope="row" title={heading}>
        {fittedName(heading, widths.heading)}
      </th>
      <td aria-hidden="true" class="skipped" />
      {shownColumns.map(cell)}
      <td aria-hidden="true" class="skipped" />
      {rowMargins.map(margin)}
    </tr>
  );

  return (
    <div class="stack" style={{ '--tableau-height': pixels((rows.length + MOST_FIXED_ROWS) * ROW_HEIGHT) }}>
      <div class="table tableau" ref={ref} onScroll={measure}>
        <table
          role="grid"
          tabIndex={0}
          aria-label="Tableau"
          aria-rowcount={1 + rows.length + columnMargins.length}
          aria-colcount={1 + columns.length + rowMargins.length}
          aria-activedescendant={selected && idOf(selected)}
          style={{ width: pixels(fixedWidth + columns.length * widths.cell) }}
          onKeyDown={onKeyDown}
          onPointerLeave={() => hover()}
        >
          <colgroup>
            {[
              widths.heading,
              skippedColumns[0] * widths.cell,
              ...shownColumns.map(() => widths.cell),
              skippedColumns[1] * widths.cell,
              ...widths.margins,
            ].map((width) => (
              <col style={{ width: pixels(width) }} />
            ))}
          </colgroup>
          <thead>
            {tableRow(
              HEADING,
              '',
              (column) => columnHeading(column, nodeName(network, columns[column].node)),
              ({ title }, index) => columnHeading(columns.length + index, title, marginOffset(index)),
            )}
          </thead>
          <tbody>
            {spacer(shownRows[0])}
            {shownRows.map((row) =>
              tableRow(
                row,
                nodeName(network, rows[row].node),
                (column) => shipment(row, column),
                ({ text }, index) =>
                  figure(row, columns.length + index, text(rows[row]), index > 0, marginOffset(index)),
              ),
            )}
            {spacer(rows.length - shownRows[0] - shownRows.length)}
          </tbody>
          <tfoot>
            {columnMargins.map(({ title, text }, line) =>
              tableRow(
                rows.length + line,
                title,
                (column) => figure(rows.length + line, column, text(columns[column]), line > 0),
                (_, index) =>
                  figure(
                    rows.length + line,
                    columns.length + index,
                    line + index === 0 ? value : '',
                    false,
                    marginOffset(index),
                  ),
              ),
            )}
          </tfoot>
        </table>
      </div>
      <p class="quiet table-key">
        {network.cost && `Small figures are the ${costWords(network).noun} of a unit. `}
        {columns.length * widths.cell > room.width && 'Click a name to find its shipments.'}
      </p>
    </div>
  );
}

// The file's first and last rows, with each field marked by its role.
import { Fragment, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Choices } from '../../protocol/panel-state';
import { CHOSEN_ROLES, twoWayMarks } from '../../tasks/choices';
import type { FieldRole, PreviewColumn, PreviewField, PreviewRow, ReadingPreview } from '../../tasks/preview';
import { brief } from '../../text/wording';
import { dispatch } from '../store';

const ROLE_TITLES: Record<FieldRole, string> = {
  from: 'From',
  to: 'To',
  capacity: 'Capacity',
  cost: 'Cost',
  lower: 'Lower bound',
  supply: 'Supply',
  demand: 'Demand',
  reverse: 'Reverse capacity',
  unit: 'Unit',
  direction: 'Direction',
  source: 'Source',
  sink: 'Sink',
  send: 'Send',
  node: 'Node',
  count: 'Count',
  check: 'Total',
  unused: 'Not used',
  ignored: 'Not used',
  gap: '',
};
const ARROWS: Partial<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function titleOf({ role, letter, isMisfit }: PreviewField): string {
  if (isMisfit) return 'Does not fit';
  return [role && ROLE_TITLES[role], letter].filter(Boolean).join(' ');
}

function RoleList({ column, index, choices }: { column: PreviewColumn; index: number; choices: Choices }): VNode {
  const value = column.role === 'unused' ? 'ignored' : column.role;
  const offered = CHOSEN_ROLES.filter((role) => !choices.nodeTables || (role !== 'supply' && role !== 'demand'));
  const roles = [...new Set([...offered, value])];
  const marks = twoWayMarks(column);
  const chosenMark = marks.find((mark) =>
    choices.twoWay?.some((other) => other.column === mark.column && other.value === mark.value),
  );
  const choose = (place: number): void => {
    if (place < offered.length) dispatch('setColumnRole', index, offered[place]);
    else if (place >= roles.length) dispatch('setTwoWay', marks[place - roles.length]);
  };
  return (
    <select
      aria-label={`Role of ${column.title}`}
      value={chosenMark ? `mark ${chosenMark.value}` : value}
      disabled={column.isFixed}
      onChange={({ currentTarget }) => choose(currentTarget.selectedIndex)}
    >
      {roles.map((role) => (
        <option key={role} value={role}>
          {ROLE_TITLES[role]}
        </option>
      ))}
      {marks.map((mark) => (
        <option key={`mark ${mark.value}`} value={`mark ${mark.value}`}>
          Two-way if {brief(mark.value, 12)}
        </option>
      ))}
    </select>
  );
}

function shownRole({ role, isMisfit }: PreviewField): FieldRole | 'misfit' | undefined {
  return isMisfit ? 'misfit' : role;
}

interface Label {
  readonly field: PreviewField;
  /** The name of the role. It is empty if an earlier row or the column's heading already shows it. */
  readonly text: string;
  span: number;
}

/**
 * The labels that name the roles of one row's fields. Of consecutive fields with the same role, only the first is
 * labelled. This applies down a column and, in a matrix or a long row, along the row too.
 */
function labelsOver({ kind, rows, columns }: ReadingPreview, row: number): Label[] {
  const { fields } = rows[row];
  const above = rows[row - 1] as PreviewRow | undefined;
  const labels: Label[] = [];
  fields.forEach((field, index) => {
    const isSame = (other?: PreviewField): boolean => other !== undefined && titleOf(other) === titleOf(field);
    const isRun = !columns && (kind === 'matrix' || field.isMisfit === true || fields.length > 2);
    const isNew = columns
      ? field.isMisfit === true || field.role !== columns.at(index)?.role
      : !isSame(above?.fields[index]);
    const isLabelled = isNew && (field.text !== '' || field.isMisfit === true);
    if (isRun && isSame(fields[index - 1])) labels[labels.length - 1].span++;
    else labels.push({ field, text: isLabelled ? titleOf(field) : '', span: 1 });
  });
  return labels;
}

function LabelRow({ labels }: { labels: readonly Label[] }): VNode | null {
  if (labels.every(({ text }) => text === '')) return null;
  return (
    <tr class="labels">
      <td />
      {labels.map(({ field, text, span }) => (
        <th colSpan={span} data-role={shownRole(field)}>
          {text}
        </th>
      ))}
    </tr>
  );
}

export function FieldGrid({ preview, choices }: { preview: ReadingPreview; choices: Choices }): VNode {
  const { rows, columns } = preview;
  const [[focusedRow, focusedIndex], setFocused] = useState([0, 0]);
  // Only one field is a tab stop. The arrow keys move the focus to the others.
  const entry = rows.at(focusedRow)?.fields.at(focusedIndex) ? [focusedRow, focusedIndex] : [0, 0];
  const onKeyDown = (event: KeyboardEvent, row: number, index: number): void => {
    const [down, across] = ARROWS[event.key] ?? [0, 0];
    if (event.key === 'Enter' || event.key === ' ') dispatch('revealField', row, index);
    else if (!ARROWS[event.key]) return;
    event.preventDefault();
    const next = Math.min(index + across, (rows[row + down]?.fields.length ?? 0) - 1);
    document.getElementById(`field-${row + down}-${next}`)?.focus();
  };
  const cell = (field: PreviewField, row: number, index: number): VNode => (
    <td
      id={`field-${row}-${index}`}
      data-role={shownRole(field)}
      title={titleOf(field) || undefined}
      tabIndex={row === entry[0] && index === entry[1] ? 0 : -1}
      onFocus={() => setFocused([row, index])}
      onClick={() => dispatch('revealField', row, index)}
      onKeyDown={(event) => onKeyDown(event, row, index)}
    >
      {field.text}
    </td>
  );
  return (
    <div class="fields" hidden={rows.length === 0 && !columns}>
      <table role="grid" aria-label="The file’s first and last rows">
        {columns && (
          <thead>
            <tr>
              <td class="line" />
              {columns.map((column, index) => (
                <th scope="col" data-role={column.role}>
                  <div title={column.title}>{brief(column.title, 30)}</div>
                  <RoleList column={column} index={index} choices={choices} />
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(({ line, fields, followsGap }, row) => (
            <Fragment key={row}>
              {followsGap && (
                <tr>
                  <td class="line" aria-label="Rows are left out here">
                    ⋮
                  </td>
                </tr>
              )}
              <LabelRow labels={labelsOver(preview, row)} />
              <tr>
                <th scope="row" class="line">
                  {line !== rows[row - 1]?.line && line + 1}
                </th>
                {fields.map((field, index) => cell(field, row, index))}
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}

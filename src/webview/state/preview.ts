// Reducers for the preview of how the file is read. They also work before there is a result.
import type { Terminal } from '../../network/terminals';
import type { PreviewMessage } from '../../protocol/page';
import type { Choices } from '../../protocol/panel-state';
import * as edits from '../../tasks/choices';
import { withChoices } from '../../tasks/other-readings';
import type { ReadingPreview } from '../../tasks/preview';
import { resetCut } from './cuts';
import { prepareOpenSection } from './sections';
import { withMessage, withSaved, type AnyState } from './state';

const MOST_LINES_OF_ROW = 50;

/** Sends new choices, and keeps them, so that the next change builds on them even if it comes before the answer. */
function choose<State extends AnyState>(
  state: State,
  edit: (choices: Choices, preview: ReadingPreview) => Choices,
): State {
  if (!state.reading) return state;
  const { request, preview } = state.reading;
  const choices = edit(request.options, preview);
  const revision = state.reading.revision + 1;
  const reading: PreviewMessage = { ...state.reading, request: { ...request, options: choices }, revision };
  return withMessage({ ...state, reading }, { type: 'choose', choices, revision });
}

export function openPreview(state: AnyState): AnyState {
  return withSaved(state.run ? resetCut(state) : state, { isPreviewOpen: true });
}

export function closePreview(state: AnyState): AnyState {
  const next = withMessage(withSaved(state, { isPreviewOpen: false }), { type: 'acceptReading' });
  return next.run ? prepareOpenSection(next) : next;
}

export function changeChoices<State extends AnyState>(state: State, changes: Choices): State {
  return choose(state, (choices) => edits.changed(choices, changes));
}

export function readAs(state: AnyState, changes: Pick<Choices, 'format' | 'sheet'>): AnyState {
  return choose(state, (choices) => edits.startingOver(choices, changes));
}

export function setFileLayout(state: AnyState, layout: string): AnyState {
  return choose(state, (choices) => edits.withLayout(choices, layout));
}

export function takeOffer(state: AnyState, offered: Omit<Choices, 'nodeTables'>): AnyState {
  return choose(state, (choices) => withChoices(choices, offered));
}

export function forgetChoices(state: AnyState): AnyState {
  return choose(state, () => ({}));
}

export function setColumnRole(state: AnyState, index: number, role: edits.ChosenRole): AnyState {
  const { reading } = state;
  if (!reading?.preview.columns) return state;
  const columns = edits.withRole(reading.preview.columns, index, role);
  const next = { ...state, reading: { ...reading, preview: { ...reading.preview, columns } } };
  return choose(next, (choices) => edits.choicesForRoles(choices, columns, index));
}

/**
 * Makes the edges two-way in the rows that have `mark.value` in `mark.column`. If the column was ignored, it no longer
 * is.
 */
export function setTwoWay(state: AnyState, mark: { column: string; value: string }): AnyState {
  return choose(state, (choices) => {
    const ignore = choices.ignore?.filter((column) => column !== mark.column);
    return edits.changed(choices, { undirected: false, twoWay: [mark], ignore });
  });
}

export function addTerminal(state: AnyState, terminal: Terminal, name: string): AnyState {
  return choose(state, (choices, { terminals }) => edits.withTerminal(choices, terminals, terminal, name));
}

export function removeTerminal(state: AnyState, terminal: Terminal, name: string): AnyState {
  return choose(state, (choices, { terminals }) => edits.withoutTerminal(choices, terminals, terminal, name));
}

export function addNodeTable(state: AnyState, table: string): AnyState {
  return choose(state, (choices) => edits.withNodeTables(choices, [table]));
}

export function removeNodeTable(state: AnyState, table: string): AnyState {
  return choose(state, (choices) => edits.withoutNodeTable(choices, table));
}

export function revealField(state: AnyState, row: number, index: number): AnyState {
  const { rows = [], kind } = state.reading?.preview ?? {};
  const field = rows.at(row)?.fields.at(index);
  if (!field) return state;
  const { line, fields } = rows[row];
  // In a graph format, one line can hold many rows, and one row can take many lines.
  const earlier = [
    ...rows.slice(0, row).flatMap((other) => (other.line === line ? other.fields : [])),
    ...fields.slice(0, index),
  ];
  const skipped = earlier.filter(({ text }) => text === field.text).length;
  const lineCount =
    kind === 'attributes' ? Math.min(MOST_LINES_OF_ROW, (rows.at(row + 1)?.line ?? Infinity) - line) : 1;
  return withMessage(state, {
    type: 'revealField',
    line,
    lineCount: Math.max(1, lineCount),
    text: field.text,
    skipped,
  });
}

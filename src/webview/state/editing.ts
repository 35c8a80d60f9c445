// Reducers that turn gestures in the picture into edits of the file. The picture changes once the file is solved again.
// A node without edges cannot be written to the file, so the page keeps it as a draft until it gets an edge.
import type { EdgePlace } from '../../language/features/picture-edits';
import { parseNewName } from '../../language/features/rename';
import type { Part, Point } from '../../network/network';
import type { Terminal } from '../../network/terminals';
import { boundingBox } from '../../presentation/layout/boxes';
import { placeRemaining } from '../../presentation/layout/positions';
import { CENTRE } from '../../presentation/picture/looks';
import type { DraftNode } from '../../protocol/panel-state';
import { quoted } from '../../text/wording';
import { moveNode, setDrafts } from './picture';
import { canEditPicture, drawnNetwork, isDraft, nodePositions, positionOf } from './selectors';
import { withEdit, withMessage, type PageState, type Prompt, type Question } from './state';

/** The first unused name of 1, 2, 3, … if the nodes are numbered, and otherwise of A, B, …, Z, A1, B1, … */
function unusedName(names: readonly string[]): string {
  const areNumbered = names.length > 0 && names.every((name) => /^\d+$/.test(name));
  for (let index = 0; ; index++) {
    const lettered = String.fromCharCode(65 + (index % 26)) + (Math.floor(index / 26) || '');
    const name = areNumbered ? String(index + 1) : lettered;
    if (!names.includes(name)) return name;
  }
}

function freePosition(state: PageState): Point {
  const network = drawnNetwork(state);
  return (
    placeRemaining({ ...network, names: [...network.names, ''] }, [...nodePositions(state), undefined]).at(-1) ?? CENTRE
  );
}

function nameOf(state: PageState, node: number): string {
  return drawnNetwork(state).names[node];
}

function edgePlace(state: PageState, edge: number): EdgePlace {
  const { names, edgeLine, tail, head } = drawnNetwork(state);
  return { line: edgeLine[edge], from: names[tail[edge]], to: names[head[edge]] };
}

function draftsExcept({ saved: { drafts = [] } }: PageState, name: string | undefined): DraftNode[] {
  return drafts.filter((draft) => draft.name !== name);
}

function ask(state: PageState, question: Question, initialText: string, position: Point): PageState {
  return { ...state, prompt: { question, initialText, position } };
}

function rejectAnswer(state: PageState, prompt: Prompt, error: string): PageState {
  return { ...state, prompt: { ...prompt, error } };
}

function nameDraft(state: PageState, prompt: Prompt, name: string, oldName?: string): PageState {
  if (name === '') return rejectAnswer(state, prompt, 'A node needs a name.');
  return closePrompt(setDrafts(state, [...draftsExcept(state, oldName), { name, position: prompt.position }]));
}

/** Asks for the name of a new node. Without a `position`, the node is put wherever there is room. */
export function addNode(state: PageState, position = freePosition(state)): PageState {
  return ask(state, { kind: 'name-draft' }, unusedName(drawnNetwork(state).names), position);
}

/** Asks for the node that a new edge leads to, which need not exist yet. */
export function addEdgeFrom(state: PageState, node: number): PageState {
  return ask(state, { kind: 'edge-head', from: nameOf(state, node) }, '', nodePositions(state)[node]);
}

/** Asks for an edge's new capacity, or a node's new name. */
export function editPart(state: PageState, part: Part): PageState {
  const { kind, id } = part;
  const position = positionOf(state, part);
  if (kind === 'edge')
    return ask(state, { kind: 'capacity', edge: edgePlace(state, id) }, state.run.capacities?.[id] ?? '', position);
  const node = nameOf(state, id);
  if (isDraft(state, part)) return ask(state, { kind: 'name-draft', oldName: node }, node, nodePositions(state)[id]);
  return ask(state, { kind: 'rename', node }, node, position);
}

export function deletePart(state: PageState, part: Part): PageState {
  // A parallel edge would inherit the selection, and a repeated key would then delete that one too.
  if (part.kind === 'edge')
    return withEdit({ ...state, selection: undefined }, { kind: 'delete-edge', edge: edgePlace(state, part.id) });
  const node = nameOf(state, part.id);
  if (isDraft(state, part)) return setDrafts(state, draftsExcept(state, node));
  return withEdit(state, { kind: 'delete-node', node });
}

export function setTerminal(state: PageState, node: number, terminal: Terminal, isOn: boolean): PageState {
  return withEdit(state, { kind: 'terminal', node: nameOf(state, node), terminal, isOn });
}

export function undoOrRedo(state: PageState, command: 'undo' | 'redo'): PageState {
  return withMessage({ ...state, pendingEdits: [...state.pendingEdits, 'history'] }, { type: 'history', command });
}

export function doubleClickPicture(state: PageState, part: Part | undefined, position: Point): PageState {
  if (!canEditPicture(state)) return state;
  return part ? editPart(state, part) : addNode(state, position);
}

/** Dropping a node onto another asks for an edge between them. Dropping it anywhere else moves it there. */
export function dropNode(state: PageState, node: number, position: Point, onto?: number): PageState {
  if (onto === undefined || !canEditPicture(state)) return moveNode(state, node, position);
  const question = { kind: 'add-edge', from: nameOf(state, node), to: nameOf(state, onto) } as const;
  const midpoint = boundingBox([node, onto].map((end) => nodePositions(state)[end]));
  // The new layout puts the dragged node back where it was.
  return ask({ ...state, tooltip: undefined, pendingLayout: 'keep-positions' }, question, '1', midpoint);
}

export function closePrompt(state: PageState): PageState {
  return { ...state, prompt: undefined };
}

/** If the answer is an edit of the file, the prompt stays open until the extension has accepted it. */
export function answerPrompt(state: PageState, text: string): PageState {
  const { prompt } = state;
  if (!prompt || state.pendingEdits.includes(prompt.question)) return state;
  const { question } = prompt;
  const name = parseNewName(text.trim());
  // The extension cannot make this check, because it does not know of the drafts.
  const isNaming = question.kind === 'name-draft' || question.kind === 'rename';
  const ownName = question.kind === 'rename' ? question.node : question.kind === 'name-draft' && question.oldName;
  if (isNaming && name !== ownName && drawnNetwork(state).names.includes(name))
    return rejectAnswer(state, prompt, `There is already a node named ${quoted(name)}.`);
  if (question.kind === 'name-draft') return nameDraft(state, prompt, name, question.oldName);
  if (question.kind !== 'edge-head') return withEdit(state, { ...question, text }, question);
  if (name === '') return rejectAnswer(state, prompt, 'Type the name of a node.');
  return ask(state, { kind: 'add-edge', from: question.from, to: name }, '1', prompt.position);
}

/** Handles the extension's answer to the oldest pending edit. */
export function finishEdit(state: PageState, refusal?: string): PageState {
  const [question, ...pendingEdits] = state.pendingEdits;
  const next = { ...state, pendingEdits };
  if (!question || question === 'history') return { ...next, editError: refusal };
  // The user may have closed the prompt in the meantime, or opened another.
  if (state.prompt?.question !== question) return next;
  return refusal === undefined ? closePrompt(next) : rejectAnswer(next, state.prompt, refusal);
}

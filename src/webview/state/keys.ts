// The page's keyboard shortcuts.
import { activePractice, canEditPicture, hasPlayer, nodePositions, selectedPart } from './selectors';
import type { PageState } from './state';
import type { Action } from './update';

type Keystroke = Pick<KeyboardEvent, 'key'> &
  Partial<Pick<KeyboardEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>>;

/** Where the keyboard focus is: on the picture, on the inspector that lies over it, or elsewhere in the page. */
export type Focus = 'picture' | 'inspector' | 'page';

/** How far Shift and an arrow key move a node. */
const NUDGE = 20;
const ARROWS: Partial<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const PICTURE_KEYS: Partial<Record<string, Action>> = {
  '+': ['zoomBy', 1.25],
  '=': ['zoomBy', 1.25],
  '-': ['zoomBy', 0.8],
  '0': ['fit'],
  ArrowUp: ['selectNextNode', -1],
  ArrowDown: ['selectNextNode', 1],
};
const PLAYER_KEYS: Partial<Record<string, Action>> = {
  Home: ['seek', 0],
  ArrowLeft: ['stepBack'],
  ' ': ['togglePlayback'],
  ArrowRight: ['stepForward'],
  End: ['seek', Infinity],
};

/** Undo works wherever the focus is, and while the text has an error, since that is when it is needed most. */
export function historyAction(state: PageState, command: 'undo' | 'redo'): Action | undefined {
  if (activePractice(state)) return command === 'undo' ? ['runPracticeCommand', 'undo'] : undefined;
  return state.run.isEditable ? ['undoOrRedo', command] : undefined;
}

function commandAction(state: PageState, { key, shiftKey }: Keystroke): Action | undefined {
  const letter = key.toLowerCase();
  if (letter === 'z') return historyAction(state, shiftKey ? 'redo' : 'undo');
  return letter === 'y' ? historyAction(state, 'redo') : undefined;
}

function editingAction(state: PageState, { key }: Keystroke): Action | undefined {
  const letter = key.toLowerCase();
  if (letter === 'e' && !activePractice(state)) return ['selectNextEdge'];
  if (!canEditPicture(state)) return undefined;
  if (letter === 'n') return ['addNode'];
  const part = selectedPart(state);
  if (part && key === 'F2') return ['editPart', part];
  if (part && (key === 'Delete' || key === 'Backspace')) return ['deletePart', part];
  return part?.kind === 'node' && letter === 'a' ? ['addEdgeFrom', part.id] : undefined;
}

function pictureAction(state: PageState, { key, shiftKey }: Keystroke): Action | undefined {
  const id = state.keyboardNode ?? Infinity;
  const position = nodePositions(state).at(id);
  const arrow = ARROWS[key];
  if (position && key === 'Enter') return ['clickPicture', { kind: 'node', id }];
  if (position && arrow && shiftKey)
    return ['moveNode', id, { x: position.x + NUDGE * arrow[0], y: position.y + NUDGE * arrow[1] }];
  return PICTURE_KEYS[key];
}

function pageAction(state: PageState, { key }: Keystroke): Action | undefined {
  if (key === 'Escape') return ['clearSelection'];
  return hasPlayer(state) ? PLAYER_KEYS[key] : undefined;
}

export function actionForKey(state: PageState, keystroke: Keystroke, focus: Focus): Action | undefined {
  if (keystroke.altKey) return undefined;
  if (keystroke.ctrlKey || keystroke.metaKey) return commandAction(state, keystroke);
  return (
    (focus === 'page' ? undefined : editingAction(state, keystroke)) ??
    (focus === 'picture' ? pictureAction(state, keystroke) : undefined) ??
    pageAction(state, keystroke)
  );
}

// Holds the page's state, and connects it to VS Code.
import type { FromPage } from '../protocol/page';
import { loadState, saveState, type StateApi } from './saved-state';
import { initialState, type PageState, type WaitingState } from './state/state';
import { update, type Action } from './state/update';

declare function acquireVsCodeApi(): StateApi & { postMessage(message: FromPage): void };

const api = acquireVsCodeApi();
let state: PageState | WaitingState = initialState(loadState(api));
let render: (state: PageState | WaitingState) => void;
let isRendering = false;

/** Sends a message that does not change the page's state. */
export function post(message: FromPage): void {
  api.postMessage(message);
}

export function currentState(): PageState | WaitingState {
  return state;
}

export function dispatch(...action: Action): void {
  const { saved } = state;
  state = update(state, action);
  if (state.saved !== saved) saveState(api, state.saved);
  state.outbox.forEach(post);
  if (!isRendering) renderLatestState();
}

/** Rendering can itself dispatch actions. Their state is rendered afterwards, because renders must not be nested. */
function renderLatestState(): void {
  isRendering = true;
  try {
    for (let rendered; rendered !== state;) render((rendered = state));
  } finally {
    isRendering = false;
  }
}

/** Calls `listener` now, and after each action. */
export function startRendering(listener: typeof render): void {
  render = listener;
  renderLatestState();
}

/*
 * Keeps the page's saved state. VS Code in a browser writes it to storage only every few seconds, so a reload can bring
 * back an earlier state. A copy in the browser's session storage is written at once, and the newer of the two is used.
 */
import type { PanelState } from '../protocol/panel-state';

export interface StateApi {
  getState(): PanelState | undefined;
  setState(state: PanelState): void;
}

/** Session storage may be full or forbidden. VS Code's copy then serves alone. */
function ifPossible<T>(useStorage: () => T): T | undefined {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}

export function loadState(api: StateApi): PanelState | undefined {
  const state = api.getState();
  const key = state?.subject?.uri;
  const copy = ifPossible(() => JSON.parse(sessionStorage.getItem(key ?? '') ?? '') as PanelState);
  return (copy?.savedAt ?? 0) > (state?.savedAt ?? Infinity) ? copy : state;
}

export function saveState(api: StateApi, saved: PanelState): void {
  const state = { ...saved, savedAt: Date.now() };
  const key = state.subject?.uri;
  api.setState(state);
  if (key) ifPossible(() => sessionStorage.setItem(key, JSON.stringify(state)));
}

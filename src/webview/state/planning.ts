// Reducers that change what is asked of the network. For `.flow` text they edit the file, which stays the only record
// of the question. For any other file they change how it is read.
import type { ShareRule } from '../../network/network';
import { changeChoices } from './preview';
import { withMessage, type PageState } from './state';

export function setShare(state: PageState, share: ShareRule | undefined): PageState {
  if (share === state.run.view.network.share) return state;
  if (!state.run.isEditable) return changeChoices(state, { share });
  const change = { kind: 'setting', keyword: 'share', text: share } as const;
  return withMessage({ ...state, pendingEdits: [...state.pendingEdits, undefined] }, { type: 'edit', change });
}

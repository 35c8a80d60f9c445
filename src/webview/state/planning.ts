// Reducers that change the problem to solve, such as the rule for sharing or the amount to send. For `.flow` text they
// edit the file, so that the file always states the whole problem. For any other file they change how it is read.
// A request is sent even if the result on the page already agrees with it, since an earlier one may still be under way.
import type { ShareRule } from '../../network/network';
import { changeChoices } from './preview';
import { withEdit, type PageState } from './state';

export function setShare(state: PageState, share: ShareRule | undefined): PageState {
  if (!state.run.isEditable) return changeChoices(state, { share });
  return withEdit(state, { kind: 'setting', keyword: 'share', text: share });
}

export function sendAnyAmount(state: PageState): PageState {
  return state.run.isEditable ? withEdit(state, { kind: 'send-any' }) : changeChoices(state, { send: 'any' });
}

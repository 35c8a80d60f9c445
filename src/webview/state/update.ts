import type { ToPage } from '../../protocol/page';
import * as cuts from './cuts';
import * as editing from './editing';
import { receive } from './messages';
import * as picture from './picture';
import * as planning from './planning';
import * as player from './player';
import * as practice from './practice';
import * as preview from './preview';
import * as sections from './sections';
import * as selection from './selection';
import { activePractice } from './selectors';
import { withMessage, type AnyState, type PageState, type WaitingState } from './state';

/** These modules export only reducers: functions that take the state and some arguments, and return the next state. */
const REDUCERS = {
  ...cuts,
  ...editing,
  ...picture,
  ...planning,
  ...player,
  ...practice,
  ...preview,
  ...sections,
  ...selection,
};

type Reducers = typeof REDUCERS;
type ArgumentsOf<R> = R extends (state: PageState, ...args: infer A) => AnyState ? A : never;

/** The name of a reducer followed by its arguments, such as `['seek', 3]`; or a message from the extension. */
export type Action =
  { [Name in keyof Reducers]: [Name, ...ArgumentsOf<Reducers[Name]>] }[keyof Reducers] | ['receive', ToPage];

function reduce(state: PageState | WaitingState, action: Action): PageState | WaitingState {
  if (action[0] === 'receive') return receive(state, action[1]);
  const [name, ...args] = action;
  const reducer = REDUCERS[name] as (state: AnyState, ...args: unknown[]) => AnyState;
  // Only the preview can be used before there is a result.
  return state.run || name in preview ? reducer(state, ...args) : state;
}

/** Returns the state after an action. It has no side effects: messages for the extension are left in `outbox`. */
export function update(state: PageState | WaitingState, action: Action): PageState | WaitingState {
  const next = reduce({ ...state, outbox: [] }, action);
  if (!next.run) return next;
  // The extension hides the flows in the text during practice, so it is told at the start and at each change.
  const isOn = activePractice(next) !== undefined;
  const wasOn = state.run && activePractice(state) !== undefined;
  return isOn === wasOn ? next : withMessage(next, { type: 'practising', isOn });
}

// Reducers for the Practice section.
import { evaluateText } from '../../language/values';
import type { Feedback, Practice } from '../../presentation/practice';
import { savePractice } from './saved-practice';
import { withSaved, type PageState } from './state';

/** A `Practice` changes in place, so the move is made on a copy. */
function applyMove(state: PageState, move: (session: Practice) => Feedback | void): PageState {
  const session = state.practice?.session.copy();
  if (!session) return state;
  const feedback = move(session) ?? { tone: 'neutral', text: '' };
  return withSaved({ ...state, practice: { session, feedback } }, { practice: savePractice(state.run, session) });
}

export function pickPracticeNode(state: PageState, node: number): PageState {
  return applyMove(state, (session) => session.pick(node));
}

/** `text` may write a square root as the picture does, with √. */
export function pushPracticeAmount(state: PageState, text: string): PageState {
  return applyMove(state, (session) => session.push(evaluateText(text.replace(/√\s*(\d+)/g, 'sqrt($1)'))));
}

export function runPracticeCommand(
  state: PageState,
  command: 'declareFinished' | 'checkCut' | 'hint' | 'undo',
): PageState {
  return applyMove(state, (session) => session[command]());
}

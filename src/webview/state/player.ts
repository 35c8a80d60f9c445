// Reducers for the player. While searches are shown, each position is preceded by the moves of its search.
import { isAtResult, playerPosition, resultPosition, searchBefore } from './selectors';
import { withSaved, type PageState } from './state';

function movesBefore(state: PageState, position: number): number {
  return searchBefore(state, position)?.length ?? 0;
}

/** Pauses at a position, or at one move of the search before it. A move past the last means the position itself. */
export function seek(state: PageState, wantedPosition: number, wantedMove?: number): PageState {
  const position = Math.max(0, Math.min(wantedPosition, resultPosition(state)));
  const move = wantedMove !== undefined && wantedMove < movesBefore(state, position) ? wantedMove : undefined;
  const step = position === resultPosition(state) && move === undefined ? undefined : position;
  return withSaved({ ...state, isPlaying: false, isAdvancing: false }, { step, move });
}

export function stepForward(state: PageState): PageState {
  const { step, move } = state.saved;
  if (step === undefined) return state;
  const next = move === undefined ? seek(state, step + 1, 0) : seek(state, step, move + 1);
  return { ...next, isAdvancing: next.saved.move === undefined };
}

export function stepBack(state: PageState): PageState {
  const position = playerPosition(state);
  const move = (state.saved.move ?? movesBefore(state, position)) - 1;
  return move < 0 ? seek(state, position - 1) : seek(state, position, move);
}

/** Shows the next frame, and keeps playing until the result. From the result, playback starts over. */
export function playNextFrame(state: PageState): PageState {
  const next = isAtResult(state) ? seek(state, 0) : stepForward(state);
  return { ...next, isPlaying: !isAtResult(next) };
}

export function togglePlayback(state: PageState): PageState {
  return state.isPlaying ? { ...state, isPlaying: false } : playNextFrame(state);
}

/** Turning searches on goes to the start of the current step's search, or from the result, to the first search. */
export function setShowsSearch(state: PageState, showsSearch: boolean): PageState {
  // A search for a cheapest path shows each node's price, and the layout must make room for that.
  const pendingLayout = state.pendingLayout ?? 'keep-positions';
  return seek(
    withSaved({ ...state, pendingLayout }, { showsSearch }),
    showsSearch && isAtResult(state) ? 1 : playerPosition(state),
    0,
  );
}

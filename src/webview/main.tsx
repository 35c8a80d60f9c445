import { options, render } from 'preact';
import type { ToPage } from '../protocol/page';
import { visible } from '../text/escape';
import { App } from './app';
import { StaleBanner } from './header';
import { ignoreRepeatedClicks, keepEditingKeys, onUndoOrRedo, rememberFocus } from './input';
import { PictureRenderer } from './picture/renderer';
import { Preview } from './preview/preview';
import { historyAction } from './state/keys';
import { drawnNetwork, isPreviewOpen } from './state/selectors';
import type { AnyState, PageState } from './state/state';
import { currentState, dispatch, post, startRendering } from './store';

const QUICKLY_DRAWN_EDGES = 200;

// Any text may contain a user's name for a node, so control characters are escaped in every text node.
options.vnode = (node: { props: unknown }) => {
  if (typeof node.props === 'string') node.props = visible(node.props);
};

let picture: PictureRenderer | undefined;
/** The latest state, while the first picture waits for the rest of the page to be painted. */
let waiting: PageState | undefined;

function drawWaiting(): void {
  // The benchmark uses this mark to time the answer.
  performance.mark('answered');
  const state = waiting;
  waiting = undefined;
  if (state) (picture = new PictureRenderer(state)).render(state);
}

/** A large picture takes half a second to draw for the first time, so the answer above it is painted first. */
function draw(state: PageState): void {
  if (picture) return picture.render(state);
  const isScheduled = waiting !== undefined;
  waiting = state;
  if (drawnNetwork(state).tail.length <= QUICKLY_DRAWN_EDGES) drawWaiting();
  else if (!isScheduled) requestAnimationFrame(() => setTimeout(drawWaiting));
}

function resultState(state: AnyState): string {
  if (!state.run) return 'waiting';
  if (state.stale) return 'stale';
  return state.isUpdating ? 'updating' : 'current';
}

startRendering((state) => {
  const { body } = document;
  body.dataset.state = resultState(state);
  // The preview stays at the same position in the component tree when the first result arrives, so it is not recreated
  // and does not lose the keyboard focus.
  render(
    <>
      {isPreviewOpen(state) && state.reading && <Preview reading={state.reading} state={state} />}
      {state.run ? <App state={state} /> : <StaleBanner state={state} />}
    </>,
    body,
  );
  if (!state.run) return;
  // The picture is drawn last, because it gets the room that the rest of the page leaves.
  draw(state);
});
ignoreRepeatedClicks();
keepEditingKeys();
rememberFocus(() => {
  const state = currentState();
  return state.run !== undefined && state.pendingEdits.includes('history');
});
onUndoOrRedo((command) => {
  const state = currentState();
  const action = state.run && historyAction(state, command);
  if (action) dispatch(...action);
});
window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
  // If the page has the focus, the user has clicked it since the cursor moved, and that later click wins.
  if (data.type !== 'cursor' || !document.hasFocus()) dispatch('receive', data);
});
post({ type: 'ready' });

import { options, render } from 'preact';
import type { ToPage } from '../protocol/page';
import { visible } from '../text/escape';
import { App } from './app';
import { StaleBanner } from './header';
import { PictureRenderer } from './picture/renderer';
import { Preview } from './preview/preview';
import { isPreviewOpen } from './state/selectors';
import { dispatch, post, startRendering } from './store';

// Any text may contain a user's name for a node, so control characters are escaped in every text node.
options.vnode = (node: { props: unknown }) => {
  if (typeof node.props === 'string') node.props = visible(node.props);
};

let picture: PictureRenderer | undefined;
startRendering((state) => {
  const { body } = document;
  const resultState = state.stale ? 'stale' : 'current';
  body.dataset.state = state.run ? resultState : 'waiting';
  // The preview keeps its place when the first result arrives, and so keeps the keyboard's focus.
  render(
    <>
      {isPreviewOpen(state) && state.reading && <Preview reading={state.reading} view={state.run?.view} />}
      {state.run ? <App state={state} /> : <StaleBanner state={state} />}
    </>,
    body,
  );
  if (!state.run) return;
  // The picture is drawn last, because it gets the room that the rest of the page leaves.
  (picture ??= new PictureRenderer(state)).render(state);
});
window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => dispatch('receive', data));
post({ type: 'ready' });

import { options, render } from 'preact';
import type { ToPage } from '../protocol/page';
import { visible } from '../text/escape';
import { App } from './app';
import { StaleBanner } from './header';
import { PictureRenderer } from './picture/renderer';
import { dispatch, post, startRendering } from './store';

// Any text may contain a user's name for a node, so control characters are escaped in every text node.
options.vnode = (node: { props: unknown }) => {
  if (typeof node.props === 'string') node.props = visible(node.props);
};

let picture: PictureRenderer | undefined;
startRendering((state) => {
  const { body } = document;
  if (!state.run) {
    body.dataset.state = 'waiting';
    return render(<StaleBanner stale={state.stale} />, body);
  }
  body.dataset.state = state.stale ? 'stale' : 'current';
  render(<App state={state} />, body);
  // The picture is drawn last, because it gets the room that the rest of the page leaves.
  (picture ??= new PictureRenderer(state)).render(state);
});
window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => dispatch('receive', data));
post({ type: 'ready' });

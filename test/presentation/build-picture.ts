import { resultFrame } from '../../src/presentation/frame';
import { layOut } from '../../src/presentation/picture/run-pictures';
import { arrange } from '../../src/presentation/picture/arrange';
import { PictureBuilder } from '../../src/presentation/picture/picture-builder';
import type { Theme } from '../../src/presentation/picture/theme';
import { buildView } from '../../src/presentation/build-view';
import { networkOf, optimal } from '../support';

/** Each colour is its own name. */
export const THEME = new Proxy({}, { get: (_, name) => name }) as Theme;

/** A network's result, as a panel of this size would first show it. */
export function buildPicture(text: string, width = 560, height = 540) {
  const network = networkOf(text);
  const view = buildView(network, optimal(network, { algorithm: 'edmonds-karp', recordSteps: true }), []);
  const options = {
    network: view.network,
    flow: view.flow,
    pane: { width, height },
    kinds: ['flow'] as const,
    hasNotes: false,
  };
  const layouts = layOut(view.network);
  const { kind, positions } = arrange(options, layouts);
  const builder = new PictureBuilder(options, positions, kind === 'map');
  return { view, options, layouts, kind, builder, picture: builder.build('flow', resultFrame(view), { theme: THEME }) };
}

import type { NetworkWithFlow } from '../../presentation/excerpt';
import { layeredLayout } from '../../presentation/layout/layered';
import { layoutRequest } from '../../presentation/layout/sizes';
import type { View } from '../../presentation/view';
import { layOut } from './picture';
import { withSaved, type LaidOutView, type PageState } from './state';

/** A small part of a large network, laid out to be drawn in place of the run's own excerpt. */
export function closeUpOf(view: View, picture: NetworkWithFlow): LaidOutView {
  const layouts = { columns: layeredLayout(layoutRequest(picture.network)) };
  return { view: { ...view, ...picture, short: [], met: [] }, layouts };
}

export function setCloseUp(state: PageState, view: LaidOutView | undefined): PageState {
  if (view === state.closeUp) return state;
  const next = withSaved<PageState>({ ...state, closeUp: view, pendingLayout: 'rearrange' }, { viewport: undefined });
  return state.builder ? layOut(next, state.builder.options.pane, state.isStacked) : next;
}

import type { VNode } from 'preact';
import type { ViewKind } from '../../presentation/picture/drawing';
import type { StateProps } from '../controls';
import { canEditPicture, shownMode, visiblePanes } from '../state/selectors';
import { dispatch } from '../store';
import { Inspector } from './inspector';
import { boardElement } from './panes';
import { PromptBox } from './prompt';
import { TooltipBox } from './tooltip';

const HELP =
  'Network picture. The up and down arrows select a node, Enter clicks it, Shift with an arrow moves it, and plus and minus zoom.';

/** Cytoscape cancels a click's default action, which is what would move the keyboard focus to the picture. */
function takeFocus(): void {
  boardElement().focus({ preventScroll: true });
}

/** The two panes of the picture, and the boxes that float over them. `PictureRenderer` draws inside the panes. */
export function Board({ state }: StateProps): VNode {
  const pane = (kind: ViewKind, title: string): VNode => (
    <div class="pane" hidden={!visiblePanes(state).includes(kind)} onMouseDown={takeFocus} onTouchStart={takeFocus}>
      <span class="pane-title">{title}</span>
      <div class="surface" id={`${kind}-view`} />
      <svg class="motion" id={`${kind}-motion`} aria-hidden="true" />
    </div>
  );
  return (
    <div
      class="board"
      role="application"
      aria-label={HELP}
      tabIndex={0}
      data-mode={shownMode(state)}
      data-repeats={canEditPicture(state)}
      onPointerLeave={() => dispatch('setTooltip')}
    >
      {pane('flow', 'Flow / capacity')}
      {pane('residual', 'Residual capacity')}
      {state.isUpdating && !state.stale && <p class="banner updating">Out of date. Solving again…</p>}
      {state.tooltip && <TooltipBox tooltip={state.tooltip} />}
      <Inspector state={state} />
      {state.prompt && <PromptBox state={state} prompt={state.prompt} />}
    </div>
  );
}

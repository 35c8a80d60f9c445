import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { toWire } from '../support/wire';
import { formula, type StateProps } from './controls';
import { Header } from './header';
import { useGrowingHeight, useListener } from './hooks';
import { Legend } from './legend';
import { Board } from './picture/board';
import { Player } from './player';
import { Drawer } from './sections/drawer';
import { actionForKey, type Focus } from './state/keys';
import {
  currentFrame,
  frameAnnotations,
  hasPlayer,
  isAtResult,
  isPreviewOpen,
  positionText,
  shownMoment,
  visiblePanes,
} from './state/selectors';
import type { PageState } from './state/state';
import { dispatch, post } from './store';
import { Toolbar } from './toolbar';

/** The text in the editor is updated only once the player has stayed on a step for this long. */
const ANNOTATION_DELAY_MS = 60;

function focusOf(target: Element): Focus {
  if (target.matches('.board')) return 'picture';
  return target.closest('.board') ? 'inspector' : 'page';
}

function onKeyDown(state: PageState, event: KeyboardEvent): void {
  const target = event.target as Element;
  const isUsedByControl =
    target.matches('input:not([type=range], [type=checkbox]), select') ||
    (event.key === ' ' && target.matches('button, summary, [type=checkbox]'));
  if (event.defaultPrevented || isUsedByControl) return;
  const action = actionForKey(state, event, focusOf(target));
  if (!action) return;
  event.preventDefault();
  // Otherwise VS Code would also run its own command for the key, such as Undo. Escape may still close a notification.
  if (event.key !== 'Escape') event.stopPropagation();
  dispatch(...action);
}

/** Makes the editor show the current step's flows beside the edges in the text. */
function useStepAnnotations(state: PageState): void {
  const frame = currentFrame(state);
  const { version } = state.run;
  useLayoutEffect(() => {
    if (version === undefined) return undefined;
    const timer = setTimeout(() => {
      const annotations = frameAnnotations(state);
      post({ type: 'step', version, annotations: annotations && toWire(annotations) });
    }, ANNOTATION_DELAY_MS);
    return () => clearTimeout(timer);
  }, [frame]);
}

/** Tells the extension what is shown. The positions are sent separately, since they are large and seldom change. */
function useDisplayReports(state: PageState): void {
  const { placed, hidesEmpty = false } = state.saved;
  const [moment, kinds] = [shownMoment(state), visiblePanes(state)];
  useLayoutEffect(
    () => post({ type: 'display', changes: { moment, kinds, hidesEmpty } }),
    [moment, kinds.join(), hidesEmpty],
  );
  useLayoutEffect(() => placed && post({ type: 'display', changes: { placed } }), [placed]);
}

function Caption({ state }: StateProps): VNode {
  const { sentence, arithmetic } = currentFrame(state);
  const hasNoAnswer = ['infeasible', 'unbounded'].includes(state.run.view.status);
  const className = ['caption', isAtResult(state) && 'at-result', hasNoAnswer && 'no-answer'].filter(Boolean).join(' ');
  return (
    <div id="caption" class={className} role="status" aria-live="polite" tabIndex={0} ref={useGrowingHeight(state.run)}>
      <p>
        {hasPlayer(state) && <span class="unseen">{positionText(state)}. </span>}
        {sentence}
      </p>
      {arithmetic && <p class="arithmetic">{formula(arithmetic)}</p>}
    </div>
  );
}

export function App({ state }: StateProps): VNode {
  useStepAnnotations(state);
  useDisplayReports(state);
  useListener(document, 'keydown', (event) => onKeyDown(state, event));
  return (
    <>
      <Header state={state} />
      <Toolbar state={state} />
      <Board state={state} />
      <Legend state={state} />
      <Player state={state} />
      <Caption state={state} />
      {!isPreviewOpen(state) && <Drawer state={state} />}
      <div class="unseen" role="status">
        {state.announcement}
      </div>
    </>
  );
}

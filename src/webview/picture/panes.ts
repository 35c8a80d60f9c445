// Finds and measures the elements that `Board` renders.
import type { Point } from '../../network/network';
import { boundingBox, padded } from '../../presentation/layout/boxes';
import type { Size } from '../../presentation/layout/sizes';
import type { ViewKind } from '../../presentation/picture/drawing';
import { currentViewport, visiblePanes } from '../state/selectors';
import type { PageState } from '../state/state';

const MIN_PANE_SIDE = 60;

export function boardElement(): HTMLElement {
  return document.querySelector('.board') as HTMLElement;
}

export function paneElement(kind: ViewKind, layer: 'view' | 'motion' = 'view'): HTMLElement {
  return document.getElementById(`${kind}-${layer}`) as HTMLElement;
}

/** Puts two panes side by side or one above the other, whichever draws the network larger, and measures one of them. */
export function arrangePanes(state: PageState): { pane: Size; isStacked: boolean } {
  const board = boardElement();
  const { placed } = state.saved;
  const hasFixedShape = placed && (!placed.fitted || placed.fitted.kind === 'map');
  const { width, height } = hasFixedShape ? padded(boundingBox(placed.positions), 30) : { width: 4, height: 3 };
  const [xScale, yScale] = [board.clientWidth / width, board.clientHeight / height];
  const isStacked = board.classList.toggle('stacked', Math.min(xScale, yScale / 2) > Math.min(xScale / 2, yScale));
  const { clientWidth, clientHeight } = paneElement(visiblePanes(state)[0]);
  return {
    pane: { width: Math.max(MIN_PANE_SIDE, clientWidth), height: Math.max(MIN_PANE_SIDE, clientHeight) },
    isStacked,
  };
}

/** Converts a position in the picture to pixels from the window's top left corner. */
export function toWindow(state: PageState, { x, y }: Point): Point {
  const { zoom, pan } = currentViewport(state);
  const { left, top } = paneElement(visiblePanes(state)[0]).getBoundingClientRect();
  return { x: left + pan.x + x * zoom, y: top + pan.y + y * zoom };
}

/** Moves a floating box to a point of the window, shifted sideways if the box would not fit there. */
export function moveBox(box: HTMLElement, left: number, top: number): void {
  box.style.left = `${Math.max(4, Math.min(left, innerWidth - box.offsetWidth - 4))}px`;
  box.style.top = `${top}px`;
}

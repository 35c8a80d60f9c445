import { around, padded } from '../../presentation/layout/boxes';
import type { Size } from '../../presentation/layout/sizes';
import type { ViewKind } from '../../presentation/picture/drawing';
import { h } from '../dom';
import { state } from '../host';
import type { Canvas } from './canvas';
import { Motion } from './motion';

export interface Pane {
  readonly element: HTMLElement;
  readonly surface: HTMLElement;
  readonly motion: Motion;
  canvas?: Canvas;
}

function pane(kind: ViewKind, title: string): Pane {
  const surface = h('div', { class: 'surface', id: `${kind}-view` });
  const motion = new Motion();
  return {
    surface,
    motion,
    element: h('div', { class: 'pane' }, h('span', { class: 'pane-title' }, title), surface, motion.element),
  };
}

export function createPanes(): Record<ViewKind, Pane> {
  return { flow: pane('flow', 'Flow / capacity'), residual: pane('residual', 'Residual capacity') };
}

export function shownKinds(): ViewKind[] {
  const { mode } = state();
  return mode === 'both' ? ['flow', 'residual'] : [mode];
}

/** Two views go side by side or one over the other, whichever draws them larger. Returns the size of one. */
export function arrangePanes(element: HTMLElement, panes: Record<ViewKind, Pane>): Size {
  const kinds = shownKinds();
  const { mode, placed } = state();
  element.dataset.mode = mode;
  for (const kind of ['flow', 'residual'] as const) panes[kind].element.hidden = !kinds.includes(kind);
  const isRigid = placed && (!placed.fitted || placed.fitted.kind === 'map');
  const { width, height } = isRigid ? padded(around(placed.positions), 30) : { width: 4, height: 3 };
  const [across, down] = [element.clientWidth / width, element.clientHeight / height];
  element.classList.toggle('stacked', Math.min(across, down / 2) > Math.min(across / 2, down));
  const { clientWidth, clientHeight } = panes[kinds[0]].surface;
  return { width: Math.max(60, clientWidth), height: Math.max(60, clientHeight) };
}

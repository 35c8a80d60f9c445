import type { Part, Point } from '../../network/network';
import type { Frame } from '../../presentation/frame';
import { MOST_NAMED } from '../../presentation/layout/glyphs';
import type { ViewKind } from '../../presentation/picture/drawing';
import type { Viewport } from '../../presentation/picture/picture-builder';
import { tooltipLines } from '../../presentation/sentences/tooltips';
import { NOTHING } from '../../presentation/view';
import { brief } from '../../text/wording';
import * as selectors from '../state/selectors';
import type { PageState } from '../state/state';
import { dispatch } from '../store';
import { Canvas } from './canvas';
import { playMotion, stopMotion } from './motion';
import { arrangePanes, boardElement, paneElement } from './panes';
import { onThemeChange, readTheme } from './theme';

/** During a zoom, a pan or the resizing of a large picture, redrawing waits for a pause of this length. */
const REDRAW_DELAY_MS = 120;

/** Keeps the cytoscape canvases in step with the state, and turns their events into actions. */
export class PictureRenderer {
  private readonly canvases = new Map<ViewKind, Canvas>();
  private theme = readTheme();
  /** What the canvases show now. `inputs` holds everything else that a drawing depends on. */
  private shown: { frame?: Frame; viewport?: Viewport; inputs?: readonly unknown[] } = {};
  private hasJustMeasured = false;
  private redrawTimer?: ReturnType<typeof setTimeout>;

  constructor(private state: PageState) {
    new ResizeObserver(() => {
      if (selectors.nodePositions(this.state).length <= MOST_NAMED) this.render(this.state);
      else this.afterPause(() => this.render(this.state));
    }).observe(boardElement());
    onThemeChange(() => {
      this.theme = readTheme();
      this.render(this.state);
    });
  }

  render(state: PageState): void {
    this.state = state;
    const { pane, isStacked } = arrangePanes(state);
    const laidOutFor = state.builder?.options.pane;
    const hasResized = pane.width !== laidOutFor?.width || pane.height !== laidOutFor.height;
    // A layout can change the legend's height, and so the pane's. To avoid a loop, such a change does not start another
    // layout here; the resize observer handles it.
    this.hasJustMeasured = state.pendingLayout !== undefined || (hasResized && !this.hasJustMeasured);
    if (this.hasJustMeasured) dispatch('layOut', pane, isStacked);
    else this.draw();
  }

  private draw(): void {
    const { state, theme, shown } = this;
    const frame = selectors.currentFrame(state);
    const viewport = selectors.currentViewport(state);
    const inputs = [frame, theme, state.builder, state.highlight, state.hovered, state.saved.hidesEmpty];
    if (viewport === shown.viewport && inputs.every((input, index) => input === shown.inputs?.[index])) return;
    this.shown = { frame, viewport, inputs };
    const isNewFrame = frame !== shown.frame;
    if (isNewFrame) stopMotion();
    const { highlight, hovered = NOTHING } = state;
    const highlighted = {
      edges: [...highlight.edges, ...hovered.edges],
      nodes: [...highlight.nodes, ...hovered.nodes],
    };
    for (const picture of selectors.panePictures(state, theme, highlighted)) {
      this.canvas(picture.drawing.kind).show(picture, theme, viewport);
      if (isNewFrame && state.isAdvancing && frame.path)
        playMotion(picture, frame.path, state.run.view.network, viewport);
    }
  }

  private afterPause(redraw: () => void): void {
    clearTimeout(this.redrawTimer);
    this.redrawTimer = setTimeout(redraw, REDRAW_DELAY_MS);
  }

  /** Cytoscape has already moved one canvas. The other follows at once, and the labels are redrawn after a pause. */
  private onUserViewport(viewport: Viewport, moved: ViewKind): void {
    this.shown.viewport = viewport;
    stopMotion();
    for (const kind of selectors.visiblePanes(this.state)) if (kind !== moved) this.canvas(kind).setViewport(viewport);
    dispatch('setViewport', viewport);
    this.afterPause(() => {
      this.shown.viewport = undefined;
      this.render(this.state);
    });
  }

  private canvas(kind: ViewKind): Canvas {
    const showTooltip = (blocks: string[][], pointer?: Point, part?: Part): void => {
      if (pointer && blocks.length > 0) dispatch('setTooltip', { blocks, part, pane: kind, pointer });
      else if (this.state.tooltip) dispatch('setTooltip');
    };
    const canvas =
      this.canvases.get(kind) ??
      new Canvas(paneElement(kind), {
        onTap: (part) => dispatch('clickPicture', part),
        onDoubleTap: (part, position) => dispatch('doubleClickPicture', part, position),
        onHover: (parts, pointer) => {
          const [network, frame] = [selectors.drawnNetwork(this.state), selectors.currentFrame(this.state)];
          const blocks = parts.map((part) => tooltipLines(network, frame, part));
          showTooltip(blocks, pointer, parts.at(0));
        },
        onDrag: (node, onto, pointer) => {
          const { names } = selectors.drawnNetwork(this.state);
          if (onto === undefined || !selectors.canEditPicture(this.state)) showTooltip([]);
          else showTooltip([[`Add an edge from ${brief(names[node])} to ${brief(names[onto])}`]], pointer);
        },
        // Cytoscape is still handling the drop, so its elements cannot be changed just yet.
        onDrop: (node, position, onto) => void setTimeout(() => dispatch('dropNode', node, position, onto)),
        onViewport: (viewport) => this.onUserViewport(viewport, kind),
      });
    this.canvases.set(kind, canvas);
    return canvas;
  }
}

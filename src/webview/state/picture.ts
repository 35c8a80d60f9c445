// Reducers for what the picture shows, where its nodes are, and its zoom and pan.
import { allNames, type Parts, type Point } from '../../network/network';
import { MOST_NAMED } from '../../presentation/layout/glyphs';
import type { LayoutKind } from '../../presentation/layout/layouts';
import type { Size } from '../../presentation/layout/sizes';
import { placeNodes, shapeOf } from '../../presentation/picture/placement';
import { centredOn, PictureBuilder, type Viewport } from '../../presentation/picture/picture-builder';
import { EXPLANATIONS } from '../../presentation/sentences/explanations';
import { hasNotes, type Target } from '../../presentation/view';
import type { DraftNode, PanelState } from '../../protocol/panel-state';
import { currentViewport, drawn, drawnNetwork, nodesOf, visiblePanes } from './selectors';
import { withSaved, type PageState, type Tooltip } from './state';

const MAX_ZOOM = 60;

/** Positions the nodes for panes of the given size. */
export function layOut(state: PageState, pane: Size, isStacked?: boolean): PageState {
  const { view, layouts } = drawn(state);
  const { network, flow, trace } = view;
  const { placed: previous, layout, viewport, showsSearch, drafts: previousDrafts = [] } = state.saved;
  const showsPrices = showsSearch === true && trace !== undefined && EXPLANATIONS[trace.algorithm].notes === 'search';
  const options = { network, flow, pane, hasNotes: hasNotes(view) || showsPrices, kinds: visiblePanes(state) };
  // A draft that the file now contains has become an ordinary node, and keeps its position.
  const names = allNames(network);
  const drafts = previousDrafts.filter(({ name }) => !names.includes(name));
  const hints = new Map(previousDrafts.map(({ name, position }) => [name, position]));
  // Once the user has zoomed or panned, resizing the panel does not move any node.
  const mayMove = state.pendingLayout === 'rearrange';
  const isFrozen = viewport && !mayMove && previous?.shape === shapeOf(network);
  const placed = isFrozen ? previous : placeNodes(options, layouts, previous, layout, mayMove, hints);
  const next = withSaved(state, { placed, drafts });
  const builder = new PictureBuilder(
    { ...options, network: drawnNetwork(next) },
    [...placed.positions, ...drafts.map(({ position }) => position)],
    !placed.fitted || placed.fitted.kind === 'map',
  );
  return { ...next, builder, isStacked, pendingLayout: undefined };
}

export function setMode(state: PageState, mode: PanelState['mode']): PageState {
  return withSaved({ ...state, pendingLayout: 'rearrange' }, { mode, viewport: undefined });
}

/** Without a `layout`, one is chosen automatically. */
export function setLayout(state: PageState, layout?: LayoutKind): PageState {
  return withSaved({ ...state, pendingLayout: 'rearrange' }, { layout, placed: undefined, viewport: undefined });
}

export function setHidesEmpty(state: PageState, hidesEmpty: boolean): PageState {
  return withSaved(state, { hidesEmpty });
}

export function setTooltip(state: PageState, tooltip?: Tooltip): PageState {
  return { ...state, tooltip };
}

export function setViewport(state: PageState, viewport?: Viewport): PageState {
  return withSaved(state, { viewport });
}

export function fit(state: PageState): PageState {
  return setViewport({ ...state, pendingLayout: 'keep-positions' });
}

export function zoomBy(state: PageState, factor: number): PageState {
  if (!state.builder) return state;
  const { pane } = state.builder.options;
  const { zoom, pan } = currentViewport(state);
  const centre = { x: (pane.width / 2 - pan.x) / zoom, y: (pane.height / 2 - pan.y) / zoom };
  return setViewport(state, centredOn(centre, Math.min(MAX_ZOOM, zoom * factor), pane));
}

export function zoomTo(state: PageState, parts: Parts): PageState {
  const viewport = state.builder?.viewportAround(nodesOf(state, parts));
  return setViewport(state, viewport === state.builder?.fitted ? undefined : viewport);
}

/** Highlights `target`, and zooms to it if it is outside the pane or the pane holds too many nodes to name them. */
export function bringIntoView(state: PageState, target: Target): PageState {
  const next = { ...state, highlight: target };
  const nodes = nodesOf(state, target);
  if (!state.builder || nodes.length === 0) return next;
  const { positions, options } = state.builder;
  const { width, height } = options.pane;
  const { zoom, pan } = currentViewport(state);
  const isInPane = ({ x, y }: Point): boolean =>
    Math.abs(x * zoom + pan.x - width / 2) < width / 2 && Math.abs(y * zoom + pan.y - height / 2) < height / 2;
  const isReadable =
    nodes.every((node) => isInPane(positions[node])) && positions.filter(isInPane).length <= MOST_NAMED;
  return isReadable ? next : zoomTo(next, target);
}

/** Replaces the draft nodes. The viewport and all other nodes are pinned, so that nothing else moves. */
export function setDrafts(state: PageState, drafts: readonly DraftNode[]): PageState {
  const { placed } = state.saved;
  return withSaved(
    { ...state, pendingLayout: 'keep-positions' },
    {
      drafts,
      viewport: currentViewport(state),
      placed: placed && { shape: placed.shape, positions: placed.positions },
    },
  );
}

export function moveNode(state: PageState, node: number, position: Point): PageState {
  const { placed, drafts = [] } = state.saved;
  if (!placed) return state;
  const draft = node - placed.positions.length;
  if (draft >= 0) return setDrafts(state, drafts.with(draft, { ...drafts[draft], position }));
  return setDrafts(
    withSaved(state, { placed: { ...placed, positions: placed.positions.with(node, position) } }),
    drafts,
  );
}

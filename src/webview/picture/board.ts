import { allNames, partsOf, type Network, type Part, type Parts, type Point } from '../../network/network';
import type { Frame } from '../../presentation/frame';
import { around } from '../../presentation/layout/boxes';
import { pointOn } from '../../presentation/layout/geometry';
import { MOST_NAMED } from '../../presentation/layout/glyphs';
import type { Layouts } from '../../presentation/layout/layouts';
import type { ViewKind } from '../../presentation/picture/drawing';
import { CENTRE } from '../../presentation/picture/looks';
import { placeNodes, shapeOf } from '../../presentation/picture/placement';
import { centredOn, PictureBuilder, type Picture } from '../../presentation/picture/picture-builder';
import { toSvg, type SvgImage } from '../../presentation/picture/svg';
import { TIKZ_THEME, toTikz } from '../../presentation/picture/tikz';
import { tooltipLines } from '../../presentation/sentences/tooltips';
import { hasNotes, NOTHING, type Target, type View } from '../../presentation/view';
import type { DraftNode, PanelState } from '../../protocol/panel-state';
import { h } from '../dom';
import { remember, state } from '../host';
import { Canvas } from './canvas';
import { arrangePanes, createPanes, shownKinds } from './panes';
import { onThemeChange, readTheme } from './theme';
import { Tooltip } from './tooltip';

/** Text is put right once a zoom, a pan or a change of size has paused. */
const SETTLE_MS = 120;
const LARGEST_ZOOM = 60;

export interface BoardEvents {
  /** Without a part on the background. */
  onTap(part?: Part): void;
  onDoubleTap(part: Part | undefined, position: Point): void;
  /** What dropping one node onto another would do. Undefined if it would only move it. */
  joinText(from: number, to: number): string | undefined;
  onJoin(from: number, to: number): void;
  /** Called after each drawing, with whether it is the textbook's kind. */
  onDrawn(isRoomy: boolean): void;
}

/** The flow view and the residual view, which share their positions, zoom and pan. */
export class Board {
  private readonly panes = createPanes();
  private readonly tooltip = new Tooltip();
  readonly element = h(
    'div',
    {
      class: 'board',
      tabindex: 0,
      role: 'application',
      'aria-label':
        'Network picture. Up and down choose a node, Enter picks it, Shift and arrows move it, plus and minus zoom.',
    },
    this.panes.flow.element,
    this.panes.residual.element,
    this.tooltip.element,
  );
  private theme = readTheme();
  private subject?: { readonly view: View; readonly layouts: Layouts };
  private stage?: PictureBuilder;
  private frame?: Frame;
  private lit = NOTHING;
  /** Whether the next drawing may work out the positions afresh. */
  private mayMove = false;
  private travelling?: Frame['path'];
  private settling?: ReturnType<typeof setTimeout>;

  constructor(private readonly events: BoardEvents) {
    new ResizeObserver(() => this.onResize()).observe(this.element);
    this.element.addEventListener('pointerleave', () => (this.tooltip.element.hidden = true));
    onThemeChange(() => {
      this.theme = readTheme();
      this.render();
    });
  }

  get positions(): readonly Point[] {
    return this.stage?.positions ?? [];
  }

  /** With the nodes that are only drafts, after all the others. */
  get network(): Network | undefined {
    return this.stage?.options.network;
  }

  /** Where a position is in the window. */
  onScreen({ x, y }: Point): Point {
    const { zoom, pan } = state().viewport ?? this.stage?.fitted ?? { zoom: 1, pan: CENTRE };
    const { left, top } = this.panes[shownKinds()[0]].surface.getBoundingClientRect();
    return { x: left + pan.x + x * zoom, y: top + pan.y + y * zoom };
  }

  /** The position of a node, or of an edge's label. */
  positionOf({ kind, id }: Part): Point {
    const [shot] = kind === 'edge' ? this.shots(this.lit) : [];
    if (shot?.drawing.kind !== 'flow')
      return around(this.nodesOf(partsOf({ kind, id })).map((node) => this.positions[node]));
    const { label, labelAt } = shot.scene.edges[id];
    const { x, y } = label ? labelAt : pointOn(shot.drawing.curves[id], 0.5);
    return { x: x / shot.drawing.scale, y: y / shot.drawing.scale };
  }

  /** Leaves the other nodes, and the viewport, exactly as they are. */
  setDrafts(drafts: readonly DraftNode[]): void {
    const { placed, viewport = this.stage?.fitted } = state();
    remember({ drafts, viewport, placed: placed && { shape: placed.shape, positions: placed.positions } });
    this.stage = undefined;
    this.render();
  }

  /** `isFollowing` says that the view comes from an edit, so that nodes should stay where they are. */
  load(view: View, layouts: Layouts, isFollowing: boolean): void {
    this.subject = { view, layouts };
    this.stage = this.frame = undefined;
    this.lit = NOTHING;
    this.mayMove = !isFollowing && !state().viewport;
  }

  /** With `isAdvancing`, flow is seen to travel along the frame's path. */
  show(frame: Frame, isAdvancing = false): void {
    this.frame = frame;
    this.stopMotion();
    this.travelling = isAdvancing ? frame.path : undefined;
    this.render();
  }

  /** Changes what is shown, and fits the picture again. */
  change(changes: Pick<Partial<PanelState>, 'mode' | 'layout' | 'placed'>): void {
    remember({ ...changes, viewport: undefined });
    this.stage = undefined;
    this.mayMove = true;
    this.render();
  }

  setHidesEmpty(hidesEmpty: boolean): void {
    remember({ hidesEmpty });
    this.render();
  }

  /** With `bringsIntoView`, also pans and zooms to it if it cannot be read where it is. */
  light(target: Target, bringsIntoView = false): void {
    if (target === this.lit) return;
    this.lit = target;
    const { stage } = this;
    const nodes = this.nodesOf(target);
    if (stage && bringsIntoView && nodes.length > 0 && !this.canRead(stage, nodes)) this.zoomTo(target);
    else this.render();
  }

  zoomTo(parts: Parts): void {
    const viewport = this.stage?.closeTo(this.nodesOf(parts));
    remember({ viewport: viewport === this.stage?.fitted ? undefined : viewport });
    this.render();
  }

  fit(): void {
    remember({ viewport: undefined });
    this.stage = undefined;
    this.render();
  }

  zoomBy(factor: number): void {
    if (!this.stage) return;
    const { zoom, pan } = state().viewport ?? this.stage.fitted;
    const { pane: size } = this.stage.options;
    const centre = { x: (size.width / 2 - pan.x) / zoom, y: (size.height / 2 - pan.y) / zoom };
    remember({ viewport: centredOn(centre, Math.min(LARGEST_ZOOM, zoom * factor), size) });
    this.render();
  }

  move(node: number, position: Point): void {
    const { placed, drafts = [] } = state();
    if (!placed) return;
    const draft = node - placed.positions.length;
    if (draft < 0) remember({ placed: { ...placed, positions: placed.positions.with(node, position) } });
    this.setDrafts(draft < 0 ? drafts : drafts.with(draft, { ...drafts[draft], position }));
  }

  picture(caption: readonly string[]): SvgImage {
    return toSvg(this.shots(NOTHING), caption, this.theme, this.element.classList.contains('stacked'));
  }

  tikz(caption: readonly string[]): string {
    return `${toTikz(this.shots(NOTHING, TIKZ_THEME), caption).lines.join('\n')}\n`;
  }

  private stopMotion(): void {
    for (const { motion } of Object.values(this.panes)) motion.stop();
  }

  private drop(node: number, position: Point, onto?: number): void {
    if (onto === undefined || !this.events.joinText(node, onto)) return this.move(node, position);
    this.tooltip.element.hidden = true;
    // A new stage puts the dragged node back.
    this.stage = undefined;
    this.render();
    this.events.onJoin(node, onto);
  }

  private nodesOf({ nodes, edges }: Parts): number[] {
    const network = this.subject?.view.network;
    return network ? [...nodes, ...edges.flatMap((edge) => [network.tail[edge], network.head[edge]])] : [];
  }

  private canRead(stage: PictureBuilder, nodes: readonly number[]): boolean {
    const { zoom, pan } = state().viewport ?? stage.fitted;
    const { width, height } = stage.options.pane;
    const isInside = ({ x, y }: Point): boolean =>
      Math.abs(x * zoom + pan.x - width / 2) < width / 2 && Math.abs(y * zoom + pan.y - height / 2) < height / 2;
    return (
      nodes.every((node) => isInside(stage.positions[node])) && stage.positions.filter(isInside).length <= MOST_NAMED
    );
  }

  private shots(lit: Target, theme = this.theme): Picture[] {
    const { stage, frame } = this;
    const { hidesEmpty, viewport } = state();
    return stage && frame
      ? shownKinds().map((kind) => stage.build(kind, frame, { theme, highlighted: lit, hidesEmpty }, viewport))
      : [];
  }

  private buildStage(view: View, layouts: Layouts): PictureBuilder {
    const { network, flow, trace } = view;
    const showsPrices = trace?.algorithm === 'cheapest-path' && state().showsSearch === true;
    const options = {
      network,
      flow,
      hasNotes: hasNotes(view) || showsPrices,
      kinds: shownKinds(),
      pane: arrangePanes(this.element, this.panes),
    };
    const { placed: old, layout, viewport, drafts: all = [] } = state();
    const names = allNames(network);
    const drafts = all.filter(({ name }) => !names.includes(name));
    const hints = new Map(all.map(({ name, position }) => [name, position]));
    // While the user has zoomed or panned, a change of size moves nothing.
    const isHeld = viewport && !this.mayMove && old?.shape === shapeOf(network);
    const placed = isHeld ? old : placeNodes(options, layouts, old, layout, this.mayMove, hints);
    this.mayMove = false;
    remember({ placed, drafts });
    const whole = { ...network, names: [...names, ...drafts.map(({ name }) => name)] };
    return new PictureBuilder(
      { ...options, network: whole },
      [...placed.positions, ...drafts.map(({ position }) => position)],
      !placed.fitted || placed.fitted.kind === 'map',
    );
  }

  private render(): void {
    clearTimeout(this.settling);
    const { subject, frame } = this;
    if (!subject || !frame) return;
    if (this.hasResized()) this.stage = undefined;
    const stage = (this.stage ??= this.buildStage(subject.view, subject.layouts));
    const viewport = state().viewport ?? stage.fitted;
    for (const shot of this.shots(this.lit)) {
      const { kind } = shot.drawing;
      (this.panes[kind].canvas ??= this.createCanvas(kind)).show(shot, this.theme, viewport);
      if (this.travelling) this.panes[kind].motion.play(shot, this.travelling, subject.view.network, viewport);
    }
    this.travelling = undefined;
    this.events.onDrawn(stage.isRoomyAt(viewport));
  }

  private hasResized(): boolean {
    const { width, height } = arrangePanes(this.element, this.panes);
    return width !== this.stage?.options.pane.width || height !== this.stage.options.pane.height;
  }

  private onResize(): void {
    if (!this.stage || !this.hasResized()) return;
    if (this.positions.length <= MOST_NAMED) this.render();
    else this.renderSoon();
  }

  private renderSoon(): void {
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.render(), SETTLE_MS);
  }

  private createCanvas(kind: ViewKind): Canvas {
    const { surface } = this.panes[kind];
    return new Canvas(surface, {
      onTap: (part) => this.events.onTap(part),
      onDoubleTap: (part, position) => this.events.onDoubleTap(part, position),
      onDrag: (node, onto, at) => {
        const text = onto === undefined ? undefined : this.events.joinText(node, onto);
        this.tooltip.show(text ? [[text]] : [], surface, at);
      },
      onHover: (parts, at = CENTRE) => {
        const { network, frame } = this;
        if (network && frame)
          this.tooltip.show(
            parts.map((part) => tooltipLines(network, frame, part)),
            surface,
            at,
          );
      },
      // Cytoscape is still handling the drop, so its elements cannot be changed just yet.
      onDrop: (node, position, onto) => void setTimeout(() => this.drop(node, position, onto)),
      onViewport: (viewport) => {
        remember({ viewport });
        this.stopMotion();
        for (const other of shownKinds()) if (other !== kind) this.panes[other].canvas?.setViewport(viewport);
        this.renderSoon();
      },
    });
  }
}

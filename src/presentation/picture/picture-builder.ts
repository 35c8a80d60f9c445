import type { AmountColumn } from '../../network/amount-column';
import type { Network, Point } from '../../network/network';
import type { Frame } from '../frame';
import { anyOverlap, boundingBox, padded, type Box } from '../layout/boxes';
import { footprintsAt, largestScales } from '../layout/fill';
import {
  compactGlyphs,
  paneCoverage,
  DOT,
  footprintOf,
  largestNodeTexts,
  MOST_NAMED,
  roomyGlyphs,
  type Glyphs,
} from '../layout/glyphs';
import { typicalLength } from '../layout/positions';
import type { Size } from '../layout/sizes';
import { NOTHING, type Target } from '../view';
import { compactScene } from './compact';
import { drawCompact, drawRoomy, type Drawing, type ViewKind, type RoomyDrawing } from './drawing';
import { CENTRE, Rank, type EdgeLook, type Scene } from './looks';
import { Painter } from './painter';
import type { Theme } from './theme';

/** A position p is at p × zoom + pan on the screen. */
export interface Viewport {
  readonly zoom: number;
  readonly pan: Point;
}

/** One view of one frame, ready to be drawn. */
export interface Picture {
  readonly drawing: Drawing;
  readonly scene: Scene;
  /** The part of the drawing that the pane shows. */
  readonly window: Box;
}

/** The network to draw, the views to draw of it, and the space available. */
export interface PictureOptions {
  readonly network: Network;
  /** The result's flow, whose largest amount gets the widest line. */
  readonly flow?: AmountColumn;
  readonly pane: Size;
  readonly kinds: readonly ViewKind[];
  /** Whether nodes need room for a level or a height. */
  readonly hasNotes: boolean;
}

export interface Styling {
  readonly theme: Theme;
  readonly highlighted?: Target;
  readonly hidesEmpty?: boolean;
}

/** At this zoom, a roomy drawing's text is just over 11 pixels. */
const SMALLEST_ROOMY_ZOOM = 0.79;
const LARGEST_FIT = 1.45;
const ROOMY_NODES = 16;
const ROOMY_EDGES = 40;
/** The pixels that a compact drawing leaves free at the pane's sides. */
export const COMPACT_MARGIN = 5;

export function mayBeRoomy({ names, tail }: Network): boolean {
  return names.length <= ROOMY_NODES && tail.length <= ROOMY_EDGES;
}

export function centredOn({ x, y }: Point, zoom: number, { width, height }: Size): Viewport {
  return { zoom, pan: { x: width / 2 - zoom * x, y: height / 2 - zoom * y } };
}

/**
 * The box that each node occupies in a compact picture. It includes the node's figures if the pane has space for them,
 * and otherwise only its name.
 */
export function compactFootprints({ network, pane, hasNotes }: PictureOptions, glyphs: Glyphs): Box[] {
  if (network.names.length > MOST_NAMED)
    return glyphs.names.map(() => ({ ...CENTRE, width: 2 * DOT, height: 2 * DOT }));
  const choices = [largestNodeTexts(network, glyphs, hasNotes), largestNodeTexts(network, glyphs, false)];
  const texts = choices.find((choice) => paneCoverage(glyphs, choice, pane) <= 0.33) ?? glyphs.names;
  return texts.map((text) => footprintOf(glyphs, text));
}

/**
 * Builds the picture of any frame at any zoom, for a network whose nodes have their positions. Text always stays large
 * enough to read.
 */
export class PictureBuilder {
  /** The viewport that shows the whole network. */
  readonly fitted: Viewport;
  private readonly glyphs: Glyphs;
  private readonly roomy?: ReadonlyMap<ViewKind, RoomyDrawing>;
  private readonly compact = new Map<ViewKind, Drawing>();
  private painter?: Painter;

  /**
   * With `hasManualPositions`, the drawing stays roomy even if some labels overlap, so that dragging one node does not
   * change the style of all.
   */
  constructor(
    readonly options: PictureOptions,
    readonly positions: readonly Point[],
    hasManualPositions = false,
  ) {
    const { network, kinds, hasNotes, pane } = options;
    this.glyphs = compactGlyphs(roomyGlyphs(network), pane);
    const flow = mayBeRoomy(network) ? drawRoomy(network, positions, 'flow', hasNotes) : undefined;
    if (flow && (flow.isClear || (hasManualPositions && !anyOverlap(flow.boxes))))
      this.roomy = new Map(
        kinds.map((kind) => [kind, kind === 'flow' ? flow : drawRoomy(network, positions, kind, hasNotes)]),
      );
    this.fitted = this.roomyFit() ?? this.compactFit();
  }

  isRoomyAt({ zoom }: Viewport = this.fitted): boolean {
    return this.roomy !== undefined && zoom >= SMALLEST_ROOMY_ZOOM;
  }

  build(
    kind: ViewKind,
    frame: Frame,
    { theme, highlighted = NOTHING, hidesEmpty }: Styling,
    viewport = this.fitted,
  ): Picture {
    const { network, flow, pane } = this.options;
    const { zoom, pan } = viewport;
    const roomy = this.isRoomyAt(viewport) ? this.roomy?.get(kind) : undefined;
    const drawing = roomy ?? this.compactAt(kind, zoom);
    const full = (this.painter ??= new Painter(network, flow)).scene(drawing, frame, highlighted, theme);
    const edges = full.edges.map((look, link): EdgeLook => {
      const isHidden = hidesEmpty && kind === 'flow' && look.rank === Rank.None;
      return { ...look, labelAt: roomy?.labels[link] ?? CENTRE, line: isHidden ? 'hidden' : look.line };
    });
    const ratio = drawing.scale / zoom;
    const window = {
      x: (pane.width / 2 - pan.x) * ratio,
      y: (pane.height / 2 - pan.y) * ratio,
      width: pane.width * ratio,
      height: pane.height * ratio,
    };
    if (!roomy) return { drawing, scene: compactScene(drawing, { ...full, edges }, window, theme), window };
    return { drawing, scene: { ...full, edges }, window: viewport === this.fitted ? roomy.bounds : window };
  }

  /** A viewport in which these nodes can be read, with some of their surroundings. */
  viewportAround(nodes: readonly number[]): Viewport {
    const { network, pane } = this.options;
    const length = typicalLength(network, this.positions);
    const box = padded(boundingBox(nodes.map((node) => this.positions[node])), length / 2);
    const readable = Math.max(this.fitted.zoom, 130 / length);
    const zoom = Math.min(readable, (pane.width - 60) / box.width, (pane.height - 40) / box.height);
    return zoom <= this.fitted.zoom ? this.fitted : centredOn(box, zoom, pane);
  }

  private compactAt(kind: ViewKind, zoom: number): Drawing {
    const last = this.compact.get(kind);
    const drawing =
      last?.scale === zoom ? last : drawCompact(this.options.network, this.positions, kind, this.glyphs, zoom);
    this.compact.set(kind, drawing);
    return drawing;
  }

  private roomyFit(): Viewport | undefined {
    if (!this.roomy) return undefined;
    const { pane } = this.options;
    const box = boundingBox(Array.from(this.roomy.values(), ({ bounds }) => bounds));
    const zoom = Math.min(LARGEST_FIT, pane.width / box.width, pane.height / box.height);
    return zoom >= SMALLEST_ROOMY_ZOOM ? centredOn(box, zoom, pane) : undefined;
  }

  private compactFit(): Viewport {
    const { pane } = this.options;
    const footprints = compactFootprints(this.options, this.glyphs);
    const most = this.roomy ? 0.99 * SMALLEST_ROOMY_ZOOM : LARGEST_FIT;
    const { x, y } = largestScales(this.positions, footprints, padded(pane, -COMPACT_MARGIN), most);
    const zoom = Math.min(x, y);
    const centre = boundingBox(footprintsAt(this.positions, footprints, zoom));
    return centredOn({ x: centre.x / zoom, y: centre.y / zoom }, zoom, pane);
  }
}

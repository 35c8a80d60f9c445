// Chooses the layout that suits a network best, and fits it to the pane.
import type { Point } from '../../network/network';
import { minBy } from '../../support/lists';
import { boundingBox, padded } from '../layout/boxes';
import { scaleToFill, removeOverlaps, type Stretch } from '../layout/fill';
import { compactGlyphs, footprintOf, largestNodeTexts, MOST_NAMED, roomyGlyphs } from '../layout/glyphs';
import { isLayered, TEXTBOOK_NODES, type Columns, type LayoutKind, type Layouts } from '../layout/layouts';
import { positionColumns } from '../layout/levels';
import { positionsFromFile } from '../layout/positions';
import { layoutRequest } from '../layout/sizes';
import { isTransportation } from '../tableau';
import { MARGIN } from './drawing';
import { COMPACT_MARGIN, compactFootprints, mayBeRoomy, PictureBuilder, type PictureOptions } from './picture-builder';

export interface Arrangement {
  readonly kind: LayoutKind;
  readonly positions: readonly Point[];
}

/** The space that nodes and labels need when the flow runs across the pane, in pixels. */
const ACROSS = { rowHeight: 58, labelPadding: 20 };
/** The space that they need when the flow runs down the pane, so that each column of the layout is drawn as a row. */
const DOWN = { nodePadding: 12, nodeHeight: 40, edgeHeight: 56 };
/**
 * The flow is drawn downward only if drawing it across gives less than `CRAMPED_ROOM` of the space needed, and drawing
 * it downward gives more space by the factor `CLEAR_IMPROVEMENT`.
 */
const CRAMPED_ROOM = 0.85;
const CLEAR_IMPROVEMENT = 1.15;
/** If columns would get less than this share of the space that they need, the mesh layout is used instead. */
const LEAST_ROOM = 0.36;
/** A bipartite network has a source, two sides and a sink. */
const BIPARTITE_COLUMNS = 4;

/** How many rotations of a mesh are tried. */
const ROTATIONS = 36;
/** A rotation scores more the further the sinks are to the right of the sources, and less if they are to the left. */
const RIGHTWARD_BONUS = 0.3;
const LEFTWARD_PENALTY = 0.5;
/** Padding for a mesh's bounding box, which would otherwise have no area if all the nodes were on one line. */
const MESH_PADDING = 0.1;

/** The nodes of a short column are at most this many rows apart. */
const WIDEST_ROW_SPACING = 1.8;
/** The zooms at which a roomy drawing is tried, in order. */
const ROOMY_ZOOMS = [1.15, 1, 0.9, 0.81];
/** Columns are widened by at most this factor, leaving this many pixels for the outer nodes. */
const WIDENING = { most: 1.6, margin: 140 };
/** The gap that is sought between two names in a compact drawing, in pixels. */
const NAME_GAPS = { mesh: 20, columns: 4, refitted: 2 };
/** Refitting scales a picture by at most this factor, so that it stays recognisable. */
const REFIT_STRETCH = 1.3;

const STRETCHES: Record<LayoutKind, Stretch> = {
  across: { ratio: 9, most: 260 },
  down: { ratio: 9, most: 170 },
  mesh: { ratio: 1.9, most: 170 },
  map: { ratio: 1, most: 4 },
};

/** The two columns of a transportation problem span the pane, however long they are. */
const TWO_COLUMNS: Stretch = { ...STRETCHES.across, ratio: Infinity };

/** For each direction of flow: the pane's size divided by the size that the names and labels need, at most 1. */
function roomInColumns({ network, pane }: PictureOptions, { order }: Columns): Record<'across' | 'down', number> {
  const { widths, labelWidths } = layoutRequest(network);
  const [name, label] = [widths, labelWidths].map(
    (list) => list.reduce((total, width) => total + width, 0) / (list.length || 1),
  );
  const rows = Math.max(...order.map((column) => column.length));
  const gaps = order.length - 1;
  const room = (width: number, height: number): number => Math.min(1, pane.width / width, pane.height / height);
  return {
    across: room(order.length * name + gaps * (label + ACROSS.labelPadding), rows * ACROSS.rowHeight),
    down: room(
      rows * (Math.max(name, label) + DOWN.nodePadding),
      order.length * DOWN.nodeHeight + gaps * DOWN.edgeHeight,
    ),
  };
}

/**
 * The most crossings that columns may have and still be chosen over the mesh. Small and layered networks read best in
 * columns.
 */
function allowedCrossings(nodeCount: number, inLayers: boolean, meshCrossings: number): number {
  if (nodeCount <= TEXTBOOK_NODES) return 2 * meshCrossings + 4;
  return inLayers ? 1.5 * meshCrossings + 3 : meshCrossings - 1;
}

function chosenKind(options: PictureOptions, { columns, mesh }: Layouts): LayoutKind {
  const { network } = options;
  if (network.positions.size > 0) return 'map';
  if (isTransportation(network)) return 'across';
  const room = roomInColumns(options, columns);
  const direction = room.across < CRAMPED_ROOM && room.down > CLEAR_IMPROVEMENT * room.across ? 'down' : 'across';
  if (!mesh) return direction;
  const hasRoom = room[direction] >= LEAST_ROOM;
  const inLayers = isLayered(layoutRequest(network));
  // Crossings are inherent in a bipartite matching, so they do not count against its columns.
  const isBipartite = inLayers && columns.order.length <= BIPARTITE_COLUMNS;
  const allowed = allowedCrossings(network.names.length, inLayers, mesh.crossings);
  const isTooLargeToName = network.names.length > MOST_NAMED;
  const suitsColumns = (hasRoom || (inLayers && isTooLargeToName)) && (isBipartite || columns.crossings <= allowed);
  return suitsColumns ? direction : 'mesh';
}

/** Rotates a mesh so that it fills the pane well and has its sources toward the left. */
function rotateToFit({ network, pane }: PictureOptions, points: readonly Point[]): Point[] {
  const choices = Array.from({ length: ROTATIONS }, (_, turn) => {
    const angle = (2 * Math.PI * turn) / ROTATIONS;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
  });
  return minBy(choices, (choice) => {
    const { width, height } = padded(boundingBox(choice), MESH_PADDING);
    const mean = (nodes: readonly number[]): number =>
      nodes.reduce((total, node) => total + choice[node].x, 0) / (nodes.length || 1);
    const rightward = (mean(network.sinks) - mean(network.sources)) / width;
    const scale = Math.min(pane.width / width, pane.height / height);
    return -scale * (1 + RIGHTWARD_BONUS * rightward) * (rightward > 0 ? 1 : LEFTWARD_PENALTY);
  });
}

/**
 * Positions on a grid whose columns and rows are 1 apart. Short columns are spread a little, which widens the angles
 * between their edges.
 */
function gridOf({ order }: Columns, isDown: boolean): Point[] {
  const rows = Math.max(...order.map((column) => column.length));
  const points: Point[] = [];
  order.forEach((column, level) => {
    const spread = Math.min(WIDEST_ROW_SPACING, rows / column.length);
    column.forEach((node, row) => {
      const offset = (row - (column.length - 1) / 2) * spread;
      points[node] = isDown ? { x: offset, y: level } : { x: level, y: offset };
    });
  });
  return points;
}

/**
 * Scales the points to fill the pane, in the roomy style if that fits. With `widestGap`, nodes are then moved so that
 * no names overlap. Without it the nodes stay aligned, and names that do not fit are hidden until the user zooms in.
 */
function fitToPane(options: PictureOptions, points: readonly Point[], stretch: Stretch, widestGap?: number): Point[] {
  const { network, pane, hasNotes } = options;
  const roomy = roomyGlyphs(network);
  for (const zoom of mayBeRoomy(network) ? ROOMY_ZOOMS : []) {
    const footprints = largestNodeTexts(network, roomy, hasNotes).map((text) => footprintOf(roomy, text));
    const room = padded({ width: pane.width / zoom, height: pane.height / zoom }, -MARGIN);
    const positions = scaleToFill(points, footprints, room, stretch);
    if (new PictureBuilder(options, positions).isRoomyAt()) return positions;
  }
  const footprints = compactFootprints(options, compactGlyphs(roomy, pane));
  const room = padded(pane, -COMPACT_MARGIN);
  const positions = scaleToFill(points, footprints, room, stretch);
  if (widestGap === undefined || points.length > MOST_NAMED) return positions;
  return removeOverlaps(positions, footprints, room, widestGap) ?? positions;
}

function isTwoColumns({ network }: PictureOptions, kind: LayoutKind): boolean {
  return kind === 'across' && isTransportation(network);
}

/**
 * If the pane's height limits the zoom, spreads the columns into the unused width, which gives the labels more space.
 */
function widenColumns({ options, positions, fitted }: PictureBuilder): readonly Point[] {
  const stretch = Math.min(
    WIDENING.most,
    (options.pane.width / fitted.zoom - WIDENING.margin) / boundingBox(positions).width,
  );
  const wider = positions.map(({ x, y }) => ({ x: x * stretch, y }));
  return stretch > CLEAR_IMPROVEMENT && new PictureBuilder(options, wider).isRoomyAt() ? wider : positions;
}

/** Chooses a layout and fits it to the pane. `wanted` overrides the choice, if the network has that kind of layout. */
export function arrange(options: PictureOptions, layouts: Layouts, wanted?: LayoutKind): Arrangement {
  const { network } = options;
  const { columns, mesh } = layouts;
  const isOffered =
    wanted !== undefined && (wanted !== 'mesh' || mesh) && (wanted !== 'map' || network.positions.size > 0);
  const kind = isOffered ? wanted : chosenKind(options, layouts);
  if (kind === 'mesh' && mesh)
    return { kind, positions: fitToPane(options, rotateToFit(options, mesh.points), STRETCHES.mesh, NAME_GAPS.mesh) };
  const spaced = positionColumns(layoutRequest(network), columns.order);
  const natural = kind === 'map' ? positionsFromFile(network, spaced) : spaced;
  const builder = new PictureBuilder(options, natural, kind === 'map');
  if (kind !== 'down' && builder.isRoomyAt())
    return { kind, positions: kind === 'map' ? natural : widenColumns(builder) };
  const points = kind === 'map' ? natural : gridOf(columns, kind === 'down');
  if (isTwoColumns(options, kind)) return { kind, positions: fitToPane(options, points, TWO_COLUMNS) };
  return { kind, positions: fitToPane(options, points, STRETCHES[kind], NAME_GAPS.columns) };
}

/** Adjusts existing positions as little as possible, after a small change to the pane's size or an edit. */
export function refit(options: PictureOptions, { kind, positions }: Arrangement): Arrangement {
  if (positions.length > MOST_NAMED || new PictureBuilder(options, positions, kind === 'map').isRoomyAt())
    return { kind, positions };
  const stretch = { ratio: kind === 'map' ? 1 : REFIT_STRETCH, most: REFIT_STRETCH };
  const gap = isTwoColumns(options, kind) ? undefined : NAME_GAPS.refitted;
  return { kind, positions: fitToPane(options, positions, stretch, gap) };
}

// Chooses a layout by measuring it, and shapes it to the pane.
import type { Point } from '../../network/network';
import { cheapest } from '../../support/lists';
import { around, padded } from '../layout/boxes';
import { filled, separated, type Stretch } from '../layout/fill';
import { compactGlyphs, footprintOf, fullestTexts, MOST_NAMED, roomyGlyphs } from '../layout/glyphs';
import { isLayered, TEXTBOOK_NODES, type Columns, type LayoutKind, type Layouts } from '../layout/layouts';
import { place } from '../layout/levels';
import { mapOf } from '../layout/positions';
import { layoutRequest } from '../layout/sizes';
import { MARGIN } from './drawing';
import { COMPACT_MARGIN, compactFootprints, mayBeRoomy, PictureBuilder, type PictureOptions } from './picture-builder';

export interface Arrangement {
  readonly kind: LayoutKind;
  readonly positions: readonly Point[];
}

const TURNS = 36;
const STRETCHES: Record<LayoutKind, Stretch> = {
  across: { ratio: 9, most: 260 },
  down: { ratio: 9, most: 170 },
  mesh: { ratio: 1.9, most: 170 },
  map: { ratio: 1, most: 4 },
};

/** How much of the room that names and labels want each direction would give them, where 1 is enough. */
function roomInColumns({ network, pane }: PictureOptions, { order }: Columns): Record<'across' | 'down', number> {
  const { widths, labelWidths } = layoutRequest(network);
  const [name, label] = [widths, labelWidths].map(
    (list) => list.reduce((total, width) => total + width, 0) / (list.length || 1),
  );
  const rows = Math.max(...order.map((column) => column.length));
  const gaps = order.length - 1;
  const room = (width: number, height: number): number => Math.min(1, pane.width / width, pane.height / height);
  return {
    across: room(order.length * name + gaps * (label + 20), rows * 58),
    down: room(rows * (Math.max(name, label) + 12), order.length * 40 + gaps * 56),
  };
}

function chosenKind(options: PictureOptions, { columns, mesh }: Layouts): LayoutKind {
  const { network } = options;
  if (network.positions.size > 0) return 'map';
  const room = roomInColumns(options, columns);
  const direction = room.across < 0.85 && room.down > 1.15 * room.across ? 'down' : 'across';
  if (!mesh) return direction;
  const hasRoom = room[direction] >= 0.36;
  const inLayers = isLayered(layoutRequest(network));
  const isTextbook = network.names.length <= TEXTBOOK_NODES;
  // The crossings of a matching are what it is about, and are no fault of its layout.
  const isBipartite = inLayers && columns.order.length <= 4;
  const allowed = isTextbook ? 2 * mesh.crossings + 4 : inLayers ? 1.5 * mesh.crossings + 3 : mesh.crossings - 1;
  const isTooLargeToName = network.names.length > MOST_NAMED;
  const suitsColumns = (hasRoom || (inLayers && isTooLargeToName)) && (isBipartite || columns.crossings <= allowed);
  return suitsColumns ? direction : 'mesh';
}

/** Turns a mesh so that it fills the pane well and has its sources toward the left. */
function turned({ network, pane }: PictureOptions, points: readonly Point[]): Point[] {
  const choices = Array.from({ length: TURNS }, (_, turn) => {
    const [cos, sin] = [Math.cos((2 * Math.PI * turn) / TURNS), Math.sin((2 * Math.PI * turn) / TURNS)];
    return points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
  });
  return cheapest(choices, (choice) => {
    const { width, height } = padded(around(choice), 0.1);
    const mean = (nodes: readonly number[]): number =>
      nodes.reduce((total, node) => total + choice[node].x, 0) / (nodes.length || 1);
    const rightward = (mean(network.sinks) - mean(network.sources)) / width;
    return -Math.min(pane.width / width, pane.height / height) * (1 + 0.3 * rightward) * (rightward > 0 ? 1 : 0.5);
  });
}

/** A column and a row are each 1 apart. Short columns are spread a little, which opens the angles between their edges. */
function gridOf({ order }: Columns, isDown: boolean): Point[] {
  const rows = Math.max(...order.map((column) => column.length));
  const points: Point[] = [];
  order.forEach((column, level) => {
    const spread = Math.min(1.8, rows / column.length);
    column.forEach((node, row) => {
      const offset = (row - (column.length - 1) / 2) * spread;
      points[node] = isDown ? { x: offset, y: level } : { x: level, y: offset };
    });
  });
  return points;
}

/** Fills the pane with the points, the textbook's way if that fits, and with no name on another. */
function shaped(options: PictureOptions, points: readonly Point[], stretch: Stretch, widestGap: number): Point[] {
  const { network, pane, hasNotes } = options;
  const roomy = roomyGlyphs(network);
  for (const zoom of mayBeRoomy(network) ? [1.15, 1, 0.9, 0.81] : []) {
    const footprints = fullestTexts(network, roomy, hasNotes).map((text) => footprintOf(roomy, text));
    const room = padded({ width: pane.width / zoom, height: pane.height / zoom }, -MARGIN);
    const positions = filled(points, footprints, room, stretch);
    if (new PictureBuilder(options, positions).isRoomyAt()) return positions;
  }
  const footprints = compactFootprints(options, compactGlyphs(roomy, pane));
  const room = padded(pane, -COMPACT_MARGIN);
  const positions = filled(points, footprints, room, stretch);
  return (points.length <= MOST_NAMED && separated(positions, footprints, room, widestGap)) || positions;
}

/** Columns that are limited by the pane's height move apart into the width that is left, which gives labels room. */
function widened({ options, positions, fitted }: PictureBuilder): readonly Point[] {
  const stretch = Math.min(1.6, (options.pane.width / fitted.zoom - 140) / around(positions).width);
  const wider = positions.map(({ x, y }) => ({ x: x * stretch, y }));
  return stretch > 1.15 && new PictureBuilder(options, wider).isRoomyAt() ? wider : positions;
}

/** `wanted` overrides the choice, if the network has such a layout. */
export function arrange(options: PictureOptions, layouts: Layouts, wanted?: LayoutKind): Arrangement {
  const { network } = options;
  const { columns, mesh } = layouts;
  const isOffered =
    wanted !== undefined && (wanted !== 'mesh' || mesh) && (wanted !== 'map' || network.positions.size > 0);
  const kind = isOffered ? wanted : chosenKind(options, layouts);
  if (kind === 'mesh' && mesh)
    return { kind, positions: shaped(options, turned(options, mesh.points), STRETCHES.mesh, 20) };
  const spaced = place(layoutRequest(network), columns.order);
  const natural = kind === 'map' ? mapOf(network, spaced) : spaced;
  const builder = new PictureBuilder(options, natural, kind === 'map');
  if (kind !== 'down' && builder.isRoomyAt()) return { kind, positions: kind === 'map' ? natural : widened(builder) };
  return {
    kind,
    positions: shaped(options, kind === 'map' ? natural : gridOf(columns, kind === 'down'), STRETCHES[kind], 4),
  };
}

/** The same picture in a pane of a slightly different size, or after an edit. */
export function refit(options: PictureOptions, { kind, positions }: Arrangement): Arrangement {
  if (positions.length > MOST_NAMED || new PictureBuilder(options, positions, kind === 'map').isRoomyAt())
    return { kind, positions };
  return { kind, positions: shaped(options, positions, { ratio: kind === 'map' ? 1 : 1.3, most: 1.3 }, 2) };
}

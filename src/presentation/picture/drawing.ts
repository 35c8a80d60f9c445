import type { Network, Point } from '../../network/network';
import { minBy } from '../../support/lists';
import { anyOverlap, boundingBox, Obstacles, padded, type Box } from '../layout/boxes';
import {
  areOpposite,
  bundlesOf,
  curvesFor,
  labelPositions,
  lengthOf,
  curveObstacles,
  pointOn,
  type Curve,
  type Link,
} from '../layout/geometry';
import { DOT, largestNodeTexts, pillSize, roomyGlyphs, type Glyphs } from '../layout/glyphs';
import { typicalLength } from '../layout/positions';
import { edgeLabelSize, nodeSize, type Size } from '../layout/sizes';
import { residualArcs } from './residual-arcs';

export type ViewKind = 'flow' | 'residual';

/** Where one view's nodes and edges are. It does not change from step to step. */
export interface Drawing {
  readonly kind: ViewKind;
  readonly glyphs: Glyphs;
  /** The drawing's coordinates are the nodes' positions multiplied by this. */
  readonly scale: number;
  readonly boxes: readonly Box[];
  readonly links: readonly Link[];
  readonly curves: readonly Curve[];
  /** By link: the opposite one that shares its line. */
  readonly twins: ReadonlyMap<number, number>;
}

/** In a roomy drawing every label has its own position, which is the same at every step. */
export interface RoomyDrawing extends Drawing {
  readonly labels: readonly Box[];
  /** Whether no node or label overlaps another. */
  readonly isClear: boolean;
  readonly bounds: Box;
}

export const MARGIN = 14;
/** With more links than this, opposite edges share a line, and empty edges have no label. */
export const CROWDED_LINKS = 36;
/**
 * With more links than this, links do not bend round nodes. Such a picture is read by zooming in, so the work would be
 * wasted.
 */
const MOST_DETOURED_LINKS = 400;

function linksOf(network: Network, kind: ViewKind): Link[] {
  return kind === 'flow'
    ? Array.from(network.tail, (from, edge) => ({ from, to: network.head[edge], edge }))
    : residualArcs(network).map(({ from, to, parts: [{ edge }] }) => ({ from, to, edge }));
}

/** Slides each label along its link to where it covers no node, no label and the fewest lines. */
function placeLabels({ boxes, links, curves }: Drawing, sizes: readonly Size[]): Box[] {
  const solid = new Obstacles(boxes);
  const lines = curveObstacles(curves, curves.keys());
  const labels: Box[] = [];
  // Short links have the fewest places for a label, so they choose first.
  for (const link of [...curves.keys()].sort((a, b) => lengthOf(curves[a]) - lengthOf(curves[b]))) {
    const places = labelPositions(curves[link], links[link]).map((stop) => ({ ...stop, ...sizes[link] }));
    labels[link] = minBy(
      places,
      (box, rank) => 100 * solid.count(box) + Math.min(20, 2 * lines.count(box, link)) + rank / 2,
    );
    solid.add(labels[link], -1);
  }
  return labels;
}

/** `hasNotes` leaves room in each node for a level or a height. */
export function drawRoomy(
  network: Network,
  positions: readonly Point[],
  kind: ViewKind,
  hasNotes: boolean,
): RoomyDrawing {
  const glyphs = roomyGlyphs(network);
  const boxes = largestNodeTexts(network, glyphs, hasNotes).map((text, node) => ({
    ...positions[node],
    ...nodeSize(text),
  }));
  const links = linksOf(network, kind);
  const curves = curvesFor(boxes, links, { fan: 52, clearance: 18, sharesLines: false });
  const drawing = { kind, glyphs, scale: 1, boxes, links, curves, twins: new Map<number, number>() };
  const sizes = links.map(({ edge }) => edgeLabelSize(network, edge));
  const labels = placeLabels(
    drawing,
    kind === 'flow'
      ? sizes
      : sizes.map(({ width, height }) => ({ width: network.cost ? 0.8 * width : width / 2 + 4, height })),
  );
  const bounds = padded(boundingBox([...boxes, ...labels, ...curves.map((curve) => pointOn(curve, 0.5))]), MARGIN);
  return { ...drawing, labels, bounds, isClear: !anyOverlap([...boxes, ...labels]) };
}

/** A drawing in screen pixels at `zoom`. If pills would overlap at that zoom, the nodes are drawn as dots. */
export function drawCompact(
  network: Network,
  positions: readonly Point[],
  kind: ViewKind,
  wanted: Glyphs,
  zoom: number,
): Drawing {
  const boxesOf = (sizeOf: (name: string) => Size): Box[] =>
    positions.map(({ x, y }, node) => ({ x: x * zoom, y: y * zoom, ...sizeOf(wanted.names[node]) }));
  const pills = wanted.style === 'pills' ? boxesOf((name) => pillSize(name, wanted.fontSize)) : undefined;
  const hasPills = pills !== undefined && !anyOverlap(pills);
  const dot = Math.max(3, Math.min(DOT, (zoom * typicalLength(network, positions)) / 5));
  const boxes = hasPills ? pills : boxesOf(() => ({ width: dot, height: dot }));
  const links = linksOf(network, kind);
  const isCrowded = network.tail.length > CROWDED_LINKS;
  const sharesLines = isCrowded && kind === 'flow';
  const wantedClearance = isCrowded ? 5 : 10;
  const clearance = links.length > MOST_DETOURED_LINKS ? 0 : wantedClearance;
  const pairs = bundlesOf(links, boxes.length).filter(
    (bundle) => sharesLines && areOpposite(bundle.map((link) => links[link])),
  );
  return {
    kind,
    glyphs: { ...wanted, style: hasPills ? 'pills' : 'dots' },
    scale: zoom,
    boxes,
    links,
    curves: curvesFor(boxes, links, { fan: isCrowded ? 1.5 * dot : 36, clearance, sharesLines }),
    twins: new Map(pairs.flatMap(([a, b]) => [[a, b] as const, [b, a] as const])),
  };
}

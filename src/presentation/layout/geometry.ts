import type { Point } from '../../network/network';
import { append } from '../../support/lists';
import { Obstacles, type Box } from './boxes';

/** A line in the picture: an edge in the flow view, or an arc in the residual view. */
export interface Link {
  readonly from: number;
  readonly to: number;
  /** One of the network's edges that the link stands for. */
  readonly edge: number;
}

/** A quadratic curve between two nodes' borders. For a loop, `control` is its apex. */
export interface Curve {
  readonly start: Point;
  readonly control: Point;
  readonly end: Point;
  /** How far the control point lies to the right of the line between the centres; for a loop, how high it rises. */
  readonly bend: number;
}

/** How far apart links run, in pixels. */
export interface Spacing {
  /** The distance between the control points of links that join the same two nodes. */
  readonly fan: number;
  /** The distance that a link keeps from other nodes. With 0, links do not bend to avoid nodes. */
  readonly clearance: number;
  /** Whether two opposite links lie on one line. */
  readonly sharesLines: boolean;
}

/** The bends that are tried in order to avoid a node, as multiples of the clearance. */
const DETOURS = [0, 5, -5, 8.3, -8.3, 12.2, -12.2, 16.7, -16.7, 23.3, -23.3];

export function pointOn({ start, control, end }: Curve, t: number): Point {
  const a = (1 - t) ** 2;
  const b = 2 * t * (1 - t);
  const c = t ** 2;
  return { x: a * start.x + b * control.x + c * end.x, y: a * start.y + b * control.y + c * end.y };
}

/** Approximately where a ray from the box's centre crosses its rounded outline. */
function border(box: Box, toward: Point): Point {
  const dx = toward.x - box.x;
  const dy = toward.y - box.y;
  const power = box.width === box.height ? 2 : 3;
  const reach =
    (Math.abs((2 * dx) / box.width) ** power + Math.abs((2 * dy) / box.height) ** power) ** (1 / power) || 1;
  return { x: box.x + dx / reach, y: box.y + dy / reach };
}

export function bentCurve(from: Box, to: Box, bend: number): Curve {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const length = Math.hypot(dx, dy) || 1;
  const middle = { x: (from.x + to.x) / 2 - (dy / length) * bend, y: (from.y + to.y) / 2 + (dx / length) * bend };
  const [start, end] = [border(from, middle), border(to, middle)];
  return { start, end, bend, control: bend === 0 ? { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 } : middle };
}

/** Loops go above or below their node, whichever side faces away from the middle of the picture. */
function loop(boxes: readonly Box[], node: number, index: number): Curve {
  const box = boxes[node];
  const up = box.y <= boxes.reduce((total, { y }) => total + y, 0) / boxes.length ? 1 : -1;
  const bend = up * (box.height / 2 + 26 + 26 * index);
  const side = (sign: number): Point => border(box, { x: box.x + sign * 10, y: box.y - up * 24 });
  return { start: side(-up), end: side(up), control: { x: box.x, y: box.y - bend }, bend };
}

function boxesAlong(shape: Curve, spacing: number): Box[] {
  const count = Math.min(
    80,
    Math.ceil(
      (Math.hypot(shape.end.x - shape.start.x, shape.end.y - shape.start.y) + Math.abs(shape.bend) / 2) / spacing,
    ),
  );
  return Array.from({ length: count }, (_, i) => ({
    ...pointOn(shape, (i + 0.5) / count),
    width: spacing,
    height: spacing,
  }));
}

export function lengthOf({ start, end }: Curve): number {
  return Math.hypot(end.x - start.x, end.y - start.y);
}

/** The links' indices, grouped by the two nodes that they join. */
export function bundlesOf(links: readonly Link[], nodeCount: number): number[][] {
  const bundles = new Map<number, number[]>();
  links.forEach(({ from, to }, index) => append(bundles, Math.min(from, to) * nodeCount + Math.max(from, to), index));
  return [...bundles.values()];
}

export function areOpposite(links: readonly Link[]): boolean {
  return links.length === 2 && links[0].from !== links[1].from;
}

/** Fans out the links between one pair of nodes, and bends them together round any node in the way. */
function bundleCurves(boxes: readonly Box[], links: readonly Link[], nodes: Obstacles, spacing: Spacing): Curve[] {
  const [{ from, to }] = links;
  const { clearance } = spacing;
  if (from === to) return links.map((_, index) => loop(boxes, from, index));
  const isUpright = Math.abs(boxes[to].y - boxes[from].y) > 2 * Math.abs(boxes[to].x - boxes[from].x);
  const gap = spacing.sharesLines && areOpposite(links) ? 0 : spacing.fan * (isUpright ? 1.54 : 1);
  const curves = (detour: number): Curve[] =>
    links.map((link, index) => {
      const offset = detour * clearance + (index - (links.length - 1) / 2) * gap;
      return bentCurve(boxes[link.from], boxes[link.to], link.from === from ? offset : -offset);
    });
  let best = 0;
  let fewest = Infinity;
  for (const detour of clearance > 0 ? DETOURS : []) {
    const hits = curves(detour)
      .flatMap((curve) => boxesAlong(curve, clearance))
      .reduce((total, box) => total + nodes.count(box, from, to), 0);
    if (hits < fewest) [best, fewest] = [detour, hits];
    if (hits === 0) break;
  }
  return curves(best);
}

export function curvesFor(boxes: readonly Box[], links: readonly Link[], spacing: Spacing): Curve[] {
  const nodes = new Obstacles(boxes);
  const curves: Curve[] = [];
  for (const bundle of bundlesOf(links, boxes.length)) {
    const fanned = bundleCurves(
      boxes,
      bundle.map((index) => links[index]),
      nodes,
      spacing,
    );
    bundle.forEach((index, place) => (curves[index] = fanned[place]));
  }
  return curves;
}

/**
 * An index of points along the curves, for measuring how much of a line a label would cover. A point's owner is its
 * curve's index.
 */
export function curveObstacles(curves: readonly Curve[], indices: Iterable<number>): Obstacles {
  const lines = new Obstacles();
  for (const index of indices)
    for (const box of boxesAlong(curves[index], 8)) lines.add({ ...box, width: 2, height: 2 }, index);
  return lines;
}

/** The candidate positions for a link's label, best first. */
export function labelPositions(curve: Curve, { from, to }: Link): Point[] {
  return from === to
    ? [curve.control]
    : [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.15, 0.85].map((t) => pointOn(curve, t));
}

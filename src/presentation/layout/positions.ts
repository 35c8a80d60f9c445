import type { Network, Point } from '../../network/network';
import { boundingBox } from './boxes';
import { neighbourLists } from './levels';
import { layoutRequest } from './sizes';

/** The number of pixels in one unit of a node's `at x, y` position. */
export const UNIT = 120;
const CLEARANCE = 70;

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/**
 * The number of pixels per unit. Coordinates on a far larger or smaller scale than usual, such as pixels or degrees,
 * are rescaled to be readable.
 */
function scaleFor(points: readonly Point[]): number {
  const nearest = points.map((a) => points.reduce((least, b) => Math.min(least, distance(a, b) || Infinity), Infinity));
  const typical = nearest.sort((a, b) => a - b)[nearest.length >> 1];
  return Number.isFinite(typical) && (typical > 12 || typical < 0.25) ? (1.3 * UNIT) / typical : UNIT;
}

/** Moves the pinned nodes to their given positions, and moves the other nodes out of their way. */
function withPinned(automatic: readonly Point[], pinned: ReadonlyMap<number, Point>): Point[] {
  if (pinned.size === 0) return [...automatic];
  const scale = scaleFor([...pinned.values()]);
  const fixed = new Map([...pinned].map(([node, { x, y }]) => [node, { x: x * scale, y: y * scale }]));
  const taken = [...fixed.values()];
  return automatic.map((point, node) => {
    const own = fixed.get(node);
    if (own) return own;
    while (taken.some((other) => distance(point, other) < CLEARANCE))
      point = { x: point.x, y: point.y + CLEARANCE / 2 };
    taken.push(point);
    return point;
  });
}

/** The median length of the edges whose ends both have a position. */
export function typicalLength({ tail, head }: Network, points: readonly (Point | undefined)[]): number {
  const lengths = Array.from(tail).flatMap((from, edge) => {
    const [a, b] = [points[from], points[head[edge]]];
    return a && b && distance(a, b) > 0 ? [distance(a, b)] : [];
  });
  return lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? UNIT;
}

/** Keeps the known positions, and puts each other node in a free spot near its neighbours. */
export function placeRemaining(network: Network, known: readonly (Point | undefined)[]): Point[] {
  const points = [...known];
  const taken = known.filter((point) => point !== undefined);
  const step = typicalLength(network, known);
  const neighbours = neighbourLists(layoutRequest(network), () => true);
  // Work outward from the placed nodes, so that each node has a neighbour that is already placed.
  const order = new Set([...known.keys()].filter((node) => known[node]));
  for (const node of order) for (const next of neighbours[node]) order.add(next);
  for (const node of new Set([...order, ...known.keys()])) {
    if (points[node]) continue;
    const anchors = neighbours[node].flatMap((other) => points[other] ?? []);
    const centre = boundingBox(anchors.length > 0 ? anchors : taken);
    let spot: Point = { x: centre.x, y: centre.y };
    const GOLDEN_ANGLE = 2.4;
    for (let turn = 0; taken.some((other) => distance(other, spot) < 0.6 * step); turn++) {
      const radius = step * Math.sqrt(0.4 + turn / 8);
      spot = {
        x: centre.x + radius * Math.cos(turn * GOLDEN_ANGLE),
        y: centre.y + radius * Math.sin(turn * GOLDEN_ANGLE),
      };
    }
    taken.push((points[node] = spot));
  }
  return points as Point[];
}

/**
 * The positions that the file gives. A node without one goes near its neighbours, unless at least half of the nodes
 * have none: those then keep their `automatic` positions.
 */
export function positionsFromFile(network: Network, automatic: readonly Point[]): Point[] {
  const { positions } = network;
  if (2 * positions.size <= automatic.length) return withPinned(automatic, positions);
  const scale = scaleFor([...positions.values()]);
  const known = automatic.map((_, node) => positions.get(node));
  return placeRemaining(
    network,
    known.map((point) => point && { x: point.x * scale, y: point.y * scale }),
  );
}

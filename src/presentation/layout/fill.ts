// Fits node positions to a pane, and moves overlapping nodes apart. Only the positions change: nodes and labels keep
// their size.
import type { Point } from '../../network/network';
import { boundingBox, type Box } from './boxes';
import type { Size } from './sizes';

/** By node: the box that it and its text occupy, relative to the node's position. */
export type Footprints = readonly Box[];

const ROUNDS = 150;
/**
 * The attempts to remove overlaps, in order. Each gives the gap to leave between nodes, and how far to even out their
 * spacing first.
 */
const ATTEMPTS = [
  [20, 0],
  [12, 0.2],
  [8, 0.4],
  [3, 0.6],
  [2, 0.8],
  [1, 1],
];

export function footprintsAt(points: readonly Point[], footprints: Footprints, scaleX = 1, scaleY = scaleX): Box[] {
  return footprints.map((box, node) => ({
    ...box,
    x: box.x + points[node].x * scaleX,
    y: box.y + points[node].y * scaleY,
  }));
}

/** The largest horizontal and vertical scales at which every footprint stays in the pane. */
export function largestScales(points: readonly Point[], footprints: Footprints, pane: Size, most: number): Point {
  const largest = (side: keyof Size): number => {
    const fits = (scale: number): boolean =>
      boundingBox(footprintsAt(points, footprints, scale))[side] <= pane[side] + 1e-6;
    let [low, high] = [1e-6, most];
    if (fits(high)) return high;
    for (let i = 0; i < 26; i++) {
      const middle = Math.sqrt(low * high);
      if (fits(middle)) low = middle;
      else high = middle;
    }
    return low;
  };
  return { x: largest('width'), y: largest('height') };
}

export interface Stretch {
  /** The largest allowed ratio between the scales of the two axes. */
  readonly ratio: number;
  /** The largest scale that either axis may have. */
  readonly most: number;
}

/** Scales the points to fill the pane, and centres them on the origin. */
export function scaleToFill(
  points: readonly Point[],
  footprints: Footprints,
  pane: Size,
  { ratio, most }: Stretch,
): Point[] {
  const largest = largestScales(points, footprints, pane, most);
  const scaleX = Math.min(largest.x, ratio * largest.y);
  const scaleY = Math.min(largest.y, ratio * largest.x);
  const centre = boundingBox(footprintsAt(points, footprints, scaleX, scaleY));
  return points.map(({ x, y }) => ({ x: x * scaleX - centre.x, y: y * scaleY - centre.y }));
}

/** Moves each coordinate by `share` of the way to where it would be if all were evenly spaced, in the same order. */
function evenedOut(points: readonly Point[], share: number, pane: Size): Point[] {
  const along = (axis: keyof Point, length: number): number[] => {
    const order = [...points.keys()].sort((a, b) => points[a][axis] - points[b][axis]);
    const values: number[] = [];
    order.forEach((node, rank) => {
      values[node] = (1 - share) * points[node][axis] + share * length * ((rank + 0.5) / order.length - 0.5);
    });
    return values;
  };
  const ys = along('y', pane.height);
  return along('x', pane.width).map((x, node) => ({ x, y: ys[node] }));
}

/**
 * Pushes overlapping boxes apart along the axis of least overlap, keeping them in the pane. Returns whether no overlap
 * is left.
 */
function pushApart(boxes: { -readonly [K in keyof Box]: number }[], gap: number, pane: Size): boolean {
  const clamp = (value: number, room: number): number => Math.max(-room / 2, Math.min(room / 2, value));
  for (let round = 0; round < ROUNDS; round++) {
    let isClear = true;
    for (const [index, a] of boxes.entries()) {
      a.x = clamp(a.x, pane.width - a.width);
      a.y = clamp(a.y, pane.height - a.height);
      for (const b of boxes.slice(0, index)) {
        const across = (a.width + b.width) / 2 + gap - Math.abs(a.x - b.x);
        const down = (a.height + b.height) / 2 + gap - Math.abs(a.y - b.y);
        if (across <= 0 || down <= 0) continue;
        isClear = false;
        // Later rounds favour sideways moves, which frees a stack of boxes that is taller than the pane.
        const axis = across < down * (1 + round / 10) ? 'x' : 'y';
        const push = (a[axis] >= b[axis] ? 1 : -1) * ((axis === 'x' ? across : down) / 2 + 0.3);
        a[axis] += push;
        b[axis] -= push;
      }
    }
    if (isClear) return true;
  }
  return false;
}

/** Moves the points just enough that no footprints overlap. Returns undefined if the pane is too small. */
export function removeOverlaps(
  points: readonly Point[],
  footprints: Footprints,
  pane: Size,
  widestGap: number,
): Point[] | undefined {
  for (const [gap, share] of ATTEMPTS) {
    const boxes = footprintsAt(evenedOut(points, share, pane), footprints);
    if (pushApart(boxes, Math.min(gap, widestGap), pane))
      return boxes.map(({ x, y }, node) => ({ x: x - footprints[node].x, y: y - footprints[node].y }));
  }
  return undefined;
}

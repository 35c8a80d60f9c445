import type { Point } from '../../network/network';
import { append } from '../../support/lists';
import type { Size } from './sizes';

/** A rectangle, whose `x` and `y` are its centre. */
export interface Box extends Point, Size {}

const CELL = 64;

export function overlaps(a: Box, b: Box): boolean {
  return 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    2 * Math.abs(outer.x - inner.x) <= outer.width - inner.width + 1 &&
    2 * Math.abs(outer.y - inner.y) <= outer.height - inner.height + 1
  );
}

export function movedInto(outer: Box, box: Box): Box {
  const clamp = (value: number, middle: number, room: number): number =>
    Math.max(middle - room / 2, Math.min(middle + room / 2, value));
  return {
    ...box,
    x: clamp(box.x, outer.x, outer.width - box.width),
    y: clamp(box.y, outer.y, outer.height - box.height),
  };
}

export function padded<T extends Size>(box: T, margin: number): T {
  return { ...box, width: box.width + 2 * margin, height: box.height + 2 * margin };
}

/** The bounding box of some boxes or points. */
export function boundingBox(boxes: readonly (Point & Partial<Size>)[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of boxes) {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  }
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

function cellsOf({ x, y, width, height }: Box): number[] {
  const found: number[] = [];
  for (let column = Math.floor((x - width / 2) / CELL); column * CELL <= x + width / 2; column++) {
    for (let row = Math.floor((y - height / 2) / CELL); row * CELL <= y + height / 2; row++)
      found.push(column * 65_537 + row);
  }
  return found;
}

/** A spatial index of boxes, for finding those that overlap a given box. */
export class Obstacles {
  private readonly cells = new Map<number, { box: Box; owner: number }[]>();

  /** Each box has an owner, which `count` can ignore. The owner of each of `boxes` is its index. */
  constructor(boxes: readonly Box[] = []) {
    boxes.forEach((box, index) => this.add(box, index));
  }

  add(box: Box, owner: number): void {
    for (const cell of cellsOf(box)) append(this.cells, cell, { box, owner });
  }

  remove(box: Box): void {
    for (const cell of cellsOf(box))
      this.cells.set(cell, this.cells.get(cell)?.filter((entry) => entry.box !== box) ?? []);
  }

  /**
   * Counts the boxes that overlap `box`, except those of the `ignored` owners. A box is counted once for each grid cell
   * that the two share.
   */
  count(box: Box, ...ignored: number[]): number {
    let hits = 0;
    for (const cell of cellsOf(box)) {
      for (const other of this.cells.get(cell) ?? [])
        if (overlaps(box, other.box) && !ignored.includes(other.owner)) hits++;
    }
    return hits;
  }
}

export function anyOverlap(boxes: readonly Box[]): boolean {
  const obstacles = new Obstacles(boxes);
  return boxes.some((box, index) => obstacles.count(box, index) > 0);
}

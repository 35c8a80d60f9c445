import type { Point } from '../../network/network';
import { minBy } from '../../support/lists';
import { contains, movedInto, Obstacles, overlaps, padded, type Box } from '../layout/boxes';
import { labelPositions, curveObstacles } from '../layout/geometry';
import { DOT, pillSize } from '../layout/glyphs';
import { textSize, type Size } from '../layout/sizes';
import type { Drawing } from './drawing';
import { labelSize } from './looks';

/**
 * Places names and labels on a compact drawing, one at a time. Earlier text gets the best positions, and later text
 * avoids it.
 */
export class TextPlacer {
  private readonly solid = new Obstacles();
  private readonly lines: Obstacles;
  private readonly texts = new Map<number, Box & { readonly text: string }>();

  /** `window` is the visible part of the drawing. Text avoids the `nodes`, and avoids the `links` where it can. */
  constructor(
    private readonly drawing: Drawing,
    private readonly window: Box,
    nodes: readonly number[],
    links: readonly number[],
  ) {
    for (const node of nodes) this.solid.add(drawing.boxes[node], node);
    this.lines = curveObstacles(drawing.curves, links);
  }

  textOf(node: number): (Box & { readonly text: string }) | undefined {
    return this.texts.get(node);
  }

  /**
   * Sets or replaces the node's text, and returns whether it fitted. With `mayCoverDots`, it only has to avoid other
   * text.
   */
  placeName(node: number, text: string, mayCoverDots = false): boolean {
    const place = this.placesFor(node, text).find((box) => this.isFree(box, node, mayCoverDots));
    if (place) this.put(node, { ...place, text });
    return place !== undefined;
  }

  /** Moves a dot's text to the free side with the fewest lines under it. */
  improveName(node: number, mayCoverDots = false): void {
    const current = this.texts.get(node);
    if (!current) return;
    const places = this.placesFor(node, current.text).filter((box) => this.isFree(box, node, mayCoverDots));
    const cost = (box: Box, rank: number): number => this.lines.count(box) + this.solid.count(box, node) + rank / 4;
    if (places.length > 0) this.put(node, { ...minBy(places, cost), text: current.text });
  }

  /** Reserves a position on the link that hides neither its ends nor other lines, if there is one. */
  tryLabel(link: number, text: string): Point | undefined {
    const curve = this.drawing.curves[link];
    const size = labelSize(text, this.drawing.glyphs.fontSize);
    const { from, to } = this.drawing.links[link];
    const ends = from === to ? [] : [curve.start, curve.end].map((end) => ({ ...end, width: 12, height: 12 }));
    const twin = this.drawing.twins.get(link) ?? link;
    const place = labelPositions(curve, this.drawing.links[link])
      .map((stop) => ({ ...stop, ...size }))
      .find(
        (box) =>
          this.isFree(padded(box, 3)) &&
          !ends.some((end) => overlaps(end, box)) &&
          this.lines.count(box, link, twin) <= 1,
      );
    return place && this.reserve(place);
  }

  /**
   * Reserves the best position on the link or near it. With `mustBeClose`, it fails unless that position is free and
   * touches the link.
   */
  forceLabel(link: number, text: string, mustBeClose: boolean): Point | undefined {
    const onLine = this.tryLabel(link, text);
    if (onLine) return onLine;
    const size = labelSize(text, this.drawing.glyphs.fontSize);
    const [middle, ...stops] = labelPositions(this.drawing.curves[link], this.drawing.links[link]);
    const beside = (gap: number): Box[] => sidesOf({ ...middle, width: 2 * gap, height: 2 * gap }, size);
    const places = [
      ...[middle, ...stops].map((stop) => ({ ...stop, ...size })),
      ...(mustBeClose ? [3, 7] : [3, 7, 14, 24, 36, 52]).flatMap(beside),
    ].map((box) => movedInto(this.window, box));
    const best = minBy(places, (box) => {
      const hidden = this.lines.count(box) - this.lines.count(box, link);
      const distance = Math.hypot(box.x - middle.x, 2 * (box.y - middle.y));
      return (
        1000 * this.textsUnder(box) + 20 * this.solid.count(box) + 2 * this.lines.count(box) + 8 * hidden + distance / 2
      );
    });
    return !mustBeClose || this.isFree(best) ? this.reserve(best) : undefined;
  }

  private placesFor(node: number, text: string): Box[] {
    const { boxes, glyphs } = this.drawing;
    if (glyphs.style === 'pills') return [{ ...boxes[node], ...pillSize(text, glyphs.fontSize) }];
    const dot = { ...boxes[node], width: DOT + 3, height: DOT + 3 };
    const [below, above, right, ...others] = sidesOf(dot, padded(textSize(text, glyphs.fontSize), 0.5));
    // Try first the side on which the layout reserved space.
    return glyphs.isTextBeside ? [right, below, above, ...others] : [below, above, right, ...others];
  }

  private isFree(box: Box, owner = -2, mayCoverDots = false): boolean {
    return (
      contains(this.window, box) && (mayCoverDots ? this.textsUnder(box, owner) : this.solid.count(box, owner)) === 0
    );
  }

  private textsUnder(box: Box, owner?: number): number {
    let count = 0;
    for (const [other, text] of this.texts) if (other !== owner && overlaps(box, text)) count++;
    return count;
  }

  private put(owner: number, box: Box & { readonly text: string }): void {
    const old = this.texts.get(owner);
    if (old) this.solid.remove(old);
    this.texts.set(owner, box);
    this.solid.add(box, owner);
  }

  /** Reserves a box for an edge's label, under an owner id that no node has. */
  private reserve(box: Box): Point {
    this.put(this.drawing.boxes.length + this.texts.size, { ...box, text: '' });
    return { x: box.x, y: box.y };
  }
}

/** The boxes of this size that touch `centre`: below, above, right, left, and then at its corners. */
function sidesOf(centre: Box, size: Size): Box[] {
  const directions = [
    [0, 1],
    [0, -1],
    [1, 0],
    [-1, 0],
    [1, 1],
    [-1, 1],
    [1, -1],
    [-1, -1],
  ];
  return directions.map(([across, down]) => {
    const reach = across !== 0 && down !== 0 ? 0.6 : 1;
    return {
      x: centre.x + (across * (reach * centre.width + size.width)) / 2,
      y: centre.y + (down * (reach * centre.height + size.height)) / 2,
      ...size,
    };
  });
}

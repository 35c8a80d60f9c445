import type { Point } from '../../network/network';
import { padded } from '../layout/boxes';
import { bentCurve, type Curve } from '../layout/geometry';
import { arrowLength, type EdgeLook } from './looks';
import type { Picture } from './picture-builder';

/** An edge as a vector format draws it: a cubic Bézier curve that stops short of its arrowheads. */
export interface Stroke {
  readonly points: readonly Point[];
  readonly heads: readonly { readonly corners: readonly Point[]; readonly isFilled: boolean }[];
}

function toward(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function controlsOf({ start, control, end }: Curve, isLoop: boolean): Point[] {
  if (!isLoop) return [toward(start, control, 2 / 3), toward(end, control, 2 / 3)];
  const y = start.y + (control.y - start.y) * 1.33;
  const reach = (start.y - control.y) * 0.9;
  return [
    { x: control.x - reach, y },
    { x: control.x + reach, y },
  ];
}

export function strokeOf({ drawing: { boxes, curves, links, glyphs }, scene }: Picture, link: number): Stroke {
  const look = scene.edges[link];
  const { from, to } = links[link];
  // A node's size depends on its label in this frame, so the curve's ends are computed again.
  const [tail, head] = [from, to].map((node) => ({
    ...boxes[node],
    ...padded(scene.nodes[node], scene.nodes[node].borderWidth / 2),
  }));
  const curve = from === to ? curves[link] : bentCurve(tail, head, curves[link].bend);
  const controls = controlsOf(curve, from === to);
  const heads: Stroke['heads'][number][] = [];
  const [start, end] = [curve.start, curve.end].map((tip, side) => {
    const arrow = side === 0 ? look.startArrow : look.endArrow;
    if (arrow === 'none') return tip;
    const inner = controls[side];
    const base = toward(tip, inner, arrowLength(glyphs, look) / (Math.hypot(tip.x - inner.x, tip.y - inner.y) || 1));
    const wings = [0.45, -0.45].map((half) => ({
      x: base.x - (tip.y - base.y) * half,
      y: base.y + (tip.x - base.x) * half,
    }));
    heads.push({ corners: [tip, ...wings], isFilled: arrow === 'filled' });
    return base;
  });
  return { points: [start, ...controls, end], heads };
}

/** The links that are drawn, with the more important ones later, and so on top. */
export function inDrawingOrder(edges: readonly EdgeLook[]): number[] {
  return [...edges.keys()]
    .filter((link) => edges[link].line !== 'hidden')
    .sort((a, b) => edges[a].rank - edges[b].rank);
}

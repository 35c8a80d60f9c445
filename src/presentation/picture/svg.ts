import type { Point } from '../../network/network';
import { escapeXml } from '../../text/escape';
import type { Glyphs } from '../layout/glyphs';
import { FONT_SIZE, LINE_SPACING, textSize } from '../layout/sizes';
import { cornerRadius, labelSize, type EdgeLook, type NodeLook } from './looks';
import type { Picture } from './picture-builder';
import { inDrawingOrder, strokeOf } from './stroke';
import type { Theme } from './theme';

export interface SvgImage {
  readonly markup: string;
  readonly width: number;
  readonly height: number;
}

const DASHES = { solid: 'none', dashed: '8 5', dotted: '2 4', hidden: 'none' };

function tag(name: string, attributes: Record<string, string | number>, content = ''): string {
  const text = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? Number(value.toFixed(1)) : escapeXml(value)}"`,
  );
  return `<${name}${text.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

function at({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

function centredText(
  { x, y }: Point,
  text: string,
  fontSize: number,
  attributes: Record<string, string | number>,
): string {
  const lines = text.split('\n');
  const baseline = (row: number): number => y + ((row - (lines.length - 1) / 2) * LINE_SPACING + 0.35) * fontSize;
  return lines.map((line, row) => tag('text', { x, y: baseline(row), ...attributes }, escapeXml(line))).join('');
}

function box({ x, y }: Point, width: number, height: number, attributes: Record<string, string | number>): string {
  return tag('rect', { x: x - width / 2, y: y - height / 2, width, height, ...attributes });
}

function edgeMarkup(picture: Picture, link: number, theme: Theme): string {
  const look = picture.scene.edges[link];
  const { points, heads } = strokeOf(picture, link);
  const [start, ...rest] = points.map(at);
  const line = { d: `M${start}C${rest.join(' ')}`, fill: 'none', stroke: look.colour, 'stroke-width': look.width };
  const arrowheads = heads.map(({ corners, isFilled }) =>
    tag('path', {
      d: `M${corners.map(at).join('L')}Z`,
      fill: isFilled ? look.colour : theme.background,
      stroke: look.colour,
    }),
  );
  return (
    tag('path', { ...line, ...(look.line !== 'solid' && { 'stroke-dasharray': DASHES[look.line] }) }) +
    arrowheads.join('')
  );
}

function labelMarkup(
  { label, labelAt, labelColour, isBoxed, colour }: EdgeLook,
  fontSize: number,
  theme: Theme,
): string {
  const { width, height } = labelSize(label, fontSize);
  const frame = box(labelAt, width, height, {
    rx: 4,
    fill: theme.background,
    stroke: isBoxed ? colour : 'none',
    'stroke-width': 1.5,
  });
  return frame + centredText(labelAt, label, fontSize, { fill: labelColour });
}

function nodeMarkup(point: Point, look: NodeLook, theme: Theme): string {
  const outline = (attributes: Record<string, string | number>): string =>
    box(point, look.width, look.height, { rx: cornerRadius(look), ...attributes });
  const gap =
    look.border === 'double'
      ? outline({ fill: 'none', stroke: theme.background, 'stroke-width': look.borderWidth / 3 })
      : '';
  return outline({ fill: look.fill, stroke: look.colour, 'stroke-width': look.borderWidth }) + gap;
}

function nameMarkup(
  { x, y }: Point,
  { label, labelOffset }: NodeLook,
  { style, fontSize }: Glyphs,
  theme: Theme,
): string {
  const centre = { x: x + labelOffset.x, y: y + labelOffset.y };
  const name = centredText(centre, label, fontSize, { fill: theme.text });
  if (style !== 'dots') return name;
  // The halo is a copy underneath, because a renderer without `paint-order` draws a text's stroke over its letters.
  const halo = { fill: 'none', stroke: theme.background, 'stroke-width': 3, 'stroke-linejoin': 'round' };
  return centredText(centre, label, fontSize, { ...halo, 'aria-hidden': 'true' }) + name;
}

function viewMarkup(picture: Picture, theme: Theme): string {
  const { boxes, glyphs } = picture.drawing;
  const { nodes, edges } = picture.scene;
  const shown = inDrawingOrder(edges);
  return [
    ...shown.map((link) => edgeMarkup(picture, link, theme)),
    ...nodes.map((look, node) => nodeMarkup(boxes[node], look, theme)),
    ...shown.flatMap((link) => (edges[link].label ? labelMarkup(edges[link], glyphs.fontSize, theme) : [])),
    ...nodes.flatMap((look, node) => (look.label ? nameMarkup(boxes[node], look, glyphs, theme) : [])),
  ].join('\n');
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    if (lines.length > 0 && textSize(`${lines.at(-1)} ${word}`).width <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** One SVG image with the pictures side by side, or stacked, and the caption below them. */
export function toSvg(
  pictures: readonly Picture[],
  caption: readonly string[],
  theme: Theme,
  isStacked = false,
): SvgImage {
  const tallest = isStacked
    ? pictures.reduce((total, { window }) => total + window.height, 0)
    : Math.max(...pictures.map(({ window }) => window.height));
  let [left, top, right] = [8, 8, 0];
  const groups = pictures.map((picture) => {
    const { x, y, width, height } = picture.window;
    const viewBox = `${at({ x: x - width / 2, y: y - height / 2 })} ${at({ x: width, y: height })}`;
    const place = { x: left, y: isStacked ? top : top + (tallest - height) / 2, width, height, viewBox };
    right = Math.max(right, left + width + 8);
    if (isStacked) top += height;
    else left = right;
    return tag(
      'svg',
      { ...place, 'font-size': picture.drawing.glyphs.fontSize, 'text-anchor': 'middle' },
      viewMarkup(picture, theme),
    );
  });
  const width = Math.ceil(Math.max(right, caption.length > 0 ? 420 : 0));
  const lines = caption.flatMap((text) => wrapped(text, width - 32));
  const height = Math.ceil(tallest + 16 + (lines.length > 0 ? 16 + lines.length * 20 : 0));
  const text = lines.map((line, row) =>
    tag('text', { x: 16, y: tallest + 34 + row * 20, fill: theme.text }, escapeXml(line)),
  );
  const content = [tag('rect', { width, height, fill: theme.background }), ...groups, ...text].join('\n');
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': theme.font,
    'font-size': FONT_SIZE,
  };
  return { markup: `${tag('svg', root, content)}\n`, width, height };
}

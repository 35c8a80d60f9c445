import { amountAt } from '../../network/amount-column';
import { INF, rational } from '../../network/exact';
import { nodeName, type Network } from '../../network/network';
import { visible } from '../../text/escape';
import { displayWidth } from '../../text/width';
import { brief } from '../../text/wording';
import { edgeLabel } from '../sentences/labels';
import type { LayoutRequest } from './levels';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const FONT_SIZE = 14;
export const LINE_SPACING = 1.2;

/**
 * Character widths in ems, for DejaVu Sans, the widest of the usual fonts. With these, layout needs no canvas to
 * measure text.
 */
const CHARACTER_WIDTHS: readonly (readonly [string, number])[] = [
  [" .,:;'|!ijlIJ/", 0.33],
  ['frt()[]-', 0.41],
  ['_cksyzxvLFT', 0.58],
  ['mwMW@%…', 1],
  ['ABCDGHKNOQRUVXZ&', 0.76],
];
const EMS = new Map(CHARACTER_WIDTHS.flatMap(([characters, ems]) => [...characters].map((one) => [one, ems] as const)));

function emsOf(line: string): number {
  let ems = 0;
  for (const character of line) {
    const isLatin = character < '\u0370';
    ems += EMS.get(character) ?? (isLatin ? 0.64 : Math.min(1, 0.8 * displayWidth(character)));
  }
  return ems;
}

export function textSize(text: string, fontSize = FONT_SIZE): Size {
  const lines = text.split('\n');
  return { width: Math.max(...lines.map(emsOf)) * fontSize, height: lines.length * fontSize * LINE_SPACING };
}

export function nodeSize(label: string): Size {
  const { width, height } = textSize(label);
  return { width: Math.max(40, width + 18), height: Math.max(40, height + 14) };
}

/** A long name is broken in two, at a space if it has one, and cut short if it is still too wide. */
export function nodeLabel(network: Network, node: number): string {
  const name = brief(visible(nodeName(network, node)), 44);
  if (displayWidth(name) <= 14) return name;
  const spaces = Array.from(name.matchAll(/ /g), ({ index }) => index);
  const [middle] = spaces.sort((a, b) => Math.abs(2 * a - name.length) - Math.abs(2 * b - name.length));
  const characters = [...name];
  const isWide = displayWidth(name) > characters.length;
  const halves = [characters.slice(0, characters.length >> 1), characters.slice(characters.length >> 1)].map((half) =>
    half.join(''),
  );
  const withoutSpaces = isWide || name.length > 18 ? halves : [name];
  const lines = middle ? [name.slice(0, middle), name.slice(middle + 1)] : withoutSpaces;
  return lines.map((line) => brief(line, isWide ? 9 : 18)).join('\n');
}

/** An unlimited edge's label has room for a flow of this many digits. */
const TYPICAL_FLOW = rational(100n);

/** The size of the edge's label at its largest, when the edge is full and in the cut. */
export function edgeLabelSize(network: Network, edge: number): Size {
  const capacity = amountAt(network.capacity, edge);
  const { width, height } = textSize(`✂ ${edgeLabel(network, edge, capacity === INF ? TYPICAL_FLOW : capacity)}`);
  return { width: width + 4, height: height + 4 };
}

export function layoutRequest(network: Network): LayoutRequest {
  const { tail, head, undirected, sources, sinks, names } = network;
  const widths = Array.from({ length: names.length }, (_, node) => nodeSize(nodeLabel(network, node)).width);
  const labelWidths = Array.from(tail, (_, edge) => edgeLabelSize(network, edge).width);
  return { tail: tail.slice(), head: head.slice(), undirected, sources, sinks, widths, labelWidths };
}

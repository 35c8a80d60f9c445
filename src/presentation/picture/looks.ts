import type { Point } from '../../network/network';
import { padded } from '../layout/boxes';
import type { Glyphs } from '../layout/glyphs';
import { textSize, type Size } from '../layout/sizes';

export type Arrow = 'none' | 'filled' | 'hollow';

/**
 * The priority of a node or an edge when labels are placed. An unmarked edge ranks between 0 and 1, by its share of the
 * largest flow.
 */
export const Rank = { None: 0, Tree: 1.1, Limited: 1.2, Terminal: 1.5, Marked: 2, Bottleneck: 3, Chosen: 4 } as const;

export interface EdgeLook {
  readonly label: string;
  /** A shorter label with the same meaning, for when the full one does not fit. */
  readonly briefLabel?: string;
  readonly labelAt: Point;
  readonly colour: string;
  readonly labelColour: string;
  readonly width: number;
  readonly line: 'solid' | 'dashed' | 'dotted' | 'hidden';
  readonly startArrow: Arrow;
  readonly endArrow: Arrow;
  readonly isBoxed: boolean;
  readonly hasHalo: boolean;
  /** The edge's flow, as a share of the largest flow on any edge. */
  readonly share: number;
  readonly rank: number;
}

export interface NodeLook extends Size {
  /** The node's name, followed by a line each for its limit, its cost and any note. */
  readonly label: string;
  /** The position of the label, relative to the node's centre. */
  readonly labelOffset: Point;
  readonly fill: string;
  readonly colour: string;
  readonly borderWidth: number;
  readonly border: 'solid' | 'double' | 'dashed';
  readonly hasHalo: boolean;
  readonly rank: number;
}

/** How a frame looks, both on screen and in exports. Whatever a colour shows is also shown by a shape or a symbol. */
export interface Scene {
  readonly nodes: readonly NodeLook[];
  readonly edges: readonly EdgeLook[];
}

export const SIGNS = { cut: '✂\ufe0e', back: '↩\ufe0e', bottleneck: '◆', short: '▽', met: '✓', passed: '✕' } as const;
export const CENTRE: Point = { x: 0, y: 0 };

export function arrowLength({ style }: Glyphs, { width }: EdgeLook): number {
  return style === 'roomy' ? 8.5 + 1.2 * width : 5 + 1.15 * width;
}

/** The size of the box round an edge's label. */
export function labelSize(text: string, fontSize: number): Size {
  return padded(textSize(text, fontSize), 2);
}

export function cornerRadius({ width, height }: Size): number {
  return width === height ? width / 2 : Math.min(14, height / 2, 9 + (height - 20) / 4);
}

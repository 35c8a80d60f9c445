import { INF, isZero } from '../../network/exact';
import type { Network } from '../../network/network';
import { costLabel, shareLabel, shortAmount } from '../sentences/labels';
import { padded, type Box } from './boxes';
import { FONT_SIZE, nodeLabel, nodeSize, textSize, type Size } from './sizes';

/**
 * How nodes are drawn. `roomy` nodes are large circles as in a textbook, and scale with the zoom. The other styles keep
 * their size on the screen: `pills` are small boxes with the name inside, and `dots` have the name next to them.
 */
export interface Glyphs {
  readonly style: 'roomy' | 'pills' | 'dots';
  readonly fontSize: number;
  readonly names: readonly string[];
  /** Whether the layout reserves space for a dot's text to its right. That packs more tightly than space below it. */
  readonly isTextBeside?: boolean;
}

/** With more nodes than this on the screen, only the important ones are named. */
export const MOST_NAMED = 100;
/** The diameter of a node that is drawn as a dot, in pixels. */
export const DOT = 9;
const SHORT_NAME_WIDTH = 46;
/** Names can be placed without overlapping only if they cover at most this share of the pane. */
const MOST_COVERAGE = 0.52;

export function pillSize(text: string, fontSize: number): Size {
  const { width, height } = textSize(text, fontSize);
  const isRound = width <= height + 4;
  return isRound ? { width: height + 9, height: height + 9 } : { width: width + 9, height: height + 6 };
}

/** The box that a node and its `text` occupy. A dot's text may later be moved to another side. */
export function footprintOf({ style, fontSize, isTextBeside }: Glyphs, text: string): Box {
  if (style !== 'dots')
    return { x: 0, y: 0, ...padded(style === 'pills' ? pillSize(text, fontSize) : nodeSize(text), 2) };
  const { width, height } = textSize(text, fontSize);
  if (isTextBeside) return { x: width / 2 + 1, y: 0, width: width + DOT + 6, height: height + 2 };
  return { x: 0, y: height / 2, width: Math.max(width, DOT) + 4, height: height + DOT + 6 };
}

/** The share of the pane that nodes with these texts would take. */
export function paneCoverage(glyphs: Glyphs, texts: readonly string[], pane: Size): number {
  const areas = texts.map((text) => footprintOf(glyphs, text)).map(({ width, height }) => width * height);
  return areas.reduce((total, area) => total + area, 0) / (pane.width * pane.height);
}

/** Shortens a name by leaving out its middle, since names often differ only at their ends. */
function shortened(name: string, length: number): string {
  const characters = [...name.replaceAll('\n', ' ')];
  if (characters.length <= length) return characters.join('');
  const kept = Math.floor((length - 1) / 3);
  return `${characters
    .slice(0, length - 1 - kept)
    .join('')
    .trimEnd()}…${characters.slice(-kept).join('').trimStart()}`;
}

export function roomyGlyphs(network: Network): Glyphs {
  const names = Array.from({ length: network.names.length }, (_, node) => nodeLabel(network, node));
  return { style: 'roomy', fontSize: FONT_SIZE, names };
}

/** Chooses pills or dots for a network that has too little space for the roomy style. */
export function compactGlyphs({ names }: Glyphs, pane: Size): Glyphs {
  const fontSize = names.length <= 30 ? 12 : 11.2;
  const pills: Glyphs = { style: 'pills', fontSize, names };
  const areShort = names.every((name) => textSize(name, fontSize).width <= SHORT_NAME_WIDTH);
  if (paneCoverage(pills, names, pane) <= (areShort ? 0.2 : 0.1)) return pills;
  const dots: Glyphs = { style: 'dots', fontSize: 11.2, names };
  if (names.length > MOST_NAMED || paneCoverage(dots, names, pane) <= MOST_COVERAGE) return dots;
  const packed = { ...dots, isTextBeside: true };
  let fitting = names.map((name) => shortened(name, 24));
  for (const length of [18, 14, 12, 10, 8, 6, 5]) {
    if (paneCoverage(packed, fitting, pane) > MOST_COVERAGE) fitting = names.map((name) => shortened(name, length));
  }
  return { ...packed, names: fitting };
}

/**
 * The largest text that each node may show at any step: its name, and placeholders for its limit, its cost, and a level
 * or a height.
 */
export function largestNodeTexts(network: Network, { names, style }: Glyphs, hasNotes: boolean): string[] {
  return names.map((name, node) => {
    const limit = network.nodeCapacity.get(node) ?? INF;
    const isShown = limit !== INF && (style === 'roomy' || !isZero(limit));
    return [
      name,
      isShown && `✂ ${shareLabel(limit, shortAmount(limit))}`,
      costLabel(network, network.nodeCost?.get(node)).trim(),
      hasNotes && 'h 0  e 00',
    ]
      .filter(Boolean)
      .join('\n');
  });
}

// The widths of a tableau's columns, in pixels. They are estimated, since most of the cells are never rendered.
import { costOf } from '../../network/costs';
import { ZERO } from '../../network/exact';
import { nodeName } from '../../network/network';
import { shownCost } from '../../presentation/sentences/costs';
import { shortAmount } from '../../presentation/sentences/labels';
import type { Tableau, TableauLine } from '../../presentation/tableau';
import { displayWidth } from '../../text/width';

const CHARACTER_WIDTH = 8.4;
const CELL_PADDING = 10;
/** The column of source names is at most this many characters wide. A cell's tooltip shows the full names. */
const SOURCE_CHARACTERS = 12;
/**
 * The width of a sink's column, in characters. The tableau scrolls sideways rather than shorten a name to fewer than
 * `least`. If there is space to spare, the column grows to at most `most`.
 */
const SINK_CHARACTERS = { least: 8, most: 16 };
/** The width of the unit costs is judged from this many edges. */
const SAMPLED_EDGES = 500;

export interface Widths {
  readonly heading: number;
  /** All the sinks' columns have one width, so that the visible ones can be computed from the scroll position. */
  readonly cell: number;
  readonly margins: readonly number[];
}

function longest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, displayWidth(text)), 0);
}

function widthFor(characters: number): number {
  return Math.ceil(CELL_PADDING + CHARACTER_WIDTH * characters);
}

/** A name that is too long loses its middle, since the names in a list often differ only at their ends. */
export function fittedName(name: string, width: number): string {
  const room = Math.floor((width - CELL_PADDING) / CHARACTER_WIDTH);
  if (displayWidth(name) <= room) return name;
  const characters = [...name];
  const kept = Math.max(1, Math.floor(((room - 1) * characters.length) / displayWidth(name) / 2));
  return `${characters.slice(0, kept).join('')}…${characters.slice(-kept).join('')}`;
}

export function unitCostText({ network }: Tableau, edges: readonly number[]): string {
  return network.cost ? edges.map((edge) => shortAmount(shownCost(network, costOf(network, edge)))).join(', ') : '';
}

/**
 * `value` is the text of the grand total, and `room` is the available width. The sinks' columns share the width that
 * the heading and the margins leave.
 */
export function widthsOf(tableau: Tableau, value: string, room: number): Widths {
  const { network, rows, columns } = tableau;
  const names = (lines: readonly TableauLine[]): string[] => lines.map(({ node }) => nodeName(network, node));
  const heading = widthFor(Math.min(SOURCE_CHARACTERS, longest([...names(rows), 'Total'])));
  // A title needs less width per character than a figure, because letters are narrower than digits on average.
  const margins = tableau
    .rowMargins()
    .map(({ title, text }) => widthFor(Math.max(0.8 * title.length, longest([value, ...rows.map(text)]))));
  const costs = Array.from(network.tail.subarray(0, SAMPLED_EDGES), (_, edge) => unitCostText(tableau, [edge]));
  const amounts = columns.flatMap(({ node, total }) => [total, network.nodeCapacity.get(node) ?? ZERO]);
  const figures = longest(costs) + longest(amounts.map((amount) => shortAmount(amount)));
  const least = widthFor(Math.max(figures, Math.min(SINK_CHARACTERS.least, longest(names(columns)))));
  const share = Math.floor(margins.reduce((rest, width) => rest - width, room - heading) / columns.length);
  return { heading, margins, cell: Math.max(least, Math.min(share, widthFor(SINK_CHARACTERS.most))) };
}

// Adapts a scene to a compact drawing, where not every label fits. Line width shows the flow, and labels are placed in
// order of importance.
import type { Point } from '../../network/network';
import { boundingBox, overlaps, type Box } from '../layout/boxes';
import { DOT, MOST_NAMED } from '../layout/glyphs';
import { CROWDED_LINKS, type Drawing } from './drawing';
import { TextPlacer } from './text-placer';
import { CENTRE, Rank, SIGNS, type Arrow, type EdgeLook, type NodeLook, type Scene } from './looks';
import type { Theme } from './theme';

/** Marked edges always get a label, unless more than this many are visible. */
const MOST_FORCED_LABELS = 24;
/** With more visible links than this, empty links have no arrowheads, and text may be placed over lines. */
const MOST_DETAILED = 400;
/** With more visible links than this, only the marked ones have arrowheads. */
const MOST_ARROWS = 1000;
/** A crowded picture gets at most one optional label for this many square pixels. */
const AREA_PER_LABEL = 14_000;

interface Visible {
  readonly nodes: readonly number[];
  readonly links: readonly number[];
}

function visibleIn({ boxes, links }: Drawing, window: Box): Visible {
  return {
    nodes: [...boxes.keys()].filter((node) => overlaps(window, boxes[node])),
    links: [...links.keys()].filter((link) =>
      overlaps(window, boundingBox([boxes[links[link].from], boxes[links[link].to]])),
    ),
  };
}

/** The width in pixels that the largest flow adds to a line. The more links are visible, the thinner they are. */
function widestLine(linkCount: number): number {
  if (linkCount > MOST_ARROWS) return 2.5;
  return linkCount > MOST_DETAILED ? 4 : 5.5;
}

/** The least width in pixels of a line that must stand out, whatever its flow. */
function leastWidth({ isBoxed, rank }: EdgeLook): number {
  if (isBoxed) return 3;
  return rank === Rank.Tree ? 2.4 : 0;
}

function compactEdges(drawing: Drawing, looks: readonly EdgeLook[], visible: Visible, theme: Theme): EdgeLook[] {
  const isCrowded = looks.length > CROWDED_LINKS;
  const widest = widestLine(visible.links.length);
  const isVisible = new Set(visible.links);
  return looks.map((look, link) => {
    const twin = drawing.twins.get(link);
    const isEmpty = look.rank === Rank.None;
    const isHiddenByTwin = isEmpty && twin !== undefined && (looks[twin].rank > Rank.None || twin < link);
    const hasRoomForArrows =
      look.rank >= Rank.Marked || visible.links.length <= (isEmpty ? MOST_DETAILED : MOST_ARROWS);
    // A line that stands for two opposite empty edges has no arrowheads, like an undirected edge.
    const hasArrows = isVisible.has(link) && hasRoomForArrows && !(isEmpty && twin !== undefined);
    const arrow = (kind: Arrow): Arrow => {
      if (!hasArrows) return 'none';
      // A hollow arrowhead cannot be seen on a line that is nearly as wide as the arrowhead.
      return kind === 'hollow' && drawing.kind === 'flow' ? 'filled' : kind;
    };
    return {
      ...look,
      label: '',
      width: Math.max(leastWidth(look), look.share > 0 ? 1.4 + widest * look.share : 1),
      colour: isEmpty && isCrowded && drawing.kind === 'flow' ? theme.faded : look.colour,
      line: isHiddenByTwin ? 'hidden' : look.line,
      startArrow: arrow(look.startArrow),
      endArrow: arrow(look.endArrow),
    };
  });
}

/**
 * Places the nodes' names, and then their figures where those fit. Returns whether every name fitted without covering
 * anything.
 */
function nameNodes(placer: TextPlacer, drawing: Drawing, scene: Scene, visible: Visible): boolean {
  const { names } = drawing.glyphs;
  const ranks = scene.nodes.map(({ rank }) => rank);
  for (const link of visible.links) {
    const { from, to } = drawing.links[link];
    if (scene.edges[link].rank >= Rank.Marked)
      for (const end of [from, to]) ranks[end] = Math.max(ranks[end], Rank.Limited);
  }
  const isOverview = visible.nodes.length > MOST_NAMED;
  const nodes = visible.nodes
    .filter((node) => !isOverview || ranks[node] > Rank.None)
    .sort((a, b) => ranks[b] - ranks[a]);
  const named = nodes.slice(0, isOverview ? MOST_NAMED / 3 : MOST_NAMED);
  const unplaced = named.filter((node) => !placer.placeName(node, names[node], isOverview));
  for (const node of unplaced) placer.placeName(node, names[node], true);
  for (const node of named) {
    const { label, rank } = scene.nodes[node];
    if (label === names[node] || (isOverview && rank < Rank.Marked) || placer.placeName(node, label, isOverview))
      continue;
    // If its figures do not fit, a marked node at least gets its symbol.
    const sign = Object.values(SIGNS).find((one) => label.startsWith(`${names[node]}\n${one}`));
    if (sign) placer.placeName(node, `${sign} ${names[node]}`, true);
  }
  for (const node of named) placer.improveName(node, isOverview);
  return unplaced.length === 0;
}

/** Returns the links that may get a label, most important first, and how many of the first ones must get a label. */
function labelOrder(full: readonly EdgeLook[], compact: readonly EdgeLook[], visible: Visible): [number[], number] {
  const isSparse = visible.links.length <= CROWDED_LINKS;
  const links = visible.links.filter(
    (link) =>
      compact[link].line !== 'hidden' && (isSparse || (full[link].rank > Rank.None && full[link].rank !== Rank.Tree)),
  );
  links.sort((a, b) => full[b].rank - full[a].rank);
  const atLeast = (rank: number): number => links.filter((link) => full[link].rank >= rank).length;
  const needed = [Rank.Marked, Rank.Bottleneck, Rank.Chosen].map(atLeast).find((count) => count <= MOST_FORCED_LABELS);
  return [links.slice(0, MOST_DETAILED), needed ?? 0];
}

type Label = Pick<EdgeLook, 'label' | 'labelAt'>;

/** Places all the text. Required edge labels are placed first, unless that leaves no space for some node's name. */
function placeAllText(
  drawing: Drawing,
  scene: Scene,
  compact: readonly EdgeLook[],
  visible: Visible,
  window: Box,
  namesGoFirst = false,
): [TextPlacer, Map<number, Label>] {
  const placer = new TextPlacer(
    drawing,
    window,
    visible.nodes.filter((node) => visible.nodes.length <= MOST_NAMED || scene.nodes[node].rank >= Rank.Terminal),
    visible.links.length <= MOST_DETAILED ? visible.links : visible.links.filter((link) => compact[link].isBoxed),
  );
  const labels = new Map<number, Label>();
  const [links, needed] = labelOrder(scene.edges, compact, visible);
  const keep = (link: number, label: string, labelAt?: Point): void => {
    if (labelAt) labels.set(link, { label, labelAt });
  };
  const forceLabels = (mustBeClose: boolean): void => {
    for (const link of links.slice(0, needed).filter((one) => !labels.has(one))) {
      const { label, briefLabel = label } = scene.edges[link];
      keep(link, label, placer.tryLabel(link, label));
      if (!labels.has(link)) keep(link, briefLabel, placer.forceLabel(link, briefLabel, mustBeClose));
    }
  };
  if (!namesGoFirst && drawing.glyphs.style === 'dots') forceLabels(true);
  const areAllNamed = nameNodes(placer, drawing, scene, visible);
  if (!areAllNamed && labels.size > 0) return placeAllText(drawing, scene, compact, visible, window, true);
  forceLabels(false);
  const most = visible.links.length <= CROWDED_LINKS ? Infinity : (window.width * window.height) / AREA_PER_LABEL;
  for (const link of visible.nodes.length > MOST_NAMED ? [] : links.slice(needed)) {
    if (labels.size < most) keep(link, scene.edges[link].label, placer.tryLabel(link, scene.edges[link].label));
  }
  return [placer, labels];
}

function compactNode(
  placer: TextPlacer,
  { boxes, glyphs }: Drawing,
  look: NodeLook,
  node: number,
  theme: Theme,
): NodeLook {
  const box = boxes[node];
  const text = placer.textOf(node);
  const isDouble = look.border === 'double';
  const isHeavy = look.borderWidth > (isDouble ? 5 : 2);
  if (glyphs.style === 'pills') {
    const { width, height } = text ?? box;
    return {
      ...look,
      label: text?.text ?? glyphs.names[node],
      width,
      height,
      borderWidth: (isDouble ? 3.5 : 1) + Number(isHeavy),
    };
  }
  const size = isDouble || look.rank >= Rank.Marked ? DOT : box.width;
  const plainBorder = size < DOT ? 0.8 : 1.3;
  // Small unnamed nodes are faded, so that the flow stands out.
  const colour = text || size === DOT ? look.colour : theme.faded;
  return {
    ...look,
    label: text?.text ?? '',
    labelOffset: text ? { x: text.x - box.x, y: text.y - box.y } : CENTRE,
    width: size,
    height: size,
    // A dot is too small to show a tint, so dots on the source side of the cut are solid and the others hollow.
    colour,
    fill: look.fill === theme.side ? colour : theme.background,
    borderWidth: isDouble ? 5 : plainBorder,
  };
}

/** `window` is the visible part of the drawing. */
export function compactScene(drawing: Drawing, scene: Scene, window: Box, theme: Theme): Scene {
  const visible = visibleIn(drawing, window);
  const compact = compactEdges(drawing, scene.edges, visible, theme);
  const [placer, labels] = placeAllText(drawing, scene, compact, visible, window);
  const edges = compact.map((look, link): EdgeLook => {
    // Without its label, a marked edge would differ from the others only in colour.
    const needsDashes = look.isBoxed && look.line === 'solid' && !labels.has(link);
    return { ...look, ...labels.get(link), line: needsDashes ? 'dashed' : look.line };
  });
  return { edges, nodes: scene.nodes.map((look, node) => compactNode(placer, drawing, look, node, theme)) };
}

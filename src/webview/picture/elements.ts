// Converts a picture to cytoscape's element data and stylesheet.
import type cytoscape from 'cytoscape';
import { contains, padded } from '../../presentation/layout/boxes';
import { bentCurve, pointOn, type Curve } from '../../presentation/layout/geometry';
import type { Glyphs } from '../../presentation/layout/glyphs';
import { LINE_SPACING } from '../../presentation/layout/sizes';
import { arrowLength, cornerRadius, type Arrow, type EdgeLook, type NodeLook } from '../../presentation/picture/looks';
import type { Picture } from '../../presentation/picture/picture-builder';
import type { Theme } from '../../presentation/picture/theme';

export type Data = Record<string, string | number | boolean>;

/** Style declarations that take each of the space-separated properties from the element's data. */
const fromData = (properties: string): Record<string, string> =>
  Object.fromEntries(properties.split(' ').map((property) => [property, `data(${property.replaceAll('-', '_')})`]));

function nodeData(look: NodeLook): Data {
  const { label, width, height } = look;
  return {
    label,
    width,
    height,
    shape: width === height ? 'ellipse' : 'round-rectangle',
    corner_radius: cornerRadius(look),
    background_color: look.fill,
    border_color: look.colour,
    border_width: look.borderWidth,
    border_style: look.border,
    text_margin_x: look.labelOffset.x,
    text_margin_y: look.labelOffset.y,
    z_index: look.label ? 1 : 0,
    lit: look.hasHalo,
  };
}

/** The length of cytoscape's unscaled arrowhead, which depends on the width of the line. */
function naturalArrowLength(width: number): number {
  return 0.3 * Math.max((13.37 * width) ** 0.9, 29);
}

/** The control distance for a loop's height. Cytoscape multiplies it by 1.27, and adds a third per earlier loop. */
function loopDistance(height: number, earlierLoops: number): number {
  return Math.abs(height) / 1.27 / (1 + earlierLoops / 3);
}

/** Straightens a curve whose control point is inside one of its end nodes, because cytoscape cannot draw it. */
function drawableCurve({ drawing: { boxes, curves, links }, scene }: Picture, link: number): Curve {
  const { from, to } = links[link];
  const curve = curves[link];
  const covers = (node: number): boolean =>
    contains({ ...boxes[node], ...padded(scene.nodes[node], 4) }, { ...curve.control, width: 0, height: 0 });
  return curve.bend !== 0 && from !== to && (covers(from) || covers(to)) ? bentCurve(boxes[from], boxes[to], 0) : curve;
}

/** A label is drawn at its edge's depth. In a roomy picture, thin edges go on top, because they cover labels least. */
function zIndex(look: EdgeLook, { style }: Glyphs): number {
  if (style !== 'roomy') return Math.ceil(look.rank) + (look.label ? 5 : 0);
  return look.isBoxed ? 1 : 2 + Number(look.width < 2);
}

function edgeData(picture: Picture, link: number, earlierLoops: number): Data {
  const { links, glyphs } = picture.drawing;
  const look = picture.scene.edges[link];
  const curve = drawableCurve(picture, link);
  const isLoop = links[link].from === links[link].to;
  const arrow = (end: 'source' | 'target', kind: Arrow): Data => ({
    [`${end}_arrow_shape`]: kind === 'none' ? 'none' : 'triangle',
    [`${end}_arrow_fill`]: kind === 'hollow' ? 'hollow' : 'filled',
  });
  const common = {
    width: look.width,
    line_color: look.colour,
    display: look.line === 'hidden' ? 'none' : 'element',
    lit: look.hasHalo,
  };
  // Cytoscape draws a straight line without a label or arrows much faster than a detailed edge.
  const isBare =
    !look.label && look.startArrow === 'none' && look.endArrow === 'none' && curve.bend === 0 && look.line === 'solid';
  if (isBare) return { ...common, label: '', detailed: false };
  // Cytoscape puts a label at the middle of its edge.
  const middle = isLoop ? curve.control : pointOn(curve, 0.5);
  return {
    ...common,
    label: look.label,
    detailed: true,
    color: look.labelColour,
    line_style: look.line === 'hidden' ? 'solid' : look.line,
    ...arrow('source', look.startArrow),
    ...arrow('target', look.endArrow),
    arrow_scale: arrowLength(glyphs, look) / naturalArrowLength(look.width),
    z_index: zIndex(look, glyphs),
    text_border_opacity: Number(look.isBoxed),
    curve_style: curve.bend === 0 ? 'straight' : 'unbundled-bezier',
    control_point_distances: isLoop ? loopDistance(curve.bend, earlierLoops) : curve.bend,
    loop_direction: curve.bend < 0 ? '180deg' : '0deg',
    text_margin_x: look.label ? look.labelAt.x - middle.x : 0,
    text_margin_y: look.label ? look.labelAt.y - middle.y : 0,
  };
}

/** Returns the data of all nodes, followed by the data of all edges. */
export function elementData(picture: Picture): Data[] {
  const { drawing, scene } = picture;
  const loops = new Int32Array(drawing.boxes.length);
  const edges = drawing.links.map(({ from, to }, link) => edgeData(picture, link, from === to ? loops[from]++ : 0));
  return [...scene.nodes.map(nodeData), ...edges];
}

export function stylesheet(theme: Theme, { style, fontSize }: Glyphs): cytoscape.StylesheetJson {
  const text = {
    ...fromData('label z-index text-margin-x text-margin-y'),
    'font-family': theme.font,
    'font-size': fontSize,
  };
  const rules = {
    node: {
      ...text,
      ...fromData('width height shape corner-radius background-color border-color border-style border-width'),
      color: theme.text,
      'text-valign': 'center',
      'text-wrap': 'wrap',
      'text-events': 'yes',
      'line-height': LINE_SPACING,
      ...(style === 'dots' && { 'text-outline-color': theme.background, 'text-outline-width': 1.5 }),
    },
    edge: { ...fromData('line-color display width'), 'curve-style': 'haystack' },
    'edge[?detailed]': {
      ...text,
      ...fromData('color line-style text-border-opacity arrow-scale'),
      ...fromData('source-arrow-shape source-arrow-fill target-arrow-shape target-arrow-fill'),
      ...fromData('curve-style control-point-distances loop-direction'),
      'source-arrow-color': 'data(line_color)',
      'target-arrow-color': 'data(line_color)',
      'text-border-color': 'data(line_color)',
      'text-border-width': 1.5,
      'text-background-color': theme.background,
      'text-background-opacity': 1,
      'text-background-padding': style === 'roomy' ? 2 : 1,
      'text-background-shape': 'roundrectangle',
      'text-events': 'yes',
      'edge-distances': 'node-position',
      'line-dash-pattern': [8, 5],
      'loop-sweep': '-50deg',
    },
    '[?lit]': {
      'underlay-color': theme.halo,
      'underlay-padding': 7,
      'underlay-opacity': 0.55,
      'underlay-corner-radius': 24,
    },
  };
  return Object.entries(rules).map(([selector, declarations]) => ({
    selector,
    style: declarations,
  })) as cytoscape.StylesheetJson;
}

// Writes a scene as a LaTeX document. Each TikZ picture defines its own styles, so it can be pasted into another
// document.
import type { Point } from '../../network/network';
import { minBy } from '../../support/lists';
import { visible } from '../../text/escape';
import { charactersMissingInPdfLatex, escapeTex } from '../../text/tex';
import { pointOn } from '../layout/geometry';
import type { Glyphs } from '../layout/glyphs';
import type { Arrow } from './looks';
import type { Picture } from './picture-builder';
import { inDrawingOrder } from './stroke';
import type { Theme } from './theme';

/** A theme in which each colour is the name of a TikZ style. */
export const TIKZ_THEME: Theme = {
  text: 'black',
  quiet: 'plain',
  empty: 'idle',
  faded: 'faint',
  background: 'hollow',
  node: 'unreached',
  side: 'reached',
  flow: 'flowing',
  path: 'on path',
  back: 'pushed back',
  cut: 'in cut',
  halo: 'plain',
  font: '',
};

/**
 * No style may contain `#`, which a beamer frame or a macro takes for a parameter, or `>`, which Spanish babel
 * redefines.
 */
const STYLES = [
  'every loop/.style={}',
  'vertex/.style={draw, fill=black!4, align=center, rounded corners=3.2mm, inner xsep=2mm}',
  'dot/.style={draw, circle, inner sep=0pt}',
  'terminal/.style={double, double distance=1pt}',
  'reached/.style={fill=blue!18, very thick}',
  'amount/.style={fill=white, text=black, inner sep=1.5pt}',
  'boxed/.style={draw, solid, semithick, -, rounded corners=2pt}',
  'plain/.style={color=black!65}',
  'idle/.style={color=black!45}',
  'faint/.style={color=black!22}',
  'flowing/.style={color=blue!70!black}',
  'on path/.style={color=green!50!black}',
  'pushed back/.style={color=violet}',
  'in cut/.style={color=red!85!black}',
];
const CM_PER_PIXEL = 0.025;
const UNICODE_FONTS = ['Noto Sans CJK JP', 'Hiragino Sans', 'Yu Gothic', 'DejaVu Sans'];

function cm(pixels: number): number {
  return Number((pixels * CM_PER_PIXEL).toFixed(2));
}

function optionList(...list: (string | false)[]): string {
  return `[${list.filter(Boolean).join(', ')}]`;
}

function lines(text: string): string {
  return text.split('\n').map(escapeTex).join('\\\\');
}

function place({ x, y }: Point, { window }: Picture): string {
  return `(${cm(x - window.x + window.width / 2)}, ${cm(window.y + window.height / 2 - y)})`;
}

/** The TikZ identifier of each node. The nodes' own names are used if all of them are valid identifiers. */
function handlesOf({ names }: Glyphs): string[] {
  const areUsable = names.every((name) => /^[a-z\d]+$/i.test(name)) && new Set(names).size === names.length;
  return names.map((name, node) => (areUsable ? name : `n${node + 1}`));
}

function nodeLines(picture: Picture, node: number, handle: string): string[] {
  const { boxes, glyphs } = picture.drawing;
  const { label, labelOffset, width, height, colour, fill, border } = picture.scene.nodes[node];
  const isDot = glyphs.style === 'dots';
  const shape = isDot ? `dot, minimum size=${cm(width)}cm` : `vertex, minimum size=${cm(Math.min(height, 34))}cm`;
  const paint = isDot ? fill === colour && 'fill' : fill === TIKZ_THEME.side && fill;
  const style = optionList(
    colour,
    shape,
    paint,
    border === 'double' && 'terminal',
    glyphs.style === 'pills' && 'rounded corners=2mm, inner sep=1mm',
    !isDot && 'text=black',
  );
  const beside = { x: boxes[node].x + labelOffset.x, y: boxes[node].y + labelOffset.y };
  return [
    `\\node${style} (${handle}) at ${place(boxes[node], picture)} {${isDot ? '' : lines(label)}};`,
    ...(isDot && label ? [`\\node[align=center] at ${place(beside, picture)} {${lines(label)}};`] : []),
  ];
}

function tip(arrow: Arrow, width: number): string {
  return arrow === 'none'
    ? ''
    : `{Latex[${arrow === 'hollow' ? 'open, fill=white, ' : ''}length=${(1.6 + width / 3).toFixed(1)}mm]}`;
}

/** The TikZ operation that joins two nodes that are `span` apart with a curve of this bend. */
function pathOperation(bend: number, span: number): string {
  const angle = Math.round((Math.atan2(2 * Math.abs(bend), span) * 180) / Math.PI);
  if (angle === 0) return '--';
  return `to[bend ${bend > 0 ? 'right' : 'left'}=${angle}]`;
}

function edgeLine(picture: Picture, link: number, handles: readonly string[]): string {
  const { boxes, links, curves } = picture.drawing;
  const { label, labelAt, colour, width, line, startArrow, endArrow, isBoxed } = picture.scene.edges[link];
  const { from, to } = links[link];
  const curve = curves[link];
  const span = Math.hypot(boxes[to].x - boxes[from].x, boxes[to].y - boxes[from].y);
  const route = from === to ? `to[loop ${curve.bend > 0 ? 'above' : 'below'}]` : pathOperation(curve.bend, span);
  const style = optionList(
    colour,
    `line width=${(width * 0.55).toFixed(1)}pt`,
    line !== 'solid' && line,
    `${tip(startArrow, width)}-${tip(endArrow, width)}`,
  );
  const gapAt = (t: number): number => Math.hypot(pointOn(curve, t).x - labelAt.x, pointOn(curve, t).y - labelAt.y);
  const along =
    from === to
      ? 0.5
      : minBy(
          Array.from({ length: 19 }, (_, i) => (i + 1) / 20),
          gapAt,
        );
  const isOnLine = from === to || gapAt(along) < 4 + span / 40;
  const amount = (...more: (string | false)[]): string => `node${optionList('amount', isBoxed && 'boxed', ...more)}`;
  const ends = (between: string): string => `\\draw${style} (${handles[from]}) ${route}${between} (${handles[to]})`;
  if (!label) return `${ends('')};`;
  return isOnLine
    ? `${ends(` ${amount(along !== 0.5 && `pos=${along}`)} {${lines(label)}}`)};`
    : `${ends('')} ${place(labelAt, picture)} ${amount()} {${lines(label)}};`;
}

function pictureLines(picture: Picture): string[] {
  const { glyphs } = picture.drawing;
  const handles = handlesOf(glyphs);
  const font = glyphs.style === 'roomy' ? 'font=\\sffamily' : 'font=\\sffamily\\footnotesize';
  const { edges } = picture.scene;
  // A label is drawn with its edge, so the edges that have none go first.
  const links = inDrawingOrder(edges).sort(
    (a, b) => Number(edges[a].label !== '') - Number(edges[b].label !== '') || a - b,
  );
  const commands = [
    ...handles.flatMap((handle, node) => nodeLines(picture, node, handle)),
    '',
    ...links.map((link) => edgeLine(picture, link, handles)),
  ];
  return [
    '\\begin{tikzpicture}[',
    ...[font, ...STYLES].map((style) => `  ${style},`),
    ']',
    ...commands.map((line) => line && `  ${line}`),
    '\\end{tikzpicture}',
  ];
}

function unicodePreamble(characters: readonly string[]): string[] {
  const codes = characters.map((character) =>
    (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0'),
  );
  return [
    '\\usepackage{iftex}',
    '\\ifPDFTeX % It has no font for some of the names, and shows their code points.',
    ...codes.map((code) => `  \\DeclareUnicodeCharacter{${code}}{{\\tiny[${code}]}}`),
    '\\else',
    '  \\usepackage{fontspec}',
    `  ${UNICODE_FONTS.reduceRight((otherwise, font) => `\\IfFontExistsTF{${font}}{\\setsansfont{${font}}}{${otherwise}}`, '')}`,
    '\\fi',
  ];
}

/** The pictures must have been built with TIKZ_THEME. The caption becomes a TeX comment. */
export function toTikz(pictures: readonly Picture[], caption: readonly string[]): { lines: string[]; notes: string[] } {
  const body = pictures.flatMap((picture, index) => [
    ...(index > 0 ? ['', '\\bigskip'] : []),
    ...pictureLines(picture),
  ]);
  const unusual = charactersMissingInPdfLatex(body.join('\n'));
  const width = Math.max(...pictures.map(({ window }) => window.width));
  const height = pictures.reduce((total, { window }) => total + window.height + 20, 0);
  const document = [
    `% !TeX program = ${unusual.length > 0 ? 'lualatex' : 'pdflatex'}`,
    ...caption.map((line) => `% ${visible(line)}`),
    '\\documentclass{article}',
    `\\usepackage[paperwidth=${cm(width + 80)}cm, paperheight=${cm(height + 80)}cm, margin=5mm]{geometry}`,
    '\\usepackage{tikz}',
    '\\usetikzlibrary{arrows.meta}',
    ...(unusual.length > 0 ? unicodePreamble(unusual) : []),
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\centering',
    ...body,
    '\\end{document}',
  ];
  return {
    lines: document,
    notes: unusual.length > 0 ? ['Some names need a Unicode font. Compile this with lualatex or xelatex.'] : [],
  };
}

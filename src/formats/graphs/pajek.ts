// Pajek: numbered vertices with labels, then sections of arcs, of two-way edges, of neighbours, or of a matrix.
import { ReadError, warningAt, wholeLine } from '../../network/diagnostic';
import { quoted } from '../../text/wording';
import { attributeGraphSource, type GraphEdge, type GraphNode } from './attribute-graph';
import { addAttribute, type Attributes } from './attributes';
import type { Content } from '../text/content';
import type { Source } from '../reading/source';
import { severalGraphs } from '../text/scanning';
import { isWhole, isNumeric } from '../cells/numbers';
import { BAD_QUOTE, type Row } from '../cells/rows';
import { wordRows } from '../cells/split';

const SECTIONS = ['network', 'vertices', 'arcs', 'edges', 'arcslist', 'edgeslist', 'matrix'];
const SHAPE = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
const DRAWING = /^([wcpsarq]|ap|[ahk][12]|l[prca]|lphi|phi|fos|font|[xy]_fact|s_size|ic|bc|bw)$/i;

class PajekReader {
  readonly edges: GraphEdge[] = [];
  readonly nodes: GraphNode[] = [];
  private readonly idByLabel = new Map<string, string>();
  private section = '';
  private vertexCount?: number;
  private matrixRow = 0;

  add(row: Row): void {
    const { cells, line } = row;
    if (cells[0].startsWith('*')) return this.begin(row);
    if (row.hasBadQuote) throw new ReadError(line, 'malformed-line', BAD_QUOTE);
    const isTwoWay = this.section.startsWith('edges');
    const addEdge = (from: string, to: string, attributes: Attributes): void => {
      this.edges.push({ from: this.vertex(from, line), to: this.vertex(to, line), line, isTwoWay, attributes });
    };
    if (this.section === 'vertices') this.addVertex(row);
    else if (this.section === 'matrix') {
      this.matrixRow++;
      if (cells.length !== this.vertexCount)
        throw new ReadError(line, 'malformed-line', 'A row of the matrix needs a value for each vertex.');
      cells.forEach((weight, column) => {
        if (Number(weight) !== 0) addEdge(String(this.matrixRow), String(column + 1), new Map([['weight', weight]]));
      });
    } else if (this.section.endsWith('list'))
      for (const to of cells.slice(1)) addEdge(cells[0], to, new Map([['weight', '1']]));
    else if (/^(arcs|edges)$/.test(this.section)) addEdge(cells[0], cells[1] ?? '', edgeAttributes(cells.slice(2)));
    else throw new ReadError(line, 'malformed-line', 'A Pajek file begins with *Vertices and their number.');
  }

  private begin({ cells, line }: Row): void {
    this.section = cells[0].slice(1).toLowerCase();
    this.matrixRow = 0;
    if (!SECTIONS.includes(this.section))
      throw new ReadError(line, 'malformed-line', `${quoted(cells[0])} is not a section of a Pajek network.`);
    if (this.section !== 'vertices') return;
    if (this.vertexCount !== undefined) throw severalGraphs(line);
    this.vertexCount = Number(cells[1]);
  }

  private addVertex({ cells: [id, label = id, ...rest], line }: Row): void {
    const [x, y] = rest;
    const attributes = new Map([['label', label]]);
    // Pajek's y runs down.
    if (isNumeric(x) && isNumeric(y)) attributes.set('x', x).set('y', String(-Number(y)));
    const afterCoordinates = rest.findIndex((cell, i) => i === 3 || !isNumeric(cell));
    if (afterCoordinates >= 0)
      addPairs(attributes, rest.slice(afterCoordinates + Number(SHAPE.test(rest[afterCoordinates]))));
    this.nodes.push({ id, line, attributes });
    this.idByLabel.set(label, id);
  }

  private vertex(word: string, line: number): string {
    const id =
      isWhole(word) && Number(word) <= (this.vertexCount ?? 0) ? String(Number(word)) : this.idByLabel.get(word);
    if (id === undefined) throw new ReadError(line, 'missing-node', `${quoted(word)} is not one of the vertices.`);
    return id;
  }
}

/** Adds the pairs of names and values that Pajek does not define for drawing. A number without a name is called `value`. */
function addPairs(attributes: Map<string, string>, cells: readonly string[]): void {
  for (let i = 0; i < cells.length; i++) {
    const name = isNumeric(cells[i]) ? 'value' : cells[i++];
    if (i < cells.length && !DRAWING.test(name)) addAttribute(attributes, name === 'l' ? 'label' : name, cells[i]);
  }
}

/**
 * Parses an edge's optional weight, followed by pairs of names and values. The weight defaults to 1 unless the edge has
 * a capacity attribute.
 */
function edgeAttributes(cells: readonly string[]): Attributes {
  const hasWeight = cells.length % 2 === 1 || isNumeric(cells[0]);
  const attributes = new Map(hasWeight ? [['weight', cells[0]]] : []);
  addPairs(attributes, cells.slice(Number(hasWeight)));
  return attributes.has('weight') || hasCapacity(attributes) ? attributes : attributes.set('weight', '1');
}

function hasCapacity(attributes: Attributes): boolean {
  return [...attributes.keys()].some((name) => /^cap/i.test(name));
}

export function pajekSource(content: Content): Source {
  const reader = new PajekReader();
  for (const row of wordRows(content.plainText)) if (!row.cells[0].startsWith('%')) reader.add(row);
  const { edges, nodes } = reader;
  const areAllOne = edges.every(({ attributes }) => !hasCapacity(attributes) && Number(attributes.get('weight')) === 1);
  const message = 'Every capacity is 1, which is also what Pajek gives an edge that was saved without a weight.';
  const diagnostics = areAllOne
    ? edges.slice(0, 1).map(({ line }) => warningAt(wholeLine(line), 'assumed-unit', message))
    : [];
  return attributeGraphSource({ edges, nodes, diagnostics });
}

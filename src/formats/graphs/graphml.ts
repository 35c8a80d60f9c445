import { ReadError } from '../../network/diagnostic';
import { LIMITS, pastLimit } from '../../network/limits';
import { asDrawn, type DrawnEdge } from './arrowheads';
import { attributeGraphSource, type GraphNode } from './attribute-graph';
import { unusedAttributes } from './attributes';
import type { Content } from '../text/content';
import type { Source } from '../reading/source';
import { severalGraphs } from '../text/scanning';
import { readXml, type XmlListener } from '../text/xml';

interface Key {
  readonly name: string;
  readonly domain: string;
  default?: string;
}

/** Gephi and OGDF save an item's colour, and a node's size, as ordinary data. */
function dropStyle(domain: 'node' | 'edge', attributes = new Map<string, string>()): void {
  const colour = ['r', 'g', 'b'];
  if (colour.every((name) => attributes.has(name))) for (const name of colour) attributes.delete(name);
  if (domain === 'node' && attributes.has('x')) for (const name of ['size', 'width', 'height']) attributes.delete(name);
}

class GraphMlReader implements XmlListener {
  readonly edges: DrawnEdge[] = [];
  readonly nodes: GraphNode[] = [];
  readonly graphData = new Map<string, string>();
  /** The line of each of the graph's own values. */
  readonly graphDataLines = new Map<string, number>();
  private readonly keys = new Map<string, Key>();
  private key?: Key;
  private defaults?: Key[];
  /** Whether edges are two-way by default, for each graph that is open. Graphs can nest inside nodes. */
  private readonly graphs: boolean[] = [];
  private hasGraph = false;
  /** The attributes of each open node or edge. */
  private readonly owners: Map<string, string>[] = [this.graphData];
  private data?: { readonly name: string; text: string };

  open(element: string, attributes: ReadonlyMap<string, string>, line: number): void {
    const get = (name: string): string => attributes.get(name) ?? '';
    // Drawing programs nest their own elements inside <data>. Only yEd's arrowheads and the text, which is the label,
    // are read.
    const edge = this.edges.at(-1);
    if (element === 'Arrows' && edge && edge.attributes === this.owners.at(-1))
      edge.arrowheads = { atSource: /^(?!none$)./.test(get('source')), atTarget: get('target') !== 'none' };
    if (this.data) return;
    switch (element) {
      case 'key': {
        const isDrawing = /^(node|edge)graphics$/.test(get('yfiles.type'));
        this.key = { name: isDrawing ? 'label' : get('attr.name') || get('id'), domain: get('for') || 'all' };
        this.keys.set(get('id'), this.key);
        return;
      }
      case 'default':
      case 'data':
        this.data = { name: this.keys.get(get('key'))?.name ?? get('key'), text: '' };
        if (this.owners.length === 1) this.graphDataLines.set(this.data.name, line);
        return;
      case 'graph':
        if (this.hasGraph && this.graphs.length === 0) throw severalGraphs(line);
        this.hasGraph = true;
        this.graphs.push(get('edgedefault') === 'undirected');
        return;
      case 'node':
        this.nodes.push({ id: get('id'), line, attributes: this.begin('node', attributes) });
        return;
      case 'edge': {
        const isTwoWay = attributes.has('directed') ? /^(false|0)$/.test(get('directed')) : this.graphs.at(-1) === true;
        this.edges.push({
          from: get('source'),
          to: get('target'),
          line,
          isTwoWay,
          attributes: this.begin('edge', attributes),
        });
        return;
      }
      case 'hyperedge':
        throw new ReadError(
          line,
          'syntax',
          'A hyperedge joins more than two nodes, which an edge of a flow network cannot.',
        );
    }
  }

  text(text: string): void {
    if (this.data) this.data.text += text;
  }

  close(element: string): void {
    const { data, key } = this;
    if (data && element === 'data' && data.text.trim() !== '') this.owners.at(-1)?.set(data.name, data.text.trim());
    if (data && element === 'default' && key) {
      key.default = data.text.trim();
      if (key.domain === 'graph' && key.default) this.graphData.set(key.name, key.default);
    }
    if (element === 'data' || element === 'default') this.data = undefined;
    if (data) return;
    if (element === 'graph') this.graphs.pop();
    if (element === 'node' || element === 'edge') dropStyle(element, this.owners.pop());
  }

  /**
   * Creates the attributes of a node or an edge from the keys' default values and from any non-standard attributes of
   * its tag.
   */
  private begin(domain: string, own: ReadonlyMap<string, string>): Map<string, string> {
    this.defaults ??= [...this.keys.values()].filter((key) => key.default);
    if (this.defaults.length > LIMITS.defaultAttributes)
      throw pastLimit('This file has too many default values', LIMITS.defaultAttributes);
    const attributes = new Map(
      [...own].filter(([name]) => !/^(id|source|target|directed|sourceport|targetport)$/.test(name)),
    );
    for (const key of this.defaults)
      if (key.domain === domain || key.domain === 'all') attributes.set(key.name, key.default ?? '');
    this.owners.push(attributes);
    return attributes;
  }
}

export function graphMlSource(content: Content): Source {
  const reader = new GraphMlReader();
  readXml(content.plainText, reader);
  const { edges, nodes, graphData, graphDataLines } = reader;
  /**
   * Finds the first of `names` in the graph's data. If its value is a node's id, removes the entry and returns that id.
   */
  const takeNode = (...names: string[]): string[] => {
    const name = names.find((other) => graphData.has(other)) ?? '';
    const node = nodes.find(({ id }) => id === graphData.get(name));
    if (node) graphData.delete(name);
    return node ? [node.id] : [];
  };
  const terminals = { source: takeNode('source'), sink: takeNode('sink', 'target') };
  const others = Array.from(graphData, (entry) => ({
    line: graphDataLines.get(entry[0]) ?? 0,
    attributes: new Map([entry]),
  }));
  return attributeGraphSource({
    edges,
    withDirections: (options, diagnostics) => asDrawn(edges, options, diagnostics),
    nodes,
    terminals,
    unused: unusedAttributes(others),
  });
}

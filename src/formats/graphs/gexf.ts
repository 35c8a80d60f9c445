// GEXF 1.1 to 1.3, the XML format of Gephi. Attributes are declared for nodes or for edges, and then given by their ids.
import { LIMITS, pastLimit } from '../../network/limits';
import type { Source } from '../reading/source';
import type { Content } from '../text/content';
import { severalGraphs } from '../text/scanning';
import { readXml, type XmlListener } from '../text/xml';
import { attributeGraphSource, type GraphEdge, type GraphNode } from './attribute-graph';
import { addAttribute, type Attributes } from './attributes';

/** The attributes of a node's or an edge's own tag that identify it, or say when it exists. */
const STRUCTURE = /^(id|pid|source|target|type|kind|(start|end)(open)?|timestamps?|intervals)$/;
/** NetworkX numbers parallel edges with this attribute. */
const EDGE_KEY = 'networkx_key';

type Domain = 'node' | 'edge';

class GexfReader implements XmlListener {
  readonly edges: GraphEdge[] = [];
  readonly nodes: GraphNode[] = [];
  /** The title of each declared attribute, by its id. */
  private readonly titles = { node: new Map<string, string>(), edge: new Map<string, string>() };
  /** Default values, by title. */
  private readonly defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  private declaredFor: Domain = 'node';
  private lastTitle = '';
  private defaultText?: string;
  /** Absent until the graph begins. */
  private edgeType?: string;
  /** The nodes and edges that are open. Nodes can nest. */
  private readonly owners: { readonly domain: Domain; readonly attributes: Map<string, string> }[] = [];

  open(element: string, tag: Attributes, line: number): void {
    const get = (name: string): string => tag.get(name) ?? '';
    const owner = this.owners.at(-1);
    switch (element) {
      case 'graph':
        if (this.edgeType !== undefined) throw severalGraphs(line);
        this.edgeType = get('defaultedgetype') || 'undirected';
        return;
      case 'attributes':
        this.declaredFor = get('class') === 'edge' ? 'edge' : 'node';
        return;
      case 'attribute':
        this.lastTitle = get('title') || get('id');
        this.titles[this.declaredFor].set(get('id'), this.lastTitle);
        return;
      case 'default':
        this.defaultText = '';
        return;
      case 'node':
        this.nodes.push({ id: get('id'), line, attributes: this.begin('node', tag) });
        return;
      case 'edge': {
        const isTwoWay = (get('type') || this.edgeType)?.toLowerCase() !== 'directed';
        this.edges.push({
          from: get('source'),
          to: get('target'),
          line,
          isTwoWay,
          attributes: this.begin('edge', tag),
        });
        return;
      }
      case 'attvalue': {
        const id = tag.get('for') ?? get('id');
        const title = (owner && this.titles[owner.domain].get(id)) ?? id;
        if (owner && title !== EDGE_KEY) addAttribute(owner.attributes, title, get('value'));
        return;
      }
      case 'position':
        if (owner?.domain === 'node' && !owner.attributes.has('x'))
          owner.attributes.set('x', get('x')).set('y', get('y'));
    }
  }

  text(text: string): void {
    if (this.defaultText !== undefined) this.defaultText += text;
  }

  close(element: string): void {
    if (element === 'default') {
      const defaults = this.defaults[this.declaredFor].set(this.lastTitle, this.defaultText?.trim() ?? '');
      this.defaultText = undefined;
      if (defaults.size > LIMITS.defaultAttributes)
        throw pastLimit('This file has too many default values', LIMITS.defaultAttributes);
    }
    const owner = element === 'node' || element === 'edge' ? this.owners.pop() : undefined;
    if (!owner) return;
    for (const [title, value] of this.defaults[owner.domain])
      if (!owner.attributes.has(title)) owner.attributes.set(title, value);
  }

  private begin(domain: Domain, tag: Attributes): Map<string, string> {
    const attributes = new Map([...tag].filter(([name]) => !STRUCTURE.test(name)));
    this.owners.push({ domain, attributes });
    return attributes;
  }
}

/** An edge's weight is 1 unless it is given, and Gephi leaves that value out. */
function withDefaultWeights(edges: readonly GraphEdge[]): readonly GraphEdge[] {
  if (!edges.some(({ attributes }) => attributes.has('weight'))) return edges;
  return edges.map((edge) =>
    edge.attributes.has('weight') ? edge : { ...edge, attributes: new Map([...edge.attributes, ['weight', '1']]) },
  );
}

export function gexfSource(content: Content): Source {
  const reader = new GexfReader();
  readXml(content.plainText, reader);
  return attributeGraphSource({ edges: withDefaultWeights(reader.edges), nodes: reader.nodes });
}

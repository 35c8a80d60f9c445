// GML: names, each followed by a number, a string, or a list of more in brackets.
import { ReadError } from '../../network/diagnostic';
import { quoted } from '../../text/wording';
import { asDrawn, type Arrowheads } from './arrowheads';
import { attributeGraphSource } from './attribute-graph';
import { addAttribute, unusedAttributes } from './attributes';
import type { Content } from '../text/content';
import { decodeEntities } from '../text/entities';
import type { Source } from '../reading/source';
import { checkNesting, LineCounter, severalGraphs } from '../text/scanning';
import { isBranch, type Branch, type Tree } from '../text/tree';

const TOKEN = /\s*(?:(#.*)|("[^"]*"?|[[\]]|[^\s[\]"]+))/y;
/** The keys that GML and yEd define for the structure of a graph and for drawing it. */
const DEFINED =
  /^(graph|node|edge|directed|multigraph|hierarchic|isplanar|isgroup|gid|version|comment|edgeanchor|(label)?graphics)( \d+)?$/i;

/** `graph`, `node` and `edge` may be repeated, so they are always lists. */
function parse(text: string): Branch {
  const root: Branch = { line: 0, fields: new Map() };
  const open = [root];
  const lines = new LineCounter(text);
  const search = new RegExp(TOKEN);
  let name: string | undefined;
  let line = 0;
  for (let match = search.exec(text); match; match = search.exec(text)) {
    const token = match[2] as string | undefined;
    if (token === undefined) continue;
    line = lines.at(search.lastIndex - token.length);
    const { fields } = open[open.length - 1];
    const isBad =
      name === undefined
        ? !(token === ']' ? open.length > 1 : /^[a-z_]/i.test(token))
        : token === ']' || /^"([^]*[^"])?$/.test(token);
    if (isBad) throw new ReadError(line, 'syntax', `This is not GML: ${quoted(token)} is not expected here.`);
    if (name === undefined) {
      if (token === ']') open.pop();
      else name = token;
      continue;
    }
    const plain = token[0] === '"' ? decodeEntities(token.slice(1, -1)) : token;
    const value: Tree = token === '[' ? { line, fields: new Map() } : plain;
    const list = fields.get(name);
    if (!/^(graph|node|edge)$/.test(name)) addAttribute(fields, name, value);
    else if (Array.isArray(list)) list.push(value);
    else fields.set(name, [value]);
    if (isBranch(value)) checkNesting(open.push(value), line);
    name = undefined;
  }
  if (open.length > 1 || name !== undefined) throw new ReadError(line, 'syntax', 'This is not GML: it ends too soon.');
  return root;
}

function branches({ fields }: Branch, name: string): Branch[] {
  return [fields.get(name)].flat().filter(isBranch);
}

/** A value as text. A list keeps its values and its brackets, so that the numbers in it can be reported. */
function textOf(tree: Tree): string {
  if (typeof tree === 'string') return tree;
  return `[${(Array.isArray(tree) ? tree : [...tree.fields.values()]).map(textOf).join(' ')}]`;
}

function attributesOf({ fields }: Branch): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [name, value] of fields) if (!DEFINED.test(name)) attributes.set(name, textOf(value));
  return attributes;
}

/** yEd names the arrowheads that an edge has, and leaves out those that it lacks. */
function arrowheadsOf(edge: Branch): Arrowheads | undefined {
  const graphics = branches(edge, 'graphics').at(0)?.fields;
  if (!graphics) return undefined;
  const has = (name: string, side: string): boolean =>
    (graphics.get(name) ?? 'none') !== 'none' || [side, 'both'].some((word) => graphics.get('arrow') === word);
  return { atSource: has('sourceArrow', 'first'), atTarget: has('targetArrow', 'last') };
}

export function gmlSource(content: Content): Source {
  const root = parse(content.plainText);
  const isFromYed = root.fields.get('Creator') === 'yFiles';
  const [graph, second] = branches(root, 'graph');
  if (!graph) throw new ReadError(0, 'syntax', 'This GML holds no graph.');
  if (second) throw severalGraphs(second.line);
  const isTwoWay = graph.fields.get('directed') !== '1';
  const edges = branches(graph, 'edge').map((edge) => {
    const attributes = attributesOf(edge);
    const [from = '', to = ''] = ['source', 'target'].map((end) => attributes.get(end));
    attributes.delete('source');
    attributes.delete('target');
    return { from, to, line: edge.line, isTwoWay, attributes, arrowheads: isFromYed ? arrowheadsOf(edge) : undefined };
  });
  const nodes = branches(graph, 'node').map((node) => {
    const attributes = attributesOf(node);
    const graphics = branches(node, 'graphics').at(0)?.fields;
    for (const axis of ['x', 'y']) {
      const value = graphics?.get(axis);
      if (typeof value === 'string' && !attributes.has(axis)) attributes.set(axis, value);
    }
    return { id: attributes.get('id') ?? '', line: node.line, attributes };
  });
  return attributeGraphSource({
    edges,
    withDirections: (options, diagnostics) => asDrawn(edges, options, diagnostics),
    nodes,
    unused: unusedAttributes([root, graph].map((branch) => ({ line: branch.line, attributes: attributesOf(branch) }))),
  });
}

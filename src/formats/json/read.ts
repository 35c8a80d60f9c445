// Node-link JSON, as NetworkX, D3 and Cytoscape write it; a list of edges; a node's neighbours by name; our own results.
import { evaluateText } from '../../language/values';
import { ReadError } from '../../network/diagnostic';
import { INF } from '../../network/exact';
import type { Terminal } from '../../network/terminals';
import { attributeGraphSource, type AttributeGraph, type GraphEdge, type GraphNode } from '../graphs/attribute-graph';
import type { Content } from '../text/content';
import { isWhole } from '../counted/header';
import { fixedSource, readSource, type FormatReading, type ReaderOptions, type Source } from '../reading/source';
import { readListedRows } from '../rows/literal';
import { columnNamed, endColumns } from '../cells/headings';
import { rowOf, type Row } from '../cells/rows';
import { isBranch, plainFields, type Branch, type Tree } from '../text/tree';
import { parseJson, type ParsedJson } from './parse';

const WRAPPERS = ['graph', 'network', 'elements'];
/** Where libraries keep an item's attributes. */
const NESTED = ['data', 'attributes', 'metadata', 'properties', 'position'];
const EDGE_LISTS = /^(edges|links|arcs)$/i;
const TERMINAL_FIELDS = { source: ['sources', 'source', 's'], sink: ['sinks', 'sink', 'target', 't'] };

/** A grid's nodes are pairs in NetworkX, and lists in its JSON. */
function idOf(tree: Tree | undefined): string | undefined {
  if (Array.isArray(tree)) return `(${tree.map(idOf).join(', ')})`;
  return isBranch(tree) ? idOf(tree.fields.get('id') ?? tree.fields.get('name')) : tree;
}

function fieldsOf(item: Branch): Map<string, string> {
  const fields = plainFields(item, NESTED);
  for (const [name, value] of item.fields) {
    if (typeof value !== 'string' && /^(id|source|target|from|to)$/.test(name)) fields.set(name, idOf(value) ?? '');
  }
  return fields;
}

function branchesIn(list: readonly Tree[], { lines }: ParsedJson): Branch[] {
  const branches = list.filter(isBranch);
  if (branches.length === list.length) return branches;
  throw new ReadError(lines.get(list as Tree[]) ?? 0, 'syntax', 'This list must hold only objects, one for each edge.');
}

function edgesOf(items: readonly Branch[], isTwoWay: boolean, options: ReaderOptions): GraphEdge[] {
  if (items.length === 0) return [];
  const names = [...fieldsOf(items[0]).keys()];
  const chosen = options.columns?.slice(0, 2).map((name) => columnNamed(names, name));
  const ends = chosen?.every((column) => column >= 0) ? chosen : endColumns(names).at(0);
  if (!ends)
    throw new ReadError(
      items[0].line,
      'missing-node',
      'This object does not name an edge’s two ends, as “source” and “target” or “from” and “to” would.',
      { about: 'columns' },
    );
  const [fromName, toName] = ends.map((column) => names[column]);
  return items.map((item) => {
    const attributes = fieldsOf(item);
    const [from = '', to = ''] = [fromName, toName].map((name) => attributes.get(name));
    const isUndirected = attributes.get('undirected') === 'true';
    for (const name of [fromName, toName, 'undirected']) attributes.delete(name);
    return { from, to, line: item.line, isTwoWay: isTwoWay || isUndirected, attributes };
  });
}

/** D3's links may give a node's place in the list, where the nodes have no ids. */
function nodesOf(list: Tree | undefined, edges: readonly GraphEdge[]): GraphNode[] {
  const entries = Array.isArray(list)
    ? list.map((item) => [undefined, item] as const)
    : isBranch(list)
      ? [...list.fields]
      : [];
  const nodes = entries.flatMap(([key, item]) => {
    if (!isBranch(item)) return [];
    const attributes = fieldsOf(item);
    return [
      {
        id: attributes.get('id') ?? attributes.get('key') ?? key ?? attributes.get('name') ?? '',
        line: item.line,
        attributes,
      },
    ];
  });
  const ids = new Set(nodes.map(({ id }) => id));
  const isPlace = (end: string): boolean => !ids.has(end) && isWhole(end) && Number(end) < nodes.length;
  if (!edges.every(({ from, to }) => isPlace(from) && isPlace(to))) return nodes;
  return nodes.map((node, index) => ({
    ...node,
    id: String(index),
    attributes: new Map([['label', node.id], ...node.attributes]),
  }));
}

/** `{"s": {"a": 5}}`, or with attributes in place of the 5. */
function edgesByName({ fields }: Branch): GraphEdge[] | undefined {
  const edges: GraphEdge[] = [];
  for (const [from, neighbours] of fields) {
    if (!isBranch(neighbours)) return undefined;
    for (const [to, value] of neighbours.fields) {
      if (Array.isArray(value)) return undefined;
      const attributes = isBranch(value) ? plainFields(value, []) : new Map([['capacity', value]]);
      edges.push({ from, to, line: neighbours.line, isTwoWay: false, attributes });
    }
  }
  return edges.length > 0 ? edges : undefined;
}

/** NetworkX's adjacency JSON has a list of neighbours for each node, and an undirected edge under both its ends. */
function edgesByPlace(
  nodes: readonly Tree[],
  lists: readonly Tree[],
  isTwoWay: boolean,
  json: ParsedJson,
): GraphEdge[] {
  const edges = lists.flatMap((list, place) =>
    branchesIn([list].flat(), json).map((item) => {
      const attributes = fieldsOf(item);
      const to = attributes.get('id') ?? '';
      attributes.delete('id');
      return { from: idOf(nodes[place]) ?? '', to, line: item.line, isTwoWay, attributes };
    }),
  );
  return isTwoWay ? edges.filter(({ from, to }) => from <= to) : edges;
}

function rowsOf(list: readonly Tree[], { lines }: ParsedJson): Row[] | undefined {
  const isRow = (item: Tree): item is string[] => Array.isArray(item) && item.every((cell) => typeof cell === 'string');
  return list.length > 0 && list.every(isRow)
    ? list.flatMap((cells) => rowOf(lines.get(cells) ?? 0, [...cells]) ?? [])
    : undefined;
}

function readGraph(graph: AttributeGraph, options: ReaderOptions): FormatReading {
  return readSource(attributeGraphSource(graph), options);
}

function readJson(content: Content, options: ReaderOptions): FormatReading {
  const json = parseJson(content.plainText);
  const { root } = json;
  const scopes = isBranch(root) ? [root, ...WRAPPERS.map((name) => root.fields.get(name)).filter(isBranch)] : [];
  const fields = scopes.flatMap((scope) => [...scope.fields]);
  const field = (names: readonly string[]): Tree | undefined => fields.find(([name]) => names.includes(name))?.[1];
  const named = (terminal: Terminal): string[] =>
    [field(TERMINAL_FIELDS[terminal]) ?? []].flat().flatMap((item) => idOf(item) ?? []);
  const lists = fields.filter((entry): entry is [string, Tree[]] => Array.isArray(entry[1]));
  const isTwoWay = field(['directed']) === 'false';
  const [listedNodes, adjacency] = [field(['nodes']), field(['adjacency'])];
  if (Array.isArray(listedNodes) && Array.isArray(adjacency)) {
    const edges = edgesByPlace(listedNodes, adjacency, isTwoWay, json);
    return readGraph({ edges, nodes: nodesOf(listedNodes, edges) }, options);
  }
  const list = Array.isArray(root)
    ? root
    : (lists.find(([name]) => EDGE_LISTS.test(name)) ??
        lists.find(([name]) => /capacit|matrix|^graph$/i.test(name)))?.[1];
  if (!list) {
    const edges = scopes.map(edgesByName).findLast(Boolean);
    if (edges) return readGraph({ edges }, options);
    throw new ReadError(0, 'unknown-layout', 'It has no list called “edges” or “links”.');
  }
  const terminals = { source: named('source'), sink: named('sink') };
  const rows = rowsOf(list, json);
  if (rows)
    return readListedRows(
      rows,
      { ...options, undirected: isTwoWay || options.undirected },
      { source: terminals.source.at(0), sink: terminals.sink.at(0) },
    );

  // Our own result has the terminals' limits under "network"; an analysis has other nodes beside it.
  const isOwnResult = isBranch(root) && root.fields.has('status') && root.fields.has('stats');
  const network = isOwnResult ? root.fields.get('network') : undefined;
  const cut = isOwnResult ? root.fields.get('cut') : undefined;
  if (!network && isBranch(cut) && String(idOf(cut.fields.get('nodes'))) !== '()')
    throw new ReadError(
      cut.line,
      'missing-capacity',
      'This result depends on limits on nodes, which it does not hold. Solve the network’s own file again.',
    );
  const edges = edgesOf(branchesIn(list, json), isTwoWay, options);
  const nodes = nodesOf(isBranch(network) ? network.fields.get('nodes') : field(['nodes', 'vertices']), edges);
  const send = isBranch(network) ? evaluateText(idOf(network.fields.get('send')) ?? '') : undefined;
  const cost = options.cost ?? (isOwnResult && edges.at(0)?.attributes.has('cost') ? 'cost' : undefined);
  return readGraph(
    { edges, nodes, terminals, lower: isOwnResult ? 'lower' : undefined, send: send === INF ? undefined : send },
    { ...options, cost },
  );
}

export function jsonSource(content: Content): Source {
  return fixedSource((options) => readJson(content, options));
}

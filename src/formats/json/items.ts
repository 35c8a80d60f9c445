// The edges and the nodes in JSON, in each of the forms that libraries write them.
import { ReadError } from '../../network/diagnostic';
import { isWhole } from '../cells/numbers';
import type { GraphEdge, GraphNode } from '../graphs/attribute-graph';
import { isBranch, plainFields, type Branch, type Tree } from '../text/tree';
import type { ParsedJson } from './parse';

/** Where libraries keep an item's attributes. */
const NESTED = ['data', 'attributes', 'metadata', 'properties', 'position'];

/** A node's id as text. The nodes of a NetworkX grid graph are tuples, which its JSON writes as lists. */
export function idOf(tree: Tree | undefined): string | undefined {
  if (Array.isArray(tree)) return `(${tree.map(idOf).join(', ')})`;
  return isBranch(tree) ? idOf(tree.fields.get('id') ?? tree.fields.get('name')) : tree;
}

/** A value as one text. A list or an object becomes its values in brackets, where its numbers can still be found. */
export function flattened(tree: Tree): string {
  if (typeof tree === 'string') return tree;
  return `[${(Array.isArray(tree) ? tree : [...tree.fields.values()]).map(flattened).join(', ')}]`;
}

function isFlat({ fields }: Branch): boolean {
  for (const value of fields.values()) if (typeof value !== 'string') return false;
  return true;
}

function fieldsOf(item: Branch): Map<string, string> {
  if (isFlat(item)) return new Map(item.fields as Map<string, string>);
  const fields = plainFields(item, NESTED);
  const inner = NESTED.map((name) => item.fields.get(name)).filter(isBranch);
  for (const [name, value] of [item, ...inner].flatMap((branch) => [...branch.fields])) {
    if (typeof value === 'string' || (isBranch(value) && inner.includes(value))) continue;
    fields.set(name, /^(id|source|target|from|to)$/.test(name) ? (idOf(value) ?? '') : flattened(value));
  }
  return fields;
}

function branchesIn(list: readonly Tree[], { lines }: ParsedJson): Branch[] {
  const branches = list.filter(isBranch);
  if (branches.length === list.length) return branches;
  throw new ReadError(lines.get(list as Tree[]) ?? 0, 'syntax', 'This list must hold only objects, one for each edge.');
}

/** Reads edges from a list of objects. `guessRoles` decides later which of their attributes are the two ends. */
export function edgeObjects(list: readonly Tree[], isTwoWay: boolean, json: ParsedJson): GraphEdge[] {
  return branchesIn(list, json).map((item) => {
    const attributes = fieldsOf(item);
    const isUndirected = attributes.get('undirected') === 'true';
    attributes.delete('undirected');
    return { from: '', to: '', line: item.line, isTwoWay: isTwoWay || isUndirected, attributes };
  });
}

/**
 * Reads edges of the form `{"s": {"a": 5}}`. The 5 is stored as the attribute `name`, and may instead be an object of
 * attributes.
 */
export function edgesByName({ fields }: Branch, name: string): GraphEdge[] | undefined {
  const edges: GraphEdge[] = [];
  for (const [from, neighbours] of fields) {
    if (!isBranch(neighbours)) return undefined;
    for (const [to, value] of neighbours.fields) {
      if (Array.isArray(value)) return undefined;
      const attributes = isBranch(value) ? fieldsOf(value) : new Map([[name, value]]);
      edges.push({ from, to, line: neighbours.line, isTwoWay: false, attributes });
    }
  }
  return edges.length > 0 ? edges : undefined;
}

/** NetworkX's adjacency JSON has a list of neighbours for each node, and an undirected edge under both its ends. */
export function adjacencyEdges(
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

/** Reads nodes of the form `{"A": 30, "B": 25}`, and stores each number as the attribute `name`. */
export function nodesWithAmounts({ fields, line }: Branch, name: string): GraphNode[] {
  return Array.from(fields, ([id, value]) => ({ id, line, attributes: new Map([[name, flattened(value)]]) }));
}

/**
 * Reads nodes from a list, or from an object with a key for each node. D3's links can refer to a node by its index in
 * the list.
 */
export function nodeObjects(tree: Tree | undefined, edges: readonly GraphEdge[]): GraphNode[] {
  const unkeyed = Array.isArray(tree) ? tree.map((item) => [undefined, item] as const) : [];
  const nodes = (isBranch(tree) ? [...tree.fields] : unkeyed).flatMap(([key, item]) => {
    if (!isBranch(item)) return [];
    const attributes = fieldsOf(item);
    const id = attributes.get('id') ?? attributes.get('key') ?? key ?? attributes.get('name') ?? '';
    return [{ id, line: item.line, attributes }];
  });
  const ids = new Set(nodes.map(({ id }) => id));
  const isPlace = (end = ''): boolean => !ids.has(end) && isWhole(end) && Number(end) < nodes.length;
  const usesPlaces = ({ attributes: edge }: GraphEdge): boolean =>
    isPlace(edge.get('source') ?? edge.get('from')) && isPlace(edge.get('target') ?? edge.get('to'));
  if (edges.length === 0 || !edges.every(usesPlaces)) return nodes;
  return nodes.map((node, index) => ({
    ...node,
    id: String(index),
    attributes: new Map([['label', node.id], ...node.attributes]),
  }));
}

// Libraries save edges and nodes with named attributes. Each such format is parsed into an AttributeGraph, which is
// then read as a table whose columns are the attributes.
import { ReadError, type Diagnostic, type DiagnosticList } from '../../network/diagnostic';
import { INF } from '../../network/exact';
import type { Send, ShareRule } from '../../network/network';
import { LIMITS, pastLimit } from '../../network/limits';
import { canonicalName } from '../../network/names';
import { TERMINALS, type Terminal } from '../../network/terminals';
import { plural, quoted } from '../../text/wording';
import { isStandIn } from '../cells/capacity';
import { columnNamed } from '../cells/headings';
import { isBalanceSymbol, nodeRoleOf, supplyOrDemand } from '../nodes/headings';
import type { NodeTable } from '../nodes/table';
import { attributePreview } from '../preview/table';
import { NetworkBuilder } from '../reading/builder';
import type { ColumnFacts, FormatReading, ReaderOptions, Source } from '../reading/source';
import { isIgnored, type UnusedNumber } from '../reading/unused';
import { EdgeRows } from '../table/edge-rows';
import { guessRoles } from '../table/guess-roles';
import { MOST_VALUES, type Cells, type ColumnRoles, type TableFacts } from '../table/roles';
import { nestedNumber, unusedAttributes, type Attributes } from './attributes';

export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly line: number;
  readonly isTwoWay: boolean;
  /**
   * The edge's attributes, without those that the format reserves. An unused attribute that holds numbers gets a
   * warning.
   */
  readonly attributes: Attributes;
}

export interface GraphNode {
  readonly id: string;
  readonly line: number;
  readonly attributes: Attributes;
}

export interface AttributeGraph {
  readonly edges: readonly GraphEdge[];
  /** True when the format does not say which attributes are an edge's ends. `from` and `to` are then not used. */
  readonly hasUnknownEnds?: boolean;
  readonly nodes?: readonly GraphNode[];
  readonly terminals?: Partial<Record<Terminal, readonly string[]>>;
  /** The attributes that hold lower bounds and costs by the format's own definition. */
  readonly lower?: string;
  readonly cost?: string;
  /**
   * The attributes in which the format stores a computed result, such as a flow. They get no warning for being unused.
   */
  readonly results?: readonly string[];
  readonly send?: Send;
  readonly share?: ShareRule;
  /** True when the nodes' labels are only captions, so that nodes keep their ids as names. */
  readonly keepsIds?: boolean;
  /** The numbers that belong to no edge and no node. */
  readonly unused?: readonly UnusedNumber[];
  /** The parser's own warnings. */
  readonly diagnostics?: readonly Diagnostic[];
  /** The same edges with their directions, for a format in which those depend on the options. */
  withDirections?(options: ReaderOptions, diagnostics: DiagnosticList): readonly GraphEdge[];
}

interface GraphPlan {
  /** Absent for a graph without edges. */
  readonly roles?: ColumnRoles;
}

function namesIn(items: readonly { readonly attributes: Attributes }[]): string[] {
  const names = new Set<string>();
  for (const { attributes } of items) for (const name of attributes.keys()) names.add(name);
  if (names.size > LIMITS.tableColumns)
    throw pastLimit('This file has too many kinds of attribute', LIMITS.tableColumns);
  return [...names];
}

/**
 * Describes the edges as a table, with columns for the two ends and then one for each attribute. Sampling the values
 * may scan every edge, since many edges can lack an attribute.
 */
function tableOf({ edges, nodes = [], send, hasUnknownEnds }: AttributeGraph): TableFacts {
  const values = new Map(namesIn(edges).map((name) => [name, new Set<string>()]));
  const open = new Map(values);
  for (let i = 0; i < edges.length && open.size > 0; i++) {
    for (const [name, value] of edges[i].attributes)
      if (value.trim() !== '' && open.get(name)?.add(value.trim()).size === MOST_VALUES) open.delete(name);
  }
  const ends: ColumnFacts[] = hasUnknownEnds ? [] : ['source', 'target'].map((heading) => ({ heading, values: [] }));
  const columns = [...ends, ...Array.from(values, ([heading, seen]) => ({ heading, values: [...seen] }))];
  const hasAmounts = send !== undefined || namesIn(nodes).some((name) => supplyOrDemand(name) !== undefined);
  return { columns, line: edges.at(0)?.line ?? 0, kind: 'attributes', hasUnknownEnds, hasAmounts };
}

function withFormatDefaults(
  { lower, cost, results = [] }: AttributeGraph,
  { columns }: TableFacts,
  options: ReaderOptions,
): ReaderOptions {
  const ifPresent = (name?: string): string | undefined =>
    columns.find(({ heading }) => heading === name && !isIgnored({ name }, options))?.heading;
  // Programs write a decimal point, whatever their user's language.
  const decimal = options.decimal ?? 'point';
  return {
    ...options,
    decimal,
    ignore: [...(options.ignore ?? []), ...results],
    lower: options.lower ?? ifPresent(lower),
    cost: options.cost ?? ifPresent(cost),
  };
}

/**
 * Returns the text to use in place of a missing capacity. As in NetworkX, a missing `capacity` attribute means no
 * limit. Throws a ReadError.
 */
function missingCapacity(
  { edges }: AttributeGraph,
  heading: string,
  builder: NetworkBuilder,
  options: ReaderOptions,
): string {
  if (options.defaultCapacity !== undefined || isStandIn('', options.unlimited)) return '';
  const lacking = edges.filter(({ attributes }) => !attributes.get(heading)?.trim());
  if (lacking.length === 0) return '';
  const [{ line }] = lacking;
  const problem = `The attribute ${quoted(heading)} is missing or blank on ${plural(lacking.length, 'edge')}, starting with this one.`;
  if (heading !== 'capacity') throw new ReadError(line, 'missing-capacity', problem, { about: 'unlimited', text: '' });
  builder.diagnostics.warn(line, 'assumed-unlimited', `${problem} As in NetworkX, that was read as no limit.`);
  return INF;
}

/** Returns a function that gives an edge's cells, by the columns of `table`. */
function cellReader(graph: AttributeGraph, table: TableFacts): (edge: GraphEdge) => Record<number, string | undefined> {
  const columnOf = new Map(table.columns.map(({ heading }, column) => [heading, column]));
  return ({ from, to, attributes }) => {
    const cells: Record<number, string | undefined> = { 0: from, 1: to };
    if (graph.hasUnknownEnds) cells[0] = cells[1] = undefined;
    for (const [name, value] of attributes) cells[columnOf.get(name) ?? -1] = value.trim();
    return cells;
  };
}

function addEdges(
  graph: AttributeGraph,
  table: TableFacts,
  roles: ColumnRoles,
  builder: NetworkBuilder,
  options: ReaderOptions,
): ReturnType<EdgeRows['finish']> {
  const writtenCells = cellReader(graph, table);
  const { capacity } = roles;
  const missing =
    capacity === undefined ? '' : missingCapacity(graph, table.columns[capacity].heading, builder, options);
  const cellsOf = (edge: GraphEdge): Cells => {
    const cells = writtenCells(edge);
    if (capacity !== undefined) cells[capacity] ||= missing;
    return cells;
  };
  function* allCells(): Generator<Cells> {
    for (const edge of graph.edges) yield cellsOf(edge);
  }
  const rows = new EdgeRows(builder, table, roles, options, { rows: allCells, hasExpressions: true });
  for (const edge of graph.withDirections?.(options, builder.diagnostics) ?? graph.edges) {
    if (builder.hasEnough) break;
    const cells = cellsOf(edge);
    const from = canonicalName(cells[roles.from] ?? '');
    const to = canonicalName(cells[roles.to] ?? '');
    builder.diagnostics.attempt(edge.line, () => rows.add(from, to, cells, edge.line, edge.isTwoWay));
  }
  return rows.finish();
}

/**
 * Builds a table of nodes from the attributes that have a role, such as a supply or a position. Undefined if there are
 * none.
 */
function nodeTable(nodes: readonly GraphNode[], { supply, demand, cost }: ReaderOptions): NodeTable | undefined {
  const chosen = [supply, demand, cost].filter((name) => name !== undefined);
  const names = namesIn(nodes).filter(
    (name) => nodeRoleOf(name) ?? (isBalanceSymbol(name) || columnNamed(chosen, name) >= 0),
  );
  if (names.length === 0) return undefined;
  const rows = nodes.map(({ id, line, attributes }) => ({
    line,
    cells: [canonicalName(id), ...names.map((name) => attributes.get(name)?.trim() ?? '')],
  }));
  return { header: { line: nodes[0].line, cells: ['id', ...names] }, rows };
}

function buildNetwork(
  graph: AttributeGraph,
  table: TableFacts,
  { roles }: GraphPlan,
  options: ReaderOptions,
): FormatReading {
  const { nodes = [], terminals = {}, send, share, keepsIds, diagnostics = [] } = graph;
  const builder = new NetworkBuilder(options);
  for (const diagnostic of diagnostics) builder.diagnostics.add(diagnostic);
  const edges = roles && addEdges(graph, table, roles, builder, options);
  for (const { id, attributes } of nodes)
    builder.label(canonicalName(id), attributes.get('label') ?? attributes.get('name') ?? '');
  for (const terminal of TERMINALS)
    for (const id of terminals[terminal] ?? []) builder.declare(terminal, canonicalName(id), 0);
  const ownNodes = nodeTable(nodes, options);
  const isFree = (name: string): boolean => !edges?.unused.some(({ part }) => part?.name === name);
  const unused = [
    ...(edges?.unused ?? []),
    // Attributes that hold lists of numbers are never used, so they are reported here. `addEdges` has checked the plain
    // numbers.
    ...unusedAttributes(graph.edges.slice(0, options.edgeLimit), isFree, nestedNumber),
    ...unusedAttributes(nodes, (name) => !ownNodes?.header.cells.includes(name)),
    ...(graph.unused ?? []),
  ];
  return builder.finish({ ownNodes, send, share, keepsIds, unused, facts: edges?.facts });
}

export function attributeGraphSource(graph: AttributeGraph): Source<GraphPlan> {
  const table = tableOf(graph);
  return {
    guess(options) {
      if (graph.edges.length === 0) return { plan: {}, diagnostics: [], alternatives: [] };
      const completed = withFormatDefaults(graph, table, options);
      const { plan: roles, ...guess } = guessRoles(table, completed);
      return {
        ...guess,
        plan: roles && { roles },
        preview: (errorLine) =>
          attributePreview(graph.edges, cellReader(graph, table), { table, roles }, completed, errorLine),
      };
    },
    apply: (plan, options) => buildNetwork(graph, table, plan, withFormatDefaults(graph, table, options)),
  };
}

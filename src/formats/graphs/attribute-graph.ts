// What libraries save: edges and nodes with named attributes. Each such format is parsed into this, and read as a table.
import { ReadError, type DiagnosticList } from '../../network/diagnostic';
import { INF, type Exact } from '../../network/exact';
import { LIMITS, pastLimit } from '../../network/limits';
import { canonicalName } from '../../network/names';
import { Refusal } from '../../network/refusal';
import type { Remedy } from '../../network/remedy';
import { TERMINALS, type Terminal } from '../../network/terminals';
import { listed, plural, quoted } from '../../text/wording';
import { NetworkBuilder } from '../reading/builder';
import { isStandIn } from '../cells/capacity';
import type { ColumnFacts, FormatReading, ReaderOptions } from '../reading/input';
import { nodeRoleOf, type NodeTable } from '../nodes/table';
import { EdgeRows } from '../table/edge-rows';
import { capacityColumns } from '../cells/headings';
import { isNumeric } from '../cells/numbers';
import { MOST_VALUES, requireColumn, rolesOf } from '../table/roles';

export type Attributes = ReadonlyMap<string, string>;

export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly line: number;
  readonly isTwoWay: boolean;
  readonly attributes: Attributes;
}

export interface GraphNode {
  readonly id: string;
  readonly line: number;
  readonly attributes: Attributes;
}

export interface AttributeGraph {
  readonly edges: readonly GraphEdge[];
  readonly nodes?: readonly GraphNode[];
  readonly terminals?: Partial<Record<Terminal, readonly string[]>>;
  /** The attribute that holds lower bounds by the format's own definition. */
  readonly lower?: string;
  readonly send?: Exact;
}

/** Attributes that are numbers, but never amounts. */
const BOOKKEEPING = /^(id|key|index|osmid|edge_?id|flow)$/i;

function namesIn(items: readonly { readonly attributes: Attributes }[]): string[] {
  const names = new Set<string>();
  for (const { attributes } of items) for (const name of attributes.keys()) names.add(name);
  if (names.size > LIMITS.tableColumns)
    throw pastLimit('This file has too many kinds of attribute', LIMITS.tableColumns);
  return [...names];
}

/** The edges' attributes as columns, after the two ends. Every edge counts, since many may lack an attribute. */
function edgeColumnFacts(edges: readonly GraphEdge[]): ColumnFacts[] {
  const values = new Map(namesIn(edges).map((name) => [name, new Set<string>()]));
  for (const { attributes } of edges) {
    for (const [name, value] of attributes) {
      const seen = values.get(name);
      if (seen && seen.size < MOST_VALUES && value !== '') seen.add(value);
    }
  }
  const ends = ['source', 'target'].map((heading) => ({ heading, values: [] }));
  return [...ends, ...Array.from(values, ([heading, seen]) => ({ heading, values: [...seen] }))];
}

function capacityColumn(
  columns: readonly ColumnFacts[],
  options: ReaderOptions,
  diagnostics: DiagnosticList,
  line: number,
): number {
  const headings = columns.map(({ heading }) => heading);
  const remedy: Remedy = { about: 'capacity' };
  const chosen = options.capacity ?? options.columns?.[2];
  if (chosen !== undefined) return requireColumn(headings, chosen, remedy);
  const named = capacityColumns(headings);
  if (named.length === 1) return named[0];
  const isAmount = ({ heading, values }: ColumnFacts): boolean =>
    !BOOKKEEPING.test(heading) &&
    heading !== options.lower &&
    heading !== options.cost &&
    values.length > 0 &&
    values.every((value) => isNumeric(value));
  const candidates = named.length > 0 ? named : [...columns.keys()].filter((column) => isAmount(columns[column]));
  const names = listed(
    candidates.map((column) => quoted(headings[column])),
    12,
  );
  if (candidates.length === 0)
    throw new Refusal('missing-capacity', 'The edges have no attribute that could be a capacity.');
  if (candidates.length > 1)
    throw new Refusal('ambiguous-columns', `Several attributes could be the capacity: ${names}.`, remedy);
  diagnostics.warn(line, 'assumed-columns', `The capacities were read from the attribute ${names}.`, remedy);
  return candidates[0];
}

function addEdges(
  builder: NetworkBuilder,
  { edges, lower }: AttributeGraph,
  columns: readonly ColumnFacts[],
  given: ReaderOptions,
): string {
  const { diagnostics } = builder;
  const [{ line }] = edges;
  const hasOwnLower = lower !== undefined && columns.some(({ heading }) => heading === lower);
  // Programs write a point, whatever their language.
  const options: ReaderOptions = {
    ...given,
    decimal: given.decimal ?? 'point',
    lower: given.lower ?? (hasOwnLower ? lower : undefined),
  };
  const capacity = capacityColumn(columns, options, diagnostics, line);
  const { heading } = columns[capacity];
  const roles = rolesOf(columns, [0, 1, capacity], options, diagnostics, line);
  const used = [capacity, roles.reverse, roles.lower, roles.cost, ...(roles.direction?.columns ?? [])].filter(
    (column) => column !== undefined,
  );
  const rows = new EdgeRows(builder, roles, options, { rows: () => [], hasExpressions: true });
  const lacking = edges.filter(({ attributes }) => !attributes.get(heading));
  const isUnlimited = heading === 'capacity' || isStandIn('', options.unlimited);
  if (lacking.length > 0 && !isUnlimited)
    throw new ReadError(
      lacking[0].line,
      'missing-capacity',
      `The attribute ${quoted(heading)} is missing on ${plural(lacking.length, 'edge')}, starting with this one.`,
      { about: 'unlimited', text: '' },
    );
  if (lacking.length > 0 && !isStandIn('', options.unlimited))
    diagnostics.warn(
      lacking[0].line,
      'assumed-unlimited',
      `The capacity is missing on ${plural(lacking.length, 'edge')}, starting with this one. As in NetworkX, that was read as no limit.`,
    );
  for (const edge of edges) {
    if (diagnostics.isFull) break;
    const cells: Record<number, string | undefined> = {};
    for (const column of used) cells[column] = edge.attributes.get(columns[column].heading)?.trim();
    cells[capacity] ||= INF;
    diagnostics.attempt(edge.line, () =>
      rows.add(canonicalName(edge.from), canonicalName(edge.to), cells, edge.line, edge.isTwoWay),
    );
  }
  rows.finish(line);
  return heading;
}

/** Only the attributes that say something of a node become columns. */
function nodeTable(nodes: readonly GraphNode[], { supply, demand, cost }: ReaderOptions): NodeTable {
  const names = namesIn(nodes).filter((name) => nodeRoleOf(name) ?? [supply, demand, cost].includes(name));
  const rows = nodes.map(({ id, line, attributes }) => ({
    line,
    cells: [canonicalName(id), ...names.map((name) => attributes.get(name)?.trim() ?? '')],
  }));
  return { header: { line: nodes[0].line, cells: ['id', ...names] }, rows };
}

export function readAttributeGraph(
  graph: AttributeGraph,
  options: ReaderOptions,
  builder = new NetworkBuilder(options),
): FormatReading {
  const { edges, nodes = [], terminals = {} } = graph;
  const columns = edgeColumnFacts(edges);
  let capacityHeading: string | undefined;
  if (edges.length > 0) {
    builder.diagnostics.attempt(edges[0].line, () => {
      capacityHeading = addEdges(builder, graph, columns, options);
    });
  }
  for (const { id, attributes } of nodes)
    builder.label(canonicalName(id), attributes.get('label') ?? attributes.get('name') ?? '');
  for (const terminal of TERMINALS)
    for (const id of terminals[terminal] ?? []) builder.declare(terminal, canonicalName(id), 0);
  const ownNodes = nodes.length > 0 ? nodeTable(nodes, options) : undefined;
  return builder.finish({ ownNodes, send: graph.send, facts: { columns, capacityHeading, hasFixedEnds: true } });
}

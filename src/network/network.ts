import type { Algorithm } from './algorithms';
import type { AmountColumn } from './amount-column';
import type { Span } from './diagnostic';
import { isZero, type Amount, type Exact } from './exact';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface ScriptedPath {
  readonly nodes: readonly number[];
  readonly span: Span;
}

/** A `repeat` block, or a lone `path` with a count of 1. */
export interface ScriptBlock {
  readonly count: number;
  readonly paths: ScriptedPath[];
}

/** How a flow is divided among the sinks. */
export type ShareRule = 'equal' | 'proportional';

/** A range of amounts. The solver sends the one with the least total cost, and on a tie the smallest. */
export interface SendRange {
  readonly least: Exact;
  readonly most: Amount;
}

export type Send = Exact | SendRange;

/** A flow network as its author wrote it. An edge's id is its position in the file. */
export interface Network {
  /** The name of each node. Numbered nodes, as in DIMACS, are stored as numbers to save memory. */
  readonly names: readonly string[] | Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly capacity: AmountColumn;
  readonly edgeLine: Int32Array;
  /** By edge: 1 if it is undirected. Absent when all edges are directed. */
  readonly undirected?: Uint8Array;
  /** By edge: its lower bound, unless that is zero. */
  readonly lower: ReadonlyMap<number, Exact>;
  /** By edge: its starting flow, unless that is zero. */
  readonly start: ReadonlyMap<number, Exact>;
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  /** By node: the most that passes through, or a source's supply, or a sink's demand. */
  readonly nodeCapacity: ReadonlyMap<number, Amount>;
  readonly positions: ReadonlyMap<number, Point>;
  /** By node: the line of its `node` statement. */
  readonly nodeLine: ReadonlyMap<number, number>;
  readonly algorithm?: Algorithm;
  readonly expectation?: { readonly value: Amount; readonly span: Span };
  readonly script: readonly ScriptBlock[];
  /** What a unit of flow costs on each edge; absent when no edge has a cost. */
  readonly cost?: AmountColumn;
  /** By node: the cost of each unit that passes through it, or that it supplies or receives. */
  readonly nodeCost?: ReadonlyMap<number, Exact>;
  /** Set when `cost` and `nodeCost` are the user's profits, negated. It changes only how they are presented. */
  readonly isProfit?: boolean;
  /** The value that the flow must have, or the range to choose it from; absent for the maximum. */
  readonly send?: Send;
  readonly expectedCost?: { readonly value: Exact; readonly span: Span };
  /** Absent when any division of the flow among the sinks will do. */
  readonly share?: ShareRule;
}

/**
 * An object with an entry for every field of a network, including the optional ones. Code that uses it stops compiling
 * when a field is added.
 */
export type ForEveryField<T> = Record<keyof Network, T>;

/** A network with every field written out. Use this type for a copy, so that the compiler catches a forgotten field. */
export type WholeNetwork = Network & ForEveryField<unknown>;

/** A network that has only edges: no terminals, bounds, limits on nodes or other statements. */
export function networkOfEdges(
  edges: Pick<Network, 'names' | 'tail' | 'head' | 'edgeLine' | 'capacity' | 'undirected' | 'cost'>,
): WholeNetwork {
  return {
    ...edges,
    undirected: edges.undirected,
    cost: edges.cost,
    lower: new Map(),
    start: new Map(),
    sources: [],
    sinks: [],
    nodeCapacity: new Map(),
    positions: new Map(),
    nodeLine: new Map(),
    algorithm: undefined,
    expectation: undefined,
    script: [],
    nodeCost: undefined,
    isProfit: undefined,
    send: undefined,
    expectedCost: undefined,
    share: undefined,
  };
}

export function nodeName(network: Pick<Network, 'names'>, node: number): string {
  return String(network.names[node]);
}

export function allNames(network: Pick<Network, 'names'>): string[] {
  return Array.from<string | number, string>(network.names, String);
}

export function isUndirected(network: Pick<Network, 'undirected'>, edge: number): boolean {
  return network.undirected?.[edge] === 1;
}

/** For each node, the first edge that touches it, or −1. */
export function firstEdges({ names, tail, head }: Network): Int32Array {
  const first = new Int32Array(names.length).fill(-1);
  for (let edge = tail.length - 1; edge >= 0; edge--) first[tail[edge]] = first[head[edge]] = edge;
  return first;
}

export const Role = { Inner: 0, Source: 1, Sink: 2 } as const;

export function nodeRoles(network: Network): Uint8Array {
  const roles = new Uint8Array(network.names.length);
  for (const node of network.sources) roles[node] = Role.Source;
  for (const node of network.sinks) roles[node] = Role.Sink;
  return roles;
}

/** One edge or one node. */
export interface Part {
  readonly kind: 'edge' | 'node';
  readonly id: number;
}

/** Some edges and nodes, such as a path or a proof. */
export interface Parts {
  readonly edges: readonly number[];
  readonly nodes: readonly number[];
}

export function partsOf({ kind, id }: Part): Parts {
  return kind === 'edge' ? { edges: [id], nodes: [] } : { edges: [], nodes: [id] };
}

/** The nodes whose capacity is 0, such as the zones of a road network, through which no traffic may pass. */
export function closedNodes({ nodeCapacity }: Network): number[] {
  return [...nodeCapacity].filter(([, limit]) => isZero(limit)).map(([node]) => node);
}

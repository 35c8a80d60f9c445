import { amountAt, columnOf, type AmountColumn } from '../network/amount-column';
import { toNumber } from '../network/amount-text';
import { nodeName, type Network, type WholeNetwork } from '../network/network';
import type { Cut } from '../solver';

/** An excerpt centres on at most this many edges, so that their labels can be read without zooming. */
const MOST_CORE_EDGES = 8;
const MOST_ROUTE_EDGES = 300;

export interface NetworkWithFlow {
  readonly network: Network;
  readonly flow?: AmountColumn;
  readonly cut?: Cut;
}

/** A network made of some of another's edges, with maps from the original ids to the new ones. */
export class Excerpt {
  readonly network: WholeNetwork;
  readonly nodeIds = new Map<number, number>();
  readonly edgeIds: ReadonlyMap<number, number>;

  /** `edges` must be in file order. `hasAllFlow` says that no other edge carries flow. */
  constructor(
    whole: Network,
    readonly edges: readonly number[],
    hasAllFlow = false,
  ) {
    this.edgeIds = new Map(edges.map((edge, id) => [edge, id]));
    const idOf = (node: number): number => {
      if (!this.nodeIds.has(node)) this.nodeIds.set(node, this.nodeIds.size);
      return this.nodeIds.get(node) ?? -1;
    };
    const [tail, head] = [whole.tail, whole.head].map((ends) => Int32Array.from(edges, (edge) => idOf(ends[edge])));
    const kept = <T>(values: ReadonlyMap<number, T>, ids: ReadonlyMap<number, number>): Map<number, T> =>
      new Map(
        [...ids].flatMap(([original, id]) => (values.has(original) ? [[id, values.get(original) as T] as const] : [])),
      );
    this.network = {
      names: [...this.nodeIds.keys()].map((node) => nodeName(whole, node)),
      tail,
      head,
      capacity: this.column(whole.capacity),
      edgeLine: Int32Array.from(edges, (edge) => whole.edgeLine[edge]),
      undirected: whole.undirected && Uint8Array.from(edges, (edge) => whole.undirected?.[edge] ?? 0),
      lower: kept(whole.lower, this.edgeIds),
      start: new Map(),
      sources: mapIds(whole.sources, this.nodeIds),
      sinks: mapIds(whole.sinks, this.nodeIds),
      // A node's throughput is known only if the excerpt has all the flow, so otherwise node limits are left out.
      nodeCapacity: hasAllFlow ? kept(whole.nodeCapacity, this.nodeIds) : new Map(),
      positions: hasAllFlow ? kept(whole.positions, this.nodeIds) : new Map(),
      nodeLine: kept(whole.nodeLine, this.nodeIds),
      algorithm: undefined,
      expectation: undefined,
      script: [],
      cost: whole.cost && this.column(whole.cost),
      nodeCost: whole.nodeCost && kept(whole.nodeCost, this.nodeIds),
      isProfit: whole.isProfit,
      send: whole.send,
      expectedCost: undefined,
      share: whole.share,
    };
  }

  /** Restricts a flow and a cut of the whole network to the excerpt. */
  restrict({ flow, cut }: NetworkWithFlow): NetworkWithFlow {
    const part = cut && {
      ...cut,
      reached: Uint8Array.from(this.nodeIds.keys(), (node) => cut.reached[node]),
      edges: Int32Array.from(mapIds(cut.edges, this.edgeIds)),
      nodes: mapIds(cut.nodes, this.nodeIds),
      returning: mapIds(cut.returning, this.edgeIds),
    };
    return { network: this.network, flow: flow && this.column(flow), cut: part };
  }

  private column(values: AmountColumn): AmountColumn {
    return columnOf(this.edges.map((edge) => amountAt(values, edge)));
  }
}

/** Maps original ids to new ones, and drops those that have no new id. */
export function mapIds(originals: Iterable<number>, ids: ReadonlyMap<number, number>): number[] {
  const found: number[] = [];
  for (const original of originals) if (ids.has(original)) found.push(ids.get(original) ?? -1);
  return found;
}

/** The edges that carry flow. Undefined if there are none, or more than `most`. */
export function edgesWithFlow({ units }: AmountColumn, most: number): number[] | undefined {
  const edges: number[] = [];
  for (let edge = 0; edge < units.length && edges.length <= most; edge++) if (units[edge] !== 0) edges.push(edge);
  return edges.length > 0 && edges.length <= most ? edges : undefined;
}

/** The edges sorted by capacity, largest first. */
export function byCapacity({ capacity }: Network, edges: ArrayLike<number>): number[] {
  const { units } = capacity;
  const width = (edge: number): number =>
    Number.isNaN(units[edge]) ? toNumber(amountAt(capacity, edge)) : units[edge] / capacity.denominator;
  return Array.from(edges).sort((a, b) => width(b) - width(a) || 0);
}

/**
 * Returns the first few edges of `core`, with their most important neighbours. For each of those edges, and each of the
 * first few `coreNodes`, these are the incoming and the outgoing edge with the most flow.
 */
export function neighbourhood(
  network: Network,
  core: readonly number[],
  coreNodes: readonly number[],
  flow?: AmountColumn,
): number[] {
  const { tail, head } = network;
  const [edges, nodes] = [core, coreNodes].map((parts) => parts.slice(0, MOST_CORE_EDGES));
  const heaviest = (ends: Int32Array, at: readonly number[]): number[] => {
    const best = new Map(at.map((node) => [node, -1]));
    const weight = (edge: number): number => (edge < 0 ? -1 : Math.abs(flow?.units[edge] ?? 0) || 0);
    ends.forEach((node, edge) => {
      if (best.has(node) && weight(edge) > weight(best.get(node) ?? -1)) best.set(node, edge);
    });
    return [...best.values()].filter((edge) => edge >= 0);
  };
  const into = heaviest(head, [...edges.map((edge) => tail[edge]), ...nodes]);
  const onward = heaviest(tail, [...edges.map((edge) => head[edge]), ...nodes]);
  return [...new Set([...edges, ...into, ...onward])].sort((a, b) => a - b);
}

/**
 * An excerpt that shows one edge or node with its neighbours, or one route. Also returns the ids that they have in the
 * excerpt.
 */
export function closeUp(
  whole: NetworkWithFlow,
  edges: readonly number[],
  nodes: readonly number[],
): [NetworkWithFlow, { edges: number[]; nodes: number[] }] {
  const shown =
    edges.length > 1 ? edges.slice(0, MOST_ROUTE_EDGES) : neighbourhood(whole.network, edges, nodes, whole.flow);
  const excerpt = new Excerpt(
    whole.network,
    shown.toSorted((a, b) => a - b),
  );
  return [excerpt.restrict(whole), { edges: mapIds(edges, excerpt.edgeIds), nodes: mapIds(nodes, excerpt.nodeIds) }];
}

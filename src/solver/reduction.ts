import { costArithmeticFor, extended, negative, type Arithmetic, type Vector } from '../network/arithmetic';
import { INF } from '../network/exact';
import { nodeRoles, Role, type Network } from '../network/network';
import { excesses, ExtraEdges, type Costs, type FlowProblem } from './problem';

/** The owner of an added source or sink, which stands for no node of the network. */
export const HELPER = -1;

/**
 * Reduces a network to a plain problem. Its nodes and edges keep their ids, and added ones come after them.
 *
 * A node with a capacity is split in two. Its outgoing edges leave from an added node, its exit, and an edge with the
 * node's capacity leads to that exit.
 *
 * Several sources, or one with a supply, are fed by an added helper source. Sinks likewise feed a helper sink.
 *
 * An undirected edge at a split node becomes two directed edges. The added one is its twin.
 *
 * With costs, a node's cost goes on the same edge as its capacity would, and every undirected edge gets a twin.
 */
export class Reduction<A> {
  readonly problem: FlowProblem<A>;
  /** By node of the network: the edge that carries its capacity, supply or demand. */
  readonly limitEdges = new Map<number, number>();
  /** By undirected edge: the added edge that runs the other way. */
  readonly twins = new Map<number, number>();
  /** The inverse of `twins`: by twin, the edge that it stands for. */
  readonly twinned: ReadonlyMap<number, number>;
  private readonly exits = new Map<number, number>();
  /** For each added node, the network's node that it stands for. */
  private readonly owners: number[] = [];

  constructor(
    readonly network: Network,
    readonly math: Arithmetic<A>,
    private readonly withCosts = false,
  ) {
    const roles = network.nodeCapacity.size > 0 || network.nodeCost ? nodeRoles(network) : [];
    const split = (_: unknown, node: number): void => {
      if (roles[node] === Role.Inner && this.needsEdge(node) && !this.exits.has(node))
        this.exits.set(node, this.addNode(node));
    };
    network.nodeCapacity.forEach(split);
    network.nodeCost?.forEach(split);
    const capacity = math.fromColumn(network.capacity);
    const tail = this.exits.size > 0 ? network.tail.map((node) => this.exit(node)) : network.tail;
    const needsReverse = network.undirected !== undefined || network.lower.size > 0;
    const reverseCapacity = needsReverse ? math.vector(tail.length) : undefined;
    const extra = new ExtraEdges({ math, tail, head: network.head, capacity, reverseCapacity });
    if (reverseCapacity) {
      for (const [edge, bound] of network.lower) reverseCapacity[edge] = negative(math, math.fromAmount(bound));
      network.undirected?.forEach((isUndirected, edge) => {
        if (!isUndirected) return;
        const from = network.tail[edge];
        const to = network.head[edge];
        if (!withCosts && !this.exits.has(from) && !this.exits.has(to)) reverseCapacity[edge] = capacity[edge];
        else this.twins.set(edge, extra.add(this.exit(to), from, capacity[edge]));
      });
    }
    this.twinned = new Map([...this.twins].map(([edge, twin]) => [twin, edge]));
    for (const [node, exit] of this.exits) this.addLimit(extra, node, node, exit);
    const source = this.join(network.sources, (node, helper) => this.addLimit(extra, node, helper, node));
    const sink = this.join(network.sinks, (node, helper) => this.addLimit(extra, node, node, helper));
    const problem = extra.build(network.names.length + this.owners.length, source, sink);
    this.problem = withCosts ? { ...problem, costs: this.costsOf(problem.tail.length) } : problem;
  }

  exit(node: number): number {
    return this.exits.get(node) ?? node;
  }

  /** The problem's nodes that stand for a node of the network: itself, and its exit if it has one. */
  parts(node: number): number[] {
    return this.exits.has(node) ? [node, this.exit(node)] : [node];
  }

  /** The network's node that a problem's node stands for, or HELPER. */
  owner(node: number): number {
    const count = this.network.names.length;
    return node < count ? node : this.owners[node - count];
  }

  /** The network's nodes along a walk through the problem: without the helpers, and with a node and its exit as one. */
  writtenNodes(nodes: readonly number[]): number[] {
    const owners = nodes.map((node) => this.owner(node));
    return owners.filter((node, i) => node !== HELPER && node !== owners[i - 1]);
  }

  /**
   * The network's edges along a walk through the problem. A twin stands for its edge, and other added edges are left
   * out.
   */
  writtenEdges(edges: readonly number[]): number[] {
    return edges.map((edge) => this.twinned.get(edge) ?? edge).filter((edge) => edge < this.network.tail.length);
  }

  /** The flow on the network's own edges. */
  edgeFlow(flow: Vector<A>): Vector<A> {
    const count = this.network.tail.length;
    if (flow.length === count) return flow;
    // A view saves a copy. A view of doubles holds numbers, so A is number.
    if (flow instanceof Float64Array && this.twins.size === 0)
      return flow.subarray(0, count) as Vector<unknown> as Vector<A>;
    const own = flow.slice(0, count);
    for (const [edge, twin] of this.twins) own[edge] = this.math.subtract(own[edge], flow[twin]);
    return own;
  }

  /** The problem's flow for a flow on the network's own edges. */
  problemFlow(edgeFlow: Vector<A>): Vector<A> {
    const { math, problem } = this;
    const flow = extended(math, edgeFlow.slice(), problem.tail.length);
    for (const [edge, twin] of this.twins) {
      if (!math.less(flow[edge], math.zero)) continue;
      flow[twin] = negative(math, flow[edge]);
      flow[edge] = math.zero;
    }
    const excess = excesses(problem, flow);
    for (const [node, edge] of this.limitEdges) {
      flow[edge] = problem.tail[edge] === node ? excess[node] : negative(math, excess[node]);
    }
    return flow;
  }

  private needsEdge(node: number): boolean {
    const { nodeCapacity, nodeCost } = this.network;
    return (nodeCapacity.get(node) ?? INF) !== INF || (this.withCosts && nodeCost?.has(node) === true);
  }

  private costsOf(edgeCount: number): Costs {
    const { network } = this;
    const math = costArithmeticFor(network);
    const cost = extended(math, network.cost ? math.fromColumn(network.cost) : [], edgeCount);
    for (const [edge, twin] of this.twins) cost[twin] = cost[edge];
    for (const [node, amount] of network.nodeCost ?? [])
      cost[this.limitEdges.get(node) ?? -1] = math.fromAmount(amount);
    return { math, cost };
  }

  private addNode(owner: number): number {
    return this.network.names.length + this.owners.push(owner) - 1;
  }

  private addLimit(extra: ExtraEdges<A>, node: number, tail: number, head: number): void {
    this.limitEdges.set(node, extra.add(tail, head, this.math.fromAmount(this.network.nodeCapacity.get(node) ?? INF)));
  }

  private join(terminals: readonly number[], attach: (node: number, helper: number) => void): number {
    if (terminals.length === 1 && !this.needsEdge(terminals[0])) return terminals[0];
    const helper = this.addNode(HELPER);
    for (const node of terminals) attach(node, helper);
    return helper;
  }
}

import type { AmountColumn } from '../network/amount-column';
import { negative, toExact } from '../network/arithmetic';
import { ONE, type Exact } from '../network/exact';
import type { Network } from '../network/network';
import { minimumCut, sourceSide } from './cut';
import { startingFlow } from './feasibility';
import { distances, residualSides } from './reach';
import type { Reduction } from './reduction';
import { ResidualGraph } from './residual-graph';
import { resolvePath, type PathFault } from './stepped/resolve-path';
import { problemRanks, reduce } from './stepped/run';
import { Search } from './stepped/search';
import { isNodeLimit, WrittenGraph, type Hop, type PathMark, type WrittenPath } from './written-graph';

/** Ford-Fulkerson in which the caller chooses each path, as a list of the network's nodes. */
export class ManualRun {
  private readonly reduction: Reduction<unknown>;
  private readonly graph: ResidualGraph<unknown>;
  private readonly written: WrittenGraph<unknown>;
  private readonly steps: { readonly nodes: readonly number[]; readonly arcs: number[]; readonly amount: unknown }[] =
    [];

  /** `network` must have a maximum flow. */
  constructor(readonly network: Network) {
    this.reduction = reduce(network, 'ford-fulkerson');
    const start = startingFlow(this.reduction, 'ford-fulkerson');
    if (start.status === 'infeasible') throw new Error('An infeasible network cannot be solved by hand.');
    this.graph = new ResidualGraph(this.reduction.problem, start.flow, problemRanks(this.reduction));
    this.written = new WrittenGraph(this.reduction, this.graph);
  }

  /** The paths augmented so far. */
  get paths(): (readonly number[])[] {
    return this.steps.map(({ nodes }) => nodes);
  }

  get value(): Exact {
    return toExact(this.graph.math, this.graph.excess(this.graph.sink));
  }

  get isMaximum(): boolean {
    return distances(this.graph, this.graph.source)[this.graph.sink] < 0;
  }

  flow(): AmountColumn {
    return this.written.flow();
  }

  /** The residual path along `nodes`, which need not have reached a sink yet, or why there is none. */
  follow(nodes: readonly number[]): ({ readonly kind: 'path' } & WrittenPath) | PathFault {
    const arcs = resolvePath(this.reduction, this.graph, nodes, true);
    return Array.isArray(arcs) ? { kind: 'path', ...this.written.path(arcs) } : arcs;
  }

  /** The path along `nodes`, or undefined unless it is a complete augmenting path. */
  augmentingPath(nodes: readonly number[]): WrittenPath | undefined {
    const arcs = this.arcsAlong(nodes, false);
    return arcs && this.written.path(arcs);
  }

  /** The edges that a path beginning with `nodes` uses. */
  marks(nodes: readonly number[]): Map<number, PathMark> {
    const { math } = this.graph;
    const arcs = this.arcsAlong(nodes, true) ?? [];
    const width = this.graph.bottleneck(arcs);
    return this.written.marks(arcs, width === math.infinity ? math.fromAmount(ONE) : width, false);
  }

  /** Pushes the bottleneck along `nodes`, if they are an augmenting path. */
  augment(nodes: readonly number[]): void {
    const arcs = this.arcsAlong(nodes, false);
    if (!arcs) return;
    const amount = this.graph.bottleneck(arcs);
    this.graph.push(arcs, amount);
    this.steps.push({ nodes, arcs, amount });
  }

  undo(): void {
    const step = this.steps.pop();
    if (step) this.graph.push(step.arcs, negative(this.graph.math, step.amount));
  }

  /** The next node on a shortest way from the end of `nodes` to a sink. */
  nextNode(nodes: readonly number[]): number | undefined {
    const { graph, reduction } = this;
    const arcs = this.arcsAlong(nodes, true) ?? [];
    const walked = arcs.length > 0 ? graph.nodesOf(arcs) : [graph.source];
    const rest = new Search(graph).breadthFirst(walked[walked.length - 1], graph.sink, walked);
    if (!rest) return undefined;
    return reduction.writtenNodes(graph.nodesOf(rest)).find((node) => node !== nodes.at(-1)) ?? this.network.sinks[0];
  }

  /** Once the flow is maximum: the smallest source side of a minimum cut. */
  sourceSide(): Int32Array {
    return sourceSide(this.network, minimumCut(this.reduction, residualSides(this.graph)));
  }

  /**
   * An edge by which more flow could leave `side`, which must hold every source and no sink. There is none exactly when
   * `side` is the source side of a minimum cut.
   */
  leakFrom(side: ReadonlySet<number>): Hop | undefined {
    const { graph, reduction, network } = this;
    const inner = [...side].filter((node) => !network.sources.includes(node));
    /** By node of the problem: the last arc on the way to it that is an edge and not a node's limit. */
    const reached = new Map([graph.source, ...inner].map((node) => [node, -1]));
    for (const [node, lastEdge] of reached) {
      for (let arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
        const next = graph.head[arc];
        if (reached.has(next) || !graph.isOpen(arc)) continue;
        const edge = isNodeLimit(this.written.hop(arc)) ? lastEdge : arc;
        const owner = reduction.owner(next);
        // A sink whose demand is met may be reached, since the cut then passes through that demand.
        const isOutside = next === graph.sink || (!side.has(owner) && !network.sinks.includes(owner));
        if (isOutside) return this.written.hop(edge);
        reached.set(next, edge);
      }
    }
    return undefined;
  }

  private arcsAlong(nodes: readonly number[], isPartial: boolean): number[] | undefined {
    const arcs = nodes.length > 0 ? resolvePath(this.reduction, this.graph, nodes, isPartial) : undefined;
    return Array.isArray(arcs) ? arcs : undefined;
  }
}

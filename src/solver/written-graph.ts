import type { AmountColumn } from '../network/amount-column';
import { equal, negative, toExact, type Vector } from '../network/arithmetic';
import { compare, INF, isZero, sign, ZERO, type Amount, type Exact } from '../network/exact';
import { halfCapacity, halfFlow } from './arcs';
import { flowOnEdges } from './edge-flow';
import type { Reduction } from './reduction';
import type { ResidualGraph } from './residual-graph';

/**
 * A node as a search or push-relabel sees it. A node with a capacity is split in two, so it has two places: `in` before
 * its limit, and `out` after it.
 */
export interface Place {
  readonly node: number;
  readonly side?: 'in' | 'out';
}

/** One arc of a path, with its amounts before anything is pushed. Parallel and opposite edges count as one. */
export interface Hop {
  readonly from: number;
  /** The same as `from` when the hop is that node's own capacity, supply or demand. */
  readonly to: number;
  readonly capacity: Amount;
  /** The net flow this way. It is negative when the hop would push flow back. */
  readonly flow: Exact;
  readonly residual: Amount;
  /** The cost of one unit, in a run with costs. It is negated when the hop pushes flow back. */
  readonly cost?: Exact;
}

export interface WrittenPath {
  /** The path's hops. A terminal has a hop of its own only if it has a supply, a demand or a cost. */
  readonly hops: readonly Hop[];
  readonly bottleneck: Amount;
}

/** How a path uses one written edge. */
export interface PathMark {
  /** Whether the path runs the way the edge is written. */
  readonly isForward: boolean;
  readonly isPushBack: boolean;
  readonly isBottleneck: boolean;
}

export function isNodeLimit({ from, to }: Hop): boolean {
  return from === to;
}

export function isPushBack({ flow }: Hop): boolean {
  return sign(flow) < 0;
}

export function bottleneckHops({ hops, bottleneck }: WrittenPath): Hop[] {
  return hops.filter(({ residual }) => compare(residual, bottleneck) === 0);
}

/**
 * Presents a residual graph in terms of the written network, which is the network as its file states it. It hides the
 * nodes and edges that reduction.ts adds, and the half-edges of arcs.ts.
 */
export class WrittenGraph<A> {
  constructor(
    private readonly reduction: Reduction<A>,
    private readonly graph: ResidualGraph<A>,
  ) {}

  flow(): AmountColumn {
    return this.graph.math.toColumn(this.reduction.edgeFlow(flowOnEdges(this.graph)));
  }

  place(part: number): Place {
    const { reduction } = this;
    const node = reduction.owner(part);
    if (reduction.exit(node) === node) return { node };
    return { node, side: part === node ? 'in' : 'out' };
  }

  /**
   * The written edges that `arcs` stand for, and whether each is used in its written direction. An open arc gives its
   * edges that have room, and a saturated arc its full ones. `flow` is the graph's flow by edge.
   */
  uses(arcs: readonly number[], flow: Vector<A>): Map<number, boolean> {
    const { graph } = this;
    const { math, problem } = graph;
    const halves = arcs.flatMap((arc) => {
      const isUsed = (half: number): boolean =>
        math.less(graph.isOpen(arc) ? halfFlow(math, flow, half) : math.zero, halfCapacity(problem, half));
      return isNodeLimit(this.hop(arc)) ? [] : [...graph.arcs.halvesOf(arc)].filter(isUsed);
    });
    return new Map(halves.map((half) => this.writtenHalf(half)));
  }

  hop(arc: number): Hop {
    const { graph } = this;
    const { math } = graph;
    const [from, to = from] = this.reduction.writtenNodes(graph.nodesOf([arc]));
    return {
      from,
      to,
      capacity: math.toAmount(graph.capacity[arc]),
      flow: toExact(math, graph.flow[arc]),
      residual: math.toAmount(graph.residual[arc]),
      ...(graph.costs && { cost: graph.unitCost([arc]) }),
    };
  }

  path(arcs: readonly number[]): WrittenPath {
    const hops = arcs
      .map((arc) => this.hop(arc))
      .filter((hop) => !isNodeLimit(hop) || hop.residual !== INF || !isZero(hop.cost ?? ZERO));
    return { hops, bottleneck: this.graph.math.toAmount(this.graph.bottleneck(arcs)) };
  }

  /** The written edges that pushing `amount` along `arcs` would change. The graph is left as it was. */
  marks(arcs: readonly number[], amount: A, showsBottleneck: boolean): Map<number, PathMark> {
    const { graph } = this;
    const { math } = graph;
    const bottleneck = graph.bottleneck(arcs);
    const before = flowOnEdges(graph);
    graph.push(arcs, amount);
    const after = flowOnEdges(graph);
    graph.push(arcs, negative(math, amount));
    const marks = new Map<number, PathMark>();
    for (const arc of arcs.filter((candidate) => !isNodeLimit(this.hop(candidate)))) {
      for (const half of graph.arcs.halvesOf(arc)) {
        const flow = halfFlow(math, before, half);
        if (!math.less(flow, halfFlow(math, after, half))) continue;
        const [edge, isForward] = this.writtenHalf(half);
        marks.set(edge, {
          isForward,
          isPushBack: math.less(flow, math.zero),
          isBottleneck:
            showsBottleneck && equal(math, amount, bottleneck) && equal(math, graph.residual[arc], bottleneck),
        });
      }
    }
    return marks;
  }

  /**
   * Returns a predicate: whether a written edge, in a given direction, has an open arc that passes `test`. It is a
   * snapshot of the current graph.
   */
  edgesWhere(test: (arc: number) => boolean): (edge: number, isForward: boolean) => boolean {
    const { reduction, graph } = this;
    const passes = Uint8Array.from(graph.head, (_, arc) => Number(graph.isOpen(arc) && test(arc)));
    return (edge, isForward) => {
      const halves = [2 * edge + Number(!isForward)];
      const twin = reduction.twins.get(edge);
      if (twin !== undefined) halves.push(2 * twin + Number(isForward));
      return halves.some((half) => passes[graph.arcs.ofHalf[half]] === 1);
    };
  }

  /** The written edge of a half, and whether the half runs in its written direction. A twin runs against its edge. */
  private writtenHalf(half: number): [edge: number, isForward: boolean] {
    const twinOf = this.reduction.twinned.get(half >> 1);
    return [twinOf ?? half >> 1, (half % 2 === 0) === (twinOf === undefined)];
  }
}

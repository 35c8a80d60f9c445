/*
 * The lexicographically fair flow (Megiddo, 1974), by divide and conquer (Fujishige, 1980; Gallo, Grigoriadis and
 * Tarjan, 1989).
 *
 * A level is the amount, or the fraction of its demand, that a sink gets (see water-level.ts). Take a region of the
 * network, at first the whole of it, and find the common level at which its sinks would receive the same total as they
 * do now. One maximum flow in its residual network tries to bring every sink to that level. It splits the region in
 * three: the nodes that a remaining surplus can reach, whose sinks must get more; those that can reach a remaining
 * deficit, whose sinks must get less; and the rest, which are finished. The edges between the three are at their bounds
 * in every fair flow, so the first two are solved recursively and independently.
 *
 * The regions at one depth of the recursion are disjoint, so each depth costs about one maximum flow of the whole
 * network. The depth is usually near the logarithm of the number of distinct levels, and at worst that number itself.
 *
 * Each maximum flow is computed in units that are fine enough for its own level. Where a region is not finished, the
 * flow is rounded to the network's own units, so denominators do not multiply from one depth to the next. Rounding
 * keeps every edge within its bounds, and the region's next maximum flow removes the imbalance that it leaves.
 */
import {
  finerArithmetic,
  min,
  negative,
  toExact,
  type Arithmetic,
  type Finer,
  type Vector,
} from '../../network/arithmetic';
import { compare, ONE, ZERO, type Exact } from '../../network/exact';
import type { ShareRule } from '../../network/network';
import { demandOf } from '../../network/sharing';
import type { OnProgress } from '../../support/progress';
import { grouped } from '../../text/wording';
import { failCheck } from '../certificate';
import { maximiseFast } from '../fast/maximise';
import { reverseCapacityOf, type FlowProblem } from '../problem';
import type { Reduction } from '../reduction';
import { amountAtLevel, levelFor } from './water-level';

interface Region {
  readonly nodes: number[];
  /** The edges that have both ends in the region. */
  readonly edges: number[];
  /** The region's levels are known to be at least this. */
  readonly floor: Exact;
}

export interface FairFlow<A> {
  /** By sink: what it gets. */
  readonly shares: ReadonlyMap<number, Exact>;
  /** The flow on the problem's edges, except for those in `fractions`. */
  readonly flow: Vector<A>;
  /** By edge: its flow, where that is not a whole number of the network's units. */
  readonly fractions: ReadonlyMap<number, Exact>;
  /**
   * The levels of the finished regions, and by node, the index of its level. No residual arc leads to a lower level.
   */
  readonly levels: readonly Exact[];
  readonly levelIndex: Int32Array;
}

class Balancer<A> implements FairFlow<A> {
  readonly shares = new Map<number, Exact>();
  readonly fractions = new Map<number, Exact>();
  readonly levels: Exact[] = [];
  readonly levelIndex: Int32Array;
  private readonly math: Arithmetic<A>;
  private readonly problem: FlowProblem<A>;
  /** By sink: its edge to the helper sink. These edges are in no region. */
  private readonly sinkEdges: ReadonlyMap<number, number>;
  /** By node: what a sink gets at present, or the imbalance that rounding has left at another node. */
  private readonly held: Vector<A>;
  /** By node: its number within the region that is being solved. */
  private readonly local: Int32Array;

  constructor(
    private readonly reduction: Reduction<A>,
    private readonly rule: ShareRule,
    readonly flow: Vector<A>,
  ) {
    const { math, problem, network, limitEdges } = reduction;
    this.math = math;
    this.problem = problem;
    this.sinkEdges = new Map(network.sinks.map((sink) => [sink, limitEdges.get(sink) ?? -1]));
    this.levelIndex = new Int32Array(problem.nodeCount);
    this.local = new Int32Array(problem.nodeCount);
    this.held = math.vector(problem.nodeCount);
    for (const [sink, edge] of this.sinkEdges) this.held[sink] = flow[edge];
  }

  /** Tries to bring all the region's sinks to one level, and returns the smaller regions that are not finished yet. */
  split({ nodes, edges, floor }: Region): Region[] {
    const { math, problem, rule, held, local, flow } = this;
    const { network } = this.reduction;
    const sinks = nodes.filter((node) => this.sinkEdges.has(node));
    const demands = sinks.map((sink) => demandOf(network, sink));
    const total = nodes.reduce((subtotal, node) => math.add(subtotal, held[node]), math.zero);
    const least = levelFor(rule, toExact(math, total), demands);
    const level = compare(least, floor) < 0 ? floor : least;
    const targets = new Map(sinks.map((sink, index) => [sink, amountAtLevel(rule, level, demands[index])]));

    const { fine, rebalancing } = this.rebalancing(nodes, edges, targets);
    const { flow: change, fromSource, toSink } = maximiseFast(rebalancing);
    const higher: Region = { nodes: [], edges: [], floor: level };
    const lower: Region = { nodes: [], edges: [], floor };
    const partOf = (node: number): Region | undefined => {
      if (fromSource[local[node]]) return higher;
      return toSink[local[node]] ? lower : undefined;
    };
    edges.forEach((edge, index) => {
      const tail = problem.tail[edge];
      const head = problem.head[edge];
      const part = partOf(tail);
      if (part === partOf(head)) part?.edges.push(edge);
      if (change[index] === fine.math.zero) return;
      if (!part && !fine.isWhole(change[index])) this.fractions.set(edge, fine.sum(flow[edge], change[index]));
      const rounded = fine.toCoarse(change[index]);
      flow[edge] = math.add(flow[edge], rounded);
      held[tail] = math.subtract(held[tail], rounded);
      held[head] = math.add(held[head], rounded);
    });
    for (const node of nodes) {
      partOf(node)?.nodes.push(node);
      this.levelIndex[node] = this.levels.length;
    }
    this.levels.push(level);
    for (const [sink, target] of targets) {
      if (partOf(sink)) continue;
      this.shares.set(sink, target);
      this.fractions.set(this.sinkEdges.get(sink) ?? -1, target);
    }
    const parts = [higher, lower].filter((part) => part.nodes.length > 0);
    if (parts.some((part) => part.nodes.length === nodes.length)) failCheck('the shares cannot be balanced');
    return parts;
  }

  /**
   * The region's residual network, with a source that feeds each node's surplus over its target, and a sink that drains
   * each deficit. Its first edges are those of the region, in order.
   */
  private rebalancing(
    nodes: readonly number[],
    edges: readonly number[],
    targets: ReadonlyMap<number, Exact>,
  ): { fine: Finer<A>; rebalancing: FlowProblem<unknown> } {
    const { math, problem, held, local, flow } = this;
    nodes.forEach((node, index) => (local[node] = index));
    const unbalanced = nodes.filter((node) => held[node] !== math.zero || targets.has(node));
    // The flow that can move is at most the sum of the positive entries of `held`, so a larger residual capacity acts
    // like an infinite one. Lowering it to just above that sum helps the amounts to fit in doubles.
    const ceiling = unbalanced.reduce(
      (total, node) => (math.isPositive(held[node]) ? math.add(total, held[node]) : total),
      math.fromAmount(ONE),
    );
    const rooms = math.vector(2 * edges.length);
    for (let half = 0; half < rooms.length; half++) {
      const edge = edges[half >> 1];
      const room =
        half & 1
          ? math.add(reverseCapacityOf(problem, edge), flow[edge])
          : math.subtract(problem.capacity[edge], flow[edge]);
      rooms[half] = min(math, room, ceiling);
    }
    // The engine's sums are bounded by the capacities at its terminals: the surpluses and the deficits.
    const fine = finerArithmetic(math, [...targets.values()], math.add(ceiling, ceiling));

    const count = edges.length + unbalanced.length;
    const [source, sink] = [nodes.length, nodes.length + 1];
    const [tail, head] = [new Int32Array(count), new Int32Array(count)];
    const [capacity, reverseCapacity] = [fine.math.vector(count), fine.math.vector(count)];
    edges.forEach((edge, index) => {
      tail[index] = local[problem.tail[edge]];
      head[index] = local[problem.head[edge]];
      capacity[index] = fine.fromCoarse(rooms[2 * index]);
      reverseCapacity[index] = fine.fromCoarse(rooms[2 * index + 1]);
    });
    unbalanced.forEach((node, index) => {
      const surplus = fine.math.subtract(fine.fromCoarse(held[node]), fine.math.fromAmount(targets.get(node) ?? ZERO));
      const isSurplus = fine.math.isPositive(surplus);
      tail[edges.length + index] = isSurplus ? source : local[node];
      head[edges.length + index] = isSurplus ? local[node] : sink;
      capacity[edges.length + index] = isSurplus ? surplus : negative(fine.math, surplus);
    });
    const nodeCount = nodes.length + 2;
    return { fine, rebalancing: { math: fine.math, nodeCount, source, sink, tail, head, capacity, reverseCapacity } };
  }
}

/** Changes `flow`, a legal flow of a network with several sinks, into a fair one of the same value. */
export function fairFlow<A>(
  reduction: Reduction<A>,
  flow: Vector<A>,
  rule: ShareRule,
  onProgress?: OnProgress,
): FairFlow<A> {
  const { problem, network } = reduction;
  const balancer = new Balancer(reduction, rule, flow);
  const whole: Region = { nodes: [], edges: [], floor: ZERO };
  for (let node = 0; node < problem.nodeCount; node++) if (node !== problem.sink) whole.nodes.push(node);
  for (let edge = 0; edge < flow.length; edge++) if (problem.head[edge] !== problem.sink) whole.edges.push(edge);
  const regions = [whole];
  for (let region = regions.pop(); region; region = regions.pop()) {
    onProgress?.(`sharing, ${grouped(balancer.shares.size)} of ${grouped(network.sinks.length)} sinks settled`);
    regions.push(...balancer.split(region));
  }
  return balancer;
}

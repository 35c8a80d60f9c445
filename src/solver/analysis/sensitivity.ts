/*
 * Computes how widening or removing one edge changes a maximum flow, without solving again.
 *
 * Gain: an edge (u, v) has a gain only if the source reaches u and v reaches the sink in the residual network. Those
 * two sets of nodes are disjoint, so the gain is the lesser of what can get to u and what can get from v to the sink.
 *
 * Loss: the edge's flow is rerouted from u to v, and what cannot be rerouted is lost. A saturated edge between two
 * strongly connected components has no detour at all, so its loss is known without a search. Lower bounds rule out that
 * shortcut, because a removal can then raise the maximum or leave no legal flow.
 */
import { min, negative, type Vector } from '../../network/arithmetic';
import { halfCapacity, halfFlow } from '../arcs';
import type { Sides } from '../problem';
import type { ResidualGraph } from '../residual-graph';
import { strongComponents } from './components';
import { Rerouter } from './rerouter';
import { Side } from './side';
import { Slack } from './slack';

export type CutMembership = 'every' | 'some' | 'none';

/** Each method takes the problem's edges that stand for one edge or node limit of the network. */
export class Sensitivity<A> {
  private readonly rerouter: Rerouter<A>;
  private readonly component: Int32Array;
  private readonly value: A;
  private readonly fromSource: Slack<A>;
  private readonly toSink: Slack<A>;
  /** By edge: a cache of the losses that needed a search. */
  private readonly losses = new Map<number, A>();

  constructor(
    private readonly graph: ResidualGraph<A>,
    private readonly flow: Vector<A>,
    private readonly sides: Sides,
    private readonly hasLowerBounds: boolean,
  ) {
    this.rerouter = new Rerouter(graph);
    this.fromSource = new Slack(graph, this.rerouter, new Side(graph, graph.source, sides.fromSource));
    this.toSink = new Slack(graph, this.rerouter, new Side(graph, graph.sink, sides.toSink));
    this.component = strongComponents(graph);
    this.value = graph.excess(graph.sink);
  }

  /** How much the maximum rises if these half-edges become unlimited. */
  gain(halves: readonly number[]): A {
    const { graph } = this;
    const arc = this.arcInEveryCut(halves);
    if (arc === undefined) return graph.math.zero;
    const tail = graph.tail(arc);
    const head = graph.head[arc];
    return this.toSink.upTo(head, this.fromSource.upTo(tail, this.toSink.bound(head)));
  }

  /** An upper bound on the gain. With `solvesLocally` the bound is tighter, at the cost of two small solves. */
  gainBound(halves: readonly number[], solvesLocally = false): A {
    const { graph, fromSource, toSink } = this;
    const arc = this.arcInEveryCut(halves);
    if (arc === undefined) return graph.math.zero;
    const tail = graph.tail(arc);
    const head = graph.head[arc];
    if (solvesLocally) {
      fromSource.tightenLocally(tail);
      toSink.tightenLocally(head);
    }
    return min(graph.math, fromSource.bound(tail), toSink.bound(head));
  }

  /**
   * An upper bound on the loss, which is the edges' flow. With lower bounds it is infinite, since losing any flow may
   * make the network infeasible.
   */
  lossBound(edges: readonly number[]): A {
    const { math } = this.graph;
    const half = this.carryingHalf(edges);
    if (half === undefined) return math.zero;
    return this.hasLowerBounds ? math.infinity : halfFlow(math, this.flow, half);
  }

  /** True if a detour proves that the loss is below `amount`. It reroutes only as much flow as the proof needs. */
  provesLossBelow(edges: readonly number[], amount: A): boolean {
    const { graph, rerouter } = this;
    const { math } = graph;
    const half = this.carryingHalf(edges);
    if (this.hasLowerBounds || half === undefined || !math.isPositive(amount)) return false;
    const arc = graph.arcs.ofHalf[half];
    if (arc < 0) return true;
    const tail = graph.tail(arc);
    const head = graph.head[arc];
    if (this.component[tail] !== this.component[head]) return false;
    const surplus = math.subtract(halfFlow(math, this.flow, half), amount);
    for (const edge of edges) this.remove(edge);
    const isBelow = !math.less(rerouter.send(tail, head, surplus), surplus) && rerouter.findPath(tail, head);
    rerouter.undo();
    return Boolean(isBelow);
  }

  membership(halves: readonly number[]): CutMembership {
    if (this.arcInEveryCut(halves) !== undefined) return 'every';
    return this.arcs(halves).some((arc) => this.isInSomeCut(arc)) ? 'some' : 'none';
  }

  /** How much the maximum falls without these edges. Undefined if the lower bounds can then not be met. */
  loss(edges: readonly number[], hasLowerBound: boolean): A | undefined {
    const { graph } = this;
    const { math } = graph;
    const half = this.carryingHalf(edges);
    if (half === undefined || graph.arcs.ofHalf[half] < 0) return math.zero;
    const arc = graph.arcs.ofHalf[half];
    const amount = halfFlow(graph.math, this.flow, half);
    const tail = graph.tail(arc);
    const head = graph.head[arc];
    if (!this.hasLowerBounds && this.component[tail] !== this.component[head]) return amount;

    const known =
      this.losses.get(half >> 1) ?? (this.hasLowerBounds ? undefined : this.lossInSeries(half >> 1, tail, head));
    const lost = known ?? this.lossByRerouting(edges, tail, head, amount, hasLowerBound);
    if (lost !== undefined) this.losses.set(half >> 1, lost);
    return lost;
  }

  private carryingHalf(edges: readonly number[]): number | undefined {
    const { math } = this.graph;
    for (const edge of edges) {
      if (math.isPositive(halfFlow(math, this.flow, 2 * edge))) return 2 * edge;
      if (math.isPositive(halfFlow(math, this.flow, 2 * edge + 1))) return 2 * edge + 1;
    }
    return undefined;
  }

  /**
   * If a node has only two edges, losing either has the same effect. So this returns the other edge's loss, if that is
   * known.
   */
  private lossInSeries(edge: number, ...ends: number[]): A | undefined {
    const { graph } = this;
    for (const node of ends) {
      const arc = graph.first[node];
      if (graph.first[node + 1] !== arc + 2 || node === graph.source || node === graph.sink) continue;
      const others = [...graph.arcs.halvesOf(arc), ...graph.arcs.halvesOf(arc + 1)].filter(
        (half) => half >> 1 !== edge,
      );
      if (others.length === 1 && this.losses.has(others[0] >> 1)) return this.losses.get(others[0] >> 1);
    }
    return undefined;
  }

  private lossByRerouting(
    edges: readonly number[],
    tail: number,
    head: number,
    amount: A,
    hasLowerBound: boolean,
  ): A | undefined {
    const { graph, rerouter } = this;
    const { math } = graph;
    for (const edge of edges) this.remove(edge);
    const stranded = math.subtract(amount, rerouter.send(tail, head, amount));
    const lost = this.hasLowerBounds ? this.lossUnderBounds(tail, head, stranded, hasLowerBound) : stranded;
    rerouter.undo();
    return lost;
  }

  /**
   * The loss in a network with lower bounds. The flow that found no detour leaves a surplus at `tail` and a shortage at
   * `head`. Usually the surplus goes back to the source and the shortage is taken from the sink, which lowers the
   * value. If lower bounds forbid that, the surplus must go to the sink and the shortage come from the source, which
   * raises it.
   */
  private lossUnderBounds(tail: number, head: number, stranded: A, hadLowerBound: boolean): A | undefined {
    const { graph, rerouter } = this;
    const { math, source, sink } = graph;
    const canSend = (from: number, to: number): boolean => !math.less(rerouter.send(from, to, stranded), stranded);
    if (math.isPositive(stranded) && (tail === source || rerouter.findPath(tail, source))) {
      return !math.less(this.value, stranded) && canSend(tail, source) && canSend(sink, head) ? stranded : undefined;
    }
    if (!canSend(tail, sink) || !canSend(source, head)) return undefined;
    // Removing the edge also removes its lower bound, which may have been reducing the maximum.
    return negative(math, math.add(stranded, hadLowerBound ? rerouter.send(source, sink, math.infinity) : math.zero));
  }

  private arcs(halves: readonly number[]): number[] {
    return halves.map((half) => this.graph.arcs.ofHalf[half]).filter((arc) => arc >= 0);
  }

  private arcInEveryCut(halves: readonly number[]): number | undefined {
    const { graph, sides } = this;
    for (const half of halves) {
      const arc = graph.arcs.ofHalf[half];
      if (arc >= 0 && sides.fromSource[graph.tail(arc)] && sides.toSink[graph.head[arc]]) return arc;
    }
    return undefined;
  }

  /**
   * The minimum cuts are the sets closed under residual arcs that hold the source and not the sink (Picard and
   * Queyranne).
   */
  private isInSomeCut(arc: number): boolean {
    const { graph, sides, component } = this;
    const tail = graph.tail(arc);
    const head = graph.head[arc];
    if (graph.isOpen(arc) || sides.toSink[tail] || sides.fromSource[head] || component[tail] === component[head])
      return false;
    return graph.isOpen(graph.reverse[arc]) || !this.rerouter.findPath(tail, head);
  }

  /** Removes the edge. Its two arcs keep only the residual capacity of any parallel or opposite edges. */
  private remove(edge: number): void {
    const { graph } = this;
    const { math } = graph;
    for (const arc of this.arcs([2 * edge, 2 * edge + 1])) {
      let room = math.zero;
      for (const half of graph.arcs.halvesOf(arc)) {
        if (half >> 1 !== edge)
          room = math.add(
            room,
            math.subtract(halfCapacity(graph.problem, half), halfFlow(graph.math, this.flow, half)),
          );
      }
      this.rerouter.setResidual(arc, room);
    }
  }
}

import type { SteppedAlgorithm } from '../network/algorithms';
import { amountAt, type AmountColumn } from '../network/amount-column';
import { toExact } from '../network/arithmetic';
import { add, finite, isZero, ZERO, type Exact } from '../network/exact';
import type { Network } from '../network/network';
import { distances } from './reach';
import { HELPER } from './reduction';
import { Playback } from './stepped/playback';
import { movesFor } from './stepped/rerun';
import type { Phase, Step } from './stepped/step';
import type { Trace } from './stepped/trace';
import { WrittenGraph, type Hop, type PathMark, type Place, type WrittenPath } from './written-graph';
import { writtenMoves, type WrittenMove } from './written-search';

/** The facts about a step that are known without replaying the run up to it. */
export type StepSummary = {
  /** The nodes along the step, in order. */
  readonly nodes: readonly number[];
  readonly amount: Exact;
  /** The flow into the sinks afterwards. */
  readonly total: Exact;
  /** In a run with costs: the cost of one unit along this step's path, and the flow's total cost afterwards. */
  readonly costs?: { readonly unit: Exact; readonly total: Exact };
} & (
  | { readonly kind: 'augment'; readonly phase?: Phase }
  | { readonly kind: 'push' }
  | { readonly kind: 'cancel' }
  | { readonly kind: 'relabel'; readonly place: Place; readonly fromHeight: number; readonly toHeight: number }
);

/** The amounts that a step was worked out from. */
export type StepDetails =
  | { readonly kind: 'augment'; readonly path: WrittenPath; readonly phase?: Phase }
  /** `isClosed` is false for a cycle that shifts flow from one source or sink to another. */
  | { readonly kind: 'cancel'; readonly path: WrittenPath; readonly isClosed: boolean }
  /** At the start of push-relabel: a source fills an edge, or takes in its supply. */
  | { readonly kind: 'fill'; readonly hop: Hop }
  /** In push-relabel: a sink absorbs excess, or a source gives up excess that it cannot deliver. */
  | { readonly kind: 'keep' | 'give-up'; readonly hop: Hop; readonly excess: Exact }
  | {
      readonly kind: 'push';
      readonly hop: Hop;
      readonly excess: Exact;
      readonly from: Place & { readonly height: number };
      readonly to: Place & { readonly height: number };
    }
  | (Extract<StepSummary, { kind: 'relabel' }> & { readonly excess: Exact; readonly neighbourHeights: number[] });

/** Which edges a step may use, given the levels of Dinic's algorithm or the Δ of capacity scaling. */
export interface PhaseRule {
  isUsable(this: void, edge: number, isForward: boolean): boolean;
  /**
   * By node: its level, or two levels for a node that is split by its capacity. A level is undefined if the source does
   * not reach there.
   */
  readonly levels?: readonly (readonly (number | undefined)[])[];
}

/**
 * A recorded run, in terms of the network's own nodes and edges. Steps count from 0, and position p is the state after
 * p steps.
 */
export class Replay {
  readonly algorithm: SteppedAlgorithm;
  readonly length: number;
  private readonly playback: Playback;
  private readonly written: WrittenGraph<unknown>;

  constructor(
    readonly network: Network,
    private readonly trace: Trace,
  ) {
    this.algorithm = trace.algorithm;
    this.playback = new Playback(network, trace);
    this.length = this.playback.length;
    this.written = new WrittenGraph(this.playback.reduction, this.playback.graph);
  }

  valueAt(position: number): Exact {
    return finite(amountAt(this.trace.totals, position));
  }

  /** The flow's cost, or undefined in a run without costs. */
  costAt(position: number): Exact | undefined {
    return this.trace.costs && finite(amountAt(this.trace.costs, position));
  }

  flowAt(position: number): AmountColumn {
    this.playback.seek(position);
    return this.written.flow();
  }

  /** For push-relabel, by node: its height (two for a node that is split by its capacity), and its excess. */
  heightsAt(position: number): { heights: number[]; excess: Exact }[] {
    const { graph, heights } = this.playback;
    this.playback.seek(position);
    return this.byNode((parts) => ({
      heights: parts.map((part) => heights[part]),
      excess: parts[0] === graph.sink ? ZERO : parts.map((part) => this.excess(part)).reduce(add),
    }));
  }

  summary(index: number): StepSummary {
    const { reduction, graph } = this.playback;
    const step = this.playback.step(index);
    const amounts = { amount: finite(amountAt(this.trace.amounts, index)), total: this.valueAt(index + 1) };
    if (step.kind === 'relabel') return { ...amounts, ...this.relabel(step) };
    const total = this.costAt(index + 1);
    const costs = total && { unit: graph.unitCost(step.arcs), total };
    return {
      ...amounts,
      costs,
      kind: step.kind,
      phase: step.phase,
      nodes: reduction.writtenNodes(graph.nodesOf(step.arcs)),
    };
  }

  details(index: number): StepDetails {
    const { graph, heights } = this.playback;
    const step = this.seekToStep(index);
    if (step.kind === 'augment') return { kind: 'augment', path: this.written.path(step.arcs), phase: step.phase };
    if (step.kind === 'cancel') {
      const isClosed = step.arcs.every((arc) => this.playback.reduction.owner(graph.head[arc]) !== HELPER);
      return { kind: 'cancel', path: this.written.path(step.arcs), isClosed };
    }
    if (step.kind !== 'relabel') return this.pushDetails(step.arcs[0]);
    const neighbourHeights: number[] = [];
    for (let arc = graph.first[step.node]; arc < graph.first[step.node + 1]; arc++) {
      if (graph.isOpen(arc)) neighbourHeights.push(heights[graph.head[arc]]);
    }
    const amounts = { amount: ZERO, total: this.valueAt(index + 1), excess: this.excess(step.node) };
    return { ...amounts, ...this.relabel(step), neighbourHeights };
  }

  /** The edges whose flow the step changes. */
  marks(index: number): Map<number, PathMark> | undefined {
    const step = this.seekToStep(index);
    return step.kind === 'relabel' ? undefined : this.written.marks(step.arcs, step.amount, step.kind !== 'push');
  }

  /**
   * The moves of the search that found the step's path. If `index` equals `length`, the moves of the final search,
   * which found none.
   */
  search(index: number): WrittenMove[] {
    const { reduction, graph } = this.playback;
    return writtenMoves(reduction, graph, movesFor(this.playback, index));
  }

  beginsPhase(index: number): boolean {
    return this.playback.phaseStart(index) === index;
  }

  phaseRule(index: number): PhaseRule | undefined {
    const { graph } = this.playback;
    const step = this.seekToStep(index);
    const phase = step.kind === 'augment' ? step.phase : undefined;
    if (phase?.kind === 'levels') return this.levelRule(index);
    if (phase?.kind !== 'scaling' || isZero(phase.delta)) return undefined;
    const delta = graph.math.fromAmount(phase.delta);
    return { isUsable: this.written.edgesWhere((arc) => !graph.math.less(graph.residual[arc], delta)) };
  }

  private levelRule(index: number): PhaseRule {
    const { playback } = this;
    const { graph, reduction } = playback;
    playback.seek(playback.phaseStart(index));
    const level = distances(graph, graph.source);
    playback.seek(index);
    // Levels count from the written sources, not from a helper before them.
    const offset = Number(reduction.owner(graph.source) === HELPER);
    const goesUp = (arc: number): boolean =>
      level[graph.tail(arc)] >= 0 && level[graph.head[arc]] === level[graph.tail(arc)] + 1;
    return {
      levels: this.byNode((parts) => parts.map((part) => (level[part] < 0 ? undefined : level[part] - offset))),
      isUsable: this.written.edgesWhere(goesUp),
    };
  }

  private pushDetails(arc: number): StepDetails {
    const { graph, reduction, heights } = this.playback;
    const tail = graph.tail(arc);
    const head = graph.head[arc];
    const hop = this.written.hop(arc);
    if (tail === graph.source) return { kind: 'fill', hop };
    const excess = this.excess(tail);
    if (reduction.owner(head) === HELPER) return { kind: head === graph.sink ? 'keep' : 'give-up', hop, excess };
    const [from, to] = [tail, head].map((node) => ({ ...this.written.place(node), height: heights[node] }));
    return { kind: 'push', hop, excess, from, to };
  }

  private relabel({
    node,
    from,
    to,
  }: Step<unknown> & { kind: 'relabel' }): Omit<Extract<StepSummary, { kind: 'relabel' }>, 'amount' | 'total'> {
    const place = this.written.place(node);
    return { kind: 'relabel', nodes: [place.node], place, fromHeight: from, toHeight: to };
  }

  private excess(part: number): Exact {
    const { graph } = this.playback;
    return toExact(graph.math, graph.excess(part));
  }

  private byNode<T>(describe: (parts: number[]) => T): T[] {
    return Array.from({ length: this.network.names.length }, (_, node) =>
      describe(this.playback.reduction.parts(node)),
    );
  }

  /** Returns the step, and leaves the graph as it was just before that step. */
  private seekToStep(index: number): Step<unknown> {
    this.playback.seek(index);
    return this.playback.step(index);
  }
}

import { textAt, type AmountColumn } from '../../network/amount-column';
import { amountText } from '../../network/amount-text';
import { costOf, hasCosts, mayHaveUnreadCosts } from '../../network/costs';
import type { Diagnostic } from '../../network/diagnostic';
import { INF } from '../../network/exact';
import { isUndirected, nodeName, type Network } from '../../network/network';
import { sendText } from '../../network/send';
import {
  Replay,
  sourceSide,
  terminalShares,
  type Analysis,
  type CapacityPrice,
  type Cut,
  type Impact,
  type Optimal,
  type Phase,
  type Route,
  type ShadowPrices,
  type SinkRange,
  type TerminalShare,
  type Trace,
} from '../../solver';
import { argumentsFor, messageWithAdvice, type FrontEnd } from '../reading/advice';
import type { OtherReading } from '../reading/source';
import type { Report, Written } from '../output/output';
import { objectLines, Stream, streamOf, type Streamed } from './lines';
import type {
  AnalysisResult,
  CutJson,
  DiagnosticJson,
  EdgeJson,
  ImpactJson,
  NodesJson,
  OtherReadingJson,
  PricesJson,
  RouteJson,
  SavingJson,
  ShareJson,
  SinkJson,
  SolveResult,
  StatusFields,
  StepJson,
  TaggedResult,
} from './types';

export function diagnosticJson(diagnostic: Diagnostic, frontEnd: FrontEnd): DiagnosticJson {
  const { severity, code, line, start, file } = diagnostic;
  return {
    severity,
    code,
    message: messageWithAdvice(diagnostic, frontEnd),
    line: line + 1,
    column: start + 1,
    ...(file && { file }),
  };
}

export function otherReadingsJson(readings: readonly OtherReading[] = [], frontEnd: FrontEnd): OtherReadingJson[] {
  return readings.map(({ description, choices }) => ({
    description,
    args: argumentsFor(choices),
    ...(frontEnd === 'library' && { options: choices as OtherReadingJson['options'] }),
  }));
}

function namesOf(network: Network, nodes: readonly number[]): string[] {
  return nodes.map((node) => nodeName(network, node));
}

export function edgeJson(network: Network, edge: number, flow?: AmountColumn): EdgeJson {
  const lower = network.lower.get(edge);
  return {
    from: nodeName(network, network.tail[edge]),
    to: nodeName(network, network.head[edge]),
    capacity: textAt(network.capacity, edge),
    flow: flow && textAt(flow, edge),
    lower: lower && amountText(lower),
    undirected: isUndirected(network, edge) || undefined,
    cost: hasCosts(network) ? amountText(costOf(network, edge)) : undefined,
  };
}

/** With the edges, this is all that is needed to read the result back as a network. */
export function nodesJson(network: Network): NodesJson {
  const { nodeCapacity, nodeCost, send, share } = network;
  const nodes = Array.from(new Set([...nodeCapacity.keys(), ...(nodeCost?.keys() ?? [])]), (node) => {
    const cost = nodeCost?.get(node);
    return {
      name: nodeName(network, node),
      capacity: amountText(nodeCapacity.get(node) ?? INF),
      ...(cost && { cost: amountText(cost) }),
    };
  });
  return {
    sources: namesOf(network, network.sources),
    sinks: namesOf(network, network.sinks),
    nodes,
    ...(send && { send: sendText(send) }),
    ...(share && { share }),
  };
}

function potentialsJson(
  network: Network,
  { entry, exit }: NonNullable<Optimal['prices']>,
): Pick<SolveResult, 'potentials' | 'exitPotentials'> {
  const nodes = [...network.names.keys()];
  const byName = (column: AmountColumn, some: readonly number[]): Record<string, string> =>
    Object.fromEntries(some.map((node) => [nodeName(network, node), textAt(column, node)]));
  const split = nodes.filter((node) => textAt(entry, node) !== textAt(exit, node));
  return { potentials: byName(entry, nodes), exitPotentials: split.length > 0 ? byName(exit, split) : undefined };
}

export function cutJson(network: Network, cut: Cut): Streamed<CutJson> {
  const { edges, nodes, unique, returning } = cut;
  return {
    sourceSide: streamOf(sourceSide(network, cut), (node) => nodeName(network, node), 20),
    edges: streamOf(edges, Number, 20),
    nodes: namesOf(network, nodes),
    unique,
    returning: returning.length > 0 ? returning : undefined,
  };
}

function phaseJson(phase: Phase): Partial<StepJson> {
  switch (phase.kind) {
    case 'scripted':
      return { scripted: true };
    case 'levels':
      return { phase: phase.number };
    case 'scaling':
      return { delta: amountText(phase.delta) };
  }
}

function stepsJson(network: Network, trace: Trace | undefined): Stream<StepJson> | [] {
  if (!trace) return [];
  const replay = new Replay(network, trace);
  return new Stream(replay.length, (index): StepJson => {
    const step = replay.summary(index);
    const common = {
      path: namesOf(network, step.nodes),
      amount: amountText(step.amount),
      total: amountText(step.total),
      ...(step.costs && { unitCost: amountText(step.costs.unit), cost: amountText(step.costs.total) }),
    };
    if (step.kind === 'relabel') return { ...common, kind: step.kind, height: step.toHeight };
    if (step.kind !== 'augment') return { ...common, kind: step.kind };
    return step.phase ? { ...common, ...phaseJson(step.phase) } : common;
  });
}

function shareJson(network: Network, { node, amount, limit }: TerminalShare): ShareJson {
  return { name: nodeName(network, node), amount: amountText(amount), limit: amountText(limit) };
}

export function rangeJson(network: Network, sink: SinkRange): Omit<SinkJson, 'fair'> {
  return { ...shareJson(network, sink), least: amountText(sink.least), most: amountText(sink.most) };
}

function sharesJson(network: Network, { flow }: Optimal): Stream<ShareJson> {
  return streamOf(terminalShares(network, flow, network.sinks), (sink) => shareJson(network, sink));
}

type OutcomeFields = Streamed<StatusFields & Partial<SolveResult>>;

function outcomeFields({ network, solution, diagnostics, withSteps }: Report): OutcomeFields {
  if (!solution) return { status: 'invalid' };
  const { status, algorithm } = solution;
  const edges = new Stream(network.tail.length, (edge) =>
    edgeJson(network, edge, 'flow' in solution ? solution.flow : undefined),
  );
  const cost = 'cost' in solution && !mayHaveUnreadCosts(network, diagnostics) ? solution.cost : undefined;
  const steps = withSteps && 'flow' in solution ? stepsJson(network, solution.trace) : undefined;
  switch (status) {
    case 'invalid':
      return { status, algorithm };
    case 'unbounded': {
      const nodes = namesOf(network, solution.proof.nodes);
      return solution.proof.isCycle
        ? { status, algorithm, cycle: nodes, edges }
        : { status, algorithm, route: nodes, edges };
    }
    case 'infeasible': {
      const { nodes, direction, required, available } = solution.proof;
      return {
        status,
        algorithm,
        proof: {
          nodes: namesOf(network, nodes),
          direction,
          required: amountText(required),
          available: amountText(available),
        },
        edges,
      };
    }
    case 'stopped':
      return {
        status,
        algorithm,
        value: amountText(solution.value),
        maximum: amountText(solution.maximum),
        cost: cost && amountText(cost),
        edges,
        steps,
      };
    case 'optimal':
      return {
        status,
        algorithm,
        value: amountText(solution.value),
        cost: cost && amountText(cost),
        edges,
        cut: solution.cut && cutJson(network, solution.cut),
        ...(solution.prices && potentialsJson(network, solution.prices)),
        ...(network.share && { sinks: sharesJson(network, solution) }),
        steps,
      };
  }
}

type AnalysisFields = Required<
  Pick<AnalysisResult, 'edges' | 'nodes' | 'cutNearSink' | 'routes' | 'cycles' | 'sources' | 'sinks'>
>;

function analysisFields(network: Network, analysis: Analysis, flow: AmountColumn): Streamed<AnalysisFields> {
  const impact = ({ gain, loss, inCut }: Impact): ImpactJson => ({
    gain: amountText(gain),
    loss: loss === 'infeasible' ? loss : amountText(loss),
    inCut,
  });
  const route = ({ nodes, edges, amount }: Route): RouteJson => ({
    path: namesOf(network, nodes),
    amount: amountText(amount),
    edges,
  });
  return {
    edges: streamOf(analysis.edges, (edge) => ({ ...edgeJson(network, edge.id, flow), ...impact(edge) })),
    nodes: streamOf(analysis.nodes, (node) => ({
      name: nodeName(network, node.id),
      capacity: amountText(node.capacity),
      flow: amountText(node.flow),
      ...impact(node),
    })),
    cutNearSink: cutJson(network, analysis.nearSink),
    routes: streamOf(analysis.routes, route),
    cycles: streamOf(analysis.cycles, route),
    sources: streamOf(analysis.sources, (source) => shareJson(network, source)),
    sinks: streamOf(analysis.sinks, (sink): SinkJson => ({ ...rangeJson(network, sink), fair: amountText(sink.fair) })),
  };
}

export function pricesJson(network: Network, prices: ShadowPrices): Streamed<PricesJson> {
  const figures = ({ capacity, flow, saving }: CapacityPrice): SavingJson => ({
    capacity: amountText(capacity),
    flow: amountText(flow),
    saving: amountText(saving),
  });
  return {
    value: amountText(prices.value),
    cost: amountText(prices.cost),
    nextUnit: amountText(prices.nextUnit),
    edges: streamOf(prices.edges, (edge) => ({
      from: nodeName(network, network.tail[edge.id]),
      to: nodeName(network, network.head[edge.id]),
      ...figures(edge),
    })),
    nodes: streamOf(prices.nodes, (node) => ({ name: nodeName(network, node.id), ...figures(node) })),
  };
}

/** The last fields of every result. */
export function closingFields(
  { network, diagnostics, readMs, readAs, otherReadings }: Omit<Report, 'name' | 'solution'>,
  solveMs: number,
  frontEnd: FrontEnd,
): Streamed<Pick<SolveResult, 'readAs' | 'diagnostics' | 'otherReadings' | 'stats'>> {
  const rounded = (ms: number): number => Math.round(ms * 1000) / 1000;
  return {
    readAs,
    diagnostics: streamOf(diagnostics, (diagnostic) => diagnosticJson(diagnostic, frontEnd)),
    otherReadings: streamOf(otherReadingsJson(otherReadings, frontEnd), (reading) => reading),
    stats: {
      readMs: rounded(readMs),
      solveMs: rounded(solveMs),
      nodes: network.names.length,
      edges: network.tail.length,
    },
  };
}

export function solveFields(report: Report, frontEnd: FrontEnd): Streamed<TaggedResult> {
  const { network, solution } = report;
  return {
    ...outcomeFields(report),
    network: solution && nodesJson(network),
    ...closingFields(report, solution?.solveMs ?? 0, frontEnd),
  };
}

export function analyzeFields(report: Report, frontEnd: FrontEnd): Streamed<AnalysisResult> {
  const { network, solution, analysis, prices } = report;
  return {
    ...outcomeFields(report),
    ...(analysis && solution?.status === 'optimal'
      ? analysisFields(network, analysis, solution.flow)
      : { sinks: undefined }),
    prices: prices && pricesJson(network, prices),
    network: solution && nodesJson(network),
    ...closingFields(report, solution?.solveMs ?? 0, frontEnd),
  };
}

export function writeJson(report: Report): Written {
  const fields = (report.analysis ?? report.prices) ? analyzeFields : solveFields;
  return { lines: objectLines(fields(report, 'command')), notes: [] };
}

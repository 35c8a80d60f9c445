import { columnOf, type AmountColumn } from '../network/amount-column';
import { labelText } from '../network/amount-text';
import { ANY_AMOUNTS, arithmeticFor, toExact, type Arithmetic } from '../network/arithmetic';
import { hasCosts } from '../network/costs';
import { INF, isZero, type Exact } from '../network/exact';
import type { Ends } from '../network/naming';
import { Role, type Network } from '../network/network';
import { Throughput } from '../network/throughput';
import { lossRank, type Analysis, type Cut, type CutMembership, type Optimal, type ShadowPrices } from '../solver';
import { plural } from '../text/wording';
import { demandsOf, groupShortfall, shortfallOf } from './demands';
import type { EdgeMark, Frame } from './frame';
import { costWords, shownCost } from './sentences/costs';
import { impactText, sinkSentence } from './sentences/impact';

/**
 * The figures that the editor shows beside the text after a solve. They are stored in columns, which are cheap to send
 * to the extension host.
 */
export interface Annotations {
  readonly headline: string;
  readonly edgeLine: Int32Array;
  readonly capacity: AmountColumn;
  readonly flow: AmountColumn;
  /** By edge: 1 if it is in the minimum cut. */
  readonly inCut: Uint8Array;
  /** The edges on the path of the step that is shown, if any. */
  readonly path?: ReadonlyMap<number, EdgeMark>;
  readonly inflow: AmountColumn;
  readonly outflow: AmountColumn;
  /** The nodes whose capacity or supply is in the cut, each with the line of the file that sets that limit. */
  readonly cutNodes: ReadonlyMap<number, number | undefined>;
  /** By line: the hint to show after a `node` statement. */
  readonly nodeHints: ReadonlyMap<number, string>;
  /** The edges' ends. Present only if some edge is undirected, so that its hint can say which way the flow runs. */
  readonly ends?: Ends;
  /** Present after an analysis of every edge. A loss of inf stands for "infeasible". */
  readonly impacts?: {
    readonly gain: AmountColumn;
    readonly loss: AmountColumn;
    readonly inCut: readonly CutMembership[];
    readonly nodes: ReadonlyMap<number, string>;
  };
  /** Present after the analysis of a network with costs: what one more unit of each capacity or supply would save. */
  readonly savings?: {
    readonly edges: AmountColumn;
    readonly nodes: ReadonlyMap<number, Exact>;
    readonly isProfit?: boolean;
  };
}

/** By sink: the part of its hint that says whether its demand is met. */
function demandHints(network: Network, solution: Optimal): Map<number, string> {
  const demands = demandsOf(network, solution);
  if (!demands) return new Map();
  const shortfallHint = (lack: Exact): string => (isZero(lack) ? ' · met' : ` · ${labelText(lack)} short`);
  const limited = demands.sinks.filter(({ limit }) => limit !== INF);
  const hints = new Map(limited.map((sink) => [sink.node, shortfallHint(shortfallOf(sink))]));
  for (const group of network.share ? [] : demands.groups.filter(({ sinks }) => sinks.length > 1)) {
    const hint =
      group.demand === INF ? ' · may go short' : ` · shares a shortfall of ${labelText(groupShortfall(group))}`;
    for (const sink of group.sinks) if (hints.has(sink)) hints.set(sink, hint);
  }
  return hints;
}

function nodeHint(role: number, used: Exact, note: string): string {
  return ` ${['flow', 'ships', 'gets'][role]} ${labelText(used)}${note}`;
}

function figuresOf(
  network: Network,
  flow: AmountColumn,
  cut: Pick<Cut, 'edges' | 'nodes'> | undefined,
  math: Arithmetic<unknown>,
  demandNotes?: ReadonlyMap<number, string>,
): Omit<Annotations, 'headline'> {
  const throughput = new Throughput(network, math, math.fromColumn(flow));
  const { inflow, outflow, roles } = throughput;
  const [into, outOf] = [inflow, outflow].map((amounts) => math.toColumn(amounts));
  const limiting = cut?.nodes.filter((node) => roles[node] !== Role.Sink);
  const cutNodes = new Map(limiting?.map((node) => [node, network.nodeLine.get(node)]));
  const nodeHints = [...network.nodeCapacity.keys()].flatMap((node) => {
    const line = network.nodeLine.get(node);
    const used = toExact(math, throughput.used(node));
    const note = cutNodes.has(node) ? ' · cut' : (demandNotes?.get(node) ?? '');
    return line === undefined ? [] : [[line, nodeHint(roles[node], used, note)] as const];
  });
  const { names, tail, head, undirected } = network;
  const inCut = new Uint8Array(network.tail.length);
  for (const edge of cut?.edges ?? []) inCut[edge] = 1;
  return {
    edgeLine: network.edgeLine.slice(),
    capacity: { ...network.capacity, units: network.capacity.units.slice() },
    flow,
    inCut,
    inflow: into,
    outflow: outOf,
    cutNodes,
    nodeHints: new Map(nodeHints),
    ends: undirected && { names, tail, head, undirected },
  };
}

function costNote(network: Network, cost: Exact | undefined, label: string): string {
  return cost && hasCosts(network) ? ` · ${label} ${labelText(shownCost(network, cost), 10)}` : '';
}

/** The annotations for one step of a run. `place` names the step, as in "Step 2 of 5". */
export function annotateStep(
  network: Network,
  { flow, value, cost, path }: Frame,
  place: string,
): Annotations | undefined {
  if (!flow || !value) return undefined;
  const marks = [...(path ?? [])].filter(([, { role }]) => !role);
  return {
    ...figuresOf(network, flow, undefined, ANY_AMOUNTS),
    headline: `${place} · flow so far ${labelText(value, 10)}${costNote(network, cost, costWords(network).noun)}`,
    path: new Map(marks),
  };
}

/** The annotations for one of several minimum cuts. `place` names it, as in "2 of 6". */
export function annotateCut(network: Network, { flow, value, cut }: Frame, place: string): Annotations | undefined {
  if (!flow || !value) return undefined;
  const headline = `Maximum flow ${labelText(value, 10)} · minimum cut ${place}`;
  return { ...figuresOf(network, flow, cut, ANY_AMOUNTS), headline };
}

function savingsOf(network: Network, { edges, nodes }: ShadowPrices): Annotations['savings'] {
  const sinks = new Set(network.sinks);
  return {
    edges: columnOf(edges.map(({ saving }) => saving)),
    nodes: new Map(nodes.filter(({ id }) => !sinks.has(id)).map(({ id, saving }) => [id, saving])),
    isProfit: network.isProfit,
  };
}

export function annotate(network: Network, solution: Optimal, analysis?: Analysis, prices?: ShadowPrices): Annotations {
  const { flow, cut, value, cost, algorithm, stepCount } = solution;
  return {
    ...figuresOf(network, flow, cut, arithmeticFor(network), demandHints(network, solution)),
    headline: `${cut ? 'Maximum flow' : 'Flow'} ${labelText(value, 10)}${costNote(network, cost, costWords(network).bestInSentence)} · ${algorithm}${stepCount === undefined ? '' : `, ${plural(stepCount, 'step')}`}`,
    savings: prices && savingsOf(network, prices),
    impacts:
      analysis?.leftOut === 0
        ? {
            gain: columnOf(analysis.edges.map(({ gain }) => gain)),
            loss: columnOf(analysis.edges.map(lossRank)),
            inCut: analysis.edges.map((impact) => impact.inCut),
            nodes: new Map([
              ...analysis.nodes.map((impact) => [impact.id, impactText(impact)] as const),
              ...analysis.sinks.map((sink) => [sink.node, sinkSentence(network, sink)] as const),
            ]),
          }
        : undefined,
  };
}

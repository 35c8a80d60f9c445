import { arithmeticFor, toExact } from '../../network/arithmetic';
import { compare, INF, type Amount, type Exact } from '../../network/exact';
import { LISTED_ROUTES } from '../../network/limits';
import type { Network } from '../../network/network';
import { Throughput } from '../../network/throughput';
import { grouped } from '../../text/wording';
import { minimumCut, type Cut } from '../cut';
import { residualSides } from '../reach';
import { Reduction } from '../reduction';
import { ResidualGraph } from '../residual-graph';
import type { Maximum } from '../solution';
import { topByImpact } from './top-impacts';
import { decompose, type Decomposition } from './routes';
import { Sensitivity, type CutMembership } from './sensitivity';
import { constraintsOf } from './constraints';

/** What one edge, or one node's own limit, means to the maximum flow. */
export interface Impact {
  readonly kind: 'edge' | 'node';
  readonly id: number;
  readonly flow: Exact;
  readonly capacity: Amount;
  /** How far the maximum rises if this alone has no limit. */
  readonly gain: Amount;
  /** How far it falls without this; negative if a lower bound here held it down. */
  readonly loss: Exact | 'infeasible';
  readonly inCut: CutMembership;
}

export interface TerminalShare {
  readonly node: number;
  /** What it ships or receives in this flow. */
  readonly amount: Exact;
  readonly limit: Amount;
}

export interface Analysis extends Decomposition {
  /** In file order. */
  readonly edges: readonly Impact[];
  readonly nodes: readonly Impact[];
  /** How many edges and limits those two leave out, because only the top was asked for. */
  readonly leftOut: number;
  readonly sources: readonly TerminalShare[];
  readonly sinks: readonly TerminalShare[];
  readonly nearSource: Cut;
  readonly nearSink: Cut;
}

export interface AnalysisOptions {
  /** Keep to this many of the best upgrades and this many of the worst losses, and to the largest routes. */
  readonly top?: number;
  readonly onProgress?: (message: string) => void;
}

export function analyze(network: Network, solution: Maximum, { top, onProgress }: AnalysisOptions = {}): Analysis {
  const math = arithmeticFor(network);
  const reduction = new Reduction(network, math);
  const edgeFlow = math.fromColumn(solution.flow);
  const flow = reduction.problemFlow(edgeFlow);
  const graph = new ResidualGraph(reduction.problem, flow);
  const sides = residualSides(graph);
  const sensitivity = new Sensitivity(graph, flow, sides, network.lower.size > 0);

  const constraints = constraintsOf(reduction);
  const listed =
    top === undefined || top >= constraints.length
      ? constraints
      : topByImpact(constraints, top, sensitivity, math, onProgress);
  const impacts = listed.map(({ kind, id, edges, halves, hasLowerBound }, index): Impact => {
    if (index % 64 === 0) onProgress?.(`edge ${grouped(index + 1)} of ${grouped(listed.length)}`);
    const [edge] = edges;
    const loss = sensitivity.loss(edges, hasLowerBound);
    return {
      kind,
      id,
      flow: toExact(math, kind === 'edge' ? edgeFlow[edge] : flow[edge]),
      capacity: math.toAmount(reduction.problem.capacity[edge]),
      gain: math.toAmount(sensitivity.gain(halves)),
      loss: loss === undefined ? 'infeasible' : toExact(math, loss),
      inCut: sensitivity.membership(halves),
    };
  });

  const throughput = new Throughput(network, math, edgeFlow);
  const share = (node: number): TerminalShare => ({
    node,
    amount: toExact(math, throughput.used(node)),
    limit: network.nodeCapacity.get(node) ?? INF,
  });
  return {
    edges: impacts.filter(({ kind }) => kind === 'edge'),
    nodes: impacts.filter(({ kind }) => kind === 'node'),
    leftOut: constraints.length - listed.length,
    sources: network.sources.map(share),
    sinks: network.sinks.map(share),
    nearSource: solution.cut,
    nearSink: minimumCut(reduction, sides, 'sink'),
    ...decompose(reduction, flow, graph.excess(graph.sink), top === undefined ? undefined : LISTED_ROUTES),
  };
}

/** A loss that makes the network infeasible outranks any number. */
export function lossRank(impact: Pick<Impact, 'loss'>): Amount {
  return impact.loss === 'infeasible' ? INF : impact.loss;
}

/** Best upgrade first, then the worst failure. */
export function ranked({ edges, nodes }: Pick<Analysis, 'edges' | 'nodes'>): Impact[] {
  return [...edges, ...nodes].sort((a, b) => compare(b.gain, a.gain) || compare(lossRank(b), lossRank(a)));
}

export function worstLosses({ edges, nodes }: Pick<Analysis, 'edges' | 'nodes'>): Impact[] {
  return [...edges, ...nodes].sort((a, b) => compare(lossRank(b), lossRank(a)));
}

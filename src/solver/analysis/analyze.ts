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

/** The effect of one edge, or of one node's own limit, on the maximum flow. */
export interface Impact {
  readonly kind: 'edge' | 'node';
  readonly id: number;
  readonly flow: Exact;
  readonly capacity: Amount;
  /** How much the maximum flow rises if this capacity alone becomes unlimited. */
  readonly gain: Amount;
  /**
   * How much the maximum flow falls if this is removed. It is negative if a lower bound here was reducing the maximum.
   */
  readonly loss: Exact | 'infeasible';
  readonly inCut: CutMembership;
}

export interface TerminalShare {
  readonly node: number;
  /** The amount that the terminal ships or receives in this flow. */
  readonly amount: Exact;
  readonly limit: Amount;
}

export interface Analysis extends Decomposition {
  /** The edges' impacts, in file order. */
  readonly edges: readonly Impact[];
  readonly nodes: readonly Impact[];
  /** How many edges and node limits are missing from `edges` and `nodes` because of the `top` option. */
  readonly leftOut: number;
  readonly sources: readonly TerminalShare[];
  readonly sinks: readonly TerminalShare[];
  readonly nearSource: Cut;
  readonly nearSink: Cut;
}

export interface AnalysisOptions {
  /**
   * Analyse only this many of the best upgrades and this many of the worst losses, and list only the largest routes.
   */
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

/** The loss as an amount to sort by. A loss that makes the network infeasible counts as infinite. */
export function lossRank(impact: Pick<Impact, 'loss'>): Amount {
  return impact.loss === 'infeasible' ? INF : impact.loss;
}

/** All impacts, sorted by gain and then by loss, largest first. */
export function ranked({ edges, nodes }: Pick<Analysis, 'edges' | 'nodes'>): Impact[] {
  return [...edges, ...nodes].sort((a, b) => compare(b.gain, a.gain) || compare(lossRank(b), lossRank(a)));
}

export function worstLosses({ edges, nodes }: Pick<Analysis, 'edges' | 'nodes'>): Impact[] {
  return [...edges, ...nodes].sort((a, b) => compare(lossRank(b), lossRank(a)));
}

import { arithmeticFor, toExact, type Vector } from '../../network/arithmetic';
import { compare, INF, type Amount, type Exact } from '../../network/exact';
import { LISTED_ROUTES } from '../../network/limits';
import { nodeRoles, Role, type Network } from '../../network/network';
import { sinksWithoutDemand } from '../../network/sharing';
import type { OnProgress } from '../../support/progress';
import { grouped } from '../../text/wording';
import { failCheck } from '../certificate';
import { minimumCut, type Cut } from '../cut';
import { residualSides } from '../reach';
import { Reduction } from '../reduction';
import { ResidualGraph } from '../residual-graph';
import { sinkRanges, type SinkRange } from '../sharing/ranges';
import { shareFairly } from '../sharing/share';
import { terminalShares, type TerminalShare } from '../sharing/shortage';
import { isMaximum, type Maximum } from '../solution';
import { solve } from '../solve';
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

/** A sink, with its range over all maximum flows. */
export interface SinkAnalysis extends SinkRange {
  /** Its proportional share of the maximum flow, or its equal share if some sink has no demand. */
  readonly fair: Exact;
}

export interface Analysis extends Decomposition {
  /** The edges' impacts, in file order. */
  readonly edges: readonly Impact[];
  readonly nodes: readonly Impact[];
  /** How many edges and node limits are missing from `edges` and `nodes` because of the `top` option. */
  readonly leftOut: number;
  readonly sources: readonly TerminalShare[];
  readonly sinks: readonly SinkAnalysis[];
  readonly nearSource: Cut;
  readonly nearSink: Cut;
}

export interface AnalysisOptions {
  /**
   * Analyse only this many of the best upgrades and this many of the worst losses, and list only the largest routes.
   * The sinks' demands are then not considered as upgrades or losses.
   */
  readonly top?: number;
  readonly onProgress?: OnProgress;
}

/**
 * `maximum` is a maximum flow of `plain`, which has no rule for sharing. `shown` is what each sink gets in the answer.
 */
function analyzeSinks(
  plain: Network,
  maximum: Maximum,
  shown: readonly TerminalShare[],
  onProgress: AnalysisOptions['onProgress'],
): SinkAnalysis[] {
  const ranges = sinkRanges(plain, maximum.flow, onProgress);
  const shared: Network = { ...plain, share: sinksWithoutDemand(plain).length > 0 ? 'equal' : 'proportional' };
  const fair = ranges.every(({ least, most }) => compare(least, most) === 0)
    ? ranges
    : terminalShares(shared, shareFairly(shared, { ...maximum, cost: undefined }, onProgress).flow, plain.sinks);
  return ranges.map((range, index) => ({ ...range, amount: shown[index].amount, fair: fair[index].amount }));
}

/** The solution's flow on the reduced problem. */
function reducedFlow(network: Network, { flow }: Maximum): [Reduction<unknown>, Vector<unknown>] {
  const reduction = new Reduction(network, arithmeticFor(network));
  return [reduction, reduction.problemFlow(reduction.math.fromColumn(flow))];
}

export function analyze(network: Network, solution: Maximum, { top, onProgress }: AnalysisOptions = {}): Analysis {
  // Gains, losses and ranges are the same from any maximum flow. They are quicker to find from one without fractions.
  const plain = { ...network, share: undefined, script: [] };
  const maximum = network.share ? solve(plain, { algorithm: 'fast' }) : solution;
  if (!isMaximum(maximum)) return failCheck('the maximum flow was not found again');
  const [shown, shownFlow] = reducedFlow(network, solution);
  const [reduction, flow] = network.share ? reducedFlow(plain, maximum) : [shown, shownFlow];
  const { math } = reduction;
  const edgeFlow = shown.edgeFlow(shownFlow);
  const graph = new ResidualGraph(reduction.problem, flow);
  const sides = residualSides(graph);
  const sensitivity = new Sensitivity(graph, flow, sides, network.lower.size > 0);

  const roles = nodeRoles(network);
  const constraints = constraintsOf(reduction).filter(
    ({ kind, id }) => top === undefined || kind === 'edge' || roles[id] !== Role.Sink,
  );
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
      flow: toExact(shown.math, kind === 'edge' ? edgeFlow[edge] : shownFlow[edge]),
      capacity: math.toAmount(reduction.problem.capacity[edge]),
      gain: math.toAmount(sensitivity.gain(halves)),
      loss: loss === undefined ? 'infeasible' : toExact(math, loss),
      inCut: sensitivity.membership(halves),
    };
  });

  return {
    edges: impacts.filter(({ kind }) => kind === 'edge'),
    nodes: impacts.filter(({ kind }) => kind === 'node'),
    leftOut: constraints.length - listed.length,
    sources: terminalShares(network, solution.flow, network.sources),
    sinks: analyzeSinks(plain, maximum, terminalShares(network, solution.flow, network.sinks), onProgress),
    nearSource: solution.cut,
    nearSink: minimumCut(reduction, sides, 'sink'),
    ...decompose(
      shown,
      shownFlow,
      shown.math.fromAmount(solution.value),
      top === undefined ? undefined : LISTED_ROUTES,
    ),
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

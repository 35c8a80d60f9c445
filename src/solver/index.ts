// The solver's public interface. It refers only to the nodes and edges of the network as its author wrote it, except
// that `plainNetwork` and `pricedNetwork` add nodes for the formats that cannot express the original.
import type { Exact } from '../network/exact';
import type { GlobalCut } from './cuts/global-cut';
import type { CutTree } from './cuts/gomory-hu';
import type { MinimumCuts } from './cuts/minimum-cuts';

// Solve.
export { solve } from './solve';
export { isMaximum, type Maximum, type Optimal, type Solution, type SolveOptions } from './solution';
export { sourceSide, type Cut } from './cut';
export type { Infeasibility } from './feasibility';
export { plainNetwork, pricedNetwork, type PlainNetwork, type PricedNetwork } from './plain-network';

// Analyse.
export {
  analyze,
  lossRank,
  ranked,
  worstLosses,
  type Analysis,
  type Impact,
  type SinkAnalysis,
} from './analysis/analyze';
export { sinkRanges, type SinkRange } from './sharing/ranges';
export { sinkGroups, terminalShares, type SinkGroup, type TerminalShare } from './sharing/shortage';
export { shadowPrices, type CapacityPrice, type ShadowPrices } from './analysis/prices';
export { costsFrom, type CostPoint } from './cheapest/cost-curve';
export type { Route } from './analysis/routes';
export type { CutMembership } from './analysis/sensitivity';

// Find cuts.
export { cutSize, minimumCuts, type MinimumCuts } from './cuts/minimum-cuts';
export { globalCut, isTwoWay, type GlobalCut } from './cuts/global-cut';
export { cutTree, linkCut, type CutTree } from './cuts/gomory-hu';
export { matchingOf, type HallSet, type Matching } from './cuts/matching';

/** The answer to one of the three questions about cuts: between the terminals, anywhere, or between every pair. */
export type CutAnswer =
  | ({ readonly kind: 'terminals'; readonly value: Exact } & MinimumCuts)
  | ({ readonly kind: 'global' } & GlobalCut)
  | { readonly kind: 'pairs'; readonly tree: CutTree };

// Replay a run.
export { Replay, type StepDetails, type StepSummary } from './replay';
export type { Phase } from './stepped/step';
export type { Trace } from './stepped/trace';
export {
  bottleneckHops,
  isNodeLimit,
  isPushBack,
  type Hop,
  type PathMark,
  type Place,
  type WrittenPath,
} from './written-graph';
export type { SearchMethod } from './stepped/moves';
export type { Crossing, WrittenMove } from './written-search';

// Practise.
export { ManualRun } from './manual-run';
export type { PathFault } from './stepped/resolve-path';

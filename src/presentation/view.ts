import type { Algorithm } from '../network/algorithms';
import type { AmountColumn } from '../network/amount-column';
import type { Amount, Exact } from '../network/exact';
import { DRAWN_EDGES } from '../network/limits';
import type { Network, Parts } from '../network/network';
import type {
  CapacityPrice,
  CostPoint,
  Cut,
  CutTree,
  Impact,
  MinimumCuts,
  SinkRange,
  Solution,
  TerminalShare,
  Trace,
} from '../solver';
import { grouped } from '../text/wording';
import type { NetworkWithFlow } from './excerpt';
import type { MatchingText } from './sentences/matching';
import { EXPLANATIONS } from './sentences/explanations';

/** What a row of a table points at: parts of the drawing, and a line of the file. */
export interface Target extends Parts {
  readonly line?: number;
  /** If the drawing is an excerpt: the same edges and nodes, by their ids in the whole network. */
  readonly original?: Target;
}

export const NOTHING: Target = { edges: [], nodes: [] };

export interface Row extends Target {
  readonly name: string;
}

export interface AnalysisView {
  readonly advice: string;
  readonly facts: readonly string[];
  /** A notice that is present if only the top of the table has been computed. */
  readonly partial?: string;
  readonly impacts: readonly (Row & Omit<Impact, 'kind' | 'id'>)[];
  readonly impactCount: number;
  readonly routes: readonly (Row & { readonly amount: Exact })[];
  readonly routeCount: number;
}

export interface PricesView {
  readonly advice: string;
  readonly rowCount: number;
  readonly rows: readonly (Row & Omit<CapacityPrice, 'kind' | 'id'> & { readonly unitCost: Exact })[];
}

export interface DemandRow extends Row, Omit<TerminalShare, 'node'> {
  /**
   * The least and the most that the sink gets in any flow of this value. For a network that is too large to draw, the
   * range is present only after an analysis.
   */
  readonly range?: Pick<SinkRange, 'least' | 'most'>;
}

export interface DemandsView {
  readonly sentence: string;
  readonly allHaveDemands: boolean;
  /** Whether every sink has a demand, and gets it. */
  readonly areAllMet: boolean;
  readonly rows: readonly DemandRow[];
  readonly rowCount: number;
}

export interface MatchingView {
  readonly text: MatchingText;
  readonly pairs: readonly Row[];
  readonly pairCount: number;
  readonly cover: Target;
  /** A set of nodes with too few neighbours for all of them to be matched (Hall's theorem), and those neighbours. */
  readonly hall: Target;
}

export interface CutsView {
  /** The ids in `list` and `tree` are those of the whole network, even if the picture is an excerpt. */
  readonly list?: MinimumCuts;
  readonly tree?: CutTree;
  /** Names the field that has not been computed because the network is large. The user can request it. */
  readonly onRequest?: 'list' | 'tree';
  /** The global minimum cut of a network without terminals. `note` says which parts of the network the cut ignores. */
  readonly weakest?: { readonly value: Amount; readonly cut?: Cut; readonly sentence: string; readonly note?: string };
}

/**
 * All that the panel shows. Ids are those of `network`, which for a large file is only an excerpt. A long table is
 * shortened, and the count beside it says how many rows it would have.
 */
export interface View {
  readonly status: Solution['status'];
  readonly algorithm: Algorithm;
  readonly sentence: string;
  readonly notices: readonly string[];
  /** How a file other than `.flow` text was read. */
  readonly readAs?: string;
  readonly network: Network;
  /** For an excerpt: the sentences that say what the picture leaves out. */
  readonly leftOut?: string;
  /** Set for an excerpt that has every edge that carries flow. */
  readonly hasAllFlow?: boolean;
  /** The whole network, from which close-ups are drawn. It is sent with an excerpt, unless the network is too large. */
  readonly whole?: NetworkWithFlow;
  /** Set if the flow is shown as a tableau. An excerpt then comes with `whole`. */
  readonly hasTableau?: boolean;
  readonly value?: Exact;
  /** The value that the flow would have at the end of the run. It differs from `value` if the run was stopped early. */
  readonly maximum?: Exact;
  readonly cost?: Exact;
  /** Whether the file has costs or an amount to send, even if this algorithm leaves them out. */
  readonly isPriced?: boolean;
  /** A notice that is present if sending less than the maximum flow would be cheaper. */
  readonly cheaper?: string;
  /**
   * The least cost of the chosen amount, and then of larger amounts. Present if a stepped algorithm chose the amount
   * from a range.
   */
  readonly costCurve?: readonly CostPoint[];
  readonly flow?: AmountColumn;
  readonly cut?: Cut;
  readonly cutRows: readonly (Row & { readonly capacity: Amount })[];
  readonly cutRowCount?: number;
  readonly cuts?: CutsView;
  readonly matching?: MatchingView;
  /** The source and the sink, if the user picked them because the file has none. */
  readonly pair?: readonly [string, string];
  readonly demands?: DemandsView;
  /** The sinks in the picture that are part of a shortage, and those whose demand is met. */
  readonly short: readonly number[];
  readonly met: readonly number[];
  readonly trace?: Trace;
  /** The path, cycle or set of nodes that proves the network unbounded or infeasible. */
  readonly proof?: Target;
  readonly analysis?: AnalysisView;
  readonly prices?: PricesView;
}

/** The reason why practice mode is unavailable for this network, or undefined if it is available. */
export function practiceObstacle({ flow, leftOut, cut, status }: View): string | undefined {
  if (!flow || (status === 'optimal' && !cut)) return 'Practice needs a network that has a maximum flow.';
  return leftOut && `Practice needs a network that can be drawn whole: ${grouped(DRAWN_EDGES)} edges at most.`;
}

/** Whether some step writes a level or a height in each node. */
export function hasNotes({ trace }: View): boolean {
  return trace !== undefined && EXPLANATIONS[trace.algorithm].notes === 'steps';
}

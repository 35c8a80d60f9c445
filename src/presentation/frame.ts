import { usesPreflow } from '../network/algorithms';
import type { AmountColumn } from '../network/amount-column';
import { labelText } from '../network/amount-text';
import { hasCosts } from '../network/costs';
import { sign, type Exact } from '../network/exact';
import { bottleneckHops, isNodeLimit, type Cut, type PathMark, type Replay, type StepDetails } from '../solver';
import type { Action } from './sentences/explanations';
import { narrate, startSentence, type Narration } from './sentences/steps';
import type { PricesView, View } from './view';

export interface EdgeMark extends PathMark {
  /** Set during a search: the edge is in the search tree, or is being skipped. */
  readonly role?: 'tree' | 'passed';
}

/** Everything that one picture shows. The ids are those of the user's network, not of the solver's internal graph. */
export interface Frame extends Narration {
  /** Absent when the network has no flow to show. */
  readonly flow?: AmountColumn;
  readonly value?: Exact;
  /** The flow's cost, in a run with costs. */
  readonly cost?: Exact;
  readonly path?: ReadonlyMap<number, EdgeMark>;
  /** The nodes that a search has reached. */
  readonly reached?: ReadonlySet<number>;
  /** The nodes on the path, or that the sentence is about. */
  readonly nodes?: readonly number[];
  readonly bottleneckNodes?: readonly number[];
  /** By node: extra text to show in it, such as its level, or its height and excess. */
  readonly notes?: ReadonlyMap<number, string>;
  /** Whether this phase may use an edge in a direction. */
  readonly isUsable?: (edge: number, isForward: boolean) => boolean;
  readonly cut?: Cut;
  /** The sinks that are part of a shortage, and those whose demand is met. */
  readonly short?: ReadonlySet<number>;
  readonly met?: ReadonlySet<number>;
  /** After an analysis with costs: the capacities, each with its saving. */
  readonly prices?: PricesView['rows'];
  /** In practice mode: the nodes that the learner has picked for the source side of a cut. */
  readonly picked?: ReadonlySet<number>;
  /** Which lines of the pseudocode to highlight. */
  readonly actions?: readonly Action[];
}

function heightNotes(replay: Replay, position: number): Map<number, string> {
  const notes = replay.heightsAt(position).map(({ heights, excess }) => {
    const height = `h ${heights.join('|')}`;
    return sign(excess) > 0 ? `${height}  e ${labelText(excess)}` : height;
  });
  return new Map(notes.entries());
}

function actionsOf(replay: Replay, index: number, details: StepDetails): Action[] {
  if (details.kind === 'relabel' || details.kind === 'fill' || details.kind === 'cancel') return [details.kind];
  if (details.kind !== 'augment') return ['push'];
  if (details.phase?.kind === 'scripted') return [];
  return replay.beginsPhase(index) ? ['phase', 'augment'] : ['augment'];
}

function stepFrame(replay: Replay, index: number): Frame {
  const details = replay.details(index);
  const rule = replay.phaseRule(index);
  const levels = rule?.levels?.map((places) => `level ${places.map((level) => level ?? '–').join('|')}`);
  const narrowest = 'path' in details ? bottleneckHops(details.path) : [];
  return {
    ...narrate(replay, index),
    path: replay.marks(index),
    nodes: replay.summary(index).nodes,
    bottleneckNodes: narrowest.filter(isNodeLimit).map(({ from }) => from),
    notes: levels && new Map(levels.entries()),
    isUsable: rule?.isUsable,
    actions: actionsOf(replay, index, details),
  };
}

/** The picture after `position` steps, with the last of them marked. */
export function frameAt(replay: Replay, position: number): Frame {
  const start: Frame = { sentence: startSentence(replay), arithmetic: '', actions: ['start'] };
  return {
    ...(position === 0 ? start : stepFrame(replay, position - 1)),
    flow: replay.flowAt(position),
    value: replay.valueAt(position),
    cost: hasCosts(replay.network) ? replay.costAt(position) : undefined,
    ...(usesPreflow(replay.algorithm) && { notes: heightNotes(replay, position) }),
  };
}

/**
 * The cut that the result's picture marks. When every demand is met and the cut has only supplies and demands in it,
 * nothing holds the flow back, and red marks would look like a fault.
 */
function markedCut({ cut, demands, network: { sources, sinks } }: View): Cut | undefined {
  if (!cut || !demands?.areAllMet || cut.edges.length > 0) return cut;
  const terminals = new Set([...sources, ...sinks]);
  return cut.nodes.every((node) => terminals.has(node)) ? undefined : cut;
}

export function resultFrame(view: View, cut = markedCut(view)): Frame {
  const { sentence, flow, value, cost, short, met, status, prices, leftOut } = view;
  return {
    sentence,
    arithmetic: '',
    flow,
    value,
    cost,
    cut,
    short: new Set(short),
    met: new Set(met),
    // The prices are left out for a large network, because the ids in a close-up do not match those in the price rows.
    prices: leftOut ? undefined : prices?.rows,
    actions: status === 'optimal' ? ['finish'] : [],
  };
}

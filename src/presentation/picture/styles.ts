// The colours, widths and line styles that show the state of an edge or a node. In each function the first match wins.
import type { EdgeMark } from '../frame';
import { Rank, type EdgeLook, type NodeLook } from './looks';
import type { Theme } from './theme';

type EdgeColours = Pick<EdgeLook, 'colour' | 'labelColour'>;

interface EdgeState {
  /** Set if the edge is on the path or in the search that is shown. */
  readonly mark?: EdgeMark;
  /** Whether the current phase may not use the edge. */
  readonly isFaded: boolean;
  /** Whether it has no flow or, in the residual view, no room. */
  readonly isEmpty: boolean;
}

interface FlowEdgeState extends EdgeState {
  readonly isCut: boolean;
  readonly isFull: boolean;
  readonly isTwoWay: boolean;
}

interface ResidualArcState extends EdgeState {
  /** Whether all of the arc's room comes from flow that could be pushed back. */
  readonly isBack: boolean;
}

interface NodeState {
  readonly isTerminal: boolean;
  readonly isOnPath: boolean;
  readonly isCut: boolean;
  readonly isReached: boolean;
  /** For a sink: whether it is part of a shortage, or its demand is met. */
  readonly isShort: boolean;
  readonly isMet: boolean;
}

function flowColours({ mark, isCut, isFaded, isEmpty }: FlowEdgeState, theme: Theme): EdgeColours {
  if (mark ? mark.role === 'passed' : isCut) return { colour: theme.cut, labelColour: theme.text };
  if (mark) return { colour: mark.isPushBack ? theme.back : theme.path, labelColour: theme.text };
  if (isFaded) return { colour: theme.faded, labelColour: theme.empty };
  return isEmpty ? { colour: theme.empty, labelColour: theme.quiet } : { colour: theme.flow, labelColour: theme.text };
}

function flowLine({ mark, isFaded, isEmpty, isFull, isTwoWay }: FlowEdgeState): Pick<EdgeLook, 'width' | 'line'> {
  if (mark) {
    const isBackward = mark.isPushBack || (!mark.isForward && !isTwoWay);
    return { width: mark.role ? 3 : 5, line: isBackward ? 'dashed' : 'solid' };
  }
  const line = isFaded ? 'dotted' : 'solid';
  return isFull ? { width: 4.5, line } : { width: isEmpty ? 1.2 : 2.2, line };
}

export function flowEdgeStyle(state: FlowEdgeState, theme: Theme): EdgeColours & Pick<EdgeLook, 'width' | 'line'> {
  return { ...flowColours(state, theme), ...flowLine(state) };
}

export function residualArcStyle(
  { mark, isFaded, isEmpty, isBack }: ResidualArcState,
  theme: Theme,
): EdgeColours & Pick<EdgeLook, 'width' | 'line'> {
  // An arc that the step has just used up stays as a dotted line, so that the path can still be seen.
  const emptyLine = mark ? 'dotted' : 'hidden';
  const openLine = isBack ? 'dashed' : 'solid';
  const line = isEmpty ? emptyLine : openLine;
  if (mark) {
    const colour = mark.role === 'passed' ? theme.cut : theme.path;
    return { line, colour, labelColour: theme.text, width: mark.role ? 2.8 : 4 };
  }
  if (isFaded) return { line, colour: theme.faded, labelColour: theme.empty, width: 1 };
  return { line, colour: isBack ? theme.back : theme.quiet, labelColour: theme.text, width: 1.7 };
}

/** Returns undefined for an edge that is not highlighted, marked or in the cut. Such an edge is ranked by its flow. */
export function edgeRank(isHighlighted: boolean, mark: EdgeMark | undefined, isCut: boolean): number | undefined {
  if (isHighlighted) return Rank.Chosen;
  if (mark?.isBottleneck) return Rank.Bottleneck;
  if (mark?.role === 'tree') return Rank.Tree;
  return mark || isCut ? Rank.Marked : undefined;
}

function nodeColour({ isOnPath, isCut, isReached, isShort, isMet }: NodeState, theme: Theme): string {
  if (isOnPath || isMet) return theme.path;
  if (isCut || isShort) return theme.cut;
  return isReached ? theme.flow : theme.quiet;
}

export function nodeStyle(
  state: NodeState,
  hasEdges: boolean,
  theme: Theme,
): Pick<NodeLook, 'fill' | 'colour' | 'border' | 'borderWidth'> {
  const colours = { fill: state.isReached ? theme.side : theme.node, colour: nodeColour(state, theme) };
  const isBold = state.isReached || state.isOnPath;
  if (state.isTerminal) return { ...colours, border: 'double', borderWidth: isBold ? 7 : 5 };
  return { ...colours, border: hasEdges ? 'solid' : 'dashed', borderWidth: isBold ? 3.5 : 1.3 };
}

export function nodeRank({ isTerminal, isOnPath }: NodeState, hasSign: boolean, hasLimit: boolean): number {
  if (hasSign) return Rank.Marked;
  if (isTerminal) return Rank.Terminal;
  return isOnPath || hasLimit ? Rank.Limited : Rank.None;
}

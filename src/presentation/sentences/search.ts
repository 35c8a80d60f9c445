// The sentences that explain a search, one for each move. `state` is the search's state after the move.
import type { SteppedAlgorithm } from '../../network/algorithms';
import { labelText, proseText } from '../../network/amount-text';
import { compare, INF, isZero, ZERO, type Exact } from '../../network/exact';
import { pathName, setName } from '../../network/naming';
import type { Network } from '../../network/network';
import { isNodeLimit, isPushBack, type Replay, type SearchMethod, type WrittenMove } from '../../solver';
import type { SearchState } from '../search-state';
import { hopName, shortName } from './arithmetic';
import { EXPLANATIONS } from './explanations';
import { placeName } from './steps';

type MoveOf<Kind> = WrittenMove & { readonly kind: Kind };

const MOST_LISTED = 14;

function beginSentence(network: Network, algorithm: SteppedAlgorithm, { method, width }: MoveOf<'begin'>): string {
  const start = network.sources.length === 1 ? shortName(network, network.sources[0]) : 'the sources';
  if (method === 'depth')
    return `Depth-first search starts at ${start}. It goes on from the newest node, and backs out of dead ends.`;
  if (method === 'levels')
    return `A breadth-first search from ${start} gives each node its level: how many edges away it is.`;
  if (method === 'level-graph')
    return `From ${start}, the search takes only edges that go up one level. It skips those that it has ruled out in this phase.`;
  if (method === 'widest') return `From ${start}, the search always takes the widest edge that leads to a new node.`;
  if (method === 'cheapest')
    return `The search starts at ${start}, at a price of 0. A node joins the queue whenever a cheaper way to it is found.`;
  if (method === 'adversary')
    return 'The adversary compares whole paths. It wants the narrowest, and of those the longest.';
  const { widthSentence } = EXPLANATIONS[algorithm];
  if (widthSentence && width !== undefined && !isZero(width)) return widthSentence(proseText(width), start);
  return `Breadth-first search starts at ${start}. It goes on from the oldest node in its queue, so it finds a shortest path.`;
}

function reachSentence(
  network: Network,
  state: SearchState,
  { hop, from, to, isArrival, price }: Extract<WrittenMove, { isArrival: boolean }>,
): string {
  const name = shortName(network, hop.to);
  const room = proseText(hop.residual);
  if (isNodeLimit(hop)) {
    if (!from)
      return hop.residual === INF
        ? `${name} is a source, so it is reached at once.`
        : `The source ${name} has ${room} of its supply left, so it is reached.`;
    if (!to) return hop.residual === INF ? `${name} is a sink.` : `The sink ${name} can take ${room} more.`;
    return isPushBack(hop)
      ? `The ${room} that passes through ${name} could be taken back.`
      : `There is room for ${room} more to pass through ${name}.`;
  }
  const edge = hopName(network, hop);
  const forward =
    state.method === 'widest'
      ? `The widest edge to a new node is ${edge}, with room for ${room}.`
      : `${edge} has room for ${room}.`;
  const way = isPushBack(hop) ? `Flow can be pushed back along ${edge}, which has room for ${room}.` : forward;
  if (state.method === 'levels') return `${way} That puts ${name} at level ${to && state.levelOf(to)}.`;
  if (price)
    return `${way} A unit costs ${proseText(hop.cost ?? ZERO)} there, so ${name} can be reached for ${proseText(price)}.`;
  if (isArrival) return `${way} That reaches the sink.`;
  return state.method === 'breadth'
    ? `${way} That reaches ${name}, which joins the queue.`
    : `${way} The search goes on to ${name}.`;
}

function passSentence(network: Network, state: SearchState, { hop, reason }: MoveOf<'pass'>): string {
  const name = hopName(network, hop);
  if (reason === 'narrow')
    return `There is room for only ${proseText(hop.residual)} in ${name}, less than ${proseText(state.width ?? INF)}, so it is passed over.`;
  if (isNodeLimit(hop))
    return reason === 'full' ? `No room is left in ${name}.` : `Passing through ${name} reaches no new node.`;
  if (reason === 'full') return `${name} is full, so it is passed over.`;
  if (reason === 'not-cheaper')
    return `${name} has room, but does not give a cheaper way to ${shortName(network, hop.to)}.`;
  if (reason === 'level') return `${name} does not go up one level, so it is passed over.`;
  return `${name} has room, but ${shortName(network, hop.to)} is already reached.`;
}

export function moveSentence({ network, algorithm }: Replay, state: SearchState, move: WrittenMove): string {
  switch (move.kind) {
    case 'begin':
      return beginSentence(network, algorithm, move);
    case 'visit':
      return `${placeName(network, move.place)} is the oldest in the queue, so its edges are tried next.`;
    case 'reach':
      return reachSentence(network, state, move);
    case 'offer':
      return `There is room for ${proseText(move.hop.residual)} in ${hopName(network, move.hop)}, so it joins the frontier.`;
    case 'pass':
      return passSentence(network, state, move);
    case 'retreat': {
      const [from, to] = [move.from, move.to].map((place) => place && placeName(network, place));
      return from
        ? `${to} is a dead end, so the search backs out to ${from}.`
        : `${to} is a dead end, so the search leaves that source.`;
    }
    case 'weigh': {
      const fact = `${pathName(network, move.nodes)} has a bottleneck of ${proseText(move.width)}.`;
      return move.isWorst ? `${fact} It is the worst so far.` : `${fact} An earlier path is at least as bad.`;
    }
  }
}

/** The sentence for a failed search that another search will follow. */
export function setbackSentence({ method, width }: SearchState): string {
  return method === 'level-graph'
    ? 'No path is left in this level graph, so the phase is over.'
    : `No path has room for ${proseText(width ?? INF)} all the way, so Δ is halved.`;
}

export function failureSentence(network: Network, reached: readonly number[]): string {
  return `Nothing is left to try, and no sink was reached. The search got to ${setName(network, reached)}, and every way out of those nodes is full. So they are one side of a cut that the flow fills.`;
}

export function traceSentence(network: Network, method: SearchMethod, nodes: readonly number[]): string {
  const path = pathName(network, nodes);
  if (method === 'adversary') return `The worst path that it found is ${path}.`;
  return method === 'breadth' || method === 'cheapest'
    ? `Each node remembers where it was reached from. Following that back from the sink gives ${path}.`
    : `The stack is the path: ${path}.`;
}

export function pushedSentence(network: Network, nodes: readonly number[], amount: Exact, total: Exact): string {
  return `Pushing ${proseText(amount)} along ${pathName(network, nodes)} brings the flow to ${proseText(total)}.`;
}

/** Lists the contents of the search's queue, stack or frontier. */
export function pendingText(network: Network, state: SearchState): string {
  const list = (items: readonly string[]): string =>
    items.length > MOST_LISTED
      ? [...items.slice(0, MOST_LISTED - 3), '…', ...items.slice(-2)].join(', ')
      : items.join(', ') || 'empty';
  if (state.method === 'adversary') return '';
  if (state.method === 'widest') {
    const hops = state.frontier.map(({ hop }) => hop).sort((a, b) => compare(b.residual, a.residual));
    return `Frontier, widest first: ${list(hops.map((hop) => `${hopName(network, hop)} (${labelText(hop.residual)})`))}`;
  }
  const names = list(state.pending.map((place) => placeName(network, place)));
  return state.usesStack ? `Stack, newest last: ${names}` : `Queue, oldest first: ${names}`;
}

import { proseText } from '../../network/amount-text';
import { compare, INF, isZero, negate, sign, type Amount } from '../../network/exact';
import { edgeName, limitName } from '../../network/naming';
import { nodeName, nodeRoles, Role, type Network, type Part } from '../../network/network';
import { ranked, type Analysis, type Impact, type SinkAnalysis, type TerminalShare } from '../../solver';
import { brief, plural } from '../../text/wording';
import { shortfallOf } from '../demands';
import { cutText } from './result';

export const IMPACT_KEY = 'Gain: flow added if it had no limit. Loss: flow lost without it.';

export function impactName(network: Network, { kind, id }: Part, roles?: Uint8Array): string {
  return kind === 'edge' ? edgeName(network, id) : limitName(network, id, roles);
}

function gainSentence({ gain, inCut }: Pick<Impact, 'gain' | 'inCut'>): string {
  if (gain === INF) return 'Widening it raises the maximum without limit.';
  if (!isZero(gain)) return `Widening it raises the maximum by up to ${proseText(gain)}.`;
  if (inCut === 'some') return 'Widening it alone gains nothing, because another cut is just as tight.';
  return 'Widening it alone gains nothing.';
}

function lossSentence({ loss }: Pick<Impact, 'loss'>): string {
  if (loss === 'infeasible') return 'Without it the lower bounds cannot be met.';
  if (sign(loss) < 0) return `Without it and its lower bound the maximum rises by ${proseText(negate(loss))}.`;
  return isZero(loss) ? 'Losing it does not lower the maximum.' : `Losing it lowers the maximum by ${proseText(loss)}.`;
}

export function impactText(impact: Pick<Impact, 'gain' | 'loss' | 'inCut'>): string {
  return `${gainSentence(impact)} ${lossSentence(impact)}`;
}

/** Removes the sinks' demands from an analysis, because advice to widen or protect a demand would make no sense. */
export function withoutDemands(network: Network, analysis: Analysis): Analysis {
  const roles = nodeRoles(network);
  return { ...analysis, nodes: analysis.nodes.filter(({ id }) => roles[id] !== Role.Sink) };
}

/** The best single upgrade, or why there is none. */
export function adviceText(network: Network, analysis: Analysis): string {
  const [best] = ranked(withoutDemands(network, analysis));
  if (best && !isZero(best.gain)) {
    const name = impactName(network, best);
    if (best.gain === INF) return `Best upgrade: widening ${name} raises the maximum without limit.`;
    return `Best upgrade: widening ${name} raises the maximum by up to ${proseText(best.gain)}.`;
  }
  const { nearSource, sinks } = analysis;
  if (sinks.every(({ amount, limit }) => compare(amount, limit) === 0))
    return 'No upgrade is needed: every demand is met.';
  if (nearSource.edges.length + nearSource.nodes.length === 0)
    return 'No upgrade helps: no route leads from a source to a sink, so a new edge is needed.';
  const roles = nodeRoles(network);
  if (nearSource.edges.length === 0 && nearSource.nodes.every((node) => roles[node] === Role.Sink))
    return 'No upgrade helps: no route leads to the sinks that could take more, so a new edge is needed.';
  return 'No single upgrade helps: no capacity lies in every minimum cut, so whichever edge is widened, another cut is just as tight. Widen at least one edge in each minimum cut.';
}

export function cutLines(network: Network, { nearSource, nearSink }: Analysis): string[] {
  const [first, last] = [nearSource, nearSink].map((cut) => cutText(network, cut));
  if (nearSource.unique) return [`The only minimum cut: ${first}.`];
  return [`Minimum cut nearest the source: ${first}.`, `Minimum cut nearest the sink: ${last}.`];
}

function sourceSentence(network: Network, { node, amount, limit }: TerminalShare): string {
  const name = brief(nodeName(network, node));
  const [share, most] = [amount, limit].map(proseText);
  return limit === INF ? `${name} ships ${share}.` : `${name} ships ${share} of its supply of ${most}.`;
}

export function sinkSentence(network: Network, { node, least, most, limit }: SinkAnalysis): string {
  const name = brief(nodeName(network, node));
  const [low, high, demand] = [least, most, limit].map(proseText);
  if (compare(least, most) === 0)
    return limit === INF ? `${name} receives ${low}.` : `${name} receives ${low} of its demand of ${demand}.`;
  return limit === INF
    ? `${name} receives between ${low} and ${high}.`
    : `${name} receives between ${low} and ${high} of its demand of ${demand}.`;
}

/** What each source ships in this flow, and what each sink receives in any maximum flow. */
export function terminalLines(
  network: Network,
  { sources, sinks }: Pick<Analysis, 'sources' | 'sinks'>,
  most: number,
): string[] {
  const lines = <T>(terminals: readonly T[], sentence: (network: Network, terminal: T) => string): string[] => [
    ...terminals.slice(0, most).map((terminal) => sentence(network, terminal)),
    ...(terminals.length > most ? [`${plural(terminals.length - most, 'more is', 'more are')} not listed.`] : []),
  ];
  const note = sources.length > 1 ? ['Another maximum flow may split the total differently among the sources.'] : [];
  const lack = ({ least, limit }: SinkAnalysis): Amount => shortfallOf({ amount: least, limit });
  const shortestFirst = sinks.toSorted((a, b) => compare(lack(b), lack(a)));
  const groups = [[...lines(sources, sourceSentence), ...note], lines(shortestFirst, sinkSentence)];
  const hasDemands = sinks.some(({ limit }) => limit !== INF);
  return (hasDemands ? groups.reverse() : groups).flat();
}

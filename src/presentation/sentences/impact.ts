import { proseText } from '../../network/amount-text';
import { compare, INF, isZero, minus, negate, sign, ZERO, type Amount } from '../../network/exact';
import { edgeName, limitName } from '../../network/naming';
import { nodeName, type Network } from '../../network/network';
import type { Terminal } from '../../network/terminals';
import { ranked, type Analysis, type Impact, type TerminalShare } from '../../solver';
import { brief } from '../../text/wording';
import { cutText } from './result';

export function impactName(network: Network, { kind, id }: Impact, roles?: Uint8Array): string {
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

/** The best single upgrade, or why there is none. */
export function adviceText(network: Network, analysis: Analysis): string {
  const [best] = ranked(analysis);
  if (best && !isZero(best.gain)) {
    const name = impactName(network, best);
    if (best.gain === INF) return `Best upgrade: widening ${name} raises the maximum without limit.`;
    return `Best upgrade: widening ${name} raises the maximum by up to ${proseText(best.gain)}.`;
  }
  const { nearSource } = analysis;
  if (nearSource.edges.length + nearSource.nodes.length === 0)
    return 'No upgrade helps: no route leads from a source to a sink, so a new edge is needed.';
  return 'No single upgrade helps: nothing lies in every minimum cut, so whichever edge is widened, another cut is just as tight. Widen at least one edge in each.';
}

export function cutLines(network: Network, { nearSource, nearSink }: Analysis): string[] {
  const [first, last] = [nearSource, nearSink].map((cut) => cutText(network, cut));
  if (nearSource.unique) return [`The only minimum cut: ${first}.`];
  return [`Minimum cut nearest the source: ${first}.`, `Minimum cut nearest the sink: ${last}.`];
}

function shareSentence(network: Network, terminal: Terminal, { node, amount, limit }: TerminalShare): string {
  const name = brief(nodeName(network, node));
  const [share, most] = [amount, limit].map(proseText);
  if (terminal === 'source')
    return limit === INF ? `${name} ships ${share}.` : `${name} ships ${share} of its supply of ${most}.`;
  return limit === INF ? `${name} receives ${share}.` : `${name} receives ${share} of its demand of ${most}.`;
}

export function terminalLines(network: Network, { sources, sinks }: Analysis, most: number): string[] {
  const lines = (terminal: Terminal, shares: readonly TerminalShare[]): string[] => [
    ...shares.slice(0, most).map((share) => shareSentence(network, terminal, share)),
    ...(shares.length > most ? [`${shares.length - most} more are not listed.`] : []),
  ];
  const note = sources.length > 1 || sinks.length > 1 ? ['Another maximum flow may split the total differently.'] : [];
  const lack = ({ amount, limit }: TerminalShare): Amount => (limit === INF ? ZERO : minus(limit, amount));
  const shortestFirst = sinks.toSorted((a, b) => compare(lack(b), lack(a)));
  const groups = [lines('source', sources), lines('sink', shortestFirst)];
  const hasDemands = sinks.some(({ limit }) => limit !== INF);
  return [...(hasDemands ? groups.reverse() : groups).flat(), ...note];
}

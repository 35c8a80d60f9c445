import { proseText } from '../network/amount-text';
import { compare, INF, isZero, minus, subtract, sum, ZERO, type Exact } from '../network/exact';
import { nodeName, type Network, type ShareRule } from '../network/network';
import { demandOf } from '../network/sharing';
import { sinkGroups, terminalShares, type Optimal, type SinkGroup, type TerminalShare } from '../solver';
import { brief, grouped, listed, plural } from '../text/wording';

/** How much a flow gives each sink, and the facts about shortages that hold for every flow of the same value. */
export interface Demands {
  readonly sinks: readonly TerminalShare[];
  /** The groups that have a sink with a demand, with the largest shortfall first. */
  readonly groups: readonly SinkGroup[];
  /** The sinks whose demand every such flow meets. */
  readonly served: readonly number[];
}

const MOST_NAMED = 8;
const MOST_GROUPS = 4;

export function shortfallOf({ amount, limit }: Pick<TerminalShare, 'amount' | 'limit'>): Exact {
  return limit === INF ? ZERO : subtract(limit, amount);
}

export function groupShortfall({ amount, demand }: SinkGroup): Exact {
  return shortfallOf({ amount, limit: demand });
}

/**
 * Returns undefined if there is nothing to report: no sink has a demand, and no rule shares the flow among several
 * sinks.
 */
export function demandsOf(network: Network, { flow }: Pick<Optimal, 'flow'>): Demands | undefined {
  const hasDemand = (sink: number): boolean => demandOf(network, sink) !== INF;
  if (!network.sinks.some(hasDemand) && !(network.share && network.sinks.length > 1)) return undefined;
  const sinks = terminalShares(network, flow, network.sinks);
  const groups = sinkGroups(network, flow, sinks).filter((group) => group.sinks.some(hasDemand));
  const inGroups = new Set(groups.flatMap((group) => group.sinks));
  return {
    sinks,
    groups: groups.sort((a, b) => compare(groupShortfall(b), groupShortfall(a))),
    served: network.sinks.filter((sink) => hasDemand(sink) && !inGroups.has(sink)),
  };
}

/**
 * The sinks to mark as met and as short. Without a rule for sharing, which sinks go short depends on the algorithm, so
 * every sink that could go short is marked.
 */
export function demandMarks(network: Network, { sinks, served }: Demands): Record<'met' | 'short', number[]> {
  const isServed = new Set(served);
  const isMet = (sink: TerminalShare): boolean => (network.share ? isZero(shortfallOf(sink)) : isServed.has(sink.node));
  const marks = { met: [] as number[], short: [] as number[] };
  for (const sink of sinks) if (sink.limit !== INF) marks[isMet(sink) ? 'met' : 'short'].push(sink.node);
  return marks;
}

function namesOf(network: Network, nodes: readonly number[], most: number): string {
  return listed(
    nodes.map((node) => brief(nodeName(network, node))),
    most,
  );
}

function groupSentence(network: Network, { sinks, amount, demand }: SinkGroup, most: number): string {
  const names = namesOf(network, sinks, most);
  const [gets, wants, lacks] = [amount, demand, minus(demand, amount)].map(proseText);
  if (sinks.length === 1) return `${names} goes short by ${lacks}: it gets ${gets} of ${wants}.`;
  if (demand !== INF) return `${names} share a shortfall of ${lacks}: together they get ${gets} of ${wants}.`;
  const limited = sinks.filter((sink) => demandOf(network, sink) !== INF);
  return `${names} compete for ${gets}, so ${namesOf(network, limited, most)} may go short.`;
}

function servedSentence(network: Network, served: readonly number[], most: number): string {
  if (served.length > most) return `The other ${grouped(served.length)} demands are always met.`;
  const names = namesOf(network, served, most);
  return served.length === 1 ? `${names} is always fully served.` : `${names} are always fully served.`;
}

/** Says who goes short, in terms that hold for every flow of this value. It names at most `most` sinks in a list. */
export function shortageText(network: Network, { groups, served }: Demands, most = MOST_NAMED): string {
  if (groups.length === 0 && served.length === 0) return '';
  if (groups.length === 0)
    return served.length === 1 ? 'The demand is met.' : `All ${grouped(served.length)} demands are met.`;
  const shown = groups.length > MOST_GROUPS ? groups.slice(0, MOST_GROUPS - 1) : groups;
  const rest = groups.slice(shown.length);
  const restSinks = plural(
    rest.reduce((count, { sinks }) => count + sinks.length, 0),
    'more sink',
  );
  const restShortfall = sum(rest.map(groupShortfall));
  return [
    ...shown.map((group) => groupSentence(network, group, most)),
    rest.length > 0 &&
      (rest.some(({ demand }) => demand === INF)
        ? `${restSinks} get less than they could take.`
        : `${restSinks} go short by ${proseText(restShortfall)} in total.`),
    served.length > 0 && servedSentence(network, served, most),
  ]
    .filter(Boolean)
    .join(' ');
}

export const SHARE_TITLES: Readonly<Record<ShareRule, string>> = {
  equal: 'Shared equally',
  proportional: 'Shared in proportion to demand',
};

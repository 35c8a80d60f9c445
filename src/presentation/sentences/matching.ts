import { nodeName, type Network } from '../../network/network';
import type { HallSet, Matching } from '../../solver';
import { brief, grouped, listed } from '../../text/wording';

const MOST_NAMES = 12;

/** The sentences that describe a bipartite matching in terms of pairs, rather than of flow. */
export interface MatchingText {
  readonly pairs: string;
  readonly cover: string;
  /** Why not everyone is matched. Absent if everyone is. */
  readonly leftOut?: string;
}

function namesText(network: Network, nodes: readonly number[]): string {
  const names = nodes.slice(0, MOST_NAMES).map((node) => brief(nodeName(network, node)));
  return listed(names, MOST_NAMES, nodes.length);
}

function hallSentence(network: Network, { side, nodes, neighbours }: HallSet): string {
  const [crowd, few] = [namesText(network, nodes), namesText(network, neighbours)];
  if (neighbours.length === 0) {
    return nodes.length === 1
      ? `${crowd} has no possible partner, and is left out.`
      : `${crowd} have no possible partner, and are left out.`;
  }
  const excess = nodes.length - neighbours.length;
  const some = excess === 1 ? 'one of them is' : `${grouped(excess)} of them are`;
  return side === 'left'
    ? `${crowd} can do only ${few}, so ${some} left out.`
    : `${crowd} can be done only by ${few}, so ${some} left out.`;
}

export function matchingText(network: Network, { pairs, cover, hall }: Matching): MatchingText {
  const pairNames = pairs
    .slice(0, MOST_NAMES)
    .map(
      (edge) => `${brief(nodeName(network, network.tail[edge]))} with ${brief(nodeName(network, network.head[edge]))}`,
    );
  const covering = namesText(network, cover);
  return {
    pairs: pairs.length > 0 ? `${listed(pairNames, MOST_NAMES, pairs.length)}.` : 'No pair is possible.',
    cover:
      cover.length > 0
        ? `${covering}. Every possible pair includes one of these, so no matching is larger.`
        : 'It is empty.',
    leftOut: hall && hallSentence(network, hall),
  };
}

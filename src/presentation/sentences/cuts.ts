import { hasCosts } from '../../network/costs';
import { INF, isZero } from '../../network/exact';
import { setName } from '../../network/naming';
import type { Network } from '../../network/network';
import { isTwoWay, type Cut, type GlobalCut } from '../../solver';
import { grouped, listed, plural } from '../../text/wording';

const NAMED_PARTS = 10;

/** With `isReached`, the nodes on the cut's source side. Otherwise, the nodes on its other side. */
export function nodesOnSide({ reached }: Cut, isReached: boolean): number[] {
  return [...reached.keys()].filter((node) => reached[node] === Number(isReached));
}

/** The size of a cut in words, such as "2 edges and 1 node". */
export function sizeText({ edges, nodes }: Cut): string {
  if (nodes.length === 0) return plural(edges.length, 'edge');
  const nodeCount = plural(nodes.length, 'node');
  return edges.length === 0 ? nodeCount : `${plural(edges.length, 'edge')} and ${nodeCount}`;
}

/**
 * Says which parts of the network, such as costs, the global cut and the Gomory-Hu tree ignore. Returns undefined if
 * they ignore nothing.
 */
export function leftOutText(network: Network): string | undefined {
  const unused = [
    hasCosts(network) && 'the costs',
    network.lower.size > 0 && 'the lower bounds',
    [...network.nodeCapacity.values()].some((limit) => limit !== INF) && 'the limits on nodes',
    network.send !== undefined && 'the amount to send',
    (network.expectation ?? network.expectedCost) !== undefined && 'the expect line',
  ].filter((part) => part !== false);
  if (unused.length === 0) return undefined;
  return `Without terminals, cuts count only edge capacities, and leave out ${listed(unused)}.`;
}

/** Says where the network splits most easily. */
export function globalCutSentence(network: Network, { value, cut, parts }: GlobalCut): string {
  if (value === INF) return 'Every cut is unbounded: unlimited edges lead from each node to every other.';
  if (parts) {
    const names = parts.map((part, index) => (index < NAMED_PARTS ? setName(network, part, 6) : ''));
    return `The network is already in ${grouped(parts.length)} parts: ${listed(names, NAMED_PARTS)}.`;
  }
  const [near, far] = [nodesOnSide(cut, true), nodesOnSide(cut, false)];
  const edges = plural(cut.edges.length, 'edge');
  const side = setName(network, near.length <= far.length ? near : far, 8);
  if (isTwoWay(network)) return `Losing ${edges} would cut off ${side} from the rest of the network.`;
  if (near.length <= far.length) {
    return isZero(value)
      ? `Nothing can get from ${side} to the rest of the network.`
      : `Losing ${edges} would leave no way from ${side} to the rest of the network.`;
  }
  return isZero(value)
    ? `Nothing can get to ${side} from the rest of the network.`
    : `Losing ${edges} would leave no way to ${side} from the rest of the network.`;
}

import { brief } from '../text/wording';
import { isZero, sign, type Exact } from './exact';
import { isUndirected, nodeName, nodeRoles, type Network } from './network';

/** The fields of a network that are needed to name its edges. */
export type Ends = Pick<Network, 'names' | 'tail' | 'head' | 'undirected'>;

/** `A → B`, with long names shortened, for sentences. */
export function edgeName(network: Ends, edge: number): string {
  const [tail, head] = [network.tail[edge], network.head[edge]].map((node) => brief(nodeName(network, node)));
  return `${tail} ${isUndirected(network, edge) ? '—' : '→'} ${head}`;
}

export function pathName(network: Ends, nodes: readonly number[]): string {
  const names = (part: readonly number[]): string[] => part.map((node) => brief(nodeName(network, node)));
  const shown = nodes.length > 40 ? [...names(nodes.slice(0, 20)), '…', ...names(nodes.slice(-5))] : names(nodes);
  return shown.join(' → ');
}

export function setName(network: Network, nodes: readonly number[] | Int32Array, most = 12): string {
  const shown = Array.from(nodes.slice(0, most), (node) => brief(nodeName(network, node)));
  return `{${shown.join(', ')}${nodes.length > most ? `, and ${nodes.length - most} more` : ''}}`;
}

/** The word for a node's limit, indexed by its Role. */
export const LIMIT_NAMES = ['capacity', 'supply', 'demand'] as const;

export function limitName(network: Network, node: number, roles = nodeRoles(network)): string {
  return `the ${LIMIT_NAMES[roles[node]]} of ${brief(nodeName(network, node))}`;
}

/**
 * An edge's name. If the edge is undirected and `flow` is not zero, the name has an arrow in the direction of the flow.
 */
export function edgeNameAlongFlow(network: Ends, edge: number, flow: Exact): string {
  if (isZero(flow) || !network.undirected?.[edge]) return edgeName(network, edge);
  const ends = [network.tail[edge], network.head[edge]];
  return pathName(network, sign(flow) > 0 ? ends : ends.reverse());
}

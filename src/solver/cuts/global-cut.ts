/*
 * The global minimum cut: the lightest set of edges whose loss leaves some node unable to reach some other.
 *
 * This is Hao and Orlin's reduction (1994). The cut's edges lead from its source side to its sink side. Put the nodes
 * in any order, and suppose that the first lies on the sink side. The earliest node on the source side is then cut off
 * from all the nodes before it. So the cut is the smallest of n − 1 minimum cuts, each between one node and all the
 * earlier ones. A second pass, with every edge reversed, covers the case that the first node lies on the source side.
 *
 * Hao and Orlin solve these problems by push-relabel. Here each is solved by a local search, which stops once it has
 * sent as much as the best cut so far. The order is shuffled, so that the earlier nodes are soon close to every node.
 *
 * A two-way network needs no second pass. It is first contracted, which often leaves no flow problem to solve.
 */
import { amountAt } from '../../network/amount-column';
import { compare, isZero, sum, type Amount } from '../../network/exact';
import { LIMITS, pastLimit } from '../../network/limits';
import type { Network } from '../../network/network';
import { Refusal } from '../../network/refusal';
import type { OnProgress } from '../../support/progress';
import { seededRandom, shuffle } from '../../support/random';
import { grouped, plural } from '../../text/wording';
import { failCheck } from '../certificate';
import { crossingEdges, sideBits, type Cut } from '../cut';
import type { Groups } from '../node-sets';
import { inseparableGroups } from './adjacency-order';
import { contracted, degrees, groupsJoinedBy } from './contraction';
import { finiteNetwork, type FiniteNetwork } from './finite-network';
import { LocalFlow } from './local-flow';

export interface GlobalCut {
  /** Infinite if unlimited edges lead from every node to every other. */
  readonly value: Amount;
  /** The cut's edges lead out of the nodes that are `reached`. In a two-way network, those are the smaller side. */
  readonly cut: Cut;
  /** If the network is disconnected: the nodes of each connected component, smallest component first. */
  readonly parts?: readonly (readonly number[])[];
}

const NODES_PER_REPORT = 1024;
/** Contraction stops after a round that keeps more than this share of the nodes. */
const MOST_NODES_KEPT = 0.8;

export function isTwoWay({ undirected }: Pick<Network, 'undirected'>): boolean {
  return undirected !== undefined && !undirected.includes(0);
}

/** The nodes in an order that looks random, and is the same every time. */
export function shuffledNodes(count: number): Int32Array {
  const nodes = new Int32Array(count);
  for (let node = 0; node < count; node++) nodes[node] = node;
  return shuffle(nodes, seededRandom(1));
}

/** The cut made of the edges of positive capacity that leave the nodes marked in `reached`. */
export function edgeCut(network: Network, reached: Uint8Array): Cut {
  const crossing = crossingEdges(network, sideBits(network, { reached, nodes: [] }));
  const edges = crossing.filter((edge) => !isZero(amountAt(network.capacity, edge)));
  return { reached, edges, nodes: [], returning: [], unique: false };
}

/** The sets of nodes that edges of positive capacity join, whichever way they run. */
function connectedParts<A>(network: FiniteNetwork<A>): number[][] {
  const { count, group } = groupsJoinedBy(network, (edge) => network.math.isPositive(network.capacity[edge]));
  const parts = Array.from({ length: count }, (): number[] => []);
  group.forEach((part, node) => parts[part].push(node));
  return parts.sort((a, b) => a.length - b.length);
}

interface Lightest<A> {
  capacity: A;
  side: ArrayLike<number>;
  /** Whether the cut's edges enter `side`, and do not leave it. */
  isEntered: boolean;
}

/** Looks only for a cut below `bound`. If there is none, the result has that capacity and an empty side. */
function lightestCut<A>(network: FiniteNetwork<A>, bound: A, onProgress?: OnProgress): Lightest<A> {
  const { math, nodeCount } = network;
  const graph = new LocalFlow(network);
  const order = shuffledNodes(nodeCount);
  const isEarlier = new Uint8Array(nodeCount);
  const isTarget = (node: number): boolean => isEarlier[node] === 1;
  const passes = isTwoWay(network) ? [false] : [false, true];
  let best: Lightest<A> = { capacity: bound, side: [], isEntered: false };
  for (const [pass, isEntered] of passes.entries()) {
    if (isEntered) graph.transpose();
    // The cuts round single nodes are cheap to find, and keep the searches short.
    for (let node = 0; node < nodeCount; node++) {
      const capacity = graph.degree(node);
      if (math.less(capacity, best.capacity)) best = { capacity, side: [node], isEntered };
    }
    isEarlier.fill(0);
    for (let index = 1; index < nodeCount; index++) {
      if (index % NODES_PER_REPORT === 1)
        onProgress?.(`flow ${grouped(pass * nodeCount + index)} of ${grouped(passes.length * nodeCount)}`);
      isEarlier[order[index - 1]] = 1;
      const capacity = graph.send(order[index], isTarget, best.capacity);
      if (math.less(capacity, best.capacity)) best = { capacity, side: graph.side.slice(), isEntered };
    }
  }
  return best;
}

/**
 * Finds the global minimum cut of a two-way network by contraction. The lightest cut round a single node is an upper
 * bound, and nodes that no lighter cut separates can be merged. The first round merges the ends of each edge whose
 * capacity reaches the bound (Padberg and Rinaldi). Later rounds merge the groups that adjacency-order.ts finds. Once a
 * round merges too few nodes, `lightestCut` solves the remaining network.
 */
function lightestTwoWayCut<A>(whole: FiniteNetwork<A>, onProgress?: OnProgress): Lightest<A> {
  const { math } = whole;
  let network = whole;
  const contractions: Groups[] = [];
  /** The lightest cut so far. `side` holds nodes of the network as it was after `depth` contractions. */
  let best = { capacity: math.infinity, side: [] as ArrayLike<number>, depth: 0 };
  const consider = ({ capacity, side }: Omit<Lightest<A>, 'isEntered'>): void => {
    if (math.less(capacity, best.capacity)) best = { capacity, side, depth: contractions.length };
  };
  for (;;) {
    const { nodeCount, capacity } = network;
    consider(lightestNode(network));
    const bound = best.capacity;
    onProgress?.(`contracting ${plural(capacity.length, 'edge')}`);
    const groups =
      contractions.length === 0
        ? groupsJoinedBy(network, (edge) => !math.less(capacity[edge], bound))
        : inseparableGroups(network, bound);
    if (groups.count === 1) break;
    if (groups.count < nodeCount) network = contracted(network, groups);
    contractions.push(groups);
    if (contractions.length === 1 || groups.count <= MOST_NODES_KEPT * nodeCount) continue;
    consider(lightestCut(network, bound, onProgress));
    break;
  }
  const side = contractions.slice(0, best.depth).reduceRight(membersOf, best.side);
  return { capacity: best.capacity, side, isEntered: false };
}

function lightestNode<A>(network: FiniteNetwork<A>): Omit<Lightest<A>, 'isEntered'> {
  const degree = degrees(network);
  let lightest = 0;
  for (let node = 1; node < degree.length; node++)
    if (network.math.less(degree[node], degree[lightest])) lightest = node;
  return { capacity: degree[lightest], side: [lightest] };
}

function membersOf(chosen: ArrayLike<number>, { count, group }: Groups): ArrayLike<number> {
  const isChosen = new Uint8Array(count);
  for (let i = 0; i < chosen.length; i++) isChosen[chosen[i]] = 1;
  const nodes: number[] = [];
  for (let node = 0; node < group.length; node++) if (isChosen[group[node]]) nodes.push(node);
  return nodes;
}

/**
 * Finds the global minimum cut, and checks that its edges add up to its value. Everything but the network's edges and
 * their capacities is ignored.
 */
export function globalCut(network: Network, onProgress?: OnProgress): GlobalCut {
  const nodeCount = network.names.length;
  if (nodeCount < 2) throw new Refusal('no-result', 'A network with only one node has no cut.');
  if (network.tail.length > LIMITS.globalCutEdges)
    throw pastLimit('The network is too large for a global cut', LIMITS.globalCutEdges, 'edges');
  const finite = finiteNetwork(network);
  const lightest = isTwoWay(network)
    ? lightestTwoWayCut(finite, onProgress)
    : lightestCut(finite, finite.math.infinity, onProgress);
  const value = finite.cutValue(lightest.capacity);
  const parts = isZero(value) ? connectedParts(finite) : [];
  const side = parts.length > 1 ? parts[0] : lightest.side;
  const isFlipped = isTwoWay(network) ? 2 * side.length > nodeCount : lightest.isEntered && parts.length < 2;
  const reached = new Uint8Array(nodeCount).fill(Number(isFlipped));
  for (let i = 0; i < side.length; i++) reached[side[i]] = Number(!isFlipped);
  const cut = edgeCut(network, reached);
  const total = sum(Array.from(cut.edges, (edge) => amountAt(network.capacity, edge)));
  if (!reached.includes(0) || !reached.includes(1)) failCheck('a side of the cut is empty');
  if (compare(total, value) !== 0) failCheck('the flow and the cut differ');
  return { value, cut, parts: parts.length > 1 ? parts : undefined };
}

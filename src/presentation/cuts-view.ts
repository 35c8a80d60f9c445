// The data for the panel's Cut section: the list of minimum cuts, the weakest cut, and the Gomory-Hu tree.
import { labelText } from '../network/amount-text';
import type { Amount } from '../network/exact';
import { DRAWN_EDGES } from '../network/limits';
import { setName } from '../network/naming';
import { nodeName, type Network } from '../network/network';
import { cutSize, linkCut, type Cut, type CutTree, type GlobalCut } from '../solver';
import { brief, grouped, plural } from '../text/wording';
import { CLOSE_UP_EDGES, Rows } from './build-view';
import { byCapacity, edgesWithFlow, Excerpt, neighbourhood, type NetworkWithFlow } from './excerpt';
import { globalCutSentence, leftOutText, nodesOnSide, sizeText } from './sentences/cuts';
import { cutText } from './sentences/result';
import type { View } from './view';

/** The outline of a tree is indented by at most this many levels. */
const MOST_INDENT = 6;
const NEARBY_DISTANCE = 3;
const MOST_NEARBY_EDGES = 40;

/** The whole network, if the page has it. The ids in `View.cuts` refer to this network. */
export function wholeOf(view: View): NetworkWithFlow | undefined {
  return view.leftOut === undefined ? view : view.whole;
}

/**
 * Returns `core` and the edges near it, found breadth first. This is used when there is no flow by which to choose the
 * most important neighbours.
 */
function withNearbyEdges({ tail, head }: Network, core: readonly number[]): number[] {
  const edges = new Set(core);
  for (let hop = 0; hop < NEARBY_DISTANCE; hop++) {
    const ends = new Set([...edges].flatMap((edge) => [tail[edge], head[edge]]));
    for (let edge = 0; edge < tail.length && edges.size < MOST_NEARBY_EDGES; edge++)
      if (ends.has(tail[edge]) || ends.has(head[edge])) edges.add(edge);
  }
  return [...edges].sort((a, b) => a - b);
}

function excerptAround({ network, flow }: NetworkWithFlow, cut: Cut): Excerpt {
  // A cut without edges or nodes is shown by drawing one node from its source side.
  const nodes = cutSize(cut) > 0 ? cut.nodes : [cut.reached.indexOf(1)];
  const core = neighbourhood(network, byCapacity(network, cut.edges), nodes, flow);
  return new Excerpt(network, flow ? core : withNearbyEdges(network, core));
}

/**
 * Adds the weakest cut to the view of a network that has no terminals. If the network is large, only the part near that
 * cut is drawn.
 */
export function withWeakestCut(sketch: View, network: Network, found: GlobalCut): View {
  const { value, cut } = found;
  const weakest = { value, cut, sentence: globalCutSentence(network, found), note: leftOutText(network) };
  const edges = network.tail.length;
  if (edges <= DRAWN_EDGES) return { ...sketch, cutRows: new Rows(network).cut(cut), cuts: { weakest } };
  const whole = { network: { ...network, script: [] }, cut };
  const excerpt = excerptAround(whole, cut);
  const picture = excerpt.restrict(whole);
  return {
    ...sketch,
    ...(picture.network.tail.length > 0 && {
      network: picture.network,
      leftOut: `Too large to draw whole: ${plural(edges, 'edge')}. The picture has only a few of them, near the weakest cut.`,
    }),
    whole: edges <= CLOSE_UP_EDGES ? whole : undefined,
    cutRows: new Rows(network, excerpt).cut(cut),
    cutRowCount: cutSize(cut),
    cuts: { weakest: { ...weakest, cut: picture.network.tail.length > 0 ? picture.cut : undefined } },
  };
}

/** A cut that the user has chosen from the list of cuts, or from the tree. */
export interface ChosenCut {
  readonly index: number;
  /** The cut in the whole network, and in the picture. */
  readonly whole: Cut;
  readonly drawn?: Cut;
  readonly rows: View['cutRows'];
  readonly sentence: string;
  /** The cut's capacity. Present only for a cut that was chosen from the tree. */
  readonly value?: Amount;
  /** The part of a large network to draw for this cut. Present if the run's own excerpt may not contain the cut. */
  readonly closeUp?: NetworkWithFlow;
}

function cutDisplay(view: View, whole: NetworkWithFlow, cut: Cut): Omit<ChosenCut, 'index' | 'sentence'> {
  const { network, flow } = whole;
  if (view.leftOut === undefined) return { whole: cut, drawn: cut, rows: new Rows(network).cut(cut) };
  const carrying = view.hasAllFlow && flow ? edgesWithFlow(flow, DRAWN_EDGES) : undefined;
  const excerpt = carrying ? new Excerpt(network, carrying, true) : excerptAround(whole, cut);
  const picture = excerpt.restrict({ ...whole, cut });
  const rows = new Rows(network, excerpt).cut(cut);
  return { whole: cut, drawn: picture.cut, rows, closeUp: carrying ? undefined : picture };
}

/**
 * The cuts that the user can step through. If the list was truncated before any cut with the fewest edges, such a cut
 * is added at the end.
 */
export function steppedCuts({ cuts }: View): readonly Cut[] {
  if (!cuts?.list) return [];
  const { cuts: listed, fewest } = cuts.list;
  return listed.some((cut) => cutSize(cut) === cutSize(fewest)) ? listed : [...listed, fewest];
}

/** The position of a cut in the list, such as "2 of 6". */
export function cutPlaceText(view: View, index: number): string {
  const count = grouped(steppedCuts(view).length);
  return `${grouped(index + 1)} of ${count}${view.cuts?.list?.isComplete ? '' : '+'}`;
}

export function listedCut(view: View, index: number): ChosenCut | undefined {
  const whole = wholeOf(view);
  const cut = steppedCuts(view).at(index);
  if (!whole || !cut) return undefined;
  const sentence = `Minimum cut ${cutPlaceText(view, index)}: ${cutText(whole.network, cut, 4)}.`;
  return { ...cutDisplay(view, whole, cut), index, sentence };
}

export function treeCut(view: View, index: number): ChosenCut | undefined {
  const whole = wholeOf(view);
  const tree = view.cuts?.tree;
  if (!whole || !tree?.[index]) return undefined;
  const { network } = whole;
  const { node, parent, value } = tree[index];
  const cut = linkCut(network, tree, index);
  const [a, b] = [parent, node].map((end) => brief(nodeName(network, end)));
  const side = setName(network, nodesOnSide(cut, true), 8);
  const sentence = `The minimum cut between ${a} and ${b} is ${labelText(value)}. It has ${sizeText(cut)}, and cuts off ${side}.`;
  return { ...cutDisplay(view, whole, cut), index, sentence, value };
}

export interface TreeRow {
  readonly index: number;
  readonly name: string;
  readonly value: Amount;
}

/** The tree as an outline: each link is indented under the one that leads to it from the root. */
export function treeRows(network: Network, tree: CutTree): TreeRow[] {
  const depth = new Int32Array(network.names.length);
  return tree.map(({ node, parent, value }, index) => {
    depth[node] = depth[parent] + 1;
    const indent = '\u2003'.repeat(Math.min(depth[parent], MOST_INDENT));
    return { index, name: `${indent}${nodeName(network, parent)} — ${nodeName(network, node)}`, value };
  });
}

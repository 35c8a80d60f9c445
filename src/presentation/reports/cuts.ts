import { amountText, labelText } from '../../network/amount-text';
import { compare } from '../../network/exact';
import { setName } from '../../network/naming';
import { nodeName, type Network } from '../../network/network';
import { cutSize, linkCut, sourceSide, type CutAnswer, type CutTree, type MinimumCuts } from '../../solver';
import { brief, grouped, plural } from '../../text/wording';
import { globalCutSentence, nodesOnSide, sizeText } from '../sentences/cuts';
import { cutText } from '../sentences/result';
import { textTable } from './text-table';

const NAMED_EDGES = 10;
const TREE_ROWS = 100;

function countText({ cuts, isComplete }: MinimumCuts): string {
  if (!isComplete) return `more than ${grouped(cuts.length)}; the list stops at its limit`;
  return cuts.length > 1 || cuts[0].unique
    ? grouped(cuts.length)
    : '1; nodes that carry nothing may lie on either side';
}

function cutList(network: Network, { cuts, fewest }: MinimumCuts): string[] {
  const width = String(cuts.length).length;
  const isMarked = cuts.some((cut) => cutSize(cut) > cutSize(fewest));
  return cuts.flatMap((cut, index) => [
    `  ${String(index + 1).padStart(width)}. ${cutText(network, cut, NAMED_EDGES)}${isMarked && cut === fewest ? '  ← fewest edges' : ''}`,
    `  ${' '.repeat(width)}  source side ${setName(network, sourceSide(network, cut))}`,
  ]);
}

/** The weakest links come first. */
function treeTable(network: Network, tree: CutTree): string[] {
  const order = [...tree.keys()].sort((a, b) => compare(tree[a].value, tree[b].value));
  const rows = order.slice(0, TREE_ROWS).map((index) => {
    const { node, parent, value } = tree[index];
    return [
      `${brief(nodeName(network, parent))} — ${brief(nodeName(network, node))}`,
      labelText(value),
      setName(network, nodesOnSide(linkCut(network, tree, index), true), 6),
    ];
  });
  return [
    ...textTable([['Link', 'Minimum cut', 'Smaller side'], ...rows]),
    ...(tree.length > TREE_ROWS ? [`and ${grouped(tree.length - TREE_ROWS)} more; --json lists them all`] : []),
  ];
}

export function cutsSummary(network: Network, answer: CutAnswer, readAs?: string): string[] {
  const reading = readAs === undefined ? [] : [`Read as:      ${readAs}`];
  switch (answer.kind) {
    case 'terminals':
      return [
        `Capacity:     ${amountText(answer.value)}`,
        `Minimum cuts: ${countText(answer)}`,
        `Fewest edges: ${sizeText(answer.fewest)}: ${cutText(network, answer.fewest, NAMED_EDGES)}`,
        ...reading,
        '',
        ...cutList(network, answer),
      ];
    case 'global':
      return [
        `Weakest cut:  ${amountText(answer.value)}`,
        ...(answer.cut.edges.length > 0 ? [`Edges:        ${cutText(network, answer.cut, NAMED_EDGES)}`] : []),
        ...reading,
        globalCutSentence(network, answer),
      ];
    case 'pairs':
      return [
        `Gomory-Hu tree: ${plural(answer.tree.length, 'link')}`,
        ...reading,
        'The minimum cut between two nodes is the smallest link on their path in the tree.',
        '',
        ...treeTable(network, answer.tree),
      ];
  }
}

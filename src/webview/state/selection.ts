// Reducers that select and highlight nodes and edges.
import { firstEdges, partsOf, type Part } from '../../network/network';
import { edgeOnLine } from '../../network/reading';
import { closeUp } from '../../presentation/excerpt';
import { NOTHING, type Target } from '../../presentation/view';
import { grouped, quoted } from '../../text/wording';
import { closeUpOf, setCloseUp } from './close-up';
import { setPairEnd } from './cuts';
import { matchingNames, nodeList } from './node-list';
import { bringIntoView } from './picture';
import { pickPracticeNode } from './practice';
import { activePractice, drawn, drawnNetwork, nodePositions, selectedPart, selectionKeys } from './selectors';
import { withMessage, type Cell, type PageState } from './state';
import { currentTableau, targetOf } from './tableau';

function select(state: PageState, part: Part): PageState {
  const { kind, id } = part;
  return {
    ...state,
    selection: { kind, key: selectionKeys(state, kind)[id] },
    highlight: partsOf(part),
    keyboardNode: kind === 'node' ? id : state.keyboardNode,
    edgeCycleNode: kind === 'node' ? id : state.edgeCycleNode,
    editError: undefined,
    pictureNote: undefined,
    pendingSearch: undefined,
  };
}

/** Selects a node that the user did not point at, and so may not be able to see. */
function selectAndAnnounce(state: PageState, id: number): PageState {
  const next = select(state, { kind: 'node', id });
  return { ...bringIntoView(next, next.highlight), announcement: drawnNetwork(state).names[id] };
}

/** The line numbers of a stale result may no longer match the file, so they are not revealed. */
function revealLine(state: PageState, line: number | undefined): PageState {
  return line === undefined || state.stale ? state : withMessage(state, { type: 'reveal', line });
}

/** With nothing selected, the picture highlights the reason why there is no maximum flow, if that is the result. */
export function clearSelection(state: PageState): PageState {
  const highlight = state.run.view.proof ?? NOTHING;
  return {
    ...state,
    selection: undefined,
    editError: undefined,
    pictureNote: undefined,
    pendingSearch: undefined,
    highlight,
  };
}

/** Handles a click on a node or an edge, or on the background if there is no `part`. */
export function clickPicture(state: PageState, part?: Part): PageState {
  if (activePractice(state)) return part?.kind === 'node' ? pickPracticeNode(state, part.id) : state;
  if (!part) return clearSelection(state);
  const network = drawnNetwork(state);
  const { edgeLine, nodeLine } = network;
  const { kind, id } = part;
  if (state.pair?.isPicking && kind === 'node') {
    const end = state.pair.from === undefined ? 'from' : 'to';
    return setPairEnd({ ...state, highlight: partsOf(part) }, end, network.names[id]);
  }
  const line = kind === 'edge' ? edgeLine[id] : (nodeLine.get(id) ?? edgeLine[firstEdges(network)[id]]);
  return revealLine(select(state, part), line);
}

/** Selects the next node from left to right, or the previous one if `direction` is -1. */
export function selectNextNode(state: PageState, direction: number): PageState {
  const positions = nodePositions(state);
  const order = [...positions.keys()].sort(
    (a, b) => positions[a].x - positions[b].x || positions[a].y - positions[b].y,
  );
  const current = order.indexOf(state.keyboardNode ?? -1);
  const keyboardNode = order.at(current < 0 && direction < 0 ? -1 : (current + direction) % order.length);
  return keyboardNode === undefined ? state : selectAndAnnounce(state, keyboardNode);
}

/** Selects the next edge of the node that was last selected, or the network's first edge if nothing is selected. */
export function selectNextEdge(state: PageState): PageState {
  const { tail, head } = drawnNetwork(state);
  const part = selectedPart(state);
  const node = state.edgeCycleNode;
  const edges = [...tail.keys()].filter((edge) => !part || tail[edge] === node || head[edge] === node);
  const id = edges.at((edges.indexOf(part?.kind === 'edge' ? part.id : -1) + 1) % edges.length);
  if (id === undefined) return state;
  const next = select({ ...state, edgeCycleNode: part ? node : tail[id] }, { kind: 'edge', id });
  return bringIntoView(next, next.highlight);
}

/** Draws a close-up of a node that the picture lacks, if the page has the whole network and the node has an edge. */
function withNodeDrawn(state: PageState, name: string): PageState {
  const network = state.run.view.whole?.network;
  if (!network || drawnNetwork(state).names.includes(name)) return state;
  const node = nodeList(state).names.indexOf(name);
  if (firstEdges(network)[node] < 0) return state;
  return showTarget(state, { ...NOTHING, original: { edges: [], nodes: [node] } });
}

/**
 * Selects the node whose name matches `text` best, in the whole network. If that node cannot be drawn, picking it
 * reveals its line.
 */
export function findNode(before: PageState, text: string, isPicked = false): PageState {
  const { names, isComplete } = nodeList(before);
  const pendingSearch = isComplete ? undefined : { text, isPicked };
  const cleared = { ...clearSelection(before), pendingSearch, announcement: '' };
  if (text.trim() === '') return cleared;
  const name = matchingNames(names, text).at(0);
  if (name === undefined) return isComplete ? { ...cleared, announcement: 'No node has that name.' } : cleared;
  const state = withNodeDrawn(cleared, name);
  const node = drawnNetwork(state).names.indexOf(name);
  if (node >= 0) return { ...selectAndAnnounce(state, node), pendingSearch };
  const line = state.allNodes?.lines[names.indexOf(name)] ?? -1;
  const pictureNote =
    line < 0
      ? `No edge touches ${quoted(name)}, so it is not in the picture.`
      : `The first edge of ${quoted(name)} is on line ${line + 1}. The network is too large to draw that part.`;
  return isPicked ? revealLine({ ...state, pictureNote }, line < 0 ? undefined : line) : state;
}

/** Highlights the node whose name is under the editor's cursor, or else the edge on the cursor's line. */
export function followCursor(state: PageState, line: number, name?: string): PageState {
  const { network } = drawn(state).view;
  const node = (network.names as readonly unknown[]).indexOf(name);
  const edge = edgeOnLine(network.edgeLine, line);
  const cleared = clearSelection(state);
  if (node >= 0) return { ...cleared, highlight: { edges: [], nodes: [node] } };
  return edge === undefined ? cleared : { ...cleared, highlight: { edges: [edge], nodes: [] } };
}

/** If the run's excerpt of a large network lacks `target`, draws a close-up of the target's surroundings instead. */
function showTarget(state: PageState, target: Target): PageState {
  const { view } = state.run;
  const { original } = target;
  if (!view.whole || !original) return bringIntoView(state, target);
  const size = ({ edges, nodes }: Target): number => edges.length + nodes.length;
  if (view.hasAllFlow && size(target) === size(original)) return bringIntoView(setCloseUp(state, undefined), target);
  const [picture, parts] = closeUp(
    { ...view.whole, cut: state.chosenCut?.whole ?? view.whole.cut },
    original.edges,
    original.nodes,
  );
  const [shown, all] = [parts.edges.length, original.edges.length];
  const pictureNote = shown < all ? `The picture has the first ${shown} of these ${grouped(all)} edges.` : undefined;
  return bringIntoView(setCloseUp({ ...state, pictureNote }, closeUpOf(view, picture)), parts);
}

/** Shows what a table's row is about in the picture, and reveals its line in the file. */
export function showRow(state: PageState, row: Target): PageState {
  return revealLine(showTarget(clearSelection(state), row), row.line);
}

/** Shows a cell of the tableau in the picture, and reveals its line in the file. */
export function selectCell(state: PageState, cell: Cell): PageState {
  const tableau = currentTableau(state);
  if (!tableau) return state;
  // If the picture has every edge with flow, it is kept, even if it lacks this cell's edge. Any other excerpt is
  // replaced by a close-up of that edge.
  const { hasAllFlow, whole } = state.run.view;
  const edges = whole && !hasAllFlow ? tableau.edgesAt(cell.row, cell.column) : [];
  const base = hasAllFlow ? setCloseUp(state, undefined) : state;
  const original = edges.length > 0 ? { edges, nodes: [] } : undefined;
  const next = showRow({ ...base, hovered: undefined }, { ...targetOf(base, tableau, cell), original });
  return { ...next, chosenCell: { cell, highlight: next.highlight } };
}

export function hoverCell(state: PageState, cell?: Cell): PageState {
  const tableau = currentTableau(state);
  return { ...state, hovered: tableau && cell && targetOf(state, tableau, cell) };
}

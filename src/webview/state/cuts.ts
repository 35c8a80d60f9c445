// Reducers for the Cut section.
import { listedCut, steppedCuts, treeCut, type ChosenCut } from '../../presentation/cuts-view';
import { NOTHING } from '../../presentation/view';
import { closeUpOf, setCloseUp } from './close-up';
import { nodeList } from './node-list';
import { bringIntoView } from './picture';
import { seek } from './player';
import { withMessage, type PageState } from './state';

/** Shows `chosenCut` in the picture. If it is undefined, the picture shows the result's own cut again. */
function choose(state: PageState, chosenCut: ChosenCut | undefined): PageState {
  const tables = { ...state.tables, 'Minimum cut': undefined };
  const next = { ...seek(state, Infinity), chosenCut, tables, selection: undefined, announcement: chosenCut?.sentence };
  const shown = setCloseUp(next, chosenCut?.closeUp && closeUpOf(state.run.view, chosenCut.closeUp));
  // If the user has zoomed, the picture moves to the cut. Otherwise the whole picture is in view already.
  const edges = state.saved.viewport ? [...(chosenCut?.drawn?.edges ?? [])] : [];
  return { ...bringIntoView(shown, { edges, nodes: [] }), highlight: NOTHING };
}

/** Shows one of the listed minimum cuts. The list wraps round at both ends. */
export function showCut(state: PageState, index: number): PageState {
  const { view } = state.run;
  const count = steppedCuts(view).length;
  return count === 0 ? state : choose(state, listedCut(view, (index + count) % count));
}

export function showTreeLink(state: PageState, index: number): PageState {
  return choose(state, treeCut(state.run.view, index));
}

/** Forgets the chosen cut, and any node that was being picked. */
export function resetCut(state: PageState): PageState {
  const next = { ...state, pair: undefined, tables: { ...state.tables, 'Tree of cuts': undefined } };
  return state.chosenCut ? choose(next, undefined) : next;
}

export function setCutPage(state: PageState, cutPage: PageState['cutPage']): PageState {
  return { ...resetCut(state), cutPage };
}

/** Sets one end of the pair of nodes. Once it has two different ends, the flow between them is requested. */
export function setPairEnd(state: PageState, end: 'from' | 'to', name: string): PageState {
  const { names, isComplete } = nodeList(state);
  if (isComplete && !names.includes(name)) return state;
  const [from, to] = state.run.view.pair ?? [];
  const pair = { from, to, ...state.pair, [end]: name };
  if (pair.from === undefined || pair.to === undefined || pair.from === pair.to) return { ...state, pair };
  return withMessage({ ...state, pair: { ...pair, isPicking: false } }, { type: 'pair', pair: [pair.from, pair.to] });
}

/** While picking, the next two clicks on nodes set the pair. */
export function togglePairPicking(state: PageState): PageState {
  const pair = state.pair?.isPicking ? undefined : { from: undefined, to: undefined, isPicking: true };
  return { ...state, pair, selection: undefined, highlight: NOTHING };
}

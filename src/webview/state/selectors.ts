// Values that are derived from the state.
import type { Amount } from '../../network/exact';
import { allNames, partsOf, type Network, type Part, type Parts, type Point } from '../../network/network';
import { annotateCut, annotateStep, type Annotations } from '../../presentation/annotations';
import { cutPlaceText } from '../../presentation/cuts-view';
import { frameAt, resultFrame, type Frame } from '../../presentation/frame';
import { boundingBox } from '../../presentation/layout/boxes';
import { pointOn } from '../../presentation/layout/geometry';
import type { ViewKind } from '../../presentation/picture/drawing';
import { CENTRE } from '../../presentation/picture/looks';
import type { Picture, Viewport } from '../../presentation/picture/picture-builder';
import type { Moment } from '../../presentation/picture/run-pictures';
import type { Theme } from '../../presentation/picture/theme';
import { TIKZ_THEME } from '../../presentation/picture/tikz';
import type { Practice } from '../../presentation/practice';
import { SearchFrames } from '../../presentation/search-frames';
import { placeText } from '../../presentation/sentences/steps';
import { NOTHING, type View } from '../../presentation/view';
import type { DraftNode, SectionName } from '../../protocol/panel-state';
import type { Cut, Replay } from '../../solver';
import { SECTIONS } from './section-list';
import type { AnyState, LaidOutView, PageState } from './state';

/** Caches the last result of `compute`. Besides saving time, this lets callers detect a change with `===`. */
export function memoize<A extends unknown[], R>(compute: (...args: A) => R): (...args: A) => R {
  let last: { readonly args: A; readonly result: R } | undefined;
  return (...args) => {
    if (!last || last.args.some((arg, index) => arg !== args[index])) last = { args, result: compute(...args) };
    return last.result;
  };
}

// The sections

/** The section that is open, if any. None is open while the preview is, because the preview uses the same space. */
export function openSection(state: PageState): SectionName | undefined {
  const { tab } = state.saved;
  return tab && SECTIONS[tab].isOffered(state.run) && !isPreviewOpen(state) ? tab : undefined;
}

export function activePractice(state: PageState): Practice | undefined {
  return openSection(state) === 'practice' ? state.practice?.session : undefined;
}

/**
 * The cut that the open Cut section puts in the picture: the chosen one, or the weakest of a network without terminals.
 */
export function featuredCut(state: PageState): { cut?: Cut; sentence: string; value?: Amount } | undefined {
  if (openSection(state) !== 'cut') return undefined;
  const { chosenCut, run } = state;
  return chosenCut ? { ...chosenCut, cut: chosenCut.drawn } : run.view.cuts?.weakest;
}

// The preview

export function isPreviewOpen({ reading, saved, run }: AnyState): boolean {
  // Without a result, the preview of a refused file is all that the page can show.
  return reading !== undefined && (saved.isPreviewOpen === true || (!run && reading.preview.verdict === 'refused'));
}

// The player

export function hasPlayer(state: PageState): boolean {
  return state.run.replay !== undefined && !activePractice(state);
}

/** Position 0 is the start, position n shows step n, and the position after the last step is the result. */
export function resultPosition({ run }: PageState): number {
  return (run.replay?.length ?? 0) + 1;
}

export function playerPosition(state: PageState): number {
  return state.saved.step ?? resultPosition(state);
}

export function isAtResult({ saved }: PageState): boolean {
  return saved.step === undefined;
}

export function positionText(state: PageState): string {
  const result = resultPosition(state);
  return state.saved.step === result ? 'Last search' : placeText(playerPosition(state), result - 1);
}

/** The moment on which an exported page opens. During practice that is the question, and not its answer. */
export function shownMoment(state: PageState): Moment {
  if (activePractice(state)) return 'network';
  return playerPosition(state) < resultPosition(state) ? playerPosition(state) : 'result';
}

const searchFrames = memoize((replay: Replay, index: number) => new SearchFrames(replay, index));

/** The search that leads to `position`, if the user has asked to see searches. */
export function searchBefore({ run: { replay, view }, saved }: PageState, position: number): SearchFrames | undefined {
  if (!replay || !saved.showsSearch || position === 0) return undefined;
  // Only a run that sent the maximum flow ends with a search that fails.
  return position > replay.length && !view.cut ? undefined : searchFrames(replay, position - 1);
}

const practiceFrame = memoize((practice: Practice) => practice.frame());
const finalFrame = memoize((view: View, cut?: Cut, sentence?: string) =>
  resultFrame({ ...view, sentence: sentence ?? view.sentence }, cut),
);
const stepFrame = memoize((replay: Replay, step: number, search?: SearchFrames, move?: number) => {
  if (!search?.length) return frameAt(replay, step);
  return move === undefined ? search.push() : search.at(move);
});

/** The frame that the header, the picture, the caption and the open section all show. */
export function currentFrame(state: PageState): Frame {
  const practice = activePractice(state);
  if (practice) return practiceFrame(practice);
  const { step, move } = state.saved;
  const { replay } = state.run;
  if (!replay || step === undefined) {
    const featured = featuredCut(state);
    // A close-up already contains the cut, renumbered to the close-up's ids.
    const chosen = state.closeUp ? undefined : featured?.cut;
    const { view } = drawn(state);
    return finalFrame(view, openSection(state) === 'cut' ? (chosen ?? view.cut) : undefined, featured?.sentence);
  }
  return stepFrame(replay, step, searchBefore(state, step), move);
}

/**
 * The annotations that the editor shows for the current step or the chosen cut. Undefined if it should show the result.
 */
export function frameAnnotations(state: PageState): Annotations | undefined {
  const { chosenCut, run } = state;
  const { view } = run;
  if (!isAtResult(state)) return annotateStep(view.network, currentFrame(state), positionText(state));
  if (!chosenCut || view.leftOut !== undefined) return undefined;
  return annotateCut(view.network, currentFrame(state), cutPlaceText(view, chosenCut.index));
}

// The picture

export function drawn({ closeUp, run }: PageState): LaidOutView {
  return closeUp ?? run;
}

const withDrafts = memoize(({ network }: View, drafts?: readonly DraftNode[]) => {
  const names = allNames(network);
  const draftNames = drafts?.map(({ name }) => name).filter((name) => !names.includes(name)) ?? [];
  return { ...network, names: [...names, ...draftNames] };
});

/** The network in the picture, in which the draft nodes come after all the others. */
export function drawnNetwork(state: PageState): Network & { readonly names: readonly string[] } {
  return withDrafts(drawn(state).view, state.saved.drafts);
}

export function nodePositions({ builder }: PageState): readonly Point[] {
  return builder?.positions ?? [];
}

/** Whether the network is drawn without a flow, because it is unfinished. */
export function isSketch({ run }: PageState): boolean {
  return run.view.status === 'invalid';
}

/** Without a flow there is no residual network to show. */
export function shownMode(state: PageState): PageState['saved']['mode'] {
  return isSketch(state) ? 'flow' : state.saved.mode;
}

export function visiblePanes(state: PageState): ViewKind[] {
  const mode = shownMode(state);
  return mode === 'both' ? ['flow', 'residual'] : [mode];
}

export function currentViewport({ saved, builder }: PageState): Viewport {
  return saved.viewport ?? builder?.fitted ?? { zoom: 1, pan: CENTRE };
}

/** The given nodes, and both ends of the given edges. */
export function nodesOf(state: PageState, { nodes, edges }: Parts): number[] {
  const { tail, head } = drawnNetwork(state);
  return [...nodes, ...edges.flatMap((edge) => [tail[edge], head[edge]])];
}

/** What to draw in each visible pane. */
export function panePictures(state: PageState, theme: Theme, highlighted = NOTHING): Picture[] {
  const { builder, saved } = state;
  const styling = { theme, highlighted, hidesEmpty: saved.hidesEmpty };
  return visiblePanes(state).flatMap(
    (kind) => builder?.build(kind, currentFrame(state), styling, saved.viewport) ?? [],
  );
}

/** The position of a node, or of an edge's label. */
export function positionOf(state: PageState, part: Part): Point {
  // Colours do not affect positions, so any theme will do.
  const [picture] = part.kind === 'edge' ? panePictures(state, TIKZ_THEME, state.highlight) : [];
  if (picture?.drawing.kind !== 'flow')
    return boundingBox(nodesOf(state, partsOf(part)).map((node) => nodePositions(state)[node]));
  const { label, labelAt } = picture.scene.edges[part.id];
  const { x, y } = label ? labelAt : pointOn(picture.drawing.curves[part.id], 0.5);
  return { x: x / picture.drawing.scale, y: y / picture.drawing.scale };
}

// Selecting and editing

/** An edge's key is the names of its ends, with a counter that distinguishes parallel edges. */
const edgeKeys = memoize(({ names, tail, head }: Network) => {
  const counts = new Map<string, number>();
  return Array.from(tail, (from, edge) => {
    const ends = JSON.stringify([names[from], names[head[edge]]]);
    counts.set(ends, (counts.get(ends) ?? 0) + 1);
    return ends + counts.get(ends);
  });
});

/** For each node or each edge, a key that stays the same when other parts of the network are edited. */
export function selectionKeys(state: PageState, kind: Part['kind']): readonly string[] {
  return kind === 'node' ? drawnNetwork(state).names : edgeKeys(drawnNetwork(state));
}

export function selectedPart(state: PageState): Part | undefined {
  if (!state.selection) return undefined;
  const { kind, key } = state.selection;
  const id = selectionKeys(state, kind).indexOf(key);
  return id < 0 ? undefined : { kind, id };
}

export function isDraft(state: PageState, { kind, id }: Part): boolean {
  return kind === 'node' && id >= drawn(state).view.network.names.length;
}

export function canEditPicture(state: PageState): boolean {
  // While a pair is being picked, a double click on a node picks it, and must not start a rename.
  const isPickingPair = state.pair?.isPicking !== undefined;
  return state.run.capacities !== undefined && !state.stale && !activePractice(state) && !isPickingPair;
}

/** The page of the Bottlenecks section: the one that the user chose, if this result has it, and otherwise the first. */
export function shownAnalysisPage({ run, analysisPage }: PageState): NonNullable<PageState['analysisPage']> {
  const { analysis, prices } = run.view;
  const chosen = (analysisPage === 'prices' ? prices : analysis) && analysisPage;
  return chosen ?? (prices ? 'prices' : 'upgrades');
}

// How each message from the extension changes the state.
import { compare } from '../../network/exact';
import { partsOf } from '../../network/network';
import { fingerprintOf } from '../../presentation/fingerprint';
import { changeText } from '../../presentation/sentences/result';
import { NOTHING, type View } from '../../presentation/view';
import type { CountedMessage, PreviewMessage, ShowMessage, ToPage } from '../../protocol/page';
import type { SectionName } from '../../protocol/panel-state';
import { Replay } from '../../solver';
import { fromWire } from '../../support/wire';
import type { NodeIndex } from '../../tasks/panel';
import { grouped } from '../../text/wording';
import { finishEdit } from './editing';
import { seek } from './player';
import { carriedPractice } from './saved-practice';
import { prepareOpenSection } from './sections';
import { findNode, followCursor } from './selection';
import { selectedPart } from './selectors';
import { withSaved, type AnyState, type PageState, type Run, type WaitingState } from './state';

function toRun(message: ShowMessage, beforeEdit?: View): Run {
  const view = fromWire(message.view);
  const [before, after] = [beforeEdit?.maximum, view.maximum];
  return {
    ...message,
    view,
    replay: view.trace && new Replay(view.network, view.trace),
    fingerprint: fingerprintOf(view.network),
    change: before && after && compare(before, after) !== 0 ? changeText(before, after) : undefined,
  };
}

function openingSection({ run, saved }: PageState | WaitingState, view: View): SectionName | undefined {
  // A tableau opens only with the first result that has one, so that it stays closed once the user has closed it.
  if (view.hasTableau) return run?.view.hasTableau ? saved.tab : 'edges';
  // When the picture has only a small part of the flow, the table of the cut says more than the picture does.
  // Without terminals, the weakest cut is the only answer.
  const opensCut = (view.leftOut !== undefined && !view.hasAllFlow) || view.cuts?.weakest !== undefined;
  if (opensCut) return 'cut';
  return run?.view.cuts?.weakest ? undefined : saved.tab;
}

/** A solve that the user asked for opens on the result. A solve after an edit keeps the step and the positions. */
function show(state: PageState | WaitingState, message: ShowMessage): PageState {
  const isNewSolve = message.run !== undefined && message.run !== state.saved.run;
  const run = toRun(message, isNewSolve ? undefined : state.run?.view);
  const { view } = run;
  const sameNetwork = state.run && state.run.fingerprint === run.fingerprint ? state : undefined;
  let next: PageState = {
    pendingEdits: [],
    ...state,
    saved: { ...state.saved, subject: message.request, practice: carriedPractice(run, state.saved.practice) },
    run,
    stale: undefined,
    isUpdating: false,
    allNodes: undefined,
    pendingSearch: undefined,
    pictureNote: undefined,
    closeUp: undefined,
    chosenCut: undefined,
    pair: undefined,
    pendingLayout: isNewSolve && !state.saved.viewport ? 'rearrange' : 'keep-positions',
    highlight: NOTHING,
    hovered: undefined,
    chosenCell: undefined,
    preparedSections: [],
    tables: {},
    stepCounts: sameNetwork?.stepCounts ?? {},
    practice: sameNetwork?.practice,
  };
  if (isNewSolve) {
    const tab = message.section ?? openingSection(state, view);
    // A command that asks for a section closes the preview, unless the user still has to decide how the file is read.
    const isSettled = ['clean', 'doubtful'].includes(state.reading?.preview.verdict ?? '');
    const isPreviewOpen = state.saved.isPreviewOpen && !(message.section && isSettled);
    next = withSaved(
      { ...next, hasRequestedAnalysis: false },
      { run: message.run, tab, isPreviewOpen, step: undefined, move: undefined },
    );
  }
  next = seek(next, (run.replay && next.saved.step) ?? Infinity, next.saved.move);
  const selected = selectedPart(next);
  return prepareOpenSection({ ...next, highlight: view.proof ?? (selected ? partsOf(selected) : NOTHING) });
}

function showPreview(state: AnyState, message: PreviewMessage): AnyState {
  // The user has changed the choices again since this reading began.
  if (message.revision < (state.reading?.revision ?? 0)) return state;
  const { opening = state.saved.previewOpening, request } = message;
  const isPreviewOpen = opening !== state.saved.previewOpening || state.saved.isPreviewOpen;
  return withSaved(
    { ...state, reading: message, allNodes: undefined },
    { subject: request, previewOpening: opening, isPreviewOpen },
  );
}

function setAllNodes(state: AnyState, allNodes: NodeIndex): AnyState {
  const next = { ...state, allNodes };
  return next.run && next.pendingSearch ? findNode(next, next.pendingSearch.text, next.pendingSearch.isPicked) : next;
}

function setStepCount(state: PageState, { algorithm, count }: CountedMessage): PageState {
  let text = state.stepCounts[algorithm] ?? 'not counted';
  if (count) text = count.isStopped ? `over ${grouped(count.steps)}` : grouped(count.steps);
  return { ...state, stepCounts: { ...state.stepCounts, [algorithm]: text } };
}

export function receive(state: PageState | WaitingState, message: ToPage): PageState | WaitingState {
  if (message.type === 'show') return show(state, message);
  if (message.type === 'preview') return showPreview(state, message);
  if (message.type === 'noPreview') return { ...state, reading: undefined };
  if (message.type === 'nodes') return setAllNodes(state, message.nodes);
  if (!state.run) return message.type === 'stale' ? { ...state, stale: message } : state;
  switch (message.type) {
    case 'stale':
      return { ...state, stale: message, isUpdating: false, isPlaying: false };
    case 'updating':
      return { ...state, isUpdating: true };
    case 'edited':
      return finishEdit(state, message.refusal);
    case 'cursor':
      return followCursor(state, message.line, message.name);
    case 'counted':
      return setStepCount(state, message);
  }
}

import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { edgeNameAlongFlow } from '../../network/naming';
import { nodeRoles, Role, type Part } from '../../network/network';
import { TERMINALS } from '../../network/terminals';
import { flowOn } from '../../presentation/picture/painter';
import { ruleLines } from '../../presentation/sentences/rules';
import { brief } from '../../text/wording';
import { formula, type StateProps } from '../controls';
import { useFocusFallback } from '../hooks';
import * as selectors from '../state/selectors';
import type { PageState } from '../state/state';
import type { Action } from '../state/update';
import { dispatch } from '../store';
import { boardElement, toWindow } from './panes';

const DRAFT_NOTE = 'This node is written to the file once it has an edge. To add one, drag it onto another node.';

function facts(state: PageState, part: Part): VNode[] {
  const [network, frame] = [selectors.drawnNetwork(state), selectors.currentFrame(state)];
  const { leftOut, hasAllFlow } = selectors.drawn(state).view;
  const isEdge = part.kind === 'edge';
  const title = isEdge ? edgeNameAlongFlow(network, part.id, flowOn(frame, part.id)) : brief(network.names[part.id]);
  // Conservation cannot be shown at a node if the picture leaves out some of its flow.
  const rules = isEdge || !leftOut || hasAllFlow ? ruleLines(network, frame, part) : [];
  const lines = selectors.isDraft(state, part) ? [DRAFT_NOTE] : rules;
  return [<strong>{title}</strong>, ...lines.map((line) => <span>{formula(line)}</span>)];
}

function button(label: string, action: Action, attributes: { title?: string; 'aria-pressed'?: boolean }): VNode {
  return (
    <button {...attributes} onClick={() => dispatch(...action)}>
      {label}
    </button>
  );
}

function editButtons(state: PageState, part: Part): VNode[] {
  const { kind, id } = part;
  const edit = button(kind === 'edge' ? 'Change capacity' : 'Rename', ['editPart', part], {
    title: 'F2, or double-click',
  });
  const remove = button('Delete', ['deletePart', part], { title: 'Delete' });
  if (kind === 'edge') return [edit, remove];
  const addEdge = button('Add an edge', ['addEdgeFrom', id], { title: 'A, or drag this node onto another' });
  if (selectors.isDraft(state, part)) return [edit, addEdge, remove];
  const role = nodeRoles(selectors.drawnNetwork(state))[id];
  const source = button('Source', ['setTerminal', id, 'source', role !== Role.Source], {
    'aria-pressed': role === Role.Source,
  });
  const sink = button('Sink', ['setTerminal', id, 'sink', role !== Role.Sink], { 'aria-pressed': role === Role.Sink });
  return [edit, addEdge, source, sink, remove];
}

/** The Source and Sink buttons for a file that has a preview. They change how the file is read, and do not edit it. */
function terminalButtons(state: PageState, node: number): VNode[] {
  const name = selectors.drawnNetwork(state).names[node];
  return TERMINALS.map((terminal) => {
    const isOn = state.reading?.preview.terminals[terminal].current.includes(name) === true;
    const action: Action = [isOn ? 'removeTerminal' : 'addTerminal', terminal, name];
    return button(terminal === 'source' ? 'Source' : 'Sink', action, { 'aria-pressed': isOn });
  });
}

function ButtonRow({ children }: { children: VNode[] }): VNode {
  return (
    <div class="row" ref={useFocusFallback(boardElement)}>
      {children}
    </div>
  );
}

/** A card over the picture that checks the rules of a flow on the selected node or edge, and has buttons to edit it. */
export function Inspector({ state }: StateProps): VNode {
  const part = selectors.selectedPart(state);
  const partKey = part && `${part.kind} ${part.id}`;
  const isSketch = selectors.isSketch(state);
  const isVisible = !selectors.activePractice(state) && (part ?? state.editError ?? state.pictureNote) !== undefined;
  const choosesTerminals = state.reading?.preview.settings.terminals && (isSketch || selectors.isPreviewOpen(state));
  const card = useRef<HTMLElement>(null);
  // The card goes in the half of the picture that the selection is not in.
  useLayoutEffect(() => {
    if (!card.current || !isVisible || state.pendingLayout) return;
    const { top, height } = boardElement().getBoundingClientRect();
    const isInLowerHalf = part && toWindow(state, selectors.positionOf(state, part)).y >= top + height / 2 + 20;
    card.current.dataset.side = isInLowerHalf ? 'top' : 'bottom';
  }, [isVisible, state.selection, state.builder, selectors.currentFrame(state)]);
  return (
    <section class="inspector" aria-label="Selection" hidden={!isVisible} ref={card}>
      <div class="facts" role="status">
        {isVisible && (part ? facts(state, part) : state.pictureNote)}
      </div>
      {isVisible && part && selectors.canEditPicture(state) && (
        <ButtonRow key={partKey}>{editButtons(state, part)}</ButtonRow>
      )}
      {isVisible && part?.kind === 'node' && choosesTerminals && (
        <ButtonRow key={partKey}>{terminalButtons(state, part.id)}</ButtonRow>
      )}
      <div class="wrong" role="status">
        {state.editError}
      </div>
    </section>
  );
}
